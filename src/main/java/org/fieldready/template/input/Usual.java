package org.fieldready.template.input;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;

/**
 * The values of a field that need no second look. The bounds are wide: they are there to catch
 * another unit, or a slipped decimal mark.
 */
record Usual(double least, double most) {
  /** By field, or by table and field where tables differ. */
  private static final Map<String, Usual> RANGES =
      Map.ofEntries(
          entry("interest", new Usual(0, 0.3)),
          entry("meter", new Usual(0, 50_000)),
          entry("seasonHours", new Usual(20, 4_000)),
          entry("rate", new Usual(0, 80)),
          entry("machines.age", new Usual(0, 2_100)),
          entry("start", new Usual(0, 50_000)),
          entry("worked", new Usual(0, 5_000)),
          entry("repair", new Usual(0, 2_500)),
          entry("area", new Usual(0, 50_000)),
          entry("window", new Usual(1, 120)),
          entry("dayHours", new Usual(3, 24)),
          entry("operations.workable", new Usual(0.2, 1)),
          entry("yield", new Usual(0.2, 150)),
          entry("price", new Usual(15, 20_000_000)),
          entry("loss", new Usual(0, 0.03)),
          entry("initial", new Usual(0.6, 1)),
          entry("life", new Usual(500, 50_000)),
          entry("mttr", new Usual(0.1, 200)),
          entry("replace", new Usual(0.4, 0.97)),
          entry("newPrice", new Usual(1_000, 1e10)),
          entry("power", new Usual(10, 1_000)),
          entry("spell", new Usual(0.5, 7)),
          entry("hours", new Usual(0, 50_000)),
          entry("now", new Usual(0, 50_000)),
          entry("up", new Usual(0.1, 20_000)),
          entry("down", new Usual(0, 500)),
          entry("availability", new Usual(0.2, 1)),
          entry("required", new Usual(0.4, 1)),
          entry("analytic", new Usual(0.2, 1)),
          entry("age", new Usual(0, 60)),
          entry("failureRate", new Usual(0, 365)),
          entry("mtbf", new Usual(2, 50_000)),
          entry("approach", new Usual(0.005, 4)),
          entry("cycle", new Usual(0.005, 8)),
          entry("shift", new Usual(2, 24)));

  static Optional<Usual> of(String table, String field) {
    return Optional.ofNullable(RANGES.getOrDefault(table + "." + field, RANGES.get(field)));
  }
}
