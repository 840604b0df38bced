package org.fieldready.template.study;

import static org.fieldready.layout.Chart.Stroke.DASHES;
import static org.fieldready.layout.Chart.Stroke.LINE;
import static org.fieldready.layout.Format.FINE_PERCENT;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import java.util.List;
import java.util.function.IntFunction;
import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.Settings;

/**
 * The pages of the ageing curve that look ahead: the coming seasons, and the family of curves by
 * wear share.
 */
final class AgeingOutlook {
  private static final int SEASONS = 10;
  private static final int FAMILY_STEPS = 10;
  private static final int WEAR_STEP = 20;
  private static final List<Colour> FAMILY =
      List.of(Colour.GREY, Colour.SKY, Colour.GREEN, Colour.ORANGE, Colour.RED);

  private AgeingOutlook() {}

  static void layOut(TemplateBuilder builder) {
    seasons(builder);
    family(builder);
  }

  private static void seasons(TemplateBuilder builder) {
    StudyPage.steps(builder)
        .table("ahead", 1)
        .column(
            "ok",
            "IF({state.fits}=1,IF(AND({curve.a2}>=0,{curve.a1}+2*{curve.a2}*{state.now}>=0),1,0),0)");
    Page page = StudyPage.of(builder, "seasons").widths(12, 20, 20, 20, 20, 20);
    page.verdict(
        "seasons",
        """
        IF({ahead.ok}=0, IF({state.fits}=0, {verdict.fit}, SAY(noSeasons)),
          IF({state.now}+10*{settings.seasonHours}>1.5*{state.lastHours}, SAY(status.sign)&" ", "")
          & SAY(seasonsAhead, INDEX([seasons.workExact],1), INDEX([seasons.workExact],10))
          & IF({state.now}+10*{settings.seasonHours}>1.5*{state.lastHours},
              " "&SAY(far, MAX(1,INT((1.5*{state.lastHours}-{state.now})/{settings.seasonHours})+1)), ""))\
        """);
    page.gap()
        .table("seasons", SEASONS)
        .column("season", WHOLE, "{#}")
        .when(
            "{ahead.ok}=1",
            seasons ->
                seasons
                    .column("meter", WHOLE, "{state.now}+({season}-1)*{settings.seasonHours}")
                    .rowByRow("workExact", FINE_PERCENT, forecast("work", "exact"))
                    .rowByRow("workApprox", FINE_PERCENT, forecast("work", "approx"))
                    .rowByRow("windowExact", FINE_PERCENT, forecast("window", "exact"))
                    .rowByRow("windowApprox", FINE_PERCENT, forecast("window", "approx")));
    page.charts(
        Chart.across("seasons", "seasons.season")
            .add(LINE, Colour.GREEN, "seasons.workExact")
            .add(DASHES, Colour.GREEN, "seasons.workApprox")
            .add(LINE, Colour.ORANGE, "seasons.windowExact")
            .add(DASHES, Colour.BROWN, "seasons.windowApprox")
            .valuesAs(WHOLE_PERCENT)
            .nearOne());
  }

  private static IntFunction<String> forecast(String mode, String method) {
    return season ->
        "SEASON_FORECAST({curve.a1},{curve.a2},{state.now},{settings.seasonHours},%s,\"%s\",\"%s\")"
            .formatted(season, mode, method);
  }

  private static void family(TemplateBuilder builder) {
    Page page = StudyPage.of(builder, "family").widths(22, 18, 18, 18, 18, 18);
    page.gap()
        .table("family", FAMILY_STEPS + 1)
        .when(Settings.PROBLEM_COUNT + "=0", AgeingOutlook::curvesByWear);
    Chart chart =
        Chart.across("family", "family.hours").valuesAs(WHOLE_PERCENT).argumentsAs(WHOLE).nearOne();
    for (int i = 0; i < FAMILY.size(); i++) {
      chart.add(LINE, FAMILY.get(i), "family.wear" + WEAR_STEP * i);
    }
    page.charts(chart);
  }

  private static void curvesByWear(Table family) {
    family.column("hours", WHOLE, "{settings.life}*({#}-1)/" + FAMILY_STEPS);
    for (int i = 0; i < FAMILY.size(); i++) {
      int percent = WEAR_STEP * i;
      String curve = "DOWNTIME_SPEC({settings.initial}," + percent / 100.0 + ",{settings.life})";
      family.column(
          "wear" + percent,
          PERCENT,
          "AVAIL_AT(INDEX(" + curve + ",1,1),INDEX(" + curve + ",1,2),{hours})");
    }
  }
}
