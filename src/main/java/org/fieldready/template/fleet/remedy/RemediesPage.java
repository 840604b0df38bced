package org.fieldready.template.fleet.remedy;

import static java.util.stream.Collectors.joining;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.report.Money;
import org.fieldready.template.fleet.report.ResultPages;
import org.fieldready.template.input.Keys;

/**
 * What each remedy is worth to each farm: the free ones first, and then the best. The table {@code
 * offers} has a row for each group and remedy, and then for each farm and remedy.
 */
final class RemediesPage {
  private static final int PER_TYPE = Trials.FOR_A_TYPE.size();
  private static final int PER_FARM = Trials.FOR_A_FARM.size();

  private RemediesPage() {}

  static void layOut(TemplateBuilder builder) {
    Design design = builder.design();
    Page hidden = design.hiddenPage("trials");
    hidden
        .table("typeGains", "groups")
        .when(
            "{groups.fits}=1",
            gains ->
                sumUp(gains, "groups", "trials.%s@groups.first:groups.last", Trials.FOR_A_TYPE));
    hidden
        .table("farmGains", "farms")
        .when(
            "{farmSteps.lastStep}>={farmSteps.firstStep}",
            farms -> farms.column("fits", "{queue.fits@farmSteps.lastStep}"))
        .when(
            "{fits}=1",
            gains ->
                sumUp(
                    gains,
                    "farmSteps",
                    "farmTrials.%s@farmSteps.firstStep:farmSteps.lastStep",
                    Trials.FOR_A_FARM));
    int forTypes = design.rowsOf("groups.type") * PER_TYPE;
    int rows = forTypes + design.rowsOf("farms.used") * PER_FARM;
    hidden
        .table("offers", rows)
        .column("number", "{#}")
        .rowOf("groups", "group", "IF({#}>%s,0,INT(({#}-1)/%s)+1)".formatted(forTypes, PER_TYPE))
        .rowOf(
            "farms",
            "farmId",
            """
            IF({group}>0, {groups.fits@group}*N({groups.farm@group}), INT(({#}-%s)/%s)+1)\
            """
                .formatted(forTypes + 1, PER_FARM))
        .when(
            "IF({farmId}=0,FALSE,AND({farmGains.fits@farmId}=1,{farmState.incomplete@farmId}=0))",
            RemediesPage::offer)
        .when("N({worth})+N({days})>0", RemediesPage::rank)
        .publish("farm", "type", "remedy", "worst", "worth", "days");
    hidden
        .table("farmOffers", "farms")
        .column("before", "N({before^})+N({count^})")
        .column("free", "MIN(%s,COUNTIF([swaps.farm],{#}))".formatted(Swaps.MOST_OFFERED))
        .column("count", "{free}+COUNTIF([offers.listedFor],{#})");
    hidden
        .table(
            "ranked",
            forTypes
                + (PER_FARM + Swaps.MOST_OFFERED)
                    * Math.max(1, builder.records().of(FleetTables.FARMS).size()))
        .zeroUnless(
            "{#}<=SUM([farmOffers.count])",
            ranked ->
                ranked
                    .rowOf("offers", "offer", Keys.find("{#}", "offers.position"))
                    .rowOf(
                        "queue",
                        "swap",
                        "IF({offer}>0,0,%s)".formatted(Keys.find("{#}", "swaps.position"))));
    ResultPages.of(
            builder,
            "remedies",
            "IF(OR({trialRoom.missing}>0,SUM([farmOffers.count])>ROWS([ranked.offer])),SAY(remedies.noRoom),\"\")")
        .mainTable("remedies", "ranked")
        .when("{ranked.offer}+{ranked.swap}>0", RemediesPage::show)
        .filtered();
  }

