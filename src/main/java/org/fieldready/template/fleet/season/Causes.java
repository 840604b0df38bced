package org.fieldready.template.fleet.season;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.layout.Design;
import org.fieldready.layout.Table;

/**
 * The table {@code causes}: where each step's days go, what it waits for longest, and its {@code
 * rival}, which is the step that keeps its machines longest.
 */
public final class Causes {
  /** A shorter wait, in days, is not worth a word. */
  public static final double NOTABLE_WAIT = 0.5;

  /** Each has a column of days here, a wording {@code cause.key}, and is published by its key. */
  public static final List<String> ALL =
      Stream.concat(
              Stream.of("machine", "absence", "predecessor", "haulage"),
              Arrays.stream(Stock.values()).map(Stock::key))
          .toList();

  private Causes() {}

  static void layOut(Design design) {
    design.hiddenPage("outcomes").table("causes", "queue").when("{queue.fits}=1", Causes::of);
  }

  private static void of(Table causes) {
    causes
        .column(
            "work",
            "{operations.left@queue.row}/{crews.rate@queue.row}/{operations.dayHours@queue.row}")
        .column("repairs", "MAX(0,{queue.days}-{work})")
        .column("weather", "{queue.days}/{queue.share}-{queue.days}+{queue.spells}/2")
        .column("waiting", "MAX(0,{outcomes.end}-{work}-{repairs}-{weather})")
        .column(
            "crewWait", "MAX(0,({season.span@queue.last}-{queue.alone})/{queue.share}-{absence})")
        .column("machine", waitFor("machine"))
        .column("absence", "{queue.ready}-{queue.date}+" + waitFor("absence"))
        .column("predecessor", "{season.start@queue.last}-{queue.ready}+{season.heldUp@queue.last}")
        .column("haulage", "({queue.alone}-{queue.days})/{queue.share}");
    Arrays.stream(Stock.values())
        .forEach(stock -> causes.column(stock.key(), waitFor(stock.key())));
    causes
        .column(
            "cause",
            "IF({waiting}<%s,\"\",CHOOSE(MATCH(MAX({%s}),{%2$s},0),%s))"
                .formatted(
                    NOTABLE_WAIT,
                    ALL.get(0) + ":" + ALL.get(ALL.size() - 1),
                    ALL.stream().collect(joining("\",\"", "\"", "\""))))
        .rowOf(
            "season",
            "busiest",
            """
            IF({queue.rigs}=1, {queue.first},
              MOD(LARGEST(1E6*INT(1000*[season.part@]*[season.machineWait@])+[season.number@]), 1E6))\
            """
                .replace("@]", "@queue.first:queue.last]"))
        .rowOf("season", "rivalRig", "{season.rival@busiest}")
        .rowOf("queue", "rival", "IF({rivalRig}=0,0,{season.step@rivalRig})")
        .rowOf("machines", "stock", "MAX([season.stock@queue.first:queue.last])")
        .rowOf(
            "queue",
            "awaited",
            "IF({cause}=\"machine\",{rival},IF({cause}=\"predecessor\",{queue.before},0))")
        .rowOf(
            "machines",
            "awaitedMachine",
            """
            IF(OR({cause}<>"machine",{rival}=0), 0,
              IF(OR({season.lead@busiest}={season.lead@rivalRig},{season.lead@busiest}={season.partner@rivalRig}),
                {season.lead@busiest}, {season.partner@busiest}))\
            """)
        .column(
            "contested",
            """
            IF({cause}="tractors", {machines.type@stock}, IF({awaitedMachine}=0, "", {machines.machine@awaitedMachine}))\
            """);
  }

  /** A rig that comes too late to take part costs no more than the time that the others need. */
  private static String waitFor(String thing) {
    String wait = "[season.%sWait@queue.first:queue.last]".formatted(thing);
    return """
    SUMPRODUCT([season.part@queue.first:queue.last]
      * (%1$s+%2$s-ABS(%1$s-%2$s)))/2/{queue.share}\
    """
        .formatted(wait, "{season.span@queue.last}");
  }
}
