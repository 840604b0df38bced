package org.fieldready.template.study;

import static org.fieldready.layout.Chart.Stroke.DASHES;
import static org.fieldready.layout.Chart.Stroke.LINE;
import static org.fieldready.layout.Chart.Stroke.POINTS;
import static org.fieldready.layout.Format.FINE;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.SCIENTIFIC;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.template.input.InputTable.SOUND;

import java.util.List;
import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.records.fleet.AccumulatedDowntime;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.StudyTables;
import org.fieldready.template.Template;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** How one machine or one group ages, from its accumulated downtime. */
public final class AgeingCurve implements Template {
  private static final int CHART_POINTS = 21;
  static final String FITS = "{state.fits}=1";
  private static final String COMPARES = "{state.compares}=1";
  private static final String READINGS = "[readings.hours],[readings.downtime]";

  @Override
  public String name() {
    return "ageing-curve";
  }

  @Override
  public List<String> pages() {
    return List.of(
        "start", "fit", "backTest", "seasons", "family", "job", "readings", "crew", "settings");
  }

  @Override
  public List<RecordType> tables() {
    return List.of(
        FleetTables.HISTORY, StudyTables.READINGS, StudyTables.CREW, StudyTables.AGEING_SETTINGS);
  }

  @Override
  public List<String> sample() {
    return List.of("ageing/readings.csv", "ageing/machines.csv");
  }

  @Override
  public void complete(TemplateBuilder builder) {
    AccumulatedDowntime.addTo(builder.records(), builder.remarks());
  }

  @Override
  public void layOut(TemplateBuilder builder) {
    readings(builder);
    builder.settings(StudyTables.AGEING_SETTINGS);
    state(builder);
    fit(builder);
    AgeingBackTest.layOut(builder);
    AgeingOutlook.layOut(builder);
    AgeingJob.layOut(builder);
  }

  private static void readings(TemplateBuilder builder) {
    InputTable readings = builder.input(StudyTables.READINGS);
    // Whole numbers read the same in a criterion whatever the decimal mark is.
    readings
        .copy()
        .when(
            SOUND,
            sound ->
                sound
                    .column("key", Keys.of("{machine}"))
                    .rowOf("readings", "machineId", Keys.find("{key}", "key"))
                    .column("at", "ROUND(100*{hours},0)")
                    .column("lost", "ROUND(100*{downtime},0)"));
    readings
        .warnOfLookAlikes("machine", "key", "machineId")
        .warn("downtime", "swapped", "{downtime}>100+{hours}")
        .reject(
            "downtime",
            "shrinks",
            "COUNTIFS([machineId],{machineId},[at],\"<\"&{at},[lost],\">\"&{lost})>0")
        .finish();
  }

  private static void state(TemplateBuilder builder) {
    StudyPage.steps(builder)
        .table("state", 1)
        .column("problems", builder.problemCount())
        .column(
            "fits",
            "IF({problems}>0,0,IF(COUNT([readings.hours])<3,0,IF(ISNUMBER(INDEX(DOWNTIME_FIT("
                + READINGS
                + "),1,1)),1,0)))")
        .when(FITS, AgeingCurve::span);
  }

  private static void span(Table state) {
    state
        .column("firstHours", "MIN([readings.hours])")
        .column("lastHours", "MAX([readings.hours])")
        .column(
            "firstDowntime", "INDEX([readings.downtime],MATCH({firstHours},[readings.hours],0))")
        .column("lastDowntime", "INDEX([readings.downtime],MATCH({lastHours},[readings.hours],0))")
        .column("compares", "IF(ISNUMBER(INDEX(DOWNTIME_COMPARE(" + READINGS + "),1,1)),1,0)")
        .column("now", "IF({settings.now}=\"\",{lastHours},{settings.now})")
        .column("cut", "{firstHours}+{settings.early}*({lastHours}-{firstHours})");
  }

  /**
   * Columns of points for a chart. The rows that have none repeat the first or the last reading.
   */
  static void plotted(Table points, String name, String condition, String end) {
    points.zeroUnless(
        FITS,
        fitted ->
            fitted
                .column(
                    name + "Hours",
                    "IF(" + condition + ",{readings.hours},{state." + end + "Hours})")
                .column(
                    name, "IF(" + condition + ",{readings.downtime},{state." + end + "Downtime})"));
  }

  /**
   * A part of the fit that the settings ask for. The form is spelled out for the sake of the {@code
   * any} edition.
   */
  static String fitted(String lists, int part) {
    return "IF({settings.origin}=1,INDEX(DOWNTIME_FIT(%1$s,\"origin\"),1,%2$s),INDEX(DOWNTIME_FIT(%1$s),1,%2$s))"
        .formatted(lists, part);
  }

