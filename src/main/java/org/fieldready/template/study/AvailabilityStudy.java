package org.fieldready.template.study;

import static org.fieldready.layout.Format.HUNDREDTHS;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.THOUSANDTHS;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.template.GuardedCalls.BLANK;
import static org.fieldready.template.GuardedCalls.orIfUnfit;
import static org.fieldready.template.input.InputTable.SOUND;

import java.util.List;
import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.StudyTables;
import org.fieldready.template.Template;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Settings;

/**
 * How available a machine is, and how sure one can be of it, from its times and from observed
 * coefficients.
 */
public final class AvailabilityStudy implements Template {
  private static final int MOST_BINS = 9;
  private static final int SPARE_UNITS = 8;
  private static final String IS_UNIT = "{units.unit}<>\"\"";
  private static final String HAS_BINS = "{scale.bins}<>\"\"";
  private static final String SAMPLE =
      "KG_SAMPLE([observations.availability],{settings.confidence})";
  private static final String NORMALITY =
      "KG_NORMALITY([bins.midpoint],[bins.count],{sample.mean},{sample.sd})";

  @Override
  public String name() {
    return "availability-study";
  }

  @Override
  public List<String> pages() {
    return List.of("start", "analytic", "statistical", "times", "observations", "settings");
  }

  @Override
  public List<RecordType> tables() {
    return List.of(StudyTables.TIMES, StudyTables.OBSERVATIONS, StudyTables.STUDY_SETTINGS);
  }

  @Override
  public List<String> sample() {
    return List.of("availability/times.csv", "availability/observations.csv");
  }

  @Override
  public void layOut(TemplateBuilder builder) {
    int units =
        builder.records().grouped(StudyTables.TIMES, "unit").size()
            + Math.max(SPARE_UNITS, builder.request().spareRows() / 3);
    InputTable times =
        builder.input(
            StudyTables.TIMES,
            builder.records().of(StudyTables.TIMES).size() + 2 * builder.request().spareRows());
    times
        .keyBy("unit", SOUND)
        .copy()
        .column("unitCount", "N({unitCount^})+IF({first}={#},1,0)")
        .when(
            SOUND,
            sound -> sound.column("unitId", "{unitCount@first}").column("timed", "COUNT({down})"));
    times
        .warnOfLookAlikes("unit", "key", "first")
        .hold("unit", "tooManyUnits", "{unitId}>" + units)
        .reject("down", "neverTimed", "SUMIF([unitId],{unitId},[timed])=0")
        .finish();
    InputTable observations = builder.input(StudyTables.OBSERVATIONS);
    observations.finish();
    builder.settings(StudyTables.STUDY_SETTINGS);
    StudyPage.steps(builder)
        .table("state", 1)
        .column("timeProblems", times.problemCount() + "+" + Settings.PROBLEM_COUNT)
        .column("sampleProblems", observations.problemCount() + "+" + Settings.PROBLEM_COUNT)
        .column("units", "IF({timeProblems}>0,0,MAX([times.unitCount]))")
        .column("observed", "IF({sampleProblems}>0,0,COUNT([observations.availability]))");
    analytic(builder, units);
    histogram(StudyPage.steps(builder));
    statistical(builder);
  }

  /** A table's estimate in the words of a key, and how its bounds stand to what is required. */
  private static String judged(String table, String estimate, String key) {
    return """
    IF({T.lower}<{settings.required}, SAY(status.sign)&" ", "")
    & SAY(%s, {T.%s}, {T.lower}, {T.upper}) & " "
    & IF({T.lower}>={settings.required}, SAY(meets, {settings.required}),
      IF({T.upper}<{settings.required}, SAY(fallsShort, {settings.required}), SAY(undecided, {settings.required})))\
    """
        .formatted(key, estimate)
        .replace("T.", table + ".");
  }

