package org.fieldready.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.MODELS;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fieldready.testing.Needs;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shapes that farms' exports have. The cases are in {@code src/test/resources/records}. */
class ShapesTest {
  static final String MACHINE = "machine,type,meter,season hours,rate\nA,combine,900,400,3";

  private static final String STANDARD_HISTORY =
      "Heron 1 0 400 20; Heron 1 400 400 30; Heron 1 800 400 40; Heron 1 1200 400 50;"
          + " Heron 1 1600 400 60; Heron 1 2000 400 70";

  @TempDir Path folder;

  static Stream<String> shapes() throws IOException {
    return Stream.of(
            Files.readString(Path.of("src/test/resources/records/shapes.txt")).split("\n=== "))
        .skip(1);
  }

  /** Writes the files of a case, and gives those that it names. */
  static List<Path> write(String text, Path folder) throws IOException {
    Files.writeString(folder.resolve("machines.csv"), MACHINE);
    List<Path> files = new ArrayList<>();
    for (String file : Stream.of(text.split("\n> ", 2)[0].split("\n--- ")).skip(1).toList()) {
      String[] lines = file.split("\n", 2);
      String[] name = (lines[0] + " UTF-8").split(" ", -1);
      files.add(Files.write(folder.resolve(name[0]), lines[1].getBytes(name[1])));
    }
    return files;
  }

  static Stream<Named<String>> anExportIsReadRightlyOrRefusedWithItsCause() throws IOException {
    return shapes().map(text -> Named.of(text.lines().findFirst().orElseThrow(), text));
  }

  @ParameterizedTest
  @MethodSource
  void anExportIsReadRightlyOrRefusedWithItsCause(String text) throws IOException {
    List<String> parts = List.of(text.split("\n> "));
    write(text, folder);

    Imported imported = Imported.from(folder);

    assertThat(parts).hasSizeGreaterThan(1);
    parts.stream().skip(1).forEach(expected -> check(imported, expected.strip()));
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/records/shared-cases.tsv", delimiter = '\t', quoteCharacter = '`')
  void theSharedCases(String name, String expected) throws IOException {
    Imported imported = Imported.from(Needs.shared("cases/records/" + name));

    for (String each : expected.replace("STANDARD", STANDARD_HISTORY).split(" > ", -1)) {
      check(imported, each);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"log.xls", "log.xlsx"})
  void mergedNamesHoldForEachRowButMergedHoursCountOnce(String name) throws IOException {
    TestBook book =
        new TestBook(WorkbookFactory.create(name.endsWith("x")))
            .row("A1", "machine", "meter", "downtime", "part")
            .row("A2", "A", 100, 1, "belt")
            .row("B3", 500, 6, "hose")
            .put("D4", "clamp");
    Stream.of("A2:A4", "B3:B4", "C3:C4")
        .forEach(
            range -> book.poi().getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(range)));

    assertThat(Imported.from(book.save(folder.resolve(name))).history()).isEqualTo("A 100 400 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [h]:mm:ss        | 1.25 | history A 100 400 30
          [mm]:ss          | 0.25 | history A 100 400 6
          [s]              | 0.25 | history A 100 400 6
          d "d" h:mm       | 1.25 | history A 100 400 30
          0 "min"          | 90   | history A 100 400 1.5
          0.0 "h"          | 2.5  | history A 100 400 2.5
          [$-409]0.0;[Red]0| 2.5  | history A 100 400 2.5
          0.00 [$€-407]      | 25   | problem is money, not hours
          0.00 "грн."      | 25   | problem is money, not hours
          _($* #,##0.00_)  | 25   | problem is money, not hours
          0 "km"           | 25   | problem is in km, not hours
          0.0%             | 0.05 | problem is stored as a percentage
          d-mmm            | 46145| problem is stored as a date
          """)
  void aNumberFormatTellsTheUnit(String format, double stored, String expected) throws IOException {
    TestBook book =
        new TestBook()
            .row("A1", "machine", "meter", "downtime")
            .row("A2", "A", 100, 0)
            .row("A3", "A", 500, stored);
    CellStyle style = book.poi().createCellStyle();
    style.setDataFormat(book.poi().createDataFormat().getFormat(format));
    book.cell("C3").setCellStyle(style);

    check(Imported.from(book.save(folder.resolve("log.xlsx"))), expected);
  }

  @Test
  void theManualsMappingGivesWhatTheManualSays() throws IOException {
    String[] blocks = Files.readString(Path.of("docs/import.md")).split("```(text|ini)?\\R", -1);
    for (String block : blocks) {
      if (block.startsWith("Kit,") || block.contains("[dealer.csv]")) {
        Files.writeString(
            folder.resolve(block.startsWith("Kit,") ? "dealer.csv" : "mapping.txt"), block);
      }
    }

    assertThat(Imported.from(folder).history()).isEqualTo("Heron 1 1700 250 6");
  }

  @Test
  void aSheetForEachYear() throws IOException {
    TestBook book = new TestBook();
    book.sheet("2026").row("A1", "machine", "hours worked", "downtime").row("A2", "A", 300, 9);
    book.sheet("2025").row("A1", "machine", "hours worked", "downtime").row("A2", "A", 400, 7);

    assertThat(Imported.from(book.save(folder.resolve("years.xlsx"))).history())
        .isEqualTo("A 0 400 7; A 400 300 9");
  }

  private static void check(Imported imported, String expectation) {
    String[] parts = expectation.split(" ", 2);
    String expected = parts[1];
    switch (parts[0]) {
      case "history" -> assertThat(imported.history()).isEqualTo(expected);
      case "machines" ->
          assertThat(imported.printed(MACHINES, "machine", "type", "model", "meter"))
              .isEqualTo(expected);
      case "operations" ->
          assertThat(imported.printed(OPERATIONS, "operation", "area", "field", "price"))
              .isEqualTo(expected);
      case "crews" ->
          assertThat(imported.rows(OPERATIONS).stream().map(row -> row.text("machines")))
              .containsExactly(expected.split(" \\| ", -1));
      case "limits" ->
          assertThat(imported.printed(OPERATIONS, "operation", "priority", "haulage"))
              .isEqualTo(expected);
      case "pullers" ->
          assertThat(imported.printed(MACHINES, "machine", "pulledBy")).isEqualTo(expected);
      case "ages" -> assertThat(imported.printed(MACHINES, "machine", "age")).isEqualTo(expected);
      case "drivers" -> assertThat(imported.printed(FARMS, "farm", "drivers")).isEqualTo(expected);
      case "farms" -> assertThat(imported.printed(FARMS, "farm")).isEqualTo(expected);
      case "models" -> assertThat(imported.printed(MODELS, "model")).isEqualTo(expected);
      case "rates" ->
          assertThat(imported.printed(OPERATIONS, "operation", "area", "rate")).isEqualTo(expected);
      case "notice" ->
          assertThat(String.join("\n", imported.remarks().notices())).contains(expected);
      case "needs" -> assertThat(expected).isEqualTo("its headers");
      case "problem" -> assertThat(imported.problems()).contains(expected);
      case "warning" -> assertThat(imported.warnings()).contains(expected);
      case "account" -> assertThat(imported.account()).contains(expected);
      case "help" -> assertThat(String.join("\n", imported.remarks().help())).contains(expected);
      default -> throw new IllegalArgumentException(expectation);
    }
  }
}
