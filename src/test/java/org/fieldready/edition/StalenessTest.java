package org.fieldready.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.LibreOffice;
import org.fieldready.testing.OpenWorkbook;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** People's own workbooks, converted, then edited in LibreOffice on its default settings. */
@Tag("slow")
class StalenessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"any, BARE", "libreoffice, EXTENDED", "excel, EXTENDED"})
  void arraysAndSharedTextsPassAChangeOn(String edition, LibreOffice office) throws IOException {
    Path converted = convert(ownWorkbook(), edition);

    try (OpenWorkbook book = office.open(converted)) {
      assertFollows(book.type("Data!A1", 1), 1);
      book.saveAs(folder.resolve("saved.xlsx"));
    }
    try (OpenWorkbook book = office.open(folder.resolve("saved.xlsx"))) {
      assertFollows(book.type("Data!A1", 3), 3);
    }
  }

  @Test
  void soDoesWhatRecalcWrote() throws IOException {
    Path converted = convert(ownWorkbook(), "any");
    TestBook.open(converted).put("A1", 9).save(converted);
    Cli.ok("recalc", converted, "--in-place");

    try (OpenWorkbook book = LibreOffice.BARE.open(converted)) {
      assertFollows(book.type("Data!A1", 1), 1);
    }
  }

  @Test
  void aListTakesInsertedRows() throws IOException {
    TestBook own =
        new TestBook()
            .row("A2", 0, 1000, 100, "Combine")
            .row("A3", 0, 1000, 300, "Tractor")
            .array("A1", "DOWNTIME_TREND(A2:A3,B2:B3,C2:C3)")
            .array("B1", "DOWNTIME_TREND(A2:A3,B2:B3,C2:C3,D2:D3=\"Combine\")");

    try (OpenWorkbook book =
        LibreOffice.BARE.open(convert(own.save(folder.resolve("own.xlsx")), "any"))) {
      book.insertRow("Data!A3").type("Data!A3", 0).type("Data!B3", 1000).type("Data!C3", 500);
      book.type("Data!D3", "Combine").type("Data!C2", 400);

      assertThat(book.results().cells())
          .containsEntry("Data!A1", 0.4)
          .containsEntry("Data!B1", 0.45);
    }
  }

  @Test
  void aFormsChecksFollowWhatIsTyped() throws IOException {
    Cli.ok("distribute", Filled.of(folder, "fleet-plan").file(), "--out", folder, "--forms");

    try (OpenWorkbook form = LibreOffice.BARE.open(folder.resolve("Dubrava_form.xlsx"))) {
      form.table("history").type(1, "Hours worked", "many");
      Results shown = form.results();

      assertThat(shown.cells().values()).anyMatch(value -> value.toString().startsWith("⚠"));
      assertThat(shown.differencesFrom(Results.byEngine(form.saveAs(folder.resolve("saved.xlsx")))))
          .isEmpty();
    }
  }

  /** Each cell of column F reads another kind of formula, and each of these reads A1. */
  private Path ownWorkbook() throws IOException {
    Path file =
        new TestBook()
            .put("A1", 0.25, 2)
            .array("B1", "SUM(IF(A1:A2>0,A1:A2))")
            .spill("C1:C2", "A1:A2*2")
            .array("B3", "A1*3")
            .array("B4:C4", "100*DOWNTIME_SPEC(1/(1+A1),0.5,1)")
            .array("B5", "AVAIL_AT(SUM(IF(A1:A2=2,0,A1:A2)),0,0)")
            .put("D1", "=A1&\"0\"", "=A2&\"0\"")
            .put("F1", "=B1+0", "=C1+0", "=B3+0", "=C4+0", "=B5+0", "=D1+0", "=AVAIL_AT(B1,0,0)")
            .save(folder.resolve("own.xlsx"));
    return Parts.of(file)
        .replace(
            "xl/worksheets/sheet1.xml", "<f>(A1&amp;)", "<f t=\"shared\" si=\"0\" ref=\"D1:D2\">$1")
        .replace("xl/worksheets/sheet1.xml", "<f>A2&amp;[^<]*</f>", "<f t=\"shared\" si=\"0\"/>")
        .save(file);
  }

  private static void assertFollows(OpenWorkbook book, double a) {
    Map<String, Object> cells = book.results().cells();
    assertThat(
            IntStream.rangeClosed(1, 7)
                .mapToDouble(row -> (Double) cells.get("Data!F" + row))
                .toArray())
        .containsExactly(
            new double[] {a + 2, 2 * a, 3 * a, 100 * a, 1 / (1 + a), 10 * a, 1 / (3 + a)},
            within(1e-9));
  }

  private Path convert(Path source, String edition) {
    Path target = folder.resolve(edition + ".xlsx");
    Cli.ok("convert", source, "--for", edition, "-o", target);
    return target;
  }
}
