package org.fieldready.template.fleet;

import static java.util.stream.Collectors.joining;
import static org.fieldready.layout.Chart.Stroke.BARS;
import static org.fieldready.layout.Chart.Stroke.DASHES;
import static org.fieldready.layout.Chart.Stroke.LINE;
import static org.fieldready.layout.Format.DAY;
import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;
import static org.fieldready.template.fleet.machine.MachineSheets.SEASONS;
import static org.fieldready.template.fleet.machine.MachineSheets.WATCHED_SEASONS;
import static org.fieldready.template.fleet.season.PlanPage.AT_RISK;

import java.util.List;
import java.util.stream.Stream;
import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Design;
import org.fieldready.layout.Orientation;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.season.Money;

/** The fleet plan's first page: what will be late, what would help, and what to replace. */
final class FleetOverview {
  private static final int OPERATIONS_SHOWN = 6;
  private static final int MACHINES_SHOWN = 5;

  private FleetOverview() {}

  static void layOut(TemplateBuilder builder) {
    Design design = builder.design();
    totals(builder);
    Page page =
        design
            .page("overview")
            .widths(20, 26)
            .onOneSheet(Orientation.PORTRAIT)
            .title(design.words().get("title"))
            .notice(
                builder.notice(
                    "IF(SUM([farmState.defaultClimate])=0,SAY(note.overview),SAY(defaultClimate))"));
    page.alarm(
        """
        IF({totals.beyond}>0, SAY(beyond), IF({totals.problems}>0, SAY(problems,{totals.problems}),
          IF({totals.operations}<SUM([operations.ok]), SAY(noRoom), {notices.warnings})))\
        """);
    late(design, page.heading("overview.late"));
    help(design, page.heading("overview.help"));
    replace(design, page.heading("overview.replace"));
    page.charts(
        Chart.down("days", "riskRanks.label")
            .stacked()
            .add(BARS, Colour.LIGHT_GREY, "riskRanks.waiting")
            .add(BARS, Colour.GREEN, "riskRanks.work")
            .add(BARS, Colour.ORANGE, "riskRanks.repairs")
            .add(BARS, Colour.SKY, "riskRanks.weather")
            .valuesAs(WHOLE),
        Chart.across("ageing", "outlook.season")
            .add(LINE, Colour.GREEN, "outlook.mean")
            .add(LINE, Colour.ORANGE, "outlook.weakest")
            .add(DASHES, Colour.GREY, "outlook.limit")
            .valuesAs(WHOLE_PERCENT)
            .nearOne());
  }

  private static void totals(TemplateBuilder builder) {
    builder
        .design()
        .hiddenPage("lists")
        .table("totals", 1)
        .column(
            "beyond",
            Stream.of("farms", "machines", "history", "operations", "models", "weather")
                .map(table -> "{" + table + "Status.beyond}")
                .collect(joining("+")))
        .column("problems", builder.problemCount())
        .column("operations", "COUNT([plan.chance])")
        .column("atRisk", "SUMPRODUCT(1*([plan.chance]<" + AT_RISK + "))")
        .column("cropLost", "SUM([plan.cropLost])")
        .column("moneyLost", "SUM([plan.moneyLost])")
        .column("worstLoss", "MAX([plan.moneyLost])")
        .column("machines", "COUNT([costs.due])")
        .column("watched", "COUNTIF([costs.due],\"<=" + WATCHED_SEASONS + "\")")
        .column("outlay", "SUM([budget.outlay])")
        .publish("beyond");
  }

  /** The row's number, scaled down, makes each score differ from all others. */
  private static void late(Design design, Page page) {
    Page lists = design.hiddenPage("lists");
    lists
        .table("riskScores", "operations")
        .when(
            "{plan.chance}<>\"\"",
            planned ->
                planned.column(
                    "score",
                    "ROUND({plan.chance},2)-0.009*N({plan.moneyLost})/(1+{totals.worstLoss})+{#}/10^10"));
    lists
        .table("riskRanks", OPERATIONS_SHOWN)
        .when("{#}<={totals.operations}", FleetOverview::rankRisks);
    page.verdict(
        "operations",
        """
        IF({totals.operations}=0, SAY(noOperations),
          IF({totals.atRisk}=0, SAY(onTime,{totals.operations}), SAY(atRisk,{totals.atRisk},{totals.operations}))
          & IF({totals.cropLost}<0.5, "", " "&IF({totals.moneyLost}=0, SAY(lossInTonnes,{totals.cropLost}),
              SAY(lossInMoney,{totals.cropLost},{totals.moneyLost},{currency.suffix})))
          & IF(SUM([plan.clash])=0, "", " "&SAY(clashCount,SUM([plan.clash]))))\
        """);
    page.table("risks", "riskRanks")
        .when("{riskRanks.row}<>\"\"", FleetOverview::showRisks)
        .headline();
  }

