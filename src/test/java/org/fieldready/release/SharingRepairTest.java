package org.fieldready.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Released templates share formulas that Excel would not, and two commands write them out. */
class SharingRepairTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final Pattern SHARED = Pattern.compile("(?<=<f t=\"shared\"[^>]{1,40}[^/]>)[^<]+");
  private static final Pattern REFERENCE = Pattern.compile("\\$[A-Z]+\\$?\\d+");

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "format-1/fleet-plan_excel.xlsx",
        "format-2/fleet-plan_excel.xlsx",
        "release/3286632/service-life.xlsx"
      })
  void recalcRepairsAReleasedTemplateOnceAndKeepsItsMeaning(String name) throws IOException {
    Path released = Path.of("src/test/resources", name);
    Path file = Files.copy(released, folder.resolve("old.xlsx"));
    assertThat(sharedIn(file)).anyMatch(formula -> formula.contains("!"));
    assertThat(Cli.ok("recalc", file, "--check").out()).contains("Excel may miscalculate");

    assertThat(Cli.ok("recalc", file, "--in-place").out()).contains("repaired");

    assertThat(sharedIn(file)).noneMatch(formula -> formula.matches(".*(!|\\):|:INDEX).*"));
    assertThat(referencesIn(file)).isEqualTo(referencesIn(released));
    assertThat(Results.of(file).differencesFrom(Results.of(released))).isEmpty();
    byte[] repaired = Files.readAllBytes(file);
    assertThat(Cli.ok("recalc", file, "--in-place").out()).doesNotContain("repaired");
    assertThat(file).hasBinaryContent(repaired);
  }

  @Test
  void aRepairedCellGetsItsNewResult() throws IOException {
    Path file = sharing("Other!A1*2", "Other!A2*2", new TestBook().name("FieldReady_kind", "1"));

    Cli.ok("recalc", file, "--in-place");

    assertThat(Parts.of(file).text(SHEET)).contains("<f>Other!A2*2</f><v>14</v>");
  }

  @Test
  void recalcLeavesOtherPeoplesFormulasAlone() throws IOException {
    Path file = sharing("Other!A1*2", "Other!A2*2", new TestBook());

    assertThat(Cli.ok("recalc", file, "--in-place").out()).doesNotContain("repaired");

    assertThat(sharedIn(file)).containsExactly("Other!A1*2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Other!A1*2               | Other!A2*2               | 14 | excel
          SUM(B1*{1,2})            | SUM(B2*{1,2})            | 15 | libreoffice
          B1+SUM(Sizes[size])      | B2+SUM(Sizes[size])      | 13 | excel
          SUM(INDEX($B$1:$B$2,1):B1) | SUM(INDEX($B$1:$B$2,1):B2) | 8  | any
          SUM(B1:INDEX($B$1:$B$2,2)) | SUM(B2:INDEX($B$1:$B$2,2)) | 5  | excel
          """)
  void convertRepairsAnyWorkbook(String first, String second, int result, String edition)
      throws IOException {
    Path file = sharing(first, second, new TestBook());

    Cli.ok("convert", file, "--for", edition, "-o", file, "--force");

    assertThat(Parts.of(file).text(SHEET))
        .doesNotContain("shared")
        .contains("<f>" + first + "</f>", "<f>" + second + "</f><v>" + result + "</v>");
  }

  @Test
  void convertKeepsWhatExcelWouldShare() throws IOException {
    Path file = sharing("SUM($B$1:B1,LEN(\"a!{:\"))", "SUM($B$1:B2,LEN(\"a!{:\"))", new TestBook());

    Cli.ok("convert", file, "--for", "excel", "-o", file, "--force");

    assertThat(sharedIn(file)).hasSize(1);
  }

  /** A workbook whose A1 and A2 share a formula. */
  private Path sharing(String first, String second, TestBook book) throws IOException {
    book.put("A1", "=" + first, "=" + second).put("B1", 3, 5);
    book.sheet("Other").put("A1", 6, 7).put("C1", "size", 8).table("Sizes", "C1:C2");
    Path file = book.save(folder.resolve("shared.xlsx"));
    return Parts.of(file)
        .replace(SHEET, "(r=\"A1\"[^>]*>)<f>", "$1<f t=\"shared\" ref=\"A1:A2\" si=\"0\">")
        .replace(SHEET, "<f>[^<]*</f>", "<f t=\"shared\" si=\"0\"/>")
        .save(file);
  }

  /** The shared formulas, without their quoted texts. */
  private static List<String> sharedIn(Path file) throws IOException {
    Parts parts = Parts.of(file);
    return parts.sheets().stream()
        .flatMap(sheet -> SHARED.matcher(parts.text(sheet)).results())
        .map(formula -> formula.group().replaceAll("\"[^\"]*\"", ""))
        .toList();
  }

  /** The references of each formula. Where it is shared, POI moves them to its cell. */
  private static Map<String, String> referencesIn(Path file) throws IOException {
    Map<String, String> formulas = new HashMap<>();
    for (Sheet sheet : TestBook.open(file).poi()) {
      for (Row row : sheet) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA) {
            formulas.put(sheet.getSheetName() + "!" + cell.getAddress(), references(cell));
          }
        }
      }
    }
    return formulas;
  }

  private static String references(Cell cell) {
    return REFERENCE
        .matcher(cell.getCellFormula())
        .results()
        .map(MatchResult::group)
        .toList()
        .toString();
  }
}
