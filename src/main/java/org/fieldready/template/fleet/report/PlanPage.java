package org.fieldready.template.fleet.report;

import static java.util.stream.Collectors.joining;
import static org.fieldready.layout.Format.DATE;
import static org.fieldready.layout.Format.DAY;
import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import java.util.List;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.season.Causes;
import org.fieldready.template.fleet.season.GammaTime;

/**
 * What to expect of each operation, in the order of the inputs. The hidden table {@code plan} has
 * the figures that programs read, unrounded.
 */
public final class PlanPage {
  /** An operation is at risk when its chance of ending in time is below this. */
  public static final double AT_RISK = 0.8;

  private static final List<String> DAYS = List.of("waiting", "work", "repairs", "weather");

  private PlanPage() {}

  public static void layOut(TemplateBuilder builder) {
    builder
        .design()
        .hiddenPage("outcomes")
        .table("plan", "operations")
        .column("operation", TEXT, "{operations.operation}")
        .column("field", TEXT, "{operations.field}")
        .column(
            "crop",
            TEXT,
            """
            IF(ISNUMBER(FIND(LOWER({operations.crop}), LOWER({operation})&" ")), "", {operations.crop})\
            """)
        .column(
            "name",
            TEXT,
            "{operation}&IF({crop}=\"\",\"\",\", \"&{crop})&IF({field}=\"\",\"\",\", \"&{field})")
        .rowOf("queue", "step", "IF({order.step}=0,0,{order.step}*{queue.fits@order.step})")
        .column(
            "state",
            TEXT,
            """
            IF({operations.used}=0, "", IF({step}>0, "open", IF({operations.ok}={order.isOpen}, "missing",
              IF({operations.planned}=0, "noArea", IF({operations.left}=0, "done", "retired")))))\
            """)
        .when(
            "{operations.ok}=1",
            sound ->
                sound.column("date", "{operations.date}").column("window", "{operations.window}"))
        .when("{step}>0", PlanPage::times)
        .when("{step}>0", PlanPage::causes)
        .publish("operation", "field", "date", "window", "days", "begin", "finish", "safeFinish")
        .publish("chance", "cropLost", "moneyLost", "newChance")
        .publish("waiting", "work", "repairs", "weather")
        .publish("cause", "awaited", "contested", "awaitsMachines", "spare", "spareRank")
        .publish("name", "state", "left", "needs", "pace", "doubt")
        .publishAs("operations", "clash");
    show(ResultPages.of(builder, "plan").mainTable("planSheet", "operations"));
  }

  private static void times(Table plan) {
    plan.column("deadline", "INT({date})+ROUNDUP({window},0)-1")
        .column("pace", "{crews.pace}")
        .column("left", "{operations.left}")
        .column(
            "needs",
            "IF({operations.daysLeft}<=0,\"\",{left}/({operations.daysLeft}*{workable.share}))")
        // Why its figures may not be what the farm meant.
        .column(
            "doubt",
            TEXT,
            """
            IF(AND({operations.daysLeft}<=0,{left}={operations.planned}), "overdue",
              IF({crews.isOutOfReach}=1, "outOfReach", IF({workable.hasFewDays}=1, "fewWorkableDays", "")))\
            """)
        .column("days", "{left}/{pace}/{workable.share}")
        .column("begin", "{operations.from}+INT(ROUND({outcomes.begin@step},4))")
        .column("finish", dayOf("{outcomes.end@step}"))
        .column("daysLate", "MAX(0,{finish}-{deadline})")
        .column("earliest", "{outcomes.earliest@step}")
        .column("lag", "{outcomes.endLag@step}")
        .column("scale", "{outcomes.endScale@step}")
        // A long tail can put the mean past nine seasons in ten.
        .column(
            "safeFinish",
            "MAX({finish},%s)"
                .formatted(
                    dayOf(
                        "{earliest}+IF(OR({lag}<0.02*{scale},{lag}>1E4*{scale}),0,GAMMAINV(0.9,{lag}/{scale},1)*{scale})")))
        .column("chance", "{outcomes.chance@step}")
        .when(
            "COUNT({operations.yield},{operations.loss})=2",
            crop ->
                crop.column("cropLost", "{left}*{operations.yield}*{outcomes.shareLost@step}")
                    .column(
                        "moneyLost",
                        "IF({operations.price}=\"\",\"\",{cropLost}*{operations.price})"))
        .rowOf("groups", "group", "{working.count@lists.type}")
        .when("IF({group}>ROWS([groups.fits]),FALSE,{groups.fits@group}=1)", PlanPage::withOneMore);
  }

