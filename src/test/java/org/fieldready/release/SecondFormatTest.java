package org.fieldready.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What people stored in format 2 must open whole in every later version. The files never change.
 */
class SecondFormatTest {
  static final Path STORED = Path.of("src/test/resources/format-2");

  static final Path STUDIES = Path.of("src/test/resources/release/3286632");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fleet-plan_excel.xlsx", "fleet-plan_any.xlsx"})
  void aPlanCalculatesIsDistributedAndGivesUpEveryInput(String name) throws IOException {
    Path plan = STORED.resolve(name);

    Cli.ok("recalc", plan, "--check");
    Cli.ok("distribute", plan, "--out", folder, "--forms");
    Path renewed = Filled.of(folder, "fleet-plan", "--from", plan, "--rows", 0).file();

    assertThat(Files.readString(folder.resolve("Dubrava_forecast.html")))
        .contains("Waits for machines from: Barley harvest.", "worth paying up to 140,000 UAH");
    for (String sheet :
        List.of("Farms", "Machines", "History", "Operations", "Models", "Weather")) {
      assertThat(FirstFormatTest.typedIn(renewed, sheet))
          .isNotEmpty()
          .isEqualTo(FirstFormatTest.typedIn(plan, sheet));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ageing-curve, Readings Settings, 600",
    "availability-study, Times Observations Settings,",
    "service-life, Inspections Vehicles Settings,",
    "machine-states, Subsystems Settings,"
  })
  void aStudyCalculatesAndGivesUpEveryInput(String template, String inputSheets, Double newSetting)
      throws IOException {
    Path old = STUDIES.resolve(template + ".xlsx");
    Cli.ok("recalc", old, "--check");

    Path renewed = Filled.of(folder, template, "--from", old).file();

    for (String sheet : inputSheets.split(" ")) {
      List<Object> expected = FirstFormatTest.typedIn(old, sheet);
      if (sheet.equals("Settings") && newSetting != null) {
        expected.add(newSetting);
      }
      assertThat(FirstFormatTest.typedIn(renewed, sheet)).isNotEmpty().isEqualTo(expected);
    }
  }

  @Test
  void aFormGivesUpEveryInput() throws IOException {
    Path renewed =
        Filled.of(
                folder,
                "fleet-plan",
                "--rows",
                0,
                "--from",
                STORED.resolve("fleet-plan_excel.xlsx"),
                STORED.resolve("form_dubrava.xlsx"))
            .file();

    assertThat(FirstFormatTest.typedIn(renewed, "History"))
        .containsSequence("Combine 1", "Dubrava", 2027.0, 2150.0, 295.0, 58.0);
    assertThat(FirstFormatTest.typedIn(renewed, "Machines"))
        .containsSequence("Combine 1", "Dubrava", "combine", "Kolos 9", 2445.0, 300.0, 4.2, 8.0);
  }
}
