package org.fieldready.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.StudyTables;
import org.fieldready.testing.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared exports that have the shapes of real ones. */
class MoreRecordsTest {
  private static final Map<String, String> FIELDS =
      Map.of(
          "Repair hours",
          "repair",
          "Hours per day",
          "dayHours",
          "Workable share",
          "workable",
          "Area",
          "area",
          "Rate",
          "rate");

  @Test
  @Tag("slow")
  void eachGivesItsTotal() throws IOException {
    Path cases = Needs.shared("cases/more-records");
    List<String[]> totals =
        Files.readAllLines(cases.resolve("expected.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(row -> !row[3].isEmpty())
            .toList();

    assertThat(totals)
        .isNotEmpty()
        .allSatisfy(
            row -> {
              RecordType type =
                  FleetTables.ALL.stream()
                      .filter(it -> it.id().equalsIgnoreCase(row[1]))
                      .findFirst()
                      .orElseThrow();
              // The totals of weather are by rain alone.
              String[] mapping =
                  type.is(FleetTables.WEATHER)
                      ? new String[] {"temperature = none"}
                      : new String[0];
              assertThat(
                      Imported.from(cases.resolve(row[0]), mapping).rows(type).stream()
                          .mapToDouble(entry -> entry.number(FIELDS.get(row[2])))
                          .sum())
                  .as(row[0])
                  .isCloseTo(Double.parseDouble(row[3]), within(1e-6));
            });
  }

  @ParameterizedTest
  @CsvSource({
    "link.ods, 180 4; 260 6",
    "box.ods, 180 4.5; 260 30",
    "hidden-input.xls, 180 4; 260 6",
    "date-1904.xls, 180 4.5; 260 30"
  })
  void aReaderGivesWhatTheFileShows(String file, String expected) throws IOException {
    assertThat(subsystems(file).printed(StudyTables.SUBSYSTEMS, "mtbf", "mttr"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "line-break.xls, 260 / 310",
    "line-break.csv, 260 / 310",
    "footnote.xls, 260^1",
    "far.ods, beyond the limit",
    "sparse.ods, its sheets span"
  })
  void aReaderRefusesWithTheCause(String file, String expected) throws IOException {
    assertThat(subsystems(file).problems()).contains(expected);
  }

  @Test
  void aVeryLargePageIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path page = Files.writeString(folder.resolve("log.xls"), "<table>" + " ".repeat(51 << 20));

    assertThat(Imported.from(page).problems()).contains("50 MB of HTML or XML");
  }

  private static Imported subsystems(String file) throws IOException {
    return Imported.as(
        List.of(StudyTables.SUBSYSTEMS), Needs.shared("cases/more-records/readers/" + file));
  }
}