  /** The chance with one more machine of the operation's own type. */
  private static void withOneMore(Table plan) {
    plan.rowOf("trials", "trial", "{groups.first@group}+{step}-{groups.firstStep@group}")
        .column("shrunk", "1-{trials.one_more@trial}");
    new GammaTime("new")
        .addTail(plan, "{operations.daysLeft}-{shrunk}*{earliest}", "{shrunk}*{lag}", "{scale}")
        .column("newChance", "1-{newTail}");
  }

  private static void causes(Table plan) {
    DAYS.forEach(days -> plan.column(days, "{causes." + days + "@step}"));
    plan.column("cause", TEXT, "{causes.cause@step}")
        .rowOf("queue", "awaitedStep", "{causes.awaited@step}")
        .column("awaited", TEXT, "IF({awaitedStep}=0,\"\",INDEX([name],{queue.row@awaitedStep}))")
        .column("contested", TEXT, "{causes.contested@step}")
        .column(
            "spare",
            TEXT,
            "IF(N({swaps.spare@step})=0,\"\",INDEX([machines.machine],{swaps.spare@step}))")
        .column("spareRank", "{swaps.rank@step}")
        .column("awaitsMachines", "IF({awaitedStep}=0,\"\",IF({cause}=\"machine\",1,0))")
        .column(
            "clash",
            "IF(MIN({waiting},MAX({causes.machine@step},{causes.tractors@step}))<%s,0,1)"
                .formatted(Causes.NOTABLE_WAIT))
        .column(
            "why",
            TEXT,
            Causes.ALL.stream()
                .map("IF({cause}=\"%1$s\",SAY(cause.%1$s,{awaited},{contested}),\"\")"::formatted)
                .collect(joining("&")));
  }

  private static void show(Table sheet) {
    sheet
        .column("farm", TEXT, "{operations.farm}")
        .width(14)
        .column("operation", TEXT, "{plan.name}")
        .width(36)
        .frozen()
        .mark(Tone.PROBLEM, "AND({note}<>\"\",{finish}=\"\")")
        .mark(Tone.WARNING, "LEFT({note},1)=SAY(warning.sign)")
        .column("date", DATE, "{plan.date}")
        .column("window", GENERAL, "{plan.window}")
        .column(
            "finish",
            DAY,
            "IF({plan.state}=\"done\",SAY(state.done),IF({plan.state}=\"open\",{plan.finish},IF({operations.ok}=1,SAY(state.leftOut),\"\")))")
        .column("chance", WHOLE_PERCENT, "{plan.chance}")
        .mark(Tone.WARNING, "IF(ISNUMBER({this}),{this}<" + AT_RISK + ",FALSE)")
        .column("moneyLost", WHOLE, Money.rough("{plan.moneyLost}"))
        .labelledBy(WHOLE, Money.label("moneyLost"))
        .column("left", WHOLE, "{plan.left}")
        .width(10)
        .column(
            "needs",
            WHOLE,
            "IF(AND({plan.step}>0,{plan.needs}=\"\"),SAY(windowPassed),{plan.needs})")
        .mark(Tone.WARNING, "AND({this}<>\"\",{this}>{pace})")
        .column("pace", WHOLE, "{plan.pace}")
        .column("safeFinish", DAY, "{plan.safeFinish}")
        .width(16)
        .column("begin", DAY, "{plan.begin}")
        .column("cropLost", TENTHS, "{plan.cropLost}");
    DAYS.forEach(days -> sheet.column(days, TENTHS, "{plan." + days + "}"));
    sheet
        .column(
            "note",
            MESSAGE,
            """
            IF({operations.ok}=0, {operations.problem}, IF({plan.step}=0,
              IF({plan.state}="missing", SAY(problem.crewBeyond), IF({operations.message}<>"", {operations.message},
                IF({plan.state}="noArea", SAY(state.noArea), ""))),
              TRIM(IF({farmState.incomplete@order.farm}=1, SAY(incomplete)&" ", "")
                & IF({operations.message}<>"", {operations.message},
                  IF({plan.why}<>"", {plan.why}&IF({plan.spare}="", "", " "&SAY(isFree,{plan.spare})),
                  IF(AND({moneyLost}="",{operations.loss}<>""), SAY(noLoss), ""))))))\
            """)
        .width(72)
        .mark(Tone.WARNING, "LEFT({this},1)=SAY(warning.sign)")
        .mark(Tone.PROBLEM, "AND({this}<>\"\",{finish}=\"\")")
        .filtered();
  }

  /**
   * The day in which a time after the forecast's first morning falls; midnight belongs to the day
   * before.
   */
  private static String dayOf(String time) {
    return "{operations.from}+MAX(0,ROUNDUP(ROUND(%s,4),0)-1)".formatted(time);
  }
}
