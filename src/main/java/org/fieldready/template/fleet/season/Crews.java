package org.fieldready.template.fleet.season;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.input.InputTable;

/**
 * The table {@code rigs}, which makes a rig of each named item, and {@code crews}, which sums them
 * up for each operation. A rig is a {@code lead} machine of the operation's type, and perhaps a
 * {@code partner}, or any one machine of a {@code puller} type.
 */
final class Crews {
  // What can be wrong with a rig. The highest of an operation's flaws is reported.
  private static final int NO_RATE = 1;
  private static final int BAD_MACHINE = 2;
  private static final int UNKNOWN = 3;

  /** Work that would take this many windows, with no wet day and no wait, is likely mistyped. */
  private static final double OUT_OF_REACH = 1.5;

  private Crews() {}

  static void layOut(Design design, InputTable operations) {
    Page page = design.hiddenPage("crews");
    page.table("rigs", "named")
        .when("{named.type}>0", Crews::form)
        .zeroUnless("N({isAble})>N({isRepeat})", Crews::pace)
        .column("count", "N({count^})+SIGN({rate})")
        .when("{rate}>0", Crews::availability)
        .publishAs("crew", "row", "lead", "partner", "puller", "output");
    page.table("crews", "operations").when("{lists.isRead}=1", Crews::sumUp);
    operations
        .hold("machines", "crewBeyond", "{lists.isRead}=0")
        .reject("machines", "notInCrew", "{crews.flaw}=" + UNKNOWN)
        .hold(
            "machines",
            "badMachine",
            "AND({crews.flaw}=%s,OR({machines}<>\"\",{crews.rigs}=0))".formatted(BAD_MACHINE))
        .reject("rate", "namedWithoutRate", "{crews.flaw}=" + NO_RATE)
        .exempt("{crews.retired}={lists.last}-{lists.first}+1")
        .reject("rate", "noRate", "{crews.rigs}=0")
        .warn("machines", "allRetired", "{plan.state}=\"retired\"")
        .warn(
            "rate",
            "outOfReach",
            "{plan.doubt}=\"outOfReach\"",
            "\" \"&SAY(needsAndHas,{crews.bareNeed},{crews.pace})")
        .warn("machines", "namedRetired", "AND({machines}<>\"\",N({crews.retired})>0)")
        .warn("machines", "namedTwice", "AND({machines}<>\"\",N({crews.repeats})>0)")
        .warn("haulage", "haulageWithoutYield", "AND({haulage}<>\"\",N({yield})=0)");
  }

  private static void form(Table rigs) {
    rigs.rowOf("operations", "row", "{named.row}")
        .rowOf("named", "first", "{lists.first@row}")
        .rowOf("named", "last", "{lists.last@row}")
        .rowOf(
            "machines",
            "mate",
            "IF(OR({named.one}=0,{named.other}>0),{named.other},{machines.pullingMachine@named.one})")
        .rowOf(
            "machines",
            "own",
            """
            IF({named.isUnknown}=1, 0, IF({machines.group@named.one}={named.type}, {named.one},
              IF({mate}=0, 0, IF({machines.group@mate}={named.type}, {mate}, 0))))\
            """)
        .rowOf("machines", "helper", "IF({own}=0,0,{named.one}+{mate}-{own})")
        .when("{own}>0", Crews::check)
        .column(
            "flaw",
            """
            IF({own}=0, %s, IF({machines.ok@own}*IF({helper}=0,1,{machines.ok@helper})=0, %s,
              IF(AND({named.text}<>"",{isRetired}=0,{givenRate}=0), %s, 0)))\
            """
                .formatted(UNKNOWN, BAD_MACHINE, NO_RATE))
        .column("isAble", "IF({flaw}>0,0,SIGN({givenRate})*(1-{isRetired}))")
        .column(
            "isRepeat",
            """
            IF(OR({isAble}=0,AND({named.text}="",{helper}=0)), 0, SIGN(SUMPRODUCT([isAble@first^]
              * (([own@first^]={own})+([helper@first^]={own})
                + SIGN({helper})*(([own@first^]={helper})+([helper@first^]={helper}))))-1-SIGN({helper})))\
            """);
  }

  private static void check(Table rigs) {
    rigs.rowOf("machines", "pullingType", "IF({helper}>0,0,{machines.pullingType@own})")
        .column(
            "isRetired",
            """
            MAX({machines.retired@own}, IF({helper}>0, {machines.retired@helper},
              IF({pullingType}=0, 0, 1-SIGN({fleet.count@pullingType}))))\
            """)
        .column(
            "givenRate",
            "IF({operations.rate@row}=\"\",N({machines.rate@own}),{operations.rate@row})");
  }

