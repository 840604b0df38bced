package org.fieldready.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the formulas to machines that are simulated event by event. */
class SimulationTest {
  private static final int TRIALS = 4000;
  private final Random random = new Random(2026);

  @Test
  void aSimulatedSkidderSpendsItsTimeAsTheChainSays() {
    List<Subsystem> parts =
        List.of(
            new Subsystem(18, 4, false), new Subsystem(26, 6, true), new Subsystem(9, 2.5, false));
    double[] hours = new double[2 + parts.size()];
    int state = 0;
    for (int event = 0; event < 1_000_000; event++) {
      int next = state == 0 ? 1 : 0;
      double stay =
          exponential(state == 0 ? 0.15 : state == 1 ? 0.35 : parts.get(state - 2).mttr());
      for (int k = 0; k < parts.size(); k++) {
        double failure = exponential(parts.get(k).mtbf());
        if (failure < stay && (state == 1 || (state == 0 && parts.get(k).failsIdle()))) {
          stay = failure;
          next = 2 + k;
        }
      }
      hours[state] += stay;
      state = next;
    }
    double total = Arrays.stream(hours).sum();
    assertThat(Arrays.stream(hours).map(part -> part / total).toArray())
        .containsExactly(new MachineStates(0.15, 0.35, parts).longRun(), within(0.006));
  }

  @Test
  void fishersIntervalCoversAtItsStatedRate() {
    assertThat(
            rateOf(
                () ->
                    covers(
                        new AvailabilityEstimate(meanOf(5, 120), meanOf(8, 30), 5, 8)
                            .interval(0.9, AvailabilityEstimate.Side.TWO),
                        0.8)))
        .isCloseTo(0.9, within(0.015));
  }

  @Test
  void studentsIntervalCoversAtItsStatedRate() {
    assertThat(
            rateOf(
                () ->
                    covers(
                        AvailabilitySample.of(
                                DoubleStream.generate(() -> random.nextGaussian(0.6, 0.05))
                                    .limit(6)
                                    .toArray())
                            .interval(0.9),
                        0.6)))
        .isCloseTo(0.9, within(0.015));
  }

  @Test
  void theBandCoversAtItsStatedRate() {
    assertThat(
            rateOf(
                () -> {
                  List<WorkPeriod> periods =
                      IntStream.range(0, 30)
                          .mapToObj(i -> new WorkPeriod(i % 10 * 800, 800, repairs(i % 10 * 800)))
                          .toList();
                  return covers(
                      DowntimeTrend.of(periods).band(5600, 6400, 0.9), 800 / (800 + repairs(5600)));
                }))
        .isCloseTo(0.9, within(0.03));
  }

  @Test
  void simulatedFleetsEndOnTimeAsOftenAsForecast() {
    Fleet fleet = Fleet.of(Collections.nCopies(3, new Machine(new DowntimeCurve(0.25, 0), 0, 1)));
    assertThat(rateOf(() -> worked(200) + worked(200) + worked(200) >= 470))
        .isCloseTo(fleet.onTimeProbability(470, 200, 8), within(0.03));
  }

  private double worked(double window) {
    double worked = 0;
    for (double left = window; left > 0; left -= exponential(8)) {
      double run = Math.min(left, exponential(32));
      worked += run;
      left -= run;
    }
    return worked;
  }

  /** The repair hours in 800 hours of work, for a1 = 0.04, a2 = 1e-5 and repairs of 6 hours. */
  private double repairs(double meter) {
    double mtbf = 6 / (0.04 + 2e-5 * (meter + 400));
    double hours = 0;
    for (double time = exponential(mtbf); time < 800; time += exponential(mtbf)) {
      hours += exponential(6);
    }
    return hours;
  }

  private double exponential(double mean) {
    return mean * random.nextExponential();
  }

  private double meanOf(int count, double mean) {
    return DoubleStream.generate(() -> exponential(mean)).limit(count).average().orElseThrow();
  }

  private static boolean covers(Interval interval, double value) {
    return interval.lower() <= value && value <= interval.upper();
  }

  private static double rateOf(BooleanSupplier trial) {
    return IntStream.range(0, TRIALS).filter(unused -> trial.getAsBoolean()).count()
        / (double) TRIALS;
  }
}
