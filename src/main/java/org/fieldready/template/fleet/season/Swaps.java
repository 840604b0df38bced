package org.fieldready.template.fleet.season;

import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Table;

/**
 * The table {@code swaps}: the remedy that costs nothing. Where a step waits for a named machine,
 * its {@code spare} is another of that type that is free then, and not known to have less power.
 */
final class Swaps {
  /** No more are offered to one farm. */
  static final int MOST_OFFERED = 3;

  private static final double LEAST_WAIT = 1;

  /** Work that is surer than this needs no help. */
  private static final double SURE = 0.95;

  private Swaps() {}

  static void layOut(Design design) {
    design
        .hiddenPage("trials")
        .table("swaps", "queue")
        .when(
            """
            IF(N({causes.awaitedMachine})=0, FALSE,
              AND({causes.machine}>=%s, {outcomes.chance}<%s, {farmState.incomplete@queue.farm}=0))\
            """
                .formatted(LEAST_WAIT, SURE),
            Swaps::findSpare)
        .when("N({spare})>0", Swaps::offer);
  }

  /**
   * A machine of the same model is taken first, and then the nearest in the list, since farms list
   * like with like. A program that cannot count by many criteria at once gives no hint.
   */
  private static void findSpare(Table swaps) {
    String isFit =
        """
        ([machines.activeIn@]={type}) * ([machines.number@]<>{busy})
        * (1-([fleet.power@]>0)*([fleet.power@]<{fleet.power@busy}))
        * (1-{needsRate}*([machines.rate@]="")) * (%s+%s=0)\
        """
            .formatted(
                rigsAtWork("lead", "[machines.number@]"),
                rigsAtWork("partner", "[machines.number@]"));
    String liking =
        "1E5*([machines.curve@]={machines.curve@busy})+1E5-ABS([machines.number@]-{busy})";
    swaps
        .rowOf("machines", "busy", "{causes.awaitedMachine}")
        .rowOf("machines", "type", "{machines.group@busy}")
        .rowOf("machines", "lastOfType", "{fleet.last@type}")
        .column(
            "needsRate",
            "IF(AND({type}={lists.type@queue.row},{operations.rate@queue.row}=\"\"),1,0)")
        .rowOf("season", "first", "{queue.first@queue.farmFirst}")
        .rowOf(
            "season",
            "last",
            "MIN(ROWS([season.end]),INDEX([queue.last],{farmSteps.lastStep@queue.farm}))")
        .column("from", "INT({season.start@queue.last})")
        .column("to", "{from}+1+ROUNDUP({queue.alone}/{queue.share},0)")
        .rowOf(
            "machines",
            "spare",
            """
            IF(OR({fleet.count@type}<2, %s>{fleet.count@type}), 0,
              IFERROR(MOD(LARGEST(%s*(1E6*(%s)+[machines.number@])), 1E6), 0))\
            """
                .formatted(rigsAtWork("stock", "{type}"), isFit, liking)
                .replace("@]", "@type:lastOfType]"));
  }

  /** The score is a whole number, which reads the same in a criterion with any decimal mark. */
  private static void offer(Table swaps) {
    swaps
        .rowOf("farms", "farm", "{queue.farm}")
        .column(
            "score",
            """
            1E5*(1000*MIN(1E7,INT({outcomes.cropValue}*{outcomes.shareLost}*{causes.machine}/{outcomes.end}/10))
              + MIN(999,INT({causes.machine})))-{#}\
            """)
        .column("rank", "1+COUNTIFS([farm],{farm},[score],\">\"&{score})")
        .column(
            "text",
            Format.TEXT,
            """
            SAY(swap, {plan.name@queue.row}, {machines.machine@busy}, {machines.machine@spare})\
            """)
        .when(
            "{rank}<=" + MOST_OFFERED,
            offered -> offered.column("position", "{farmOffers.before@farm}+{rank}"));
  }

  /** How many rigs that have this in a column are at work while the step could be. */
  private static String rigsAtWork(String column, String value) {
    return """
    COUNTIFS([season.%s@first:last],%s,[season.end@first:last],">"&{from},[season.start@first:last],"<"&{to})\
    """
        .formatted(column, value);
  }
}
