package org.fieldready.template.study;

import static org.fieldready.layout.Chart.Stroke.BARS;
import static org.fieldready.layout.Chart.Stroke.DASHES;
import static org.fieldready.layout.Chart.Stroke.LINE;
import static org.fieldready.layout.Format.FINE_PERCENT;
import static org.fieldready.layout.Format.HUNDREDTHS;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.THOUSANDTHS;
import static org.fieldready.layout.Format.WHOLE_PERCENT;
import static org.fieldready.template.GuardedCalls.orIfNone;
import static org.fieldready.template.input.InputTable.USED;

import java.util.List;
import org.fieldready.layout.Chart;
import org.fieldready.layout.Colour;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.StudyTables;
import org.fieldready.template.Template;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.TemplateRequest;
import org.fieldready.template.input.InputTable;

/** Where a machine's shift goes, and which repair or approach time would reach a target. */
public final class StatesOfMachine implements Template {
  private static final int MOST_SUBSYSTEMS = 20;
  private static final int STEPS = 12;
  private static final String READY = "{state.count}>0";
  private static final String CHAIN =
      "{settings.approach},{settings.cycle},[subsystems.mtbf],[subsystems.mttr]";
  private static final String LONG_RUN = "STATE_PROBS(" + CHAIN + ",[subsystems.failsIdle])";

  @Override
  public String name() {
    return "machine-states";
  }

  @Override
  public List<String> pages() {
    return List.of("start", "states", "course", "subsystems", "settings");
  }

  @Override
  public List<RecordType> tables() {
    return List.of(StudyTables.SUBSYSTEMS, StudyTables.STATE_SETTINGS);
  }

  @Override
  public List<String> sample() {
    return List.of("skidder/subsystems.csv");
  }

  @Override
  public void layOut(TemplateBuilder builder) {
    int given = builder.records().of(StudyTables.SUBSYSTEMS).size();
    TemplateRequest request = builder.request();
    int wanted = request.hasUsualRoom() ? Math.max(10, given + 4) : given + request.spareRows();
    int rows = Math.max(given, Math.min(MOST_SUBSYSTEMS, wanted));
    InputTable subsystems = builder.input(StudyTables.SUBSYSTEMS, rows);
    subsystems.keyBy("subsystem", USED).copy().column("number", "N({number^})+{used}");
    subsystems
        .requireUnique("subsystem")
        .warn("mttr", "swapped", "{mttr}>{mtbf}")
        .reject("subsystem", "tooMany", "{number}>" + MOST_SUBSYSTEMS)
        .finish();
    builder.settings(StudyTables.STATE_SETTINGS);
    StudyPage.steps(builder)
        .table("state", 1)
        .column("problems", builder.problemCount())
        .column("count", "IF({problems}>0,0,{subsystemsStatus.rows})");
    states(builder, subsystems.copy().rows());
    course(builder);
  }

  private static String target(String which) {
    return orIfNone(
        "STATE_TARGET(" + CHAIN + ",{settings.target}," + which + ",[subsystems.failsIdle])",
        "SAY(outOfReach)");
  }

