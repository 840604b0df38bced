package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NotImplementedException;
import org.apache.poi.ss.formula.eval.NotImplementedFunctionException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.fieldready.CellNote;
import org.fieldready.FieldReady;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our templates under POI's own evaluator, which must give our results or none. */
@Tag("slow")
class ToolPackTest {
  private static final String BANNER = "gets a formula with a known answer wrong";

  @TempDir Path folder;

  /** The file without its results, so that none can pass for POI's. */
  private TestBook opened(Path file) throws IOException {
    TestBook book =
        TestBook.open(Parts.of(file).withoutResults().save(folder.resolve("bare.xlsx")));
    book.poi().addToolPack(FieldReady.toolPack());
    return book;
  }

  private Results byPoi(Path file) throws IOException {
    TestBook book = opened(file);
    book.poi().getCreationHelper().createFormulaEvaluator().evaluateAll();
    return Results.of(book.save(folder.resolve("poi.xlsx")));
  }

  private Results byUs(Path file) throws IOException {
    Path calculated = folder.resolve("ours.xlsx");
    assertThat(FieldReady.recalculate(file, calculated)).noneMatch(CellNote::isDeclined);
    return Results.of(calculated);
  }

  private void assertStops(Path file) throws IOException {
    assertThatThrownBy(opened(file).poi().getCreationHelper().createFormulaEvaluator()::evaluateAll)
        .hasRootCauseInstanceOf(NotImplementedFunctionException.class);
  }

  private Path stored(String name, FieldReady.Host edition) throws IOException {
    Path file = folder.resolve("book.xlsx");
    FieldReady.convert(Path.of("src/test/resources", name + ".xlsx"), file, edition);
    return file;
  }

  @Test
  void leavesTheBuiltInsThatPoiLacksToTheProgram() {
    new TestBook().poi().addToolPack(FieldReady.toolPack());
    assertThat(FunctionEval.getNotSupportedFunctionNames())
        .contains("N", "TINV", "FINV", "CHIDIST");
  }

  /** These have no self-check, so nothing else would keep POI's wrong numbers from being shown. */
  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void anOlderPlanInTheAnyEditionThrows(String format) throws IOException {
    assertStops(Path.of("src/test/resources", format, "fleet-plan_any.xlsx"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ageing-curve", "availability-study", "machine-states", "service-life"})
  void anOlderStudyThrows(String study) throws IOException {
    assertStops(stored("release/3286632/" + study, FieldReady.Host.ANY));
    assertStops(stored("release/3286632/" + study, FieldReady.Host.LIBREOFFICE));
  }

  /**
   * What is registered stays for the whole JVM. JUnit runs a nested class after the tests above.
   */
  @Nested
  class WithTheMissingBuiltIns {
    @BeforeAll
    static void register() {
      FieldReady.registerMissingBuiltIns();
    }

    @Test
    void theyTakeSingleValuesOnly() {
      TestBook book =
          new TestBook()
              .put("A1", 4, "text")
              .row("B1", "=N(A1)+N(A2)+N(TRUE)", "=ROUND(TINV(0.5,1),9)", "=SUMPRODUCT(N(A1:A2))");
      FormulaEvaluator poi = book.poi().getCreationHelper().createFormulaEvaluator();

      assertThat(poi.evaluate(book.cell("B1")).getNumberValue()).isEqualTo(5);
      assertThat(poi.evaluate(book.cell("C1")).getNumberValue()).isEqualTo(1);
      assertThatThrownBy(() -> poi.evaluate(book.cell("D1")))
          .isInstanceOf(NotImplementedException.class);
    }

    @ParameterizedTest
    @CsvSource({
      "format-1/fleet-plan,",
      "release/3286632/availability-study,",
      "release/3286632/machine-states,",
      "release/3286632/service-life,",
      // The points of two curves in a chart, for which POI's SLOPE counts empty rows.
      "release/3286632/ageing-curve, Calc2!"
    })
    void aStoredWorkbookGivesOurResults(String name, String differing) throws IOException {
      Path file = stored(name, FieldReady.Host.LIBREOFFICE);
      Results ours = byUs(file);
      assertThat(ours.cells()).hasSizeGreaterThan(200);
      assertThat(byPoi(file).differencesFrom(ours))
          .allMatch(cell -> differing != null && cell.startsWith(differing));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ageing-curve", "availability-study", "machine-states", "service-life"})
    void aStudyGivesOurResults(String study) throws IOException {
      Path file = Filled.changed(folder, study, "libreoffice").file();
      Results ours = byUs(file);
      assertThat(ours.text("Start")).doesNotContain(BANNER);
      assertThat(byPoi(file).differencesFrom(ours)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ageing-curve", "availability-study", "machine-states", "service-life"})
    void theAnyEditionOfAStudyShowsItsBanner(String study) throws IOException {
      assertThat(byPoi(Filled.small(folder, study, "any").file()).text("Start")).contains(BANNER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"libreoffice", "any"})
    void aNewPlanThrows(String edition) throws IOException {
      assertStops(Filled.smallPlan(folder, edition).file());
    }

    /** As if a program had supplied all the other functions too, and rightly. */
    @Test
    void aNewPlanShowsItsBannerEvenWhereNothingThrows() throws IOException {
      Workbook plan = opened(Filled.smallPlan(folder, "libreoffice").file()).poi();
      Results ours = Filled.smallPlan(folder, "libreoffice").stored();
      FormulaEvaluator poi = plan.getCreationHelper().createFormulaEvaluator();
      for (Cell cell : formulasOf(plan.getSheet("KnownAnswers"))) {
        try {
          poi.evaluate(cell);
        } catch (NotImplementedException e) {
          cell.removeFormula();
          TestBook.set(cell, ours.cells().get("KnownAnswers!" + cell.getAddress()));
        }
      }
      poi.clearAllCachedResultValues();

      for (String sheet : List.of("Overview", "Plan")) {
        List<CellValue> shown =
            formulasOf(plan.getSheet(sheet)).stream()
                .filter(cell -> !cell.getCellFormula().startsWith("(ROW()"))
                .map(poi::evaluate)
                .toList();
        assertThat(shown)
            .anyMatch(value -> value.formatAsString().contains(BANNER + " (arrayRoots)"))
            .noneMatch(value -> value.getCellType() == CellType.NUMERIC);
      }
    }
  }

  private static List<Cell> formulasOf(Sheet sheet) {
    List<Cell> cells = new ArrayList<>();
    sheet.forEach(row -> row.forEach(cells::add));
    cells.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
    return cells;
  }
}
