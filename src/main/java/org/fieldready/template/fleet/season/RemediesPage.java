package org.fieldready.template.fleet.season;

import static java.util.stream.Collectors.joining;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;

import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.model.plan.Remedy;
import org.fieldready.template.TemplateBuilder;

/**
 * What each remedy is worth to each farm, best first. The table {@code offers} has a row for each
 * group and remedy.
 */
final class RemediesPage {
  private static final int KINDS = Trials.REMEDIES.size();

  private RemediesPage() {}

  static void layOut(TemplateBuilder builder, Table farms, Table groups) {
    worth(groups);
    Table offers = builder.design().hidden("offers", groups.rows() * KINDS);
    offers(offers, farms);
    builder
        .design()
        .hidden("ranked", offers.rows())
        .column("offer", "IFERROR(MATCH({#},[offers.position],0),0)");
    ResultPages.of(
            builder,
            "remedies",
            "IF(COUNTIF([groups.fits],0)+{room.missingGroups}>0,SAY(remedies.noRoom),\"\")")
        .mainTable("remedies", offers.rows())
        .when("{ranked.offer}>0")
        .column("farm", TEXT, "{offers.farm@ranked.offer}")
        .column("type", TEXT, "{offers.type@ranked.offer}")
        .width(16)
        .column("remedy", MESSAGE, "{offers.text@ranked.offer}")
        .width(52)
        .column("worth", WHOLE, Money.rough("{offers.worth@ranked.offer}"))
        .labelledBy(WHOLE, Money.label("remedies.worth"))
        .width(20)
        .mark(Tone.LIGHT_LOAD, "N({this})>0")
        .column("days", TENTHS, "{offers.days@ranked.offer}")
        .width(14)
        .filtered();
  }

  private static void worth(Table groups) {
    groups
        .when("IF({fits}=1,{lastTrial}>={firstTrial},FALSE)")
        .column("isPriced", "IF(SUM([trials.cropValue@firstTrial:lastTrial])>0,1,0)")
        .column(
            "loss",
            "SUMPRODUCT([trials.cropValue@firstTrial:lastTrial],[trials.shareLost@firstTrial:lastTrial])")
        .column("ends", "SUM([trials.end@firstTrial:lastTrial])");
    for (Remedy remedy : Trials.REMEDIES) {
      groups.column(
          "worth_" + remedy.key(),
          """
          MAX(0, ROUND({loss}
            - SUMPRODUCT([trials.cropValue@firstTrial:lastTrial],[%s.shareLost@firstTrial:lastTrial]), 2))\
          """
              .formatted(remedy.key()));
    }
    for (Remedy remedy : Trials.REMEDIES) {
      groups.column(
          "days_" + remedy.key(),
          "MAX(0,ROUND({ends}-SUM([%s.end@firstTrial:lastTrial]),2))".formatted(remedy.key()));
    }
    groups
        .column("firstRig", "{steps.crewFirst@firstStep}")
        .column("lastRig", "{steps.crewLast@lastStep}")
        .column(
            "repairHours",
            """
            SUMPRODUCT([crew.hours@firstRig:lastRig] * (
              ([crew.group@firstRig:lastRig]={machine})*[crew.leadDrag@firstRig:lastRig]
              + ([crew.partnerGroup@firstRig:lastRig]={machine})*[crew.partnerDrag@firstRig:lastRig]))\
            """)
        // Blank while it cannot be known, and 0 for machines that delay nothing.
        .when("IF({isPlanned}=1,OR({fits}=1,{fits}=\"\"),FALSE)")
        .column(
            "downtimeCost",
            "IF(N({repairHours})=0,0,{worth_%s}/({repairHours}/2))"
                .formatted(Remedy.FASTER_REPAIRS.key()));
  }

  private static void offers(Table offers, Table farms) {
    offers
        .column("number", "{#}")
        .column("group", "INT(({number}-1)/%s)+1".formatted(KINDS))
        .when("{groups.loss@group}<>\"\"")
        .column("kind", "{number}-%s*({group}-1)".formatted(KINDS))
        .column("farmId", "{groups.farmId@group}")
        .column("farm", TEXT, "{farms.farm@farmId}")
        .column("type", TEXT, "INDEX([machines.type],{groups.machine@group})")
        .column(
            "worst",
            TEXT,
            "INDEX([machines.machine],MATCH({groups.machine@group},[machines.worstOf],0))")
        .column("remedy", TEXT, byKind("\"%s\""))
        .column("text", TEXT, byKind("SAY(remedy.%s,{type},{worst})"))
        .column(
            "worth",
            "IF({groups.isPriced@group}=0,\"\",%s)".formatted(byKind("{groups.worth_%s@group}")))
        .column("days", byKind("{groups.days_%s@group}"))
        // One that gains nothing at all does not apply, as one more machine does not to sets.
        .when("N({worth})+N({days})>0")
        .column("listedFor", "{farmId}")
        // A whole number, which reads the same in a criterion whatever the decimal mark is.
        .column("score", "MIN(1E10,ROUND(N({worth}),0))*10000+MIN(9999,ROUND(10*{days},0))")
        .column(
            "position",
            """
            {farms.offersBefore@farmId} + COUNTIFS([listedFor],{farmId},[score],">"&{score})
            + COUNTIFS([listedFor],{farmId},[score],{score},[number],"<="&{number})\
            """)
        .when("N({score})>0")
        .column("merit", "{score}-{number}/100000")
        .publish("farm", "type", "remedy", "worst", "worth", "days");
    farms
        .always()
        .column("offersBefore", "N({offersBefore^})+N({offers^})")
        .column("offers", "COUNTIF([offers.listedFor],{#})");
  }

  /** The formula for the row's remedy, whose key stands for {@code %s}. */
  private static String byKind(String formula) {
    return Trials.REMEDIES.stream()
        .map(Remedy::key)
        .map(formula::formatted)
        .collect(joining(",", "CHOOSE({kind},", ")"));
  }
}
