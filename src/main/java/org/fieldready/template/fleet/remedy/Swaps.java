package org.fieldready.template.fleet.remedy;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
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

  /** A number has room for the digits of no more machines. */
  private static final int MOST_OF_A_TYPE = 11;

  private static final String AT_THAT_TIME =
      "[bookings.to],\">\"&{from},[bookings.from],\"<\"&{to}";

  private Swaps() {}

  static void layOut(Design design) {
    Page page = design.hiddenPage("trials");
    page.table("bookings", "named").when("{parts.step}>0", Swaps::book);
    page.table("swaps", "queue")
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
   * like with like. Not every program can count for many machines at once, so {@code atWork} has
   * each machine's count of rigs as one hexadecimal digit.
   */
  private static void findSpare(Table swaps) {
    String digit =
        "INT({atWork}/16^([spellings.place@]*([spellings.place@]<=%s)))".formatted(MOST_OF_A_TYPE);
    String isFit =
        """
        ([machines.activeIn@]={type}) * ([machines.number@]<>{busy}) * ([spellings.place@]<=%1$s) * (%2$s-16*INT(%2$s/16)=0)
        * (1-([fleet.power@]>0)*([fleet.power@]<{fleet.power@busy})) * (1-{needsRate}*([machines.rate@]=""))\
        """
            .formatted(MOST_OF_A_TYPE, digit);
    String liking =
        "1E5*([machines.curve@]={machines.curve@busy})+1E5-ABS([machines.number@]-{busy})";
    swaps
        .rowOf("machines", "busy", "{causes.awaitedMachine}")
        .rowOf("machines", "type", "{machines.group@busy}")
        .rowOf("machines", "lastOfType", "{fleet.last@type}")
        .column(
            "needsRate",
            "IF(AND({type}={lists.type@queue.row},{operations.rate@queue.row}=\"\"),1,0)")
        .column("from", "INT({season.start@queue.last})")
        .column("to", "{from}+1+ROUNDUP({queue.alone}/{queue.share},0)")
        .column(
            "atWork",
            """
            SUMIFS([bookings.leadDigit],[rigs.leadType],{type},%1$s)
            + SUMIFS([bookings.partnerDigit],[rigs.partnerType],{type},%1$s)\
            """
                .formatted(AT_THAT_TIME))
        .rowOf(
            "machines",
            "spare",
            """
            IF(OR({fleet.count@type}<2, COUNTIFS([rigs.stock],{type},%s)>{fleet.count@type}), 0,
              MOD(LARGEST(%s*(1E6*(%s)+[machines.number@])), 1E6))\
            """
                .formatted(AT_THAT_TIME, isFit, liking)
                .replace("@]", "@type:lastOfType]"));
  }

  private static void book(Table bookings) {
    bookings
        .column("from", "INDEX([season.start],{queue.last@parts.step})")
        .column("to", "INDEX([season.end],{queue.last@parts.step})");
    for (String side : List.of("lead", "partner")) {
      bookings.column(
          side + "Digit",
          "IF({rigs.%1$s}=0,0,IF(PLACE>%2$s,0,16^PLACE))"
              .formatted(side, MOST_OF_A_TYPE)
              .replace("PLACE", "{spellings.place@rigs." + side + "}"));
    }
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
}
