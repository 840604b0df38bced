package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.assertj.core.data.Percentage;
import org.fieldready.model.DowntimeCurve;
import org.fieldready.model.Interval;
import org.fieldready.model.WorkPeriod;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.ModelRecords;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetPlanTest {
  private static final Percentage CLOSE = withinPercentage(1e-6);

  @TempDir Path folder;

  @Test
  void machinesAgreeWithTheModels() throws IOException {
    Filled changed = Filled.changed(folder, "fleet-plan", "excel");
    Cli.ok("recalc", changed.file(), "--in-place");
    Results plan = changed.stored();
    PublishedColumns published = PublishedColumns.of(changed.file());
    List<Map<String, Object>> machines = plan.table("Machines", "Machine");
    List<Map<String, Object>> forecast = plan.table("Forecast", "Machine");

    assertThat(forecast).hasSize(14);
    for (int i = 0; i < machines.size(); i++) {
      ModelRecords records = records(plan, machines.get(i).get("Model"));
      List<WorkPeriod> own = periods(plan, machines.get(i));
      double factor = records.factor(own);
      DowntimeCurve curve =
          new DowntimeCurve(factor * records.curve().a1(), factor * records.curve().a2());
      double meter = number(machines.get(i), "Meter (h)");
      double hours = number(machines.get(i), "Season hours (h)");
      assertThat(number(forecast.get(i), "Availability now"))
          .isCloseTo(curve.availabilityAt(meter), CLOSE);
      for (int season = 1; season <= 10; season++) {
        assertThat(published.numbers("seasons_s" + season)[i])
            .isCloseTo(
                curve.meanAvailability(meter + (season - 1) * hours, meter + season * hours),
                CLOSE);
      }
      Optional<Interval> range = records.range(own, meter, meter + hours, 0.9);
      if (range.isEmpty()) {
        assertThat(forecast.get(i)).containsEntry("90% range: from", "too few records");
      } else {
        assertThat(number(forecast.get(i), "90% range: from"))
            .isCloseTo(range.get().lower(), CLOSE);
        assertThat(number(forecast.get(i), "90% range: to")).isCloseTo(range.get().upper(), CLOSE);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Machines   | A5  | Combine 1 | two machines of this name
          Machines   | E4  | about 3k  | Meter: enter a number
          Machines   | E4  | 100       | below the end of this machine's history
          Machines   | C4  |           | Type: fill this in
          Machines   | B7  | Nowhere   | not on the Farms sheet
          History    | A4  | Combin 1  | No such machine
          History    | B4  |           | Several farms have a machine
          History    | D5  | 1200      | overlaps another
          History    | C4  | 2030      | runs backwards
          Operations | J5  | 85        | 85% is 0.85
          Operations | M5  | 0.5       | 0.5% is 0.005
          Operations | D6  | Combine 7 | A named machine is not one
          Operations | C5  | baler     | no machine of this type
          Machines   | A90 | Late      | are not counted
          """)
  @Tag("slow")
  void aMistakeGetsAMessageAndSparesOtherFarms(
      String sheet, String cell, String typed, String message) throws IOException {
    Filled sample = Filled.smallPlan(folder, "excel");
    Map<String, Object> spraying = sample.stored().table("Plan", "Operation").get(6);

    Results plan =
        sample
            .type(
                book ->
                    book.sheet(sheet)
                        .put(
                            cell,
                            typed != null && typed.matches("[\\d.]+")
                                ? (Object) Double.valueOf(typed)
                                : typed))
            .calculated();

    assertThat(plan.text(sheet)).contains(message);
    assertThat(plan.text("Overview")).containsAnyOf("need attention", "left out");
    assertThat(plan.errors()).isEmpty();
    assertThat(plan.table("Plan", "Operation").get(6)).containsAllEntriesOf(spraying);
    assertThat(plan.table("Plan", "Operation").get(9)).containsKey("Expected finish");
  }

  @Test
  void warnsOfQueuesAndOfForecastsFarPastTheRecords() throws IOException {
    Results plan = Filled.smallPlan(folder, "excel").stored();

    assertThat(plan.table("Plan", "Operation").get(11))
        .containsEntry("Note", "Waits for Combine 1, which goes first to: Barley harvest.");
    // The fifth from 2027: 3,620 h + 5 × 400 h is the first season's end past 1.5 × 3,620 h.
    assertThat(plan.table("Forecast", "Machine").get(5).get("Note"))
        .asString()
        .contains("From season 2031 ");
  }

  private static ModelRecords records(Results plan, Object model) {
    List<List<WorkPeriod>> records =
        plan.table("Machines", "Machine").stream()
            .filter(machine -> Objects.equals(machine.get("Model"), model))
            .map(machine -> periods(plan, machine))
            .toList();
    if (records.stream().mapToInt(List::size).sum() >= 6) {
      return ModelRecords.fitted(records, 9);
    }
    return "Zerno 6".equals(model)
        ? ModelRecords.assumed(DowntimeCurve.fromSpecification(0.96, 0.5, 1500), 4)
        : ModelRecords.assumed(DowntimeCurve.fromSpecification(0.95, 0.5, 8000), 8);
  }

  private static List<WorkPeriod> periods(Results plan, Map<String, Object> machine) {
    return plan.table("History", "Machine").stream()
        .filter(row -> row.get("Machine").equals(machine.get("Machine")))
        .filter(row -> row.getOrDefault("Farm", machine.get("Farm")).equals(machine.get("Farm")))
        .map(
            row ->
                new WorkPeriod(
                    number(row, "Start meter (h)"),
                    number(row, "Hours worked (h)"),
                    number(row, "Repair hours (h)")))
        .toList();
  }

  private static double number(Map<String, Object> row, String header) {
    return (Double) row.get(header);
  }
}
