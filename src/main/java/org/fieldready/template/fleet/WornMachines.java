package org.fieldready.template.fleet;

import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.template.fleet.machine.MachineSheets.SEASONS;
import static org.fieldready.template.fleet.machine.MachineSheets.WATCHED_SEASONS;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.fleet.report.Money;

/** The overview's machines: those that should go first. */
final class WornMachines {
  private static final int MACHINES_SHOWN = 5;

  private WornMachines() {}

  static void layOut(Design design, Page page) {
    Page lists = design.hiddenPage("lists");
    lists
        .table("wear", 1)
        .column("machines", "COUNT([costs.due])")
        .column(
            "assumed",
            "COUNTIFS([costs.due],\">0\")-COUNTIFS([costs.due],\">0\",[prospects.farFrom],\">0\")")
        .column("unmetered", "COUNTIFS([machines.isAssumed],1,[machines.activeIn],\">0\")")
        .column("unadvised", "{totals.incomplete}+{totals.underWay}+{unmetered}")
        .column("watched", "COUNTIF([costs.due],\"<=" + WATCHED_SEASONS + "\")")
        .column("outlay", "SUM([outlays.outlay])");
    lists
        .table("wearScores", "machines")
        .when(
            "{costs.due}<>\"\"",
            judged ->
                judged.column(
                    "score", "{costs.due}+ROUND({seasons.s1}-{seasons.replace},5)/2+{#}/10^10"));
    lists
        .table("wearRanks", MACHINES_SHOWN)
        .when(
            "{#}<={wear.machines}",
            ranks ->
                ranks.rowOf(
                    "machines",
                    "row",
                    "MATCH(SMALL([wearScores.score],{#}),[wearScores.score],0)"));
    lists
        .table("outlook", SEASONS)
        .column("season", "{#}+{years.before}")
        .when(
            "{wear.machines}>0",
            outlook ->
                outlook
                    .rowByRow("mean", GENERAL, season -> "AVERAGE([seasons.s" + season + "])")
                    .column(
                        "weakest",
                        "INDEX([seasons.s1:s10],INDEX([wearRanks.row],1),{season}-{years.before})")
                    .column("limit", "INDEX([seasons.replace],INDEX([wearRanks.row],1))"));
    page.verdict(
        "machines",
        """
        TRIM(IF({wear.machines}=0, IF({wear.unadvised}>0, "", SAY(noMachines)),
          IF({wear.watched}>0, SAY(toGo,{wear.watched},{wear.machines},INDEX([worn.machine],1),INDEX([worn.farm],1)),
            IF({wear.unadvised}>0, SAY(noneToGoElsewhere), SAY(noneToGo)))
          & IF({wear.outlay}=0, "", " "&SAY(outlayAhead,{wear.outlay},{currency.suffix}))
          & IF({wear.assumed}=0, "", " "&SAY(assumedCurves,{wear.assumed},{wear.machines})) & " ")
        & IF({totals.incomplete}>0, SAY(noAdvice,{totals.incomplete})&" ", "")
        & IF({totals.underWay}>0, SAY(underWay.noRenewal)&" ", "")
        & IF({wear.unmetered}>0, SAY(unmetered,{wear.unmetered}), ""))\
        """);
    page.table("worn", "wearRanks")
        .when("{wearRanks.row}<>\"\"", WornMachines::showWorn)
        .headline();
  }

  private static void showWorn(Table worn) {
    worn.column("farm", TEXT, "{machines.farm@wearRanks.row}")
        .column("machine", TEXT, "{machines.machine@wearRanks.row}")
        .column("observed", PERCENT, "{forecast.observed@wearRanks.row}")
        .column("next", PERCENT, "{seasons.s1@wearRanks.row}")
        .column("due", GENERAL, "{renewal.due@wearRanks.row}")
        .column("keep", WHOLE, "{renewal.keep@wearRanks.row}")
        .labelledBy(WHOLE, Money.label("renewal.keep"))
        .column("new", WHOLE, "{renewal.new@wearRanks.row}")
        .labelledBy(WHOLE, Money.label("renewal.new"));
  }
}
