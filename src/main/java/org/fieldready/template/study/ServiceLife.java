package org.fieldready.template.study;

import static java.util.stream.Collectors.joining;
import static org.fieldready.layout.Format.FINE;
import static org.fieldready.layout.Format.HUNDREDTHS;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.SCIENTIFIC;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.template.GuardedCalls.BLANK;
import static org.fieldready.template.GuardedCalls.orIfNone;
import static org.fieldready.template.GuardedCalls.orIfUnfit;
import static org.fieldready.template.input.InputTable.USED;

import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Page;
import org.fieldready.layout.Tone;
import org.fieldready.model.numeric.Polynomial;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.StudyTables;
import org.fieldready.template.Template;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;

/**
 * How long each vehicle has left, from a failure rate that is fitted to up to three age factors.
 */
public final class ServiceLife implements Template {
  private static final List<String> FACTORS = List.of("age", "mileage", "severity");
  private static final int MOST_DEGREE = 3;
  private static final int MOST_TERMS = 20;
  private static final int CHARTED = 10;
  private static final String FITS = "{state.fits}=1";
  private static final String PATH = "[terms.coefficient],{paths.x1:x3},{paths.g1:g3}";

  @Override
  public String name() {
    return "service-life";
  }

  @Override
  public List<String> pages() {
    return List.of("start", "life", "fit", "inspections", "vehicles", "settings");
  }

  @Override
  public List<RecordType> tables() {
    return List.of(StudyTables.INSPECTIONS, StudyTables.VEHICLES, StudyTables.LIFE_SETTINGS);
  }

  @Override
  public List<String> sample() {
    return List.of("service-life/inspections.csv", "service-life/vehicles.csv");
  }

  @Override
  public void layOut(TemplateBuilder builder) {
    InputTable inspections = builder.input(StudyTables.INSPECTIONS);
    requireFactors(inspections).finish();
    builder.settings(StudyTables.LIFE_SETTINGS);
    StudyPage.steps(builder)
        .table("state", 1)
        .column("problems", builder.problemCount())
        .column(
            "factors",
            "IF(COUNT([inspections.severity])>0,3,IF(COUNT([inspections.mileage])>0,2,1))")
        .when(
            "{problems}=0",
            state ->
                state
                    .column("terms", "ROUND(COMBIN({factors}+{settings.degree},{factors}),0)")
                    .column("shape", "10*{factors}+{settings.degree}"))
        .column(
            "fits",
            "IF({problems}>0,0,IF({inspectionsStatus.rows}<={terms},0,IF(ISNUMBER("
                + coefficient(1)
                + "),1,0)))");
    fit(builder);
    raised(StudyPage.steps(builder));
    residuals(StudyPage.steps(builder));
    vehicles(builder);
    paths(StudyPage.steps(builder));
    life(builder);
  }

  private static InputTable requireFactors(InputTable table) {
    return table
        .reject("mileage", "noMileage", "AND({state.factors}>=2,{mileage}=\"\")")
        .reject("severity", "noSeverity", "AND({state.factors}=3,{severity}=\"\")");
  }

  /**
   * Each shape of the polynomial is spelled out, since the {@code any} edition needs it as a
   * constant.
   */
  private static String coefficient(int term) {
    String formula = "\"\"";
    for (int factors = FACTORS.size(); factors >= 1; factors--) {
      for (int degree = MOST_DEGREE; degree >= 1; degree--) {
        if (term <= Polynomial.termCount(factors, degree)) {
          String columns = factors == 1 ? "age" : "age:" + FACTORS.get(factors - 1);
          formula =
              "IF({state.shape}=%s%s,INDEX(FAILURE_FIT([inspections.failureRate],[inspections.%s],%s),%s,1),%s)"
                  .formatted(factors, degree, columns, degree, term, formula);
        }
      }
    }
    return formula;
  }

