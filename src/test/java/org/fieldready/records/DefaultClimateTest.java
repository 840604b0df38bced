package org.fieldready.records;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.weather.DefaultClimate;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultClimateTest {
  private static final Path SECOND_FORMAT =
      Path.of("src/test/resources/format-2/fleet-plan_excel.xlsx");
  private static final String OPERATIONS =
      "farm,operation,type,area,start date,window days,hours per day,workable share\n";

  @TempDir Path folder;

  @Test
  void anOperationThatTwoFilesGiveCountsOnce() throws IOException {
    write("plan.csv", OPERATIONS + "Hai,Wheat,combine,400,2027-07-12,12,10,");
    write(
        "july.csv",
        OPERATIONS.replace("\n", ",done\n") + "Hai,Wheat,combine,400,2027-07-12,12,10,,50");

    assertThat(Imported.from(folder).remarks().notices())
        .anyMatch(it -> it.contains("The blank workable share of 1 operation comes"));
  }

  /** The built-in figures were worked out in Python, in exact fractions. */
  @Test
  void theImporterDerivesItFromKyivsRecord() throws IOException {
    List<String> days =
        Files.readAllLines(Needs.shared("data/weather_kyiv.csv")).stream()
            .filter(line -> line.compareTo("1976") > 0)
            .toList();

    Imported kyiv = Imported.from(write("kyiv.csv", String.join("\n", days)));

    assertThat(kyiv.account()).contains("29 years (1976–1994, 1996–2005)");
    assertThat(valuesOf(kyiv.rows(WEATHER))).isEqualTo(valuesOf(DefaultClimate.rows()));
    assertThat(meanOf(2)).isCloseTo(0.07, within(0.005));
    assertThat(meanOf(7)).isCloseTo(0.74, within(0.005));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theDownloadsComeWithIt(boolean isEmpty) throws IOException {
    Filled plan =
        isEmpty
            ? Filled.of(folder, "fleet-plan", "--empty", "--rows", 0)
            : Filled.of(folder, "fleet-plan", "--rows", 0);

    assertThat(
            plan.stored().table("Weather", "Month").stream().map(row -> row.get("Workable share")))
        .isEqualTo(DefaultClimate.rows().stream().map(row -> row.number("workable")).toList());
  }

  @Test
  void aTechnologyMapWithNoWeatherGetsAChanceForEveryOperation() throws IOException {
    Filled plan =
        Filled.of(folder, "fleet-plan", "--rows", 0, "--from", Needs.shared("cases/season/map"));

    assertThat(plan.stored().table("Plan", "Operation"))
        .hasSize(54)
        .allSatisfy(row -> assertThat((Double) row.get("Chance in time")).isBetween(0.0, 1.0));
  }

  @Test
  void recordsWithNoWeatherGetItAndAreToldWhereItCounts() throws IOException {
    String wheat = "Nyva,Wheat,combine,100,2027-07-10,10,12,";

    Imported blank = Imported.from(write("work.csv", OPERATIONS + wheat));
    Imported given = Imported.from(write("work.csv", OPERATIONS + wheat + "0.7"));

    assertThat(blank.rows(WEATHER)).isEqualTo(DefaultClimate.rows());
    assertThat(given.rows(WEATHER)).isEqualTo(DefaultClimate.rows());
    assertThat(blank.remarks().notices())
        .anyMatch(it -> it.contains("1 operation comes from Kyiv"));
    assertThat(given.remarks().notices()).noneMatch(it -> it.contains("Kyiv"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFarmsOwnTableOrRecordTakesItsPlaceInAPlan(boolean isReleased) throws IOException {
    Path plan =
        isReleased
            ? Files.copy(SECOND_FORMAT, folder.resolve("plan.xlsx"))
            : Filled.of(folder, "fleet-plan", "--empty", "--rows", 0).file();

    write("own.csv", "month,ten-day period,workable share\n7,1,0.5\n");
    assertThat(Imported.from(folder).printed(WEATHER, "month", "third", "workable", "spell"))
        .isEqualTo("7 1 0.5");

    write("own.csv", dryJuly());
    Imported withRecord = Imported.from(folder);
    assertThat(withRecord.printed(WEATHER, "month", "third", "workable", "spell"))
        .isEqualTo("7 1 1; 7 2 1; 7 3 1");
    assertThat(withRecord.remarks().notices()).anyMatch(it -> it.contains("the place of Kyiv's"));
    assertThat(Imported.from(plan).rows(WEATHER)).hasSize(36);
  }

  @Test
  void besideRegionsItStaysOnlyWhileAFarmHasNone() throws IOException {
    Filled.of(folder, "fleet-plan", "--empty", "--rows", 0);
    write("own.csv", dryJuly());
    write("work.csv", OPERATIONS + "Hai,Wheat,combine,100,2027-07-10,10,12,");

    write("farms.csv", "farm,region\nNyva,South\nHai,Suoth\n");
    Imported slip = Imported.from(folder, "own.csv: region = South");
    write("farms.csv", "farm,region\nNyva,South\nHai,South\n");
    Imported right = Imported.from(folder, "own.csv: region = South");

    assertThat(slip.rows(WEATHER)).hasSize(36 + 3);
    assertThat(slip.warnings()).contains("1 operation comes from Kyiv's climate, since no region");
    assertThat(right.printed(WEATHER, "region")).isEqualTo("South; South; South");
  }

  @Test
  void theReleasedSamplesTableStaysWithAWarning() throws IOException {
    Imported upgraded = Imported.from(SECOND_FORMAT);

    assertThat(upgraded.printed(WEATHER, "workable")).startsWith("0.7284; 0.7802;");
    assertThat(upgraded.warnings()).contains("Kyiv's rain alone", "clear the plan's Weather sheet");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String dryJuly() {
    return LocalDate.of(2025, 6, 29)
        .datesUntil(LocalDate.of(2025, 8, 1))
        .map(day -> day + ",1")
        .collect(joining("\n", "date,rain\n", ""));
  }

  private static List<?> valuesOf(List<Entry> rows) {
    return rows.stream().map(Entry::values).toList();
  }

  private static double meanOf(int month) {
    return DefaultClimate.rows().stream()
        .filter(row -> row.number("month") == month)
        .mapToDouble(row -> row.number("workable"))
        .average()
        .orElseThrow();
  }
}