  private static void states(TemplateBuilder builder, int rows) {
    StudyPage.steps(builder)
        .table("order", rows)
        .when(
            "{#}<={state.count}",
            order ->
                order
                    .column("number", "{#}")
                    .rowOf("subsystems", "row", "MATCH({#},[subsystems.number],0)"));
    StudyPage.steps(builder)
        .table("split", 3)
        .words("state", "idle", "working", "repair")
        .when(
            READY,
            split ->
                split.column(
                    "hours",
                    "{settings.shift}*CHOOSE({#},{shares.idle},{shares.working},{shares.repair})"));
    Page page = StudyPage.of(builder, "states").widths(38);
    page.verdict(
        "states",
        """
        IF({state.problems}>0, SAY(correctInputs), IF({state.count}=0, SAY(noSubsystems),
          SAY(works, {shares.working}, {shares.output},
            INDEX([parts.subsystem],MATCH(MAX([parts.lost]),[parts.lost],0)), MAX([parts.lost]))))\
        """);
    page.verdict(
        "target",
        """
        IF({state.count}=0, "", IF({shares.working}>={settings.target}, SAY(targetMet, {settings.target}),
        IF(ISNUMBER({shares.approach}), SAY(targetBy, {settings.target}, {settings.approach}, {shares.approach})
            & " " & IF(COUNT([parts.needed])>0, SAY(orRepairs), SAY(notRepairs)),
          IF(COUNT([parts.needed])>0, SAY(onlyRepairs, {settings.target}), SAY(noWay, {settings.target})))))\
        """);
    page.gap()
        .facts("shares")
        .when(
            READY,
            shares ->
                shares
                    .column("working", PERCENT, "INDEX(" + LONG_RUN + ",2,1)")
                    .column("idle", PERCENT, "INDEX(" + LONG_RUN + ",1,1)")
                    .column("repair", PERCENT, "SUM([parts.share])")
                    .column("cycles", TENTHS, "{settings.shift}*{working}/{settings.cycle}")
                    .column("output", TENTHS, "{cycles}*{settings.load}")
                    .column("approach", THOUSANDTHS, target("0")))
        .headline();
    page.charts(
        Chart.across("split", "split.state").add(BARS, Colour.GREEN, "split.hours"),
        Chart.down("lost", "parts.subsystem").add(BARS, Colour.ORANGE, "parts.lost"));
    page.heading("states.parts")
        .table("parts", "order")
        .when("{order.number}<>\"\"", StatesOfMachine::parts)
        .headline();
  }

  private static void parts(Table parts) {
    parts
        .column("subsystem", TEXT, "{subsystems.subsystem@order.row}")
        .column("share", FINE_PERCENT, "INDEX(" + LONG_RUN + ",{order.number}+2,1)")
        .width(16)
        .column("lost", TENTHS, "60*{settings.shift}*{shares.working}*{share}/(1-{share})")
        .width(16)
        .column("output", HUNDREDTHS, "{lost}/60/{settings.cycle}*{settings.load}")
        .width(16)
        .column("mttr", HUNDREDTHS, "{subsystems.mttr@order.row}")
        .width(16)
        .column("needed", HUNDREDTHS, target("{order.number}"))
        .width(18);
  }

  /** The times crowd towards the start of the shift, where the shares change fastest. */
  private static void course(TemplateBuilder builder) {
    String atTime = "STATE_PROBS(" + CHAIN + ",[subsystems.failsIdle],{time})";
    Page page = StudyPage.of(builder, "course").widths(20, 20, 20, 20, 20);
    page.verdict(
        "course",
        "IF({state.count}=0,{verdict.states},SAY(shiftEnd,INDEX([course.working],"
            + (STEPS + 1)
            + "),{shares.working}))");
    page.charts(
        Chart.scatter("course", "clock.time")
            .add(LINE, Colour.GREEN, "course.working")
            .add(DASHES, Colour.GREY, "course.longRun")
            .add(LINE, Colour.SKY, "course.idle")
            .add(LINE, Colour.ORANGE, "course.repair")
            .valuesAs(WHOLE_PERCENT)
            .upToOne());
    page.gap()
        .table("course", STEPS + 1)
        .when(
            READY,
            course ->
                course
                    .column("time", HUNDREDTHS, "{settings.shift}*(({#}-1)/" + STEPS + ")^2")
                    .column("working", PERCENT, "INDEX(" + atTime + ",2,1)")
                    .column("idle", PERCENT, "INDEX(" + atTime + ",1,1)")
                    .column("repair", PERCENT, "MAX(0,1-{working}-{idle})")
                    .column("longRun", PERCENT, "{shares.working}"));
    StudyPage.steps(builder).table("clock", "course").column("time", "N({course.time})");
  }
}
