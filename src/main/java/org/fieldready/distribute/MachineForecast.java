package org.fieldready.distribute;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fieldready.model.Interval;
import org.fieldready.records.schema.Entry;
import org.fieldready.template.fleet.machine.MachineSheets;

/**
 * One machine's forecast.
 *
 * @param inputs its row of the plan's machines
 * @param isAdvised whether the plan says when to replace it
 * @param range next season's; empty if there are too few records
 * @param seasons the mean availability in each coming season
 * @param farFrom the first season that lies far past the records, if its curve comes from them
 * @param costs empty if its model has no price
 */
public record MachineForecast(
    Entry inputs,
    boolean isMeterAssumed,
    boolean isAdvised,
    double now,
    Optional<Interval> range,
    List<Double> seasons,
    double limit,
    OptionalDouble farFrom,
    Optional<OwnRecord> own,
    Optional<Costs> costs) {
  /** The machine that should go first comes first. */
  static final Comparator<MachineForecast> BY_WEAR =
      Comparator.comparingInt(MachineForecast::due)
          .thenComparingDouble(machine -> machine.next() - machine.limit);

  /** The availability in its records, and whether it is clearly worse than its model. */
  public record OwnRecord(double availability, boolean isWorse) {}

  /** The yearly costs of keeping it and of a new one, and when and for how much to change. */
  public record Costs(double keep, double renew, int due, double outlay) {}

  String name() {
    return inputs.text("machine");
  }

  double next() {
    return seasons.get(0);
  }

  /** The season in which to replace it: by its costs, or else the first below its limit. */
  int due() {
    return costs
        .map(Costs::due)
        .orElseGet(() -> 1 + (int) seasons.stream().takeWhile(share -> share >= limit).count());
  }

  boolean isWatched() {
    return isAdvised && due() <= MachineSheets.WATCHED_SEASONS;
  }
}
