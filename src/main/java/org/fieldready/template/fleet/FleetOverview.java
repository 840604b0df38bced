package org.fieldready.template.fleet;

import static java.util.stream.Collectors.joining;
import static org.fieldready.layout.Chart.Stroke.BARS;
import static org.fieldready.layout.Chart.Stroke.DASHES;
import static org.fieldready.layout.Chart.Stroke.LINE;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Design;
import org.fieldready.layout.Orientation;
import org.fieldready.layout.Page;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;

/** The fleet plan's first page: what will be late, what would help, and what to replace. */
final class FleetOverview {
  private FleetOverview() {}

  static void layOut(TemplateBuilder builder) {
    Design design = builder.design();
    totals(builder);
    Page page =
        design
            .page("overview")
            .widths(18, 36)
            .onOneSheet(Orientation.PORTRAIT)
            .title(design.words().get("title"))
            .notice(
                builder.notice(
                    "IF(SUM([farmState.defaultClimate])=0,SAY(note.overview),SAY(defaultClimate))"));
    page.alarm(
        """
        IF({totals.beyond}>0, SAY(beyond), IF({totals.problems}>0, SAY(problems,{totals.problems}),
          IF({totals.operations}<SUM([order.isOpen]), SAY(noRoom), {notices.warnings})))\
        """);
    NextStep.layOut(design);
    page.alarm("IF({nextStep.text}=\"\",\"\",SAY(warning.sign)&\" \"&{nextStep.text})");
    LateWork.layOut(design, page.heading("overview.late"));
    BestRemedies.layOut(design, page.heading("overview.help"));
    WornMachines.layOut(design, page.heading("overview.replace"));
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
            FleetTables.ALL.stream()
                .map(table -> "{" + table.id() + "Status.beyond}")
                .collect(joining("+")))
        .column("problems", builder.problemCount())
        .column("operations", "COUNT([plan.chance])")
        .column("incomplete", "SUM([farmState.incomplete])")
        .column("underWay", "SUM([farmState.underWay])")
        .publish("beyond");
  }
}
