package org.fieldready.records.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fieldready.testing.Needs;
import org.junit.jupiter.api.Test;

class WorkableDaysTest {
  /** The errors were worked out in Python. The store was fitted on earlier years. */
  @Test
  void theStoreIsNearerThanRainAloneToTheDaysReportedInIowa() throws IOException {
    NavigableMap<LocalDate, Double> rain = column("weather_ames_ia", 1);

    assertThat(weeklyError(WorkableDays.ofRain(rain, 2, 8))).isCloseTo(1.6318, within(1e-4));
    assertThat(weeklyError(WorkableDays.ofStore(rain, column("weather_ames_ia", 2), 2, 8)))
        .isCloseTo(1.3733, within(1e-4));
  }

  private static double weeklyError(WorkableDays days) throws IOException {
    SummaryStatistics errors = new SummaryStatistics();
    column("days_suitable_central_iowa", 1)
        .subMap(LocalDate.of(2011, 1, 1), LocalDate.of(2021, 1, 1))
        .forEach(
            (last, reported) ->
                errors.addValue(
                    days.shares().subMap(last.minusDays(6), last.plusDays(1)).values().stream()
                            .mapToDouble(share -> share)
                            .sum()
                        - reported));
    return errors.getQuadraticMean();
  }

  private static NavigableMap<LocalDate, Double> column(String file, int column)
      throws IOException {
    NavigableMap<LocalDate, Double> values = new TreeMap<>();
    Files.readAllLines(Needs.shared("data/" + file + ".csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(cells -> !cells[column].isEmpty())
        .forEach(cells -> values.put(LocalDate.parse(cells[0]), Double.valueOf(cells[column])));
    return values;
  }
}