  /** Half of {@code 1 + x − |1 − x|} is x, or 1 if that is less: no more than the crop is lost. */
  private static void sumUp(Table gains, String steps, String gained, List<Remedy> remedies) {
    String ofFarm = "@%1$s.firstStep:%1$s.lastStep]".formatted(steps);
    gains.column("isPriced", "SIGN(SUM([outcomes.cropValue@]))".replace("@]", ofFarm));
    for (Remedy remedy : remedies) {
      String share = "[" + gained.formatted(remedy.key()) + "]";
      String lateness = "[outcomes.lateness@]*(1-" + share + ")^[outcomes.elasticity@]";
      gains
          .column(
              "worth_" + remedy.key(),
              """
              IF({isPriced}=0, "", MAX(0, ROUND(SUMPRODUCT([outcomes.cropValue@]
                * ([outcomes.shareLost@]-(1+%1$s-ABS(1-%1$s))/2)), 2)))\
              """
                  .formatted(lateness)
                  .replace("@]", ofFarm))
          .column(
              "days_" + remedy.key(),
              ("ROUND(SUMPRODUCT([outcomes.end@]," + share + "),2)").replace("@]", ofFarm));
    }
  }

  private static void offer(Table offers) {
    offers
        .column(
            "kind",
            "IF({group}>0,MOD({#}-1,%1$s),%1$s+MOD({#}-1,%2$s))+1".formatted(PER_TYPE, PER_FARM))
        .column("farm", TEXT, "{farms.farm@farmId}")
        .when(
            "{group}>0",
            ofType ->
                ofType
                    .column("type", TEXT, "INDEX([machines.type],{groups.type@group})")
                    .column("worst", TEXT, "INDEX([machines.machine],{groups.worst@group})"))
        .column("remedy", TEXT, byKind(remedy -> '"' + remedy.key() + '"'))
        .column("text", TEXT, byKind(remedy -> "SAY(remedy." + remedy.key() + ",{type},{worst})"))
        .column("worth", byKind(remedy -> gain("worth_", remedy)))
        .column("days", byKind(remedy -> gain("days_", remedy)));
  }

  /** The score is a whole number, which reads the same in a criterion with any decimal mark. */
  private static void rank(Table offers) {
    offers
        .column("listedFor", "{farmId}")
        .column("score", "MIN(1E10,ROUND(0+N({worth}),0))*10000+MIN(9999,ROUND(10*{days},0))")
        .column(
            "position",
            """
            {farmOffers.before@farmId} + {farmOffers.free@farmId} + COUNTIFS([listedFor],{farmId},[score],">"&{score})
            + COUNTIFS([listedFor],{farmId},[score],{score},[number],"<="&{number})\
            """)
        .when("{score}>0", scored -> scored.column("merit", "{score}-{number}/100000"));
  }

  private static void show(Table remedies) {
    remedies
        .column("farm", TEXT, freeOrPaid("INDEX([farms.farm],{swaps.farm@ranked.swap})", "farm"))
        .width(16)
        .column("type", TEXT, freeOrPaid("INDEX([machines.type],{swaps.type@ranked.swap})", "type"))
        .width(16)
        .column("remedy", MESSAGE, freeOrPaid("{swaps.text@ranked.swap}", "text"))
        .width(88)
        .column("worth", WHOLE, Money.rough(freeOrPaid("\"\"", "worth")))
        .labelledBy(WHOLE, Money.label("remedies.worth"))
        .width(18)
        .mark(Tone.LIGHT_LOAD, "N({this})>0")
        .column("days", TENTHS, freeOrPaid("{causes.machine@ranked.swap}", "days"));
  }

  private static String freeOrPaid(String ofSwap, String columnOfOffer) {
    return "IF({ranked.swap}>0,%s,{offers.%s@ranked.offer})".formatted(ofSwap, columnOfOffer);
  }

  private static String gain(String measure, Remedy remedy) {
    return (Trials.FOR_A_TYPE.contains(remedy) ? "{typeGains.%s@group}" : "{farmGains.%s@farmId}")
        .formatted(measure + remedy.key());
  }

  private static String byKind(Function<Remedy, String> formula) {
    return Arrays.stream(Remedy.values()).map(formula).collect(joining(",", "CHOOSE({kind},", ")"));
  }
}
