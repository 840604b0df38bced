package org.fieldready.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.fieldready.testing.ModelRecords;
import org.fieldready.testing.Needs;
import org.junit.jupiter.api.Test;

/**
 * Forecasts the repairs of 23 earth-moving machines from their early records; see docs/methods.md.
 */
class BackTestTest {
  private static final int[] CUTS = {1500, 2000, 3000, 4000, 5000};

  private record Reading(double meter, double downtime) {}

  private final DescriptiveStatistics ownErrors = new DescriptiveStatistics();
  private final DescriptiveStatistics trendErrors = new DescriptiveStatistics();
  private final DescriptiveStatistics flatErrors = new DescriptiveStatistics();
  private int withinBand;

  @Test
  void poolingBeatsAMachinesOwnCurve() throws IOException {
    Collection<List<Reading>> machines = readMachines();
    for (int cut : CUTS) {
      List<WorkPeriod> periods =
          machines.stream().flatMap(machine -> periods(upTo(cut, machine))).toList();
      for (List<Reading> machine : machines) {
        List<Reading> known = upTo(cut, machine);
        ahead(known, machine).ifPresent(next -> forecast(known, next, periods));
      }
    }
    assertThat(trendErrors.getN()).isEqualTo(77);
    assertThat(
            new double[] {
              ownErrors.getPercentile(50),
              trendErrors.getPercentile(50),
              flatErrors.getPercentile(50),
              withinBand / 77.0
            })
        .containsExactly(new double[] {0.43, 0.17, 0.18, 0.86}, within(0.005));
  }

  @Test
  void aMachinesOwnRecordDoesNoHarmWhereMachinesAreAlike() throws IOException {
    Collection<List<Reading>> machines = readMachines();
    DescriptiveStatistics errors = new DescriptiveStatistics();
    int held = 0;
    for (int cut : CUTS) {
      ModelRecords records =
          ModelRecords.fitted(
              machines.stream().map(machine -> periods(upTo(cut, machine)).toList()).toList(), 8);
      for (List<Reading> machine : machines) {
        List<WorkPeriod> own = periods(upTo(cut, machine)).toList();
        for (WorkPeriod next : ahead(upTo(cut, machine), machine).stream().toList()) {
          double to = next.startMeter() + next.hoursWorked();
          double expected = records.factor(own) * repairs(records.curve(), next);
          errors.addValue(Math.abs(expected / next.repairHours() - 1));
          held += holds(records.range(own, next.startMeter(), to, 0.9).orElseThrow(), next) ? 1 : 0;
        }
      }
    }

    System.out.printf(
        "With the factor: median error %.3f, held %d%n", errors.getPercentile(50), held);
    assertThat(errors.getN()).isEqualTo(77);
    assertThat(errors.getPercentile(50)).isLessThanOrEqualTo(0.18);
    assertThat(held / 77.0).isBetween(0.8, 0.95);
  }

  private void forecast(List<Reading> known, WorkPeriod next, List<WorkPeriod> periods) {
    DowntimeTrend trend = DowntimeTrend.of(periods);
    DowntimeCurve own =
        DowntimeFit.of(
                known.stream().mapToDouble(Reading::meter).toArray(),
                known.stream().mapToDouble(Reading::downtime).toArray(),
                DowntimeFit.Form.QUADRATIC)
            .curve();
    DowntimeCurve flat =
        new DowntimeCurve(
            periods.stream().mapToDouble(WorkPeriod::repairHours).sum()
                / periods.stream().mapToDouble(WorkPeriod::hoursWorked).sum(),
            0);
    Map.of(ownErrors, own, trendErrors, trend.curve(), flatErrors, flat)
        .forEach(
            (errors, curve) ->
                errors.addValue(Math.abs(repairs(curve, next) / next.repairHours() - 1)));
    Interval band = trend.band(next.startMeter(), next.startMeter() + next.hoursWorked(), 0.9);
    withinBand += holds(band, next) ? 1 : 0;
  }

  /** The stretch to forecast: 1,500 to 2,500 hours, after at least four readings. */
  private static Optional<WorkPeriod> ahead(List<Reading> known, List<Reading> all) {
    if (known.size() < 4) {
      return Optional.empty();
    }
    Reading from = known.get(known.size() - 1);
    Reading to = all.get(upTo(from.meter + 2500, all).size() - 1);
    return Optional.of(
            new WorkPeriod(from.meter, to.meter - from.meter, to.downtime - from.downtime))
        .filter(next -> next.hoursWorked() >= 1500);
  }

  private static double repairs(DowntimeCurve curve, WorkPeriod period) {
    return period.hoursWorked()
        * (curve.a1() + curve.a2() * (2 * period.startMeter() + period.hoursWorked()));
  }

  private static boolean holds(Interval range, WorkPeriod period) {
    double shown = period.hoursWorked() / (period.hoursWorked() + period.repairHours());
    return shown >= range.lower() && shown <= range.upper();
  }

  private static List<Reading> upTo(double meter, List<Reading> readings) {
    return readings.stream().filter(reading -> reading.meter <= meter).toList();
  }

  private static Stream<WorkPeriod> periods(List<Reading> readings) {
    return IntStream.range(0, readings.size())
        .mapToObj(
            i -> {
              Reading start = i == 0 ? new Reading(0, 0) : readings.get(i - 1);
              return new WorkPeriod(
                  start.meter,
                  readings.get(i).meter - start.meter,
                  readings.get(i).downtime - start.downtime);
            });
  }

  private static Collection<List<Reading>> readMachines() throws IOException {
    Map<String, List<Reading>> machines = new LinkedHashMap<>();
    for (String line :
        Files.readAllLines(Needs.shared("data/earthmoving_machineh.csv")).stream()
            .skip(1)
            .toList()) {
      String[] cells = line.split(",");
      List<Reading> readings = machines.computeIfAbsent(cells[0], unused -> new ArrayList<>());
      double before = readings.isEmpty() ? 0 : readings.get(readings.size() - 1).downtime;
      readings.add(
          new Reading(Double.parseDouble(cells[1]), before + Double.parseDouble(cells[2])));
    }
    return machines.values();
  }
}
