package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Generated;
import org.fieldready.testing.LibreOffice;
import org.fieldready.testing.OpenTable;
import org.fieldready.testing.OpenWorkbook;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The starter plan, as it is downloaded and as a farm completes it. */
class StarterTest {
  private static final String FILE = "fleet-plan_starter_any-spreadsheet.xlsx";

  /** The area, yield and price of its six crops. */
  private static final double[][] CROPS = {
    {700, 6, 9000}, {300, 3.2, 22_000}, {200, 4.5, 8000},
    {600, 9, 8000}, {500, 3, 24_000}, {250, 2.6, 17_000}
  };

  /** Of its combine, sprayer and eight implements, in their order. */
  private static final double[] RATES = {3.5, 22, 16, 5, 7, 5, 7, 14, 2.2, 4.5};

  private static final String MORE_MACHINES =
      """
      Machine|Type|Rate|Pulled by
      Tractor 2|tractor||
      Tractor 3|tractor||
      Tractor 4|tractor||
      Tractor 5|tractor||
      Combine 2|combine|3.3|
      Combine 3|combine|2.5|
      Discs 2|discs|4|tractor
      Planter 2|planter|4|tractor
      Cultivator 2|cultivator|5|tractor
      """;

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  void theDownloadIsCurrentAndShowsNoResult(String language) throws IOException {
    Filled starter =
        Filled.of(folder, "fleet-plan", "--starter", 2027, "--for", "any", "--lang", language);

    Generated.assertCurrent(
        Path.of("templates", language, FILE), Files.readAllBytes(starter.file()));
    PublishedColumns published = PublishedColumns.of(starter.file());
    assertThat(published.texts("plan_chance")).hasSize(70).containsOnly("");
    assertThat(published.texts("costs_due")).hasSize(40).containsOnly("");
    assertThat(published.texts("operations_problem")).containsOnly("");
  }

  @Test
  void itIsWrittenForAnyYearAndSaysWhatEachFigureRestsOn() throws IOException {
    Results starter = Filled.of(folder, "fleet-plan", "--starter", 2031, "--rows", 0).stored();

    List<Map<String, Object>> operations = starter.table("Operations", "Operation");
    // The serial numbers of 1 January 2031 and 2032.
    assertThat(operations)
        .allMatch(
            row ->
                (Double) row.get("Start date") > 47_849 && (Double) row.get("Start date") < 48_214);
    assertThat(operations)
        .allMatch(
            row ->
                row.get("Basis of the figures")
                    .toString()
                    .matches("Date for central Ukraine: (sourced|assumed).*"));
    assertThat(starter.text("Overview")).contains("Start on Crops").doesNotContain("⚠");
    assertThat(
            Cli.run("template", "ageing-curve", "--starter", 2031, "-o", folder.resolve("a.xlsx"))
                .exitCode())
        .isEqualTo(2);
  }

  @Tag("slow")
  @Test
  void aFarmOfSixCropsAndTwentyMachinesTypesUnderAHundredCells() throws IOException {
    Path file = Files.copy(Path.of("templates/en", FILE), folder.resolve(FILE));
    Results shown;
    try (OpenWorkbook book = LibreOffice.BARE.open(file)) {
      OpenTable crops = book.table("crops");
      for (int row = 1; row <= CROPS.length; row++) {
        double[] crop = CROPS[row - 1];
        crops.type(row, "Area", crop[0]).type(row, "Yield", crop[1]).type(row, "Price", crop[2]);
      }
      assertThat(book.results().text("Overview")).contains("type the rate of your spreader");
      OpenTable machines = book.table("machines");
      for (int i = 0; i < RATES.length; i++) {
        machines.type(i + 2, "Rate", RATES[i]);
      }
      machines.append(MORE_MACHINES);
      book.table("farms").type(1, "Currency", "UAH");
      shown = book.results();
      book.saveAs(folder.resolve("typed.xlsx"));
    }

    long added =
        MORE_MACHINES.lines().skip(1).flatMap(line -> Stream.of(line.split("\\|+", 0))).count();
    assertThat(3 * CROPS.length + RATES.length + added + 1).isEqualTo(55);
    assertThat(shown.table("Machines", "Machine")).hasSize(20);
    assertThat(shown.errors()).isEmpty();
    assertThat(shown.text("Overview"))
        .contains("Lateness costs roughly", "By crop:", "worth paying up to")
        .doesNotContain("⚑", "need attention");
    // The crops are worth 156 million. Reported losses to lateness are a few per cent.
    assertThat(shown.numbers("Overview", "Rough loss (UAH)")[0]).isBetween(100_000.0, 2_000_000.0);
    assertThat(Cli.run("recalc", "--check", folder.resolve("typed.xlsx")).exitCode()).isZero();
  }
}
