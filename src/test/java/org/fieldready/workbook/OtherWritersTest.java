package org.fieldready.workbook;

import static java.util.regex.Matcher.quoteReplacement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.fieldready.FieldReady;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Parts;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks as programs other than Excel write and read them, and as Excel writes Strict ones. */
class OtherWritersTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Work[[#This Row],Hours] | 2
          Work[[#This Row], Hours ] | 2
          Work[[#Data],Hours] | 5
          Work[[#Data],Hours:Cost] | 35
          Work[[#This Row],[Hours]:Cost] | 12
          Work[@Hours] | 2
          Work[@[Hours]:[Cost]] | 12
          Work[Area, ha] | 300
          Work[] | 335
          Work[[#Data],[Hours],[Cost]] |
          Work[[#Data]Hours] |
          Work[[#Data],] |
          Work[[#Headers],[#Totals]] |
          Work[[#Data],Days] |
          """)
  void aReferenceToATableIsReadWholeOrDeclined(String reference, Double sum) throws IOException {
    Path file =
        new TestBook()
            .row("A1", "Hours", "Cost", "Area, ha")
            .row("A2", 2, 10, 100)
            .row("A3", 3, 20, 200)
            .table("Work", "A1:C3")
            .put("E2", "=SUM(" + reference + ")")
            .save(folder.resolve("table.xlsx"));

    assertThat(FieldReady.recalculate(file, file)).hasSize(sum == null ? 1 : 0);
    assertThat(TestBook.open(file).get("E2")).isEqualTo(sum);
  }

  @ParameterizedTest
  @CsvSource({
    "01:34:00.00000000000154875, 0, 5640",
    "PT0H11M0.000S, 0, 660",
    "PT36H30M, 1, 45000",
    "P2DT0.5S, 2, 0.5",
    "2027-05-01T06:00:00+02:00, 46508, 21600",
    "2027-05-01T06:00:00.12345678901234Z, 46508, 21600.123457",
    "06:00:00-05:00, 0, 21600",
    "2027-05-01+02:00, 46508, 0",
    "1899-12-30T12:00:00, 0, 43200"
  })
  void readsTheTimesOfStrictFiles(String iso, int days, double seconds) throws IOException {
    Path file = new TestBook().put("A1", 77).save(folder.resolve("strict.xlsx"));
    Parts.of(file).replace(SHEET, "t=\"n\"[^>]*><v>77.0", "t=\"d\"><v>" + iso).save(file);

    assertThat(Double.parseDouble(Cli.eval("A1", file)))
        .isCloseTo(days + seconds / 86_400, within(1e-10));
  }

  /** B3 is spelled as given, below two formulas that it may or may not repeat. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A3*2 | 6
          A<!-- note -->3<?mark 1?>*2 | 6
          <![CDATA[A3]]>&#42;2 | 6
          A3_x002A_2 | 6
          A3*20 | 60
          A2*2 | 4
          A30*2 | 0
          A3 | 3
          """)
  void aFormulaIsACopyOnlyIfAllOfItsTextIs(String stored, double result) throws IOException {
    Path file =
        new TestBook()
            .put("A1", 1, 2, 3)
            .put("B1", "=A1*2", "=A2*2", "=A3*7")
            .save(folder.resolve("copies.xlsx"));
    Parts.of(file).replace(SHEET, "A3\\*7", stored).save(file);

    assertThat(FieldReady.recalculate(file, file)).isEmpty();
    assertThat(TestBook.open(file).get("B3")).isEqualTo(result);
  }

  /** The first two hold the seven letters of an escape, and the third the letter it stands for. */
  @Test
  void anEscapeIsNoCopyOfTheLettersThatSpellIt() throws IOException {
    Path file =
        new TestBook()
            .put("A1", "=LEN(\"literal\")+B1", "=LEN(\"literal\")+B2", "=LEN(\"escape\")+B3")
            .save(folder.resolve("copies.xlsx"));
    Parts.of(file)
        .replace(SHEET, "literal", "_x005F_x0041_")
        .replace(SHEET, "escape", "_x0041_")
        .save(file);

    assertThat(Cli.eval("A1&A2&A3", file)).isEqualTo("771");
  }

  @ParameterizedTest
  @CsvSource({"Z1, 26", "AA1, 27", "XFD1, 16384", "c1, 3", "$C$1, 3", "XFE1,", "C11,", "1,", "C,"})
  void aCellStandsWhereItsAddressSaysOrIsRefused(String address, String column) throws IOException {
    Path file = new TestBook().put("B1", 7).save(folder.resolve("address.xlsx"));
    Parts.of(file).replace(SHEET, "r=\"B1\"", quoteReplacement("r=\"" + address + "\"")).save(file);

    Cli run = Cli.run("eval", "MATCH(7,1:1,0)", "--in", file);

    assertThat(run.out().strip()).isEqualTo(column == null ? "" : column);
    assertThat(run.err().contains("the workbook is damaged")).isEqualTo(column == null);
  }

  @Test
  void theDimensionAndTheSpansGrowWithASpill() throws IOException {
    Path file = new TestBook().spill("A1:A2", "_xlfn.SEQUENCE(5,2)").save(folder.resolve("a.xlsx"));
    Parts.of(file).replace(SHEET, "<row r=\"1\"", "<row r=\"1\" spans=\"1:1\"").save(file);

    FieldReady.recalculate(file, file);

    assertThat(Parts.of(file).text(SHEET))
        .contains("<dimension ref=\"A1:B5\"")
        .doesNotContain("spans");
  }

  @Test
  void aCheckTakesOneForTrueAndNoOtherNumber() throws IOException {
    TestBook book = new TestBook().put("A1", "=1=1", "=1=2", "=1=2", "=1=1");
    book.stored("A1", 1).stored("A2", 0).stored("A3", 1).stored("A4", 2);

    assertThat(Cli.run("recalc", book.save(folder.resolve("flags.xlsx")), "--check").out())
        .contains("A3", "A4", "2 results stale");
  }

  @Test
  void onlyTrueCopiesOfAFormulaShareIt() throws IOException {
    Path file =
        new TestBook()
            .put("A1", 1, 2, 4, 8, 16, 32)
            .put("B1", "=A1+A$1+1", "=A2+A$1+1", "=A3+A$2+1", "=A4+A$2+2", "=A4+A$2+2", "=A5+A$2+2")
            .put("C1", "=\"A1\"&A1", "=\"A2\"&A2", "=\"A2\"&A3")
            .save(folder.resolve("copies.xlsx"));

    FieldReady.recalculate(file, file);

    assertThat(TestBook.open(file).printed("B1:B6")).isEqualTo("3.0;4.0;7.0;12.0;12.0;20.0");
    assertThat(TestBook.open(file).printed("C1:C3")).isEqualTo("A11;A22;A24");
  }
}
