package org.fieldready.model;

/**
 * A machine that stops when any of its units fails; a stopped machine's other units do not fail.
 */
public final class SeriesSystem {
  private SeriesSystem() {}

  /** {@code 1 / (1 + Σ(1/K − 1))} over at least one unit, each {@code K} in (0, 1]. */
  public static double availability(double... units) {
    Require.that(units.length >= 1, "the number of values", units.length, "1 or more");
    double repairPerHour = 0;
    for (double unit : units) {
      Require.fractionAboveZero("values", unit);
      repairPerHour += (1 - unit) / unit;
    }
    return 1 / (1 + repairPerHour);
  }
}