  private static void rankRisks(Table ranks) {
    ranks
        .rowOf("operations", "row", "MATCH(SMALL([riskScores.score],{#}),[riskScores.score],0)")
        .column(
            "label",
            TEXT,
            "{plan.name@row}&IF({farmsStatus.rows}>1,\", \"&{operations.farm@row},\"\")");
    List.of("waiting", "work", "repairs", "weather")
        .forEach(days -> ranks.column(days, "{plan." + days + "@row}"));
  }

  private static void showRisks(Table risks) {
    risks
        .column("farm", TEXT, "{operations.farm@riskRanks.row}")
        .column("operation", TEXT, "{plan.name@riskRanks.row}")
        .column(
            "deadline",
            DAY,
            "INT({plan.date@riskRanks.row})+ROUNDUP({plan.window@riskRanks.row},0)-1")
        .column("finish", DAY, "{plan.finish@riskRanks.row}")
        .column("safeFinish", DAY, "{plan.safeFinish@riskRanks.row}")
        .column("chance", WHOLE_PERCENT, "{plan.chance@riskRanks.row}")
        .mark(Tone.WARNING, "IF(ISNUMBER({this}),{this}<" + AT_RISK + ",FALSE)")
        .column("moneyLost", WHOLE, Money.rough("{plan.moneyLost@riskRanks.row}"))
        .labelledBy(WHOLE, Money.label("moneyLost"));
  }

  private static void help(Design design, Page page) {
    design
        .hiddenPage("lists")
        .table("best", FleetPlan.REMEDIES_SHOWN)
        .when(
            "{#}<=COUNT([offers.merit])",
            best ->
                best.rowOf("offers", "offer", "MATCH(LARGE([offers.merit],{#}),[offers.merit],0)")
                    .column("worth", "N({offers.worth@offer})")
                    .column(
                        "sentence",
                        TEXT,
                        """
                        IF({farmsStatus.rows}>1, {offers.farm@offer}&". ", "")
                        & IF({worth}>=0.5, SAY(helpsInMoney,{offers.text@offer},{worth},{currency.suffix}),
                            SAY(helpsInDays,{offers.text@offer},{offers.days@offer}))\
                        """));
    page.verdict(
        "remedy1",
        """
        IF({trialRoom.missing}>0, SAY(remedies.noRoom)&" ", "")
        & IF(COUNT([best.offer])=0, SAY(noRemedies), INDEX([best.sentence],1))\
        """);
    for (int place = 2; place <= FleetPlan.REMEDIES_SHOWN; place++) {
      page.verdict("remedy" + place, "INDEX([best.sentence],%s)".formatted(place));
    }
  }

  private static void replace(Design design, Page page) {
    Page lists = design.hiddenPage("lists");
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
            "{#}<={totals.machines}",
            ranks ->
                ranks.rowOf(
                    "machines",
                    "row",
                    "MATCH(SMALL([wearScores.score],{#}),[wearScores.score],0)"));
    lists
        .table("outlook", SEASONS)
        .column("season", "{#}")
        .when(
            "{totals.machines}>0",
            outlook ->
                outlook
                    .rowByRow("mean", GENERAL, season -> "AVERAGE([seasons.s" + season + "])")
                    .column("weakest", "INDEX([seasons.s1:s10],INDEX([wearRanks.row],1),{season})")
                    .column("limit", "INDEX([seasons.replace],INDEX([wearRanks.row],1))"));
    page.verdict(
        "machines",
        """
        IF({totals.machines}=0, IF(COUNT([seasons.s1])=0, SAY(noMachines), SAY(noDowntimeCost)),
          IF({totals.watched}=0, SAY(noneToGo),
            SAY(toGo,{totals.watched},{totals.machines},INDEX([worn.machine],1),INDEX([worn.farm],1)))
          & IF({totals.outlay}=0, "", " "&SAY(outlayAhead,{totals.outlay},{currency.suffix})))\
        """);
    page.table("worn", "wearRanks")
        .when("{wearRanks.row}<>\"\"", FleetOverview::showWorn)
        .headline();
  }

  private static void showWorn(Table worn) {
    worn.column("farm", TEXT, "{machines.farm@wearRanks.row}")
        .column("machine", TEXT, "{machines.machine@wearRanks.row}")
        .column("observed", PERCENT, "{forecast.observed@wearRanks.row}")
        .column("next", PERCENT, "{seasons.s1@wearRanks.row}")
        .column("due", GENERAL, "{renewal.due@wearRanks.row}")
        .mark(Tone.WARNING, "IF(ISNUMBER({this}),{this}<=" + WATCHED_SEASONS + ",FALSE)")
        .column("keep", WHOLE, Money.rough("{renewal.keep@wearRanks.row}"))
        .labelledBy(WHOLE, Money.label("renewal.keep"))
        .column("new", WHOLE, Money.rough("{renewal.new@wearRanks.row}"))
        .labelledBy(WHOLE, Money.label("renewal.new"));
  }
}