  private static void fit(TemplateBuilder builder) {
    Page page = StudyPage.of(builder, "fit").widths(38, 14, 14, 14, 14, 14);
    page.verdict(
        "fit",
        """
        IF({state.problems}>0, SAY(correctInputs), IF({state.fits}=0, SAY(tooFewReadings),
        IF({curve.a2}<0, SAY(bendsDown), IF({curve.atLast}="", SAY(fallsThere),
          SAY(ages, {curve.atLast}, {state.lastHours}, {curve.r2})))))\
        """);
    page.heading("fit.curve").facts("curve").when(FITS, AgeingCurve::curve).headline();
    page.heading("fit.interval").facts("interval").when(FITS, AgeingCurve::interval).headline();
    page.heading("fit.compared")
        .table("compared", 4)
        .words("curve", "exponential", "power", "origin", "quadratic")
        .when(
            COMPARES,
            compared ->
                compared
                    .rowByRow(
                        "r2",
                        FINE,
                        row -> "INDEX(DOWNTIME_COMPARE(" + READINGS + ")," + row + ",1)")
                    .rowByRow(
                        "error",
                        PERCENT,
                        row -> "INDEX(DOWNTIME_COMPARE(" + READINGS + ")," + row + ",2)"));
    points(StudyPage.steps(builder));
    curves(StudyPage.steps(builder));
    page.charts(
        Chart.scatter("curves", "points.seenHours")
            .add(POINTS, Colour.INK, "points.seen")
            .over("curves.hours")
            .add(DASHES, Colour.LIGHT_GREY, "curves.exponential")
            .add(DASHES, Colour.SKY, "curves.power")
            .add(LINE, Colour.ORANGE, "curves.origin")
            .add(LINE, Colour.GREEN, "curves.quadratic")
            .valuesAs(WHOLE)
            .argumentsAs(WHOLE));
  }

  private static void curve(Table curve) {
    curve
        .column("a1", FINE, fitted(READINGS, 1))
        .column("a2", SCIENTIFIC, fitted(READINGS, 2))
        .column("a0", TENTHS, fitted(READINGS, 3))
        .column("r2", FINE, fitted(READINGS, 4))
        .column("error", PERCENT, fitted(READINGS, 5))
        .column(
            "atLast",
            PERCENT,
            "IF({a1}+2*{a2}*{state.lastHours}<0,\"\",AVAIL_AT({a1},{a2},{state.lastHours}))");
  }

  private static void interval(Table interval) {
    interval
        .column("from", WHOLE, "IF({settings.from}=\"\",{state.firstHours},{settings.from})")
        .column("to", WHOLE, "IF({settings.to}=\"\",{state.lastHours},{settings.to})")
        .column(
            "mean",
            PERCENT,
            """
            IF({to}<{from}, SAY(endsEarly),
            IF(MIN({curve.a1}+2*{curve.a2}*{from},{curve.a1}+2*{curve.a2}*{to})<0, SAY(outsideCurve),
              AVAIL_MEAN({curve.a1},{curve.a2},{from},{to})))\
            """);
  }

  private static void points(Page steps) {
    Table points = steps.table("points", "readings");
    points.when(
        "AND({readings.ok}=1,N({readings.hours})>0,N({readings.downtime})>0)",
        positive ->
            positive
                .column("x", "{readings.hours}")
                .column("logX", "LN({readings.hours})")
                .column("logY", "LN({readings.downtime})"));
    plotted(points, "seen", "{readings.ok}=1", "last");
  }

  /** Spelled out, since POI's SLOPE counts the empty rows. */
  private static String slopeOn(String x) {
    return "(SUMPRODUCT([points.logY],%1$s)-SUM([points.logY])*AVERAGE(%1$s))/DEVSQ(%1$s)"
        .formatted(x);
  }

  private static void curves(Page steps) {
    steps
        .table("terms", 1)
        .when(
            COMPARES,
            terms ->
                terms
                    .column("growth", slopeOn("[points.x]"))
                    .column("growthFrom", "AVERAGE([points.logY])-{growth}*AVERAGE([points.x])")
                    .column("exponent", slopeOn("[points.logX]"))
                    .column(
                        "exponentFrom", "AVERAGE([points.logY])-{exponent}*AVERAGE([points.logX])"))
        .when(
            FITS,
            terms ->
                terms
                    .column("origin1", "INDEX(DOWNTIME_FIT(" + READINGS + ",\"origin\"),1,1)")
                    .column("origin2", "INDEX(DOWNTIME_FIT(" + READINGS + ",\"origin\"),1,2)")
                    .column("a1", "INDEX(DOWNTIME_FIT(" + READINGS + "),1,1)")
                    .column("a2", "INDEX(DOWNTIME_FIT(" + READINGS + "),1,2)")
                    .column("a0", "INDEX(DOWNTIME_FIT(" + READINGS + "),1,3)"));
    String hours =
        "{state.firstHours}+({state.lastHours}-{state.firstHours})*({#}-1)/" + (CHART_POINTS - 1);
    steps
        .table("curves", CHART_POINTS)
        .zeroUnless(FITS, curves -> curves.column("hours", hours))
        .when(
            COMPARES,
            curves ->
                curves
                    .column("exponential", "EXP({terms.growthFrom}+{terms.growth}*{hours})")
                    .column(
                        "power",
                        "IF({hours}=0,0,EXP({terms.exponentFrom})*{hours}^{terms.exponent})"))
        .when(
            FITS,
            curves ->
                curves
                    .column("origin", "({terms.origin1}+{terms.origin2}*{hours})*{hours}")
                    .column("quadratic", "{terms.a0}+({terms.a1}+{terms.a2}*{hours})*{hours}"))
        .when(
            AgeingBackTest.FITS_EARLY,
            curves -> curves.column("earlyFit", AgeingBackTest.earlyCurveAt("{hours}")));
  }
}
