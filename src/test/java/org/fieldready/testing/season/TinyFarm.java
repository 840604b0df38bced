package org.fieldready.testing.season;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** Farms that are written as in {@code season/by-hand.txt}, whose head gives the defaults. */
public final class TinyFarm {
  public static final LocalDate DAY_ZERO = LocalDate.of(2027, 7, 1);

  private static final Row MACHINE =
      Row.table(
              """
              type    | meter | season hours | rate | initial availability | wear share | mttr
              tractor | 0     | 400          | 2    | 1                    | 0          | 0.5
              """)
          .get(0);

  private static final Row OPERATION =
      Row.table(
              """
              type    | day | window days | hours per day | workable share | yield | price
              tractor | 0   | 40          | 10            | 1              | 5     | 200
              """)
          .get(0);

  private static final List<String> NOT_INPUTS =
      List.of("day", "ends", "loses", "within", "cause", "awaited", "contested");

  private final TestFarm withAnswers;

  private TinyFarm(String name, String text) {
    String[] tables = text.split("(?m)^(?=(machine|operation)\\b)", -1);
    Row farm = tables.length == 2 ? Row.BLANK : Row.table(tables[0]).get(0);
    withAnswers =
        new TestFarm(
                farm.with("farm", name),
                Row.table(tables[tables.length - 2]),
                Row.table(tables[tables.length - 1]))
            .withMachines(row -> row.orElse(MACHINE))
            .withOperations(row -> row.orElse(OPERATION))
            .withOperations(
                row -> row.with("start date", DAY_ZERO.plusDays((long) row.number("day"))));
  }

  public static TestFarm of(String name, String text) {
    return new TinyFarm(name, text).farm();
  }

  public static List<TinyFarm> workedByHand() throws IOException {
    String text =
        Files.readAllLines(Path.of("src/test/resources/season/by-hand.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .collect(joining("\n"));
    return Arrays.stream(text.split("(?m)^== ", -1))
        .skip(1)
        .map(block -> block.split("\n", 2))
        .map(block -> new TinyFarm(block[0], block[1]))
        .toList();
  }

  public TestFarm farm() {
    return withAnswers.withOperations(row -> row.without(NOT_INPUTS));
  }

  /** The operations, with what must come of each. */
  public List<Row> answers() {
    return withAnswers.operations();
  }

  /** The day from which an operation's days are counted. */
  public double firstDay(Row operation) {
    int asOf = Urgency.day(withAnswers.farm(), "as of") - (DAY_ZERO.getDayOfYear() - 1);
    return Math.max(asOf, operation.number("day"));
  }

  public boolean hasBreakdowns() {
    return withAnswers.machines().stream().anyMatch(row -> row.number("initial availability") < 1);
  }

  @Override
  public String toString() {
    return withAnswers.name();
  }
}