  private static void analytic(TemplateBuilder builder, int units) {
    String whole =
        "KG_CONFIDENCE({mtbf},{mttr},{failures},{settings.confidence},SUM([units.repairs]))";
    Page page = StudyPage.of(builder, "analytic");
    page.verdict(
        "analytic",
        "IF({state.timeProblems}>0,SAY(correctInputs),IF({state.units}=0,SAY(noTimes),%s))"
            .formatted(judged("machine", "estimate", "verdict.analytic")));
    page.heading("analytic.machine")
        .facts("machine")
        .when(
            "{state.units}>0",
            machine ->
                machine
                    .column("estimate", THOUSANDTHS, "KG_SERIES([units.estimate])")
                    .column("lower", THOUSANDTHS, "INDEX(" + whole + ",1,2)")
                    .column("upper", THOUSANDTHS, "INDEX(" + whole + ",1,3)")
                    .column("failures", WHOLE, "SUM([units.failures])")
                    .column("mtbf", TENTHS, "1/SUM([unitRates.rate])")
                    .column("mttr", TENTHS, "{mtbf}*MAX(0,1/{estimate}-1)"));
    page.charts(
        Chart.across("units", "units.unit")
            .add(Chart.Stroke.POINTS, Colour.ORANGE, "units.lower")
            .add(Chart.Stroke.POINTS, Colour.GREEN, "units.estimate")
            .add(Chart.Stroke.POINTS, Colour.SKY, "units.upper")
            .valuesAs(HUNDREDTHS)
            .nearOne());
    page.heading("analytic.units")
        .table("units", units)
        .when("{#}<={state.units}", AvailabilityStudy::totalsByUnit)
        .when(IS_UNIT, AvailabilityStudy::estimatesByUnit);
    StudyPage.steps(builder)
        .table("unitRates", "units")
        .when(IS_UNIT, rates -> rates.column("rate", "1/{units.mtbf}"));
  }

  private static void totalsByUnit(Table units) {
    units
        .column("unit", TEXT, "INDEX([times.unit],MATCH({#},[times.unitCount],0))")
        .column("failures", WHOLE, "COUNTIF([times.unitId],{#})")
        .column("repairs", WHOLE, "SUMIF([times.unitId],{#},[times.timed])")
        .column("mtbf", TENTHS, "SUMIF([times.unitId],{#},[times.up])/{failures}")
        .column("mttr", TENTHS, "SUMIF([times.unitId],{#},[times.down])/{repairs}");
  }

  private static void estimatesByUnit(Table units) {
    String part = "KG_CONFIDENCE({mtbf},{mttr},{failures},{settings.confidence},{repairs})";
    units
        .column("estimate", THOUSANDTHS, "INDEX(" + part + ",1,1)")
        .column("lower", THOUSANDTHS, "INDEX(" + part + ",1,2)")
        .column("upper", THOUSANDTHS, "INDEX(" + part + ",1,3)")
        .headline()
        .column(
            "verdict",
            MESSAGE,
            """
            TRIM(IF({estimate}=MIN([estimate]), SAY(weakest), "") & " "
              & IF({failures}<5, SAY(fewFailures), ""))\
            """)
        .width(30);
  }

  private static void histogram(Page steps) {
    steps
        .table("scale", 1)
        .when("IF({state.observed}>=8,{sample.sd}>0.000001,FALSE)", AvailabilityStudy::scale);
    String bin =
        "MIN({scale.bins},1+INT(ROUND(({observations.availability}-{scale.from})/{scale.width},9)))";
    steps
        .table("binned", "observations")
        .when("AND({observations.ok}=1," + HAS_BINS + ")", binned -> binned.column("bin", bin));
    steps.table("plot", MOST_BINS).when(HAS_BINS, AvailabilityStudy::plot);
  }

  /** Bins of one width between round numbers; their count is by Sturges' rule unless it is set. */
  private static void scale(Table scale) {
    scale
        .column(
            "bins",
            "IF({settings.bins}=\"\",MIN("
                + MOST_BINS
                + ",ROUND(1+LN({state.observed})/LN(2),0)),{settings.bins})")
        .column(
            "step",
            "IF(MAX([observations.availability])-MIN([observations.availability])>0.25,0.05,0.01)")
        .column("from", "{step}*INT(ROUND(MIN([observations.availability])/{step},9))")
        .column(
            "width",
            "({step}*ROUNDUP(ROUND(MAX([observations.availability])/{step},9),0)-{from})/{bins}")
        .column("margin", "INT((" + MOST_BINS + "-{bins})/2)");
  }

