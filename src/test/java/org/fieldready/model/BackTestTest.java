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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.fieldready.testing.Needs;
import org.junit.jupiter.api.Test;

/**
 * Forecasts the repairs of 23 earth-moving machines from their early records; see docs/methods.md.
 */
class BackTestTest {
  private record Reading(double meter, double downtime) {}

  private final DescriptiveStatistics ownErrors = new DescriptiveStatistics();
  private final DescriptiveStatistics trendErrors = new DescriptiveStatistics();
  private final DescriptiveStatistics flatErrors = new DescriptiveStatistics();
  private int withinBand;

  @Test
  void poolingBeatsAMachinesOwnCurve() throws IOException {
    Collection<List<Reading>> machines = readMachines();
    for (int cut : new int[] {1500, 2000, 3000, 4000, 5000}) {
      List<WorkPeriod> periods =
          machines.stream().flatMap(machine -> periods(upTo(cut, machine))).toList();
      machines.forEach(machine -> forecast(upTo(cut, machine), machine, periods));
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

  private void forecast(List<Reading> known, List<Reading> all, List<WorkPeriod> periods) {
    if (known.size() < 4) {
      return;
    }
    Reading from = known.get(known.size() - 1);
    Reading to = all.get(upTo(from.meter + 2500, all).size() - 1);
    double hours = to.meter - from.meter;
    if (hours < 1500) {
      return;
    }
    double actual = to.downtime - from.downtime;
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
                errors.addValue(
                    Math.abs(
                        hours * (curve.a1() + curve.a2() * (from.meter + to.meter)) / actual - 1)));
    Interval band = trend.band(from.meter, to.meter, 0.9);
    double shown = hours / (hours + actual);
    withinBand += shown >= band.lower() && shown <= band.upper() ? 1 : 0;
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
