package org.fieldready.testing.season;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Which of a farm's operations each one follows, and which go first. They are known by row. */
final class Urgency {
  private final List<Row> operations;
  private final List<OptionalInt> followed;

  Urgency(List<Row> operations) {
    this.operations = operations;
    followed = rows().mapToObj(this::findFollowed).toList();
  }

  /** The start date, in days from 1 January. */
  static int start(Row operation) {
    return day(operation, "start date");
  }

  /** A date in days from 1 January; 0 if it is blank. */
  static int day(Row row, String header) {
    return row.has(header) ? LocalDate.parse(row.text(header)).getDayOfYear() - 1 : 0;
  }

  static double deadline(Row operation) {
    return start(operation) + operation.number("window days");
  }

  OptionalInt followed(int row) {
    return followed.get(row);
  }

  List<Integer> mostUrgentFirst() {
    double[] priority = operations.stream().mapToDouble(Urgency::priority).toArray();
    double[] deadline = operations.stream().mapToDouble(Urgency::deadline).toArray();
    int[] depth = new int[operations.size()];
    for (int row = 0; row < depth.length; row++) {
      for (OptionalInt up = followed(row); up.isPresent(); up = followed(up.getAsInt())) {
        int earlier = up.getAsInt();
        priority[earlier] = Math.min(priority[earlier], priority[row]);
        deadline[earlier] = Math.min(deadline[earlier], deadline[row]);
        depth[row]++;
      }
    }
    return rows()
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(row -> priority[row])
                .thenComparingDouble(row -> deadline[row])
                .thenComparingInt(row -> depth[row])
                .thenComparing(byDateAndRow()))
        .toList();
  }

  private static double priority(Row operation) {
    return operation.number("priority", operation.number("loss per day", 0) > 0 ? 2 : 3);
  }

  private OptionalInt findFollowed(int row) {
    Row follower = operations.get(row);
    Comparator<Integer> order = byDateAndRow();
    List<Integer> named =
        rows()
            .filter(other -> other != row && mayFollow(follower, operations.get(other)))
            .boxed()
            .toList();
    return named.stream()
        .filter(other -> order.compare(other, row) < 0)
        .max(order)
        .or(() -> named.stream().min(order))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  private static boolean mayFollow(Row follower, Row other) {
    return other.is("operation", follower.text("after"))
        && (!follower.has("field")
            || !other.has("field")
            || other.is("field", follower.text("field")));
  }

  private Comparator<Integer> byDateAndRow() {
    return Comparator.<Integer>comparingInt(row -> start(operations.get(row)))
        .thenComparingInt(row -> row);
  }

  private IntStream rows() {
    return IntStream.range(0, operations.size());
  }
}
