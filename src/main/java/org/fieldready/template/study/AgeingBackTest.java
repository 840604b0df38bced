package org.fieldready.template.study;

import static org.fieldready.layout.Chart.Stroke.LINE;
import static org.fieldready.layout.Chart.Stroke.POINTS;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;
import static org.fieldready.template.GuardedCalls.BLANK;
import static org.fieldready.template.GuardedCalls.orIfUnfit;
import static org.fieldready.template.study.AgeingCurve.FITS;
import static org.fieldready.template.study.AgeingCurve.fitted;
import static org.fieldready.template.study.AgeingCurve.plotted;

import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.TemplateBuilder;

/** How well a curve through the early readings would have forecast the later ones. */
final class AgeingBackTest {
  static final String FITS_EARLY = "ISNUMBER({early.a1})";

  private AgeingBackTest() {}

  static void layOut(TemplateBuilder builder) {
    split(StudyPage.steps(builder));
    Page page = StudyPage.of(builder, "backTest").widths(38, 14, 14, 14, 14, 14);
    page.verdict(
        "backTest",
        """
        IF({state.fits}=0, {verdict.fit}, IF({test.error}="", SAY(tooFewEarly),
        IF({test.error}>0.2, SAY(missed, {test.error}), SAY(held, {test.error}))))\
        """);
    page.gap()
        .facts("test")
        .when(
            FITS_EARLY,
            test ->
                test.column("cut", WHOLE, "{state.cut}")
                    .column("earlyCount", WHOLE, "COUNT([split.earlyX])")
                    .column("laterCount", WHOLE, "COUNT([split.found])")
                    .column("miss", TENTHS, "AVERAGE([split.miss])")
                    .column(
                        "error",
                        WHOLE_PERCENT,
                        "IF(SUM([split.found])=0,0,SUM([split.miss])/SUM([split.found]))"));
    page.charts(
        Chart.scatter("backTest", "split.earlyHours")
            .add(POINTS, Colour.GREEN, "split.early")
            .over("split.laterHours")
            .add(POINTS, Colour.ORANGE, "split.later")
            .over("curves.hours")
            .add(LINE, Colour.GREEN, "curves.earlyFit")
            .valuesAs(WHOLE)
            .argumentsAs(WHOLE));
  }

  static String earlyCurveAt(String hours) {
    return "{early.a0}+({early.a1}+{early.a2}*%1$s)*%1$s".formatted(hours);
  }

  /** Parts the readings into early and later ones, and fits the early. */
  private static void split(Page steps) {
    String isEarly = "IF(AND({readings.ok}=1," + FITS + "),{readings.hours}<={state.cut},FALSE)";
    String isLater =
        "IF(AND({readings.ok}=1," + FITS_EARLY + "),{readings.hours}>{state.cut},FALSE)";
    Table split =
        steps
            .table("split", "readings")
            .when(
                isEarly,
                early ->
                    early
                        .column("earlyX", "{readings.hours}")
                        .column("earlyY", "{readings.downtime}"))
            .when(
                isLater,
                later ->
                    later
                        .column("found", "{readings.downtime}")
                        .column("miss", "ABS(" + earlyCurveAt("{readings.hours}") + "-{found})"));
    plotted(split, "early", isEarly, "first");
    plotted(split, "later", "AND({readings.ok}=1,{earlyX}=\"\")", "last");
    String lists = "[split.earlyX],[split.earlyY]";
    steps
        .table("early", 1)
        .when(
            "COUNT([split.earlyX])>=3",
            early -> early.column("a1", orIfUnfit(fitted(lists, 1), BLANK)))
        .when(
            FITS_EARLY,
            early -> early.column("a2", fitted(lists, 2)).column("a0", fitted(lists, 3)));
  }
}
