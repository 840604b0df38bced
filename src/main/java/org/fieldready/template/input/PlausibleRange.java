package org.fieldready.template.input;

import java.util.Map;
import java.util.Optional;

/**
 * The values of a field that need no second look. The bounds are wide: they are there to catch
 * another unit, or a slipped decimal mark.
 */
record PlausibleRange(double least, double most) {
  /** By field, or by table and field where tables differ. */
  private static final Map<String, PlausibleRange> RANGES =
      Map.ofEntries(
          range("interest", 0, 0.3),
          range("meter", 0, 50_000),
          range("seasonHours", 20, 4_000),
          range("rate", 0, 80),
          range("machines.age", 0, 2_100),
          range("start", 0, 50_000),
          range("worked", 0, 5_000),
          range("repair", 0, 2_500),
          range("area", 0, 50_000),
          range("window", 1, 120),
          range("dayHours", 3, 24),
          range("operations.workable", 0.2, 1),
          range("yield", 0.2, 150),
          range("price", 15, 20_000_000),
          range("loss", 0, 0.03),
          range("initial", 0.6, 1),
          range("life", 500, 50_000),
          range("mttr", 0.1, 200),
          range("replace", 0.4, 0.97),
          range("newPrice", 1_000, 1e10),
          range("power", 10, 1_000),
          range("spell", 0.5, 7),
          range("hours", 0, 50_000),
          range("now", 0, 50_000),
          range("up", 0.1, 20_000),
          range("down", 0, 500),
          range("availability", 0.2, 1),
          range("required", 0.4, 1),
          range("analytic", 0.2, 1),
          range("age", 0, 60),
          range("failureRate", 0, 365),
          range("mtbf", 2, 50_000),
          range("approach", 0.005, 4),
          range("cycle", 0.005, 8),
          range("shift", 2, 24));

  static Optional<PlausibleRange> of(String table, String field) {
    return Optional.ofNullable(RANGES.getOrDefault(table + "." + field, RANGES.get(field)));
  }

  private static Map.Entry<String, PlausibleRange> range(String field, double least, double most) {
    return Map.entry(field, new PlausibleRange(least, most));
  }
}
