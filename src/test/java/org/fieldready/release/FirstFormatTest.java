package org.fieldready.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Host;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What people stored in format 1 must open whole in every later version. The files never change.
 */
class FirstFormatTest {
  static final Path STORED = Path.of("src/test/resources/format-1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "fleet-plan, Farms Machines History Operations Models",
    "ageing-curve, Readings Settings",
    "availability-study, Times Observations Settings",
    "service-life, Inspections Vehicles Settings",
    "machine-states, Subsystems Settings"
  })
  @Tag("slow")
  void aFilledTemplateStillCalculatesAndGivesAllItsInputs(String template, String inputSheets)
      throws IOException {
    Path old = STORED.resolve(template + ".xlsx");
    Cli.ok("recalc", old, "--check");

    Path renewed = Filled.of(folder, template, "--from", old).file();

    for (String sheet : inputSheets.split(" ")) {
      assertThat(typedIn(renewed, sheet)).containsSubsequence(typedIn(old, sheet));
    }
  }

  @Test
  void aFilledFormStillMerges() throws IOException {
    Filled next =
        Filled.of(
            folder,
            "fleet-plan",
            "--from",
            STORED.resolve("fleet-plan.xlsx"),
            STORED.resolve("form.xlsx"));

    assertThat(next.stored().numbers("Machines", "Meter (h)")).contains(2150 + 310);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fleet-plan_excel.xlsx", "fleet-plan_any.xlsx"})
  void aReleasedPlanCalculatesToItsStoredResults(String name) throws IOException {
    Path plan = Files.copy(STORED.resolve(name), folder.resolve(name));

    assertThat(Host.ENGINE.calculate(plan).differencesFrom(Results.of(plan))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fleet-plan_excel.xlsx", "fleet-plan_any.xlsx"})
  void aReleasedPlanIsDistributedWithItsOwnFigures(String name) throws IOException {
    Path plan = STORED.resolve(name);

    Cli.ok("distribute", plan, "--out", folder, "--forms");

    assertThat(folder.toFile().list()).filteredOn(file -> file.endsWith(".xlsx")).hasSize(6);
    Collection<Object> sent = Results.of(folder.resolve("Dubrava_forecast.xlsx")).cells().values();
    assertThat(Results.of(plan).table("Plan", "Operation"))
        .filteredOn(row -> "Dubrava".equals(row.get("Farm")))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(sent).contains(row.get("Operation"));
              assertThat(sent)
                  .anyMatch(
                      value ->
                          value instanceof Double chance
                              && Math.abs(chance - (Double) row.get("Chance in time")) < 1e-6);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"fleet-plan_excel.xlsx", "fleet-plan_any.xlsx"})
  @Tag("slow")
  void aReleasedPlanGivesUpEveryInput(String name) throws IOException {
    Path plan = STORED.resolve(name);

    Path renewed = Filled.of(folder, "fleet-plan", "--from", plan).file();

    for (String sheet : List.of("Farms", "Machines", "History", "Operations", "Models")) {
      assertThat(typedIn(renewed, sheet)).isNotEmpty().isEqualTo(typedIn(plan, sheet));
    }
  }

  @Test
  void aReleasedFormGivesUpEveryInput() throws IOException {
    Path renewed =
        Filled.of(
                folder,
                "fleet-plan",
                "--from",
                STORED.resolve("fleet-plan_any.xlsx"),
                STORED.resolve("form_dubrava.xlsx"))
            .file();

    assertThat(typedIn(renewed, "History"))
        .containsSequence("Combine 1", "Dubrava", 2027.0, 2150.0, 295.0, 58.0)
        .containsSequence("Tractor 1", "Dubrava", 2027.0, 9400.0, 810.0, 97.0);
    assertThat(typedIn(renewed, "Machines"))
        .containsSequence("Tractor 1", "Dubrava", "tractor", "Sokil 240", 10_210.0, 800.0, 2.6)
        .containsSequence("Baler 1", "Dubrava", "baler", "Tiuk 12", 120.0, 150.0, 2.5);
  }

  static List<Object> typedIn(Path file, String sheet) throws IOException {
    List<Object> values = new ArrayList<>();
    for (Row row : TestBook.openVisible(file).poi().getSheet(sheet)) {
      for (Cell cell : row) {
        if (cell.getCellType() != CellType.FORMULA
            && !cell.getCellStyle().getLocked()
            && TestBook.valueOf(cell) != null) {
          values.add(TestBook.valueOf(cell));
        }
      }
    }
    return values;
  }
}
