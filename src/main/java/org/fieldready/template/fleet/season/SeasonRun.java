package org.fieldready.template.fleet.season;

import java.util.Arrays;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.input.Keys;

/**
 * When each operation begins and ends. The table {@code queue} has the operations in order of
 * urgency, and {@code season} their rigs, each of which reads only the more urgent work above it.
 *
 * <p>An operation of n rigs has 2n − 1 rows. In the first n, each rig <i>asks</i> how many workable
 * days that work will take from it. In the last n, when all have asked, each <i>books</i> its own
 * days. docs/methods.md explains the formulas and their constants.
 */
final class SeasonRun {
  /** In days. A later start or a longer horizon counts as this, so that no power overflows. */
  private static final int FARTHEST = 3650;

  private static final int STEEPEST = 49;

  /** The rigs above that need one of this rig's machines. */
  private static final String SHARE_A_MACHINE =
      "(([lead^^]-{lead})*([partner^^]-{lead})*([lead^^]-{partner})*([partner^^]-{partner})=0)";

  /** The chance that the work above starts before this rig is done: a log-logistic curve. */
  private static final String STARTS_IN_TIME =
      "1/(1+(([start^^]>{start})*([start^^]-{start})/{horizon}+1E-6)^{certainty})";

  /** The share of each booking above that this rig will have to wait for. */
  static final String IN_THE_WAY = leftAt("{start}") + "*" + STARTS_IN_TIME;

  private SeasonRun() {}

  static void layOut(Design design, Room.Need rows) {
    Page page = design.hiddenPage("season");
    page.table("queue", design.rowsOf("order.step"))
        .rowOf("operations", "row", Keys.find("{#}", "order.step"))
        .column("rigs", "IF({row}=0,0,{crews.rigs@row})")
        .rowOf("season", "first", "N({last^})+1")
        .rowOf("season", "last", "{first}-1+MAX(0,2*{rigs}-1)")
        .when("{row}>0", SeasonRun::copyOperation)
        .column(
            "fits",
            "IF({row}=0,0,IF(AND({last}<=%s,{last}-{farmsFirstRow}<%s),1,0))"
                .formatted(rows.all(), rows.farm()));
    page.tableLookingBack("season", rows.all(), rows.farm())
        // A rig reads only its own farm's rows, and two more so that they are never too few.
        .pickingAbove("IF({asks}=1,{queue.farmsFirstRow@step}-2,0)")
        .rowOf("season", "number", "{#}")
        .rowOf("queue", "step", "MATCH({number}+0.5,[queue.first],1)")
        .column(
            "turn",
            "IF({number}>{queue.last@step},0,{queue.fits@step}*({number}-{queue.first@step}+1))")
        .column("asks", "IF({turn}<={queue.rigs@step},SIGN({turn}),0)")
        .column("books", "IF({turn}>={queue.rigs@step},SIGN({turn}),0)")
        .zeroUnless("{turn}>0", SeasonRun::identify)
        .zeroUnless("{asks}=1", SeasonRun::ask)
        .zeroUnless(
            "{turn}>0",
            run ->
                run.column(
                    "busy",
                    "IF({asks}=1,MAX({machineWait}+{absenceWait},%s),{busy@^asked})"
                        .formatted(Stock.waits())))
        .zeroUnless("{books}=1", SeasonRun::book);
  }

  /**
   * The share of each booking above that is still to do on a day. It falls evenly to 0, in a curve
   * whose corner is the rounder the less sure that booking's end is.
   */
  static String leftAt(String day) {
    String gone = "(%1$s>[start^^])*(%1$s-[start^^])*[pace^^]".formatted(day);
    return "((1+(%1$s+1E-6)^(1+[sharpness^^]))^(1/(1+[sharpness^^]))-%1$s)".formatted(gone);
  }

  private static void copyOperation(Table queue) {
    queue
        .rowOf("farms", "farm", "{order.farm@row}")
        .rowOf("season", "farmsFirstRow", "INDEX([first],{farmSteps.firstStep@farm})")
        .rowOf("operations", "predecessor", "{order.up0@row}")
        .rowOf("queue", "before", "IF({predecessor}=0,0,{order.step@predecessor})")
        .rowOf("season", "lastBefore", "IF({before}=0,0,{last@before})")
        .rowOf("named", "firstRig", "{lists.first@row}")
        .rowOf("named", "lastRig", "{lists.last@row}")
        .column("rigsAbove", "{rigs.count@lastRig}-{rigs}")
        .column("drivers", "{farms.ok@farm}*N({farms.drivers@farm})")
        .column("date", "{operations.from@row}")
        .column("ready", "{crews.ready@row}")
        // It can begin at once on what its predecessor has done already.
        .column(
            "mustAwait",
            "IF({before}=0,0,IF({order.shareDone@predecessor}>{order.shareDone@row},0,1))")
        .column("share", "{workable.share@row}")
        .column("spells", "{regions.spell@farm}*(1-{share})/{share}")
        .column("output", "{crews.output@row}")
        .column("days", "{crews.days@row}")
        .column("haulageDays", "{crews.haulageDays@row}")
        .column("alone", "{crews.alone@row}")
        .column("variance", "{crews.variance@row}");
  }