  /** A rig's {@code stock} is the type that pulls, if it takes a machine of such a type. */
  private static void pace(Table rigs) {
    rigs.rowOf("machines", "lead", "{own}")
        .rowOf("machines", "partner", "{helper}")
        .rowOf("machines", "puller", "{pullingType}")
        .rowOf("machines", "leadType", "{named.type}")
        .rowOf("machines", "partnerType", "IF({partner}=0,{puller},{machines.group@partner})")
        .rowOf(
            "machines",
            "stock",
            """
            IF(IF({partnerType}=0,0,{fleet.pulls@partnerType})=1, {partnerType}, {leadType}*{fleet.pulls@leadType})\
            """)
        .column("leadRatio", "{fleet.ratio@lead}")
        .column("partnerRatio", ofPartner("{fleet.ratio@partner}", "{fleet.meanRatio@puller}"))
        .column("ratio", "{leadRatio}+{partnerRatio}")
        .column("rate", "{givenRate}")
        .column("output", "{rate}/(1+{ratio})")
        .column(
            "memory",
            "IF({ratio}=0,1,({fleet.ratioTimesMttr@lead}+%s)/{ratio}/(1+{ratio}))"
                .formatted(
                    ofPartner(
                        "{fleet.ratioTimesMttr@partner}", "{fleet.meanRatioTimesMttr@puller}")))
        .column("headStart", "({rate}-{output})*{memory}*(1-EXP(-{crews.hours@row}/{memory}))")
        .column("variance", "2*{output}*({rate}-{output})*{memory}");
  }

  /** A stock is smaller by the share of the work's days for which its machines are still away. */
  private static void availability(Table rigs) {
    String shareAway =
        """
        MEDIAN(0, 1, ({fleet.%s@stock}-MAX({back},{operations.from@row}))
          * N({workable.share@row})/{crews.alone@row})\
        """;
    rigs.column(
            "back",
            "MAX({machines.back@lead},%s)"
                .formatted(
                    ofPartner(
                        "{machines.back@partner}",
                        "IF({fleet.away@puller}={fleet.count@puller},{fleet.firstBack@puller},0)")))
        .column("stockUsers", "COUNTIF([stock@first:last],{stock})")
        .column(
            "stockSize",
            "IF({stock}=0,0,MAX(1,{fleet.count@stock}-{fleet.away@stock}*(%s+%s)/2))"
                .formatted(shareAway.formatted("firstBack"), shareAway.formatted("lastBack")));
  }

  private static void sumUp(Table crews) {
    crews
        .column("flaw", "MAX([rigs.flaw@lists.first:lists.last])")
        .column("retired", total("isRetired"))
        .column("repeats", total("isRepeat"))
        .column("rigs", "COUNTIF([rigs.rate@lists.first:lists.last],\">0\")")
        .when("{rigs}>0", Crews::workableDays);
  }

  /** Rigs begin in working order, which is a head start. Trucks stand while all rigs do. */
  private static void workableDays(Table crews) {
    crews
        .column("rate", total("rate"))
        .column("output", total("output"))
        .column("hours", "{operations.left}/{output}")
        .column("days", "({hours}-%s/{output})/{operations.dayHours}".formatted(total("headStart")))
        .column("variance", total("variance") + "*{hours}/({output}*{operations.dayHours})^2")
        .column(
            "haulageDays",
            """
            IF({operations.haulage}="", 0, {operations.left}*N({operations.yield})/{operations.haulage}
              / {operations.dayHours}/(1-MIN(0.99,ROUND(1-{output}/{rate},4))^MIN({rigs},10)))\
            """)
        .column("alone", "MAX({days},{haulageDays})")
        .column("pace", "{operations.left}/MAX({hours}/{operations.dayHours},{haulageDays})")
        .column("ready", "MAX({operations.from},MIN([rigs.back@lists.first:lists.last]))")
        .column("bareNeed", "{operations.area}/{operations.window}")
        .column("isOutOfReach", "IF({bareNeed}>%s*{pace},1,0)".formatted(OUT_OF_REACH));
  }

  private static String ofPartner(String ifNamed, String ifAnyOfAType) {
    return "IF({partner}>0,%s,IF({puller}>0,%s,0))".formatted(ifNamed, ifAnyOfAType);
  }

  private static String total(String column) {
    return "SUM([rigs.%s@lists.first:lists.last])".formatted(column);
  }
}