  private static void plot(Table plot) {
    plot.column("bin", "{#}-{scale.margin}")
        .column("midpoint", "{scale.from}+({bin}-0.5)*{scale.width}")
        .column("label", TEXT, "IF(AND({midpoint}>=0,{midpoint}<=1),\"\"&ROUND({midpoint},3),\"\")")
        .column("count", "COUNTIF([binned.bin],{bin})")
        .column(
            "expected",
            "{state.observed}*{scale.width}*NORMDIST({midpoint},{sample.mean},{sample.sd},FALSE)");
  }

  private static void statistical(TemplateBuilder builder) {
    Page page = StudyPage.of(builder, "statistical").widths(36, 14, 14, 14, 14, 14);
    page.heading("statistical.sample")
        .verdict(
            "sample",
            "IF({state.sampleProblems}>0,SAY(correctInputs),IF({state.observed}<2,SAY(noSample),%s))"
                .formatted(judged("sample", "mean", "sampled")));
    page.facts("sample")
        .when(
            "{state.observed}>=2",
            sample ->
                sample
                    .column("size", WHOLE, "INDEX(" + SAMPLE + ",1,5)")
                    .column("mean", THOUSANDTHS, "INDEX(" + SAMPLE + ",1,1)")
                    .column("sd", THOUSANDTHS, "INDEX(" + SAMPLE + ",1,4)")
                    .column("lower", THOUSANDTHS, "INDEX(" + SAMPLE + ",1,2)")
                    .column("upper", THOUSANDTHS, "INDEX(" + SAMPLE + ",1,3)"));
    agreement(page);
    normality(page);
  }

  private static void agreement(Page page) {
    page.heading("statistical.agreement")
        .verdict(
            "agreement",
            """
            IF({agreement.t}="", SAY(noAgreement),
            IF({agreement.twoSided}<1-{settings.confidence}, SAY(disagree, {agreement.t}, {agreement.twoSided}),
              SAY(agree, {agreement.t}, {agreement.twoSided})))\
            """);
    page.facts("agreement")
        .when(
            Settings.PROBLEM_COUNT + "=0",
            agreement ->
                agreement.column(
                    "analytic",
                    THOUSANDTHS,
                    "IF({settings.analytic}=\"\",{machine.estimate},{settings.analytic})"))
        .when(
            "AND({analytic}<>\"\",N({sample.sd})>0.000001)",
            agreement ->
                agreement
                    .column(
                        "t",
                        HUNDREDTHS,
                        "({sample.mean}-{analytic})*SQRT({sample.size})/{sample.sd}")
                    .column("oneSided", THOUSANDTHS, "TDIST(ABS({t}),{sample.size}-1,1)")
                    .column("twoSided", THOUSANDTHS, "2*{oneSided}"));
  }

  private static void normality(Page page) {
    page.heading("statistical.normality")
        .verdict(
            "normality",
            """
            IF({normality.p}="", SAY(noHistogram),
              IF({normality.p}<1-{settings.confidence}, SAY(notNormal, {normality.chi}, {normality.p}), SAY(normal, {normality.chi}, {normality.p}))
              & IF(MIN([bins.expected])<5, " "&SAY(smallBins), ""))\
            """);
    page.facts("normality")
        .when(
            HAS_BINS,
            test ->
                test.column("chi", THOUSANDTHS, orIfUnfit("INDEX(" + NORMALITY + ",1,1)", BLANK)))
        .when(
            "{chi}<>\"\"",
            test ->
                test.column("degrees", WHOLE, "INDEX(" + NORMALITY + ",1,2)")
                    .column("p", THOUSANDTHS, "INDEX(" + NORMALITY + ",1,3)"));
    page.charts(
        Chart.across("histogram", "plot.label")
            .add(Chart.Stroke.BARS, Colour.GREEN, "plot.count")
            .add(Chart.Stroke.CURVE, Colour.ORANGE, "plot.expected"));
    page.gap()
        .table("bins", MOST_BINS)
        .when(
            "{#}<=N({scale.bins})",
            bins ->
                bins.column("midpoint", THOUSANDTHS, "INDEX([plot.midpoint],{#}+{scale.margin})")
                    .column("count", WHOLE, "INDEX([plot.count],{#}+{scale.margin})")
                    .column("expected", TENTHS, "INDEX([plot.expected],{#}+{scale.margin})"));
  }
}
