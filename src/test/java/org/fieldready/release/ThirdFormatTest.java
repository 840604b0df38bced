package org.fieldready.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.release.FirstFormatTest.typedIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What people stored in format 3 must open whole in every later version. The files never change.
 */
@Tag("slow")
class ThirdFormatTest {
  private static final Path STORED = Path.of("src/test/resources/format-3");
  private static final Path PLAN = STORED.resolve("fleet-plan_excel.xlsx");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fleet-plan_excel.xlsx", "fleet-plan_any.xlsx"})
  void aPlanCalculatesIsDistributedAndGivesUpEveryInput(String name) throws IOException {
    Path plan = STORED.resolve(name);

    Cli.ok("recalc", plan, "--check");
    Cli.ok("distribute", plan, "--out", folder, "--forms");

    assertThat(Files.readString(folder.resolve("Dubrava_forecast.html")))
        .contains("110 ha left", "Barley harvest");
    assertKeepsInputs(
        "fleet-plan",
        plan,
        List.of("Farms", "Crops", "Machines", "History", "Operations", "Models", "Weather"));
  }

  @Test
  void anAgeingCurveKeepsItsMachines() throws IOException {
    Path study = STORED.resolve("ageing-curve.xlsx");

    Cli.ok("recalc", study, "--check");

    assertKeepsInputs("ageing-curve", study, List.of("Readings", "Machines", "Settings"));
  }

  @Test
  void aFormGivesUpEveryInput() throws IOException {
    Path merged = merged("form_dubrava.xlsx");

    assertThat(typedIn(merged, "History"))
        .containsSequence("Combine 1", "Dubrava", 2027.0, 2150.0, 295.0, 58.0);
    assertThat(typedIn(merged, "Machines")).containsSequence("Kolos 9", 2445.0, 300.0, 4.3);
  }

  @Test
  void aProgressFormGivesUpEveryInput() throws IOException {
    Path merged = merged("progress_dubrava.xlsx");

    assertThat(typedIn(merged, "Farms"))
        .containsSequence("Dubrava", "dubrava@example.com", "en", "UAH", 46_590.0);
    assertThat(typedIn(merged, "Operations")).contains(177.0);
    assertThat(typedIn(merged, "Machines")).contains(46_594.0);
  }

  private Path merged(String form) {
    return Filled.of(folder, "fleet-plan", "--rows", 0, "--from", PLAN, STORED.resolve(form))
        .file();
  }

  private void assertKeepsInputs(String template, Path stored, List<String> sheets)
      throws IOException {
    Path renewed = Filled.of(folder, template, "--from", stored, "--rows", 0).file();
    for (String sheet : sheets) {
      assertThat(typedIn(renewed, sheet)).as(sheet).isNotEmpty().isEqualTo(typedIn(stored, sheet));
    }
  }
}
