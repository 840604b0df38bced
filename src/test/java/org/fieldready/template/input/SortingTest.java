package org.fieldready.template.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fieldready.template.Template;
import org.fieldready.template.generator.Templates;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What Excel needs to sort an input table in one click. */
class SortingTest {
  private static final int HEADER = 2;

  @TempDir Path folder;

  static Stream<String> templates() {
    return Templates.all().stream().map(Template::name);
  }

  @ParameterizedTest
  @MethodSource("templates")
  void everyInputTableHasAFilterAndStandsApart(String template) throws IOException {
    assertCanBeSorted(Filled.of(folder, template, "--rows", 3).file());
  }

  @Test
  void soHaveThoseOfAForm() throws IOException {
    Cli.ok("distribute", Filled.smallPlan(folder, "excel").file(), "--out", folder, "--forms");

    assertCanBeSorted(folder.resolve("Dubrava_form.xlsx"));
  }

  @Test
  void rowsThatAFilterHidesStillCount() throws IOException {
    Filled study = Filled.of(folder, "machine-states");
    double working = study.stored().fact("States", "Working");

    study.type(book -> book.poi().getSheet("Subsystems").getRow(HEADER + 1).setZeroHeight(true));

    assertThat(study.calculated().fact("States", "Working")).isEqualTo(working);
    assertThat(
            Filled.of(folder, "machine-states", "--from", study.file())
                .stored()
                .fact("States", "Working"))
        .isEqualTo(working);
  }

  private static void assertCanBeSorted(Path file) throws IOException {
    XSSFWorkbook book = (XSSFWorkbook) TestBook.open(file).poi();
    List<XSSFSheet> sheets =
        book.getAllNames().stream()
            .filter(name -> name.getNameName().matches("FieldReady_input_(?!settings).*"))
            .map(name -> book.getSheet(name.getSheetName()))
            .toList();

    assertThat(sheets).isNotEmpty().allSatisfy(SortingTest::assertCanBeSorted);
  }

  private static void assertCanBeSorted(XSSFSheet sheet) {
    assertThat(CellRangeAddress.valueOf(sheet.getCTWorksheet().getAutoFilter().getRef()))
        .isEqualTo(
            new CellRangeAddress(
                HEADER, sheet.getLastRowNum(), 0, sheet.getRow(HEADER).getLastCellNum() - 1));
    assertThat(sheet.getMergedRegions()).allMatch(merged -> merged.getLastRow() < HEADER - 1);
    assertThat(sheet.getRow(HEADER - 1).cellIterator())
        .toIterable()
        .allMatch(cell -> cell.getCellType() == CellType.BLANK);
    assertThat(sheet.getProtect()).isFalse();
  }
}