  private static String termName(int term) {
    return IntStream.rangeClosed(1, FACTORS.size())
        .mapToObj(factors -> Polynomial.terms(factors, MOST_DEGREE))
        .map(
            terms ->
                term > terms.size()
                    ? "\"\""
                    : term == 1
                        ? "SAY(constant)"
                        : terms.get(term - 1).stream()
                            .map(factor -> "SAY(factor." + FACTORS.get(factor) + ")")
                            .collect(joining("&\" × \"&")))
        .collect(joining(",", "CHOOSE({state.factors},", ")"));
  }

  /**
   * The polynomial is judged where it is negative too, but FAILURE_RATE refuses that. So this copy
   * is raised by the sum of the rates, which no fitted value exceeds in size.
   */
  private static void raised(Page steps) {
    steps
        .table("offset", 1)
        .zeroUnless(FITS, offset -> offset.column("height", "SUM([inspections.failureRate])"));
    steps
        .table("raised", "terms")
        .when(
            "{terms.coefficient}<>\"\"",
            raised ->
                raised.column("coefficient", "{terms.coefficient}+IF({#}=1,{offset.height},0)"));
  }

  /** For the chart, the rows with no inspection repeat the first that has one. */
  private static void residuals(Page steps) {
    String first = "MATCH(1,[inspections.ok],0)";
    steps
        .table("residuals", "inspections")
        .when(
            "AND({inspections.ok}=1," + FITS + ")",
            rows ->
                rows.column(
                        "fitted",
                        "FAILURE_RATE([raised.coefficient],{inspections.age:severity})-{offset.height}")
                    .column("miss", "ABS({fitted}-{inspections.failureRate})"))
        .zeroUnless(
            FITS,
            rows ->
                rows.column(
                        "found",
                        "IF({inspections.ok}=1,{inspections.failureRate},INDEX([inspections.failureRate],"
                            + first
                            + "))")
                    .column(
                        "plotted",
                        "IF({inspections.ok}=1,{fitted},INDEX([fitted]," + first + "))"));
    steps.table("diagonal", 2).column("ideal", "({#}-1)*MAX([residuals.found])");
  }

  private static void fit(TemplateBuilder builder) {
    Page page = StudyPage.of(builder, "fit").widths(38, 14, 14, 14, 14, 14);
    page.verdict(
        "fit",
        """
        IF({state.problems}>0, SAY(correctInputs),
        IF({inspectionsStatus.rows}<={state.terms}, SAY(tooFewInspections, {state.terms}+1),
        IF({state.fits}=0, SAY(dependent),
        IF({quality.r2}<0.7, SAY(poorFit, {quality.r2}),
        IF({quality.rows}<3*{state.terms}, SAY(thinFit, {quality.r2}, {state.terms}), SAY(goodFit, {quality.r2}))))))\
        """);
    page.gap()
        .facts("quality")
        .when(
            FITS,
            quality ->
                quality
                    .column("rows", WHOLE, "{inspectionsStatus.rows}")
                    .column("factors", WHOLE, "{state.factors}")
                    .column(
                        "r2",
                        FINE,
                        "IF(DEVSQ([inspections.failureRate])=0,1,1-SUMSQ([residuals.miss])/DEVSQ([inspections.failureRate]))")
                    .column(
                        "error", HUNDREDTHS, "SQRT(SUMSQ([residuals.miss])/({rows}-{state.terms}))")
                    .column("worst", HUNDREDTHS, "MAX([residuals.miss])"));
    page.charts(
        Chart.scatter("fit", "residuals.found")
            .add(Chart.Stroke.POINTS, Colour.GREEN, "residuals.plotted")
            .over("diagonal.ideal")
            .add(Chart.Stroke.DASHES, Colour.GREY, "diagonal.ideal"));
    page.heading("fit.terms")
        .table("terms", MOST_TERMS)
        .when("{coefficient}<>\"\"", terms -> terms.rowByRow("term", TEXT, ServiceLife::termName))
        .when(FITS, terms -> terms.rowByRow("coefficient", SCIENTIFIC, ServiceLife::coefficient));
  }