  /** A rig of one machine is its own partner, so that no two rigs share a partner of 0. */
  private static void identify(Table run) {
    run.rowOf("season", "first", "{queue.first@step}")
        .rowOf("season", "asked", "{number}-(1-{asks})*{queue.rigs@step}")
        .rowOf(
            "named",
            "rig",
            "IFERROR(MATCH({queue.rigsAbove@step}+{asked}-{first}+0.5,[rigs.count],1),0)+1")
        .rowOf("machines", "lead", "{rigs.lead@rig}")
        .rowOf("machines", "partner", "IF({rigs.partner@rig}=0,{lead},{rigs.partner@rig})")
        .rowOf("machines", "stock", "{rigs.stock@rig}")
        .rowOf("farms", "farm", "{queue.farm@step}")
        .column("share", "{queue.share@step}")
        .column("spells", "{queue.spells@step}")
        .column("alone", "{queue.alone@step}")
        .rowOf("season", "before", "{queue.lastBefore@step}")
        .column(
            "start",
            "IF({queue.mustAwait@step}=0,{queue.ready@step},MEDIAN({queue.ready@step},{begin@^before},{queue.ready@step}+%s))"
                .formatted(FARTHEST));
  }

  /** The {@code horizon} is a first guess at the calendar days that the rig will need. */
  private static void ask(Table run) {
    String booked = SHARE_A_MACHINE + "*[days^^]";
    run.column("part", "{rigs.output@rig}/{queue.output@step}")
        .column("absenceWait", "{share}*MEDIAN(0,{rigs.back@rig}-{start},%s)".formatted(FARTHEST))
        .column(
            "horizon",
            "MEDIAN(0.1,({alone}+{absenceWait}+SUMPRODUCT(%s*([start^^]<={start})*%s))/{share},%s)"
                .formatted(booked, leftAt("{start}"), FARTHEST))
        .column(
            "certainty",
            "MIN(%s,1+2.5*{horizon}/SQRT({horizon}*{spells}+{queue.variance@step}/{share}^2+1E-6))"
                .formatted(STEEPEST))
        .column("machineWait", "MAX(0,SUMPRODUCT(%s*%s))".formatted(booked, IN_THE_WAY))
        .rowOf(
            "season",
            "rival",
            "IF({machineWait}<0.01,0,MOD(LARGEST(1E6*INT(1000*%s*%s)+[number^^]),1E6))"
                .formatted(booked, IN_THE_WAY));
    Arrays.stream(Stock.values()).forEach(stock -> stock.addWait(run));
    Arrays.stream(Stock.values()).forEach(stock -> stock.addRelief(run));
    run.column(
        "doubt",
        "IF({machineWait}<0.001,0,SUMPRODUCT(%s*SQRT(ABS(%s)))-{machineWait})+0.3*MAX(0,MAX(%s)-%s)"
            .formatted(booked, IN_THE_WAY, Stock.waits(), Stock.ownDelay()));
  }

  /** Rigs that come free only after the others would be done take no part. */
  private static void book(Table run) {
    String joins = "[part@first^]*([busy@first^]<{cutoff})";
    run.column("cutoff", "{queue.days@step}+SUMPRODUCT([part@first^],[busy@first^])")
        .column("joining", "SUMPRODUCT(%s)".formatted(joins))
        .column(
            "crewSpan",
            "({queue.days@step}+SUMPRODUCT(%s*[busy@first^]))/{joining}".formatted(joins))
        .column("firstFree", "MIN([busy@first^])")
        .column("span", "MAX({crewSpan},{firstFree}+{queue.haulageDays@step})")
        .column(
            "waitVariance", "(SUMPRODUCT(%s*[doubt@first^])/{joining}/{share})^2".formatted(joins))
        .column("begin", "{start}+MAX(0,{firstFree}-%s)/{share}".formatted(Stock.ownDelay()))
        .column("ownEnd", "{start}+{span}/{share}+{spells}/2")
        .column(
            "ownVariance",
            "{span}*{spells}/{share}+{queue.variance@step}*{span}/{alone}/{share}^2+{waitVariance}")
        .zeroUnless("{before}>0", SeasonRun::follow)
        .column("earliest", "MAX({start}+0.8*{alone},IF({before}=0,0,{earliest@^before}))")
        .column("end", "{ownEnd}+{heldUp}")
        .column(
            "variance",
            "MAX(0,{ownVariance}+{endsLater}*(IF({before}=0,0,{variance@^before})-{ownVariance})+{heldUp}*({gap}-{heldUp}))")
        // A follower that is held up leaves gaps, in which less urgent work goes on.
        .column("days", "MAX(0,{crewSpan}-{busy})/(1+0.25*{heldUp}*{share}/{alone})")
        .column("pace", "1/MAX(0.1,{end}-{start})")
        .column(
            "sharpness", "MIN(%s,1.5*({end}-{start})/SQRT({variance}+1E-6))".formatted(STEEPEST));
  }

  /** Clark's (1961) moments of the later of two ends, which share most of their weather. */
  private static void follow(Table run) {
    run.column("gap", "{end@^before}-{ownEnd}")
        .column(
            "gapDeviation",
            "SQRT({ownVariance}+{variance@^before}-1.6*SQRT({ownVariance}*{variance@^before})+1E-9)")
        .column("endsLater", "NORMSDIST({gap}/{gapDeviation})")
        .column("heldUp", meanExcess("{gap}", "{gapDeviation}"));
  }

  /** The mean of a normal variable's positive part. */
  static String meanExcess(String mean, String deviation) {
    return "MAX(0,%1$s*NORMSDIST(%1$s/%2$s)+%2$s*EXP(-0.5*(%1$s/%2$s)^2)/SQRT(2*PI()))"
        .formatted(mean, deviation);
  }
}
