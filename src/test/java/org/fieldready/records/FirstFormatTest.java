package org.fieldready.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What people stored in format 1 must open whole in every later version. The files never change.
 */
class FirstFormatTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "fleet-plan, Farms Machines History Operations Models",
    "ageing-curve, Readings Settings",
    "availability-study, Times Observations Settings",
    "service-life, Inspections Vehicles Settings",
    "machine-states, Subsystems Settings"
  })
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

  private static List<Object> typedIn(Path file, String sheet) throws IOException {
    List<Object> values = new ArrayList<>();
    for (Row row : TestBook.open(file).poi().getSheet(sheet)) {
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