  private static void vehicles(TemplateBuilder builder) {
    InputTable vehicles = builder.input(StudyTables.VEHICLES).keyBy("vehicle", USED);
    requireFactors(vehicles.requireUnique("vehicle"))
        .reject("mileageGrowth", "noMileageGrowth", "AND({state.factors}>=2,{mileageGrowth}=\"\")")
        .reject(
            "severityGrowth", "noSeverityGrowth", "AND({state.factors}=3,{severityGrowth}=\"\")")
        .finish();
  }

  /**
   * Each vehicle's factors now and their yearly growth, and the vehicles with the least life left.
   */
  private static void paths(Page steps) {
    steps
        .table("paths", "vehicles")
        .when(
            "AND({vehicles.ok}=1," + FITS + ")",
            paths ->
                paths
                    .column("x1", "{vehicles.age}")
                    .column("x2", "IF({state.factors}>=2,{vehicles.mileage},\"\")")
                    .column("x3", "IF({state.factors}=3,{vehicles.severity},\"\")")
                    .column("g1", "1")
                    .column("g2", "IF({state.factors}>=2,{vehicles.mileageGrowth},\"\")")
                    .column("g3", "IF({state.factors}=3,{vehicles.severityGrowth},\"\")")
                    .column("years", "{settings.job}/365"))
        .when(
            "ISNUMBER({life.left})",
            paths -> paths.column("score", "ROUND({life.left},4)+{#}/10^9"));
    steps
        .table("soonest", CHARTED)
        .when(
            "{#}<=COUNT([paths.score])",
            soonest ->
                soonest
                    .rowOf("vehicles", "row", "MATCH(SMALL([paths.score],{#}),[paths.score],0)")
                    .column("vehicle", TEXT, "{life.vehicle@row}")
                    .column("left", "{life.left@row}"));
  }

  private static void life(TemplateBuilder builder) {
    Page page = builder.results("life");
    page.alarm("IF({vehiclesStatus.beyond}>0,SAY(beyond),{notices.warnings})");
    page.verdict(
        "life",
        """
        IF({state.fits}=0, {verdict.fit}, IF(COUNT([life.rate])=0, SAY(noVehicles),
        IF(COUNT([life.left])=0, SAY(noneReach),
        IF(MIN([life.left])=0, SAY(over, COUNTIF([life.left],0), INDEX([soonest.vehicle],1)),
          SAY(soonest, INDEX([soonest.vehicle],1), INDEX([soonest.left],1))))))\
        """);
    page.charts(
        Chart.down("left", "soonest.vehicle").add(Chart.Stroke.BARS, Colour.GREEN, "soonest.left"));
    page.gap()
        .table("life", "vehicles")
        .column("vehicle", TEXT, "{vehicles.vehicle}")
        .when(
            "{paths.x1}<>\"\"",
            life ->
                life.column("age", TENTHS, "{vehicles.age}")
                    .column(
                        "rate",
                        HUNDREDTHS,
                        orIfUnfit("FAILURE_RATE([terms.coefficient],{paths.x1:x3})", BLANK)))
        .when(
            "ISNUMBER({rate})",
            life ->
                life.column(
                        "chance",
                        PERCENT,
                        orIfUnfit("SURVIVAL_PROB(" + PATH + ",{paths.years})", BLANK))
                    .column(
                        "left",
                        TENTHS,
                        orIfNone("SERVICE_LIFE(" + PATH + ",{settings.limit})", BLANK)))
        .mark(Tone.WARNING, "IF(ISNUMBER({this}),{this}<1,FALSE)")
        .headline()
        .column(
            "note",
            MESSAGE,
            """
            IF({paths.x1}="", {vehicles.problem}, IF({chance}="", SAY(negative), IF({left}="", SAY(never),
            IF({left}=0, SAY(reached), IF({age}+{left}>1.5*MAX([inspections.age]), SAY(far), "")))))\
            """)
        .width(52)
        .mark(Tone.PROBLEM, "AND({this}<>\"\",{chance}=\"\")");
  }
}
