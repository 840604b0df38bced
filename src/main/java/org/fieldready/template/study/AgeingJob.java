package org.fieldready.template.study;

import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.template.input.InputTable.USED;

import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.StudyTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;

/**
 * Machines of mixed age on the fitted curve: how long a job takes them together, and each one's
 * share. The table is optional, so nothing on the other pages waits for it.
 */
final class AgeingJob {
  private static final int USUAL_SPARE_MACHINES = 8;
  private static final String READY = "{team.isReady}=1";
  private static final String JOB =
      "{curve.a1},{curve.a2},[crew.meter],{settings.area},[crew.rate]";
  private static final String VERDICT =
      """
      IF({state.fits}=0, {verdict.fit}, IF({team.problems}>0, SAY(correctInputs),
      IF({crewStatus.rows}=0, SAY(noCrew), IF({curve.a2}<0, SAY(noJob), IF({team.isReady}=0, SAY(noRates),
        IF({team.isFar}=1, SAY(status.sign)&" ", "")
        & SAY(jobTakes, {job.area}, {job.duration}, {job.lost})
        & IF({team.isFar}=1, " "&SAY(jobIsFar), ""))))))\
      """;

  private AgeingJob() {}

  static void layOut(TemplateBuilder builder) {
    InputTable crew = crew(builder);
    Page steps = StudyPage.steps(builder);
    steps
        .table("team", 1)
        .column("problems", crew.problemCount())
        .column(
            "isReady",
            "IF(AND({state.fits}=1,{problems}=0),IF(AND({curve.a2}>=0,SUM([crew.rate])>0),1,0),0)")
        .column("isFar", "IF(MAX([work.reached])>1.5*N({state.lastHours}),1,0)");
    steps
        .table("work", "crew")
        .column("number", "{#}")
        .when("N({parts.hours})>0", work -> work.column("reached", "{crew.meter}+{parts.hours}"));
    Page page = StudyPage.of(builder, "job").widths(38, 14, 14, 14, 14, 14, 14);
    page.verdict("job", VERDICT);
    page.gap().facts("job").when(READY, AgeingJob::totals).headline();
    page.heading("job.parts")
        .table("parts", "crew")
        .when("AND(" + READY + ",{crew.ok}=1)", AgeingJob::parts)
        .headline();
  }

  private static InputTable crew(TemplateBuilder builder) {
    int spare =
        builder.request().hasUsualRoom() ? USUAL_SPARE_MACHINES : builder.request().spareRows();
    InputTable crew =
        builder.input(StudyTables.CREW, builder.records().of(StudyTables.CREW).size() + spare);
    crew.keyBy("machine", USED)
        .requireUnique("machine")
        .hold(
            "meter",
            "curveFalls",
            "IF({state.fits}=1,AND({curve.a2}>=0,{curve.a1}+2*{curve.a2}*{meter}<0),FALSE)")
        .finish();
    return crew;
  }

  private static void totals(Table job) {
    job.column("area", TENTHS, "{settings.area}")
        .column("duration", TENTHS, "FLEET_DURATION(" + JOB + ")")
        .column("flawless", TENTHS, "{area}/SUM([crew.rate])")
        .column("lost", TENTHS, "MAX(0,{duration}-{flawless})");
  }

  private static void parts(Table parts) {
    String share = "INDEX(FLEET_SHARES(" + JOB + "),{work.number},%s)";
    parts
        .column("machine", TEXT, "{crew.machine}")
        .column("meter", WHOLE, "{crew.meter}")
        .column("rate", GENERAL, "{crew.rate}")
        .column("hours", TENTHS, share.formatted(1))
        .when("{rate}>0", working -> working.column("availability", PERCENT, share.formatted(2)))
        .column("area", TENTHS, "{hours}*{rate}")
        .column("share", PERCENT, "{area}/{job.area}");
  }
}
