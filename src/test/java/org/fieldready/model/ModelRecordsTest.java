package org.fieldready.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.fieldready.testing.ModelRecords;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The range for one machine, in simulated fleets whose machines differ; see docs/methods.md. */
class ModelRecordsTest {
  private static final double MTTR = 7;
  private static final double HOURS = 400;
  private static final int OUTCOMES = 12_000;

  private final RandomDataGenerator random = new RandomDataGenerator(new Well19937c(14));

  @ParameterizedTest
  @CsvSource({
    "3, 4, 0.4",
    "6, 3, 0.25",
    "6, 5, 0.5",
    "12, 2, 0.4",
    "12, 4, 0",
    "20, 4, 0.3",
    "20, 4, 0.6"
  })
  @Tag("slow")
  void theRangeHoldsNineOutcomesInTen(int machines, int seasons, double deviation) {
    int ranges = 0;
    int held = 0;
    for (int fleet = 0; fleet < OUTCOMES / machines; fleet++) {
      List<List<WorkPeriod>> lives = new ArrayList<>();
      DoubleStream.generate(() -> factor(deviation))
          .limit(machines)
          .forEach(factor -> lives.add(life(factor, seasons + 1)));
      ModelRecords records =
          ModelRecords.fitted(lives.stream().map(life -> life.subList(0, seasons)).toList(), MTTR);
      for (List<WorkPeriod> life : lives) {
        WorkPeriod next = life.get(seasons);
        Optional<Interval> range =
            records.range(
                life.subList(0, seasons), next.startMeter(), next.startMeter() + HOURS, 0.9);
        double shown = HOURS / (HOURS + next.repairHours());
        ranges += range.isPresent() ? 1 : 0;
        held += range.filter(r -> shown >= r.lower() && shown <= r.upper()).isPresent() ? 1 : 0;
      }
    }

    System.out.printf(
        "%d machines, %d seasons, τ %s: %.3f%n", machines, seasons, deviation, 1.0 * held / ranges);
    assertThat(ranges).isGreaterThan(OUTCOMES * 9 / 10);
    assertThat(1.0 * held / ranges).isBetween(0.87, 0.93);
  }

  private double factor(double deviation) {
    return deviation == 0
        ? 1
        : random.nextGamma(1 / (deviation * deviation), deviation * deviation);
  }

  /** Failures come at random, and each repair takes an exponential time. */
  private List<WorkPeriod> life(double factor, int seasons) {
    double first = random.nextUniform(0, 1500);
    return IntStream.range(0, seasons)
        .mapToObj(
            season -> {
              double start = first + season * HOURS;
              double expected = factor * HOURS * (0.06 + 2.5e-5 * (2 * start + HOURS));
              long failures = random.nextPoisson(expected / MTTR);
              return new WorkPeriod(
                  start, HOURS, failures == 0 ? 0 : random.nextGamma(failures, MTTR));
            })
        .toList();
  }
}
