package org.fieldready.template.fleet.remedy;

import java.util.Arrays;
import org.fieldready.layout.Design;
import org.fieldready.layout.Table;
import org.fieldready.template.fleet.season.Room;
import org.fieldready.template.fleet.season.Stock;

/** The table {@code leverage}: the calendar days that each step gains by one change or another. */
final class Leverage {
  private Leverage() {}

  static void layOut(Design design, Room room) {
    design
        .hiddenPage("trials")
        .table("leverage", "queue")
        .when("{queue.fits}=1", Leverage::ofOwnWork)
        .when("{queue.fits}=1", Leverage::ofOthers)
        // Where a trial finds these two steps among the rows that it sees above it.
        .column("placeOfRival", (room.operations().farm() + 1) + "-{#}+N({causes.rival})")
        .column("placeOfBefore", (room.operations().farm() + 1) + "-{#}+N({queue.before})");
  }

  /** The days gained if the crew's output grows to this, as far as haulage allows. */
  static String ofOutput(String output, String at) {
    return "MIN({leverage.headroom@},{leverage.workDays@}*(1-{queue.output@}/(%s)))"
        .replace("@", at)
        .formatted(output);
  }

  private static void ofOwnWork(Table leverage) {
    leverage
        .column("workDays", "{queue.days}/{queue.share}")
        .column("headroom", "({queue.alone}-{queue.haulageDays})/{queue.share}")
        // Fewer repairs also make the end surer. This is that gain for each day of the other.
        .column(
            "steadying",
            """
            {queue.variance}/({queue.alone}*{queue.share}*SQRT({season.variance@queue.last}+1E-9)
              * MAX(1E-9,{crews.rate@queue.row}/{queue.output}-1))\
            """)
        .column("dayHours", "{operations.dayHours@queue.row}")
        .column(
            "longerDay",
            "{queue.alone}/{queue.share}*(1-{dayHours}/MIN(24,{dayHours}+%s))"
                .formatted(Remedy.EXTRA_HOURS))
        .rowOf("machines", "type", "{lists.type@queue.row}")
        .rowOf("machines", "like", "{fleet.youngest@type}")
        .rowOf("machines", "partner", "{machines.pullingMachine@like}")
        .rowOf("machines", "puller", "{machines.pullingType@like}")
        .column(
            "addedOutput",
            """
            IF(SUM([named.other@queue.firstRig:queue.lastRig])
                + SIGN({partner})*COUNTIF([rigs.partner@queue.firstRig:queue.lastRig],{partner})>0, 0,
              IF({operations.rate@queue.row}="", N({machines.rate@like}), {operations.rate@queue.row})
              / (1+{fleet.newRatio@like}
                + IF({partner}>0, N({fleet.ratio@partner}), IF({puller}>0, N({fleet.meanRatio@puller}), 0))))\
            """)
        // One more rig is of little use where those that there are lack a driver or a tractor.
        // It does work while they are away.
        .column(
            "oneMore",
            ofOutput(
                    "{queue.output}+{addedOutput}/(1+40*MAX({causes.drivers},{causes.tractors})*{queue.share}/{queue.alone})",
                    "")
                + "+{causes.absence}*{addedOutput}/({queue.output}+{addedOutput})");
  }

  /** A follower gains its predecessor's days instead of its own, if that one ends later. */
  private static void ofOthers(Table leverage) {
    Arrays.stream(Stock.values())
        .map(Stock::key)
        .forEach(
            stock ->
                leverage.column(
                    stock,
                    "SUM([season.%sRelief@queue.first:queue.last])/{queue.share}"
                        .formatted(stock)));
    leverage
        .column("wait", "{causes.crewWait}")
        .column("ofRival", "IF({causes.rival}=0,0,1.5*SQRT({wait}*{outcomes.end@causes.rival}))")
        .column("perDay", "(1-{season.endsLater@queue.last})/{outcomes.end}")
        .column(
            "ofBefore",
            """
            IF({queue.before}=0, 0, {season.endsLater@queue.last}*{outcomes.end@queue.before}/{outcomes.end})\
            """);
  }
}
