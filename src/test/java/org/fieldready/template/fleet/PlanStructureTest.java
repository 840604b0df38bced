package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fieldready.testing.CellGraph;
import org.fieldready.testing.Filled;
import org.fieldready.testing.TestBook;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.io.WorkbookFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the plan asks of the program that opens it. */
class PlanStructureTest {
  private static final int MOST_FORMULAS = 120_000;

  @TempDir Path folder;

  @Test
  void noFormulaReadsARangeThatHoldsItself() throws IOException {
    assertThat(CellGraph.circleIn(read(Filled.smallPlan(folder, "any").file()))).isEmpty();
  }

  @Test
  void aCircleIsFoundThoughNoCalculationWouldMeetIt() throws IOException {
    TestBook book = new TestBook().put("A1", 1, "=Other!A1").sheet("Other");

    Path file = book.put("A1", "=INDEX(Data!A:A,1)").save(folder.resolve("circle.xlsx"));

    assertThat(CellGraph.circleIn(read(file)))
        .containsExactly("Data!A2", "Other!A1", "Data!A1:A1048576");
  }

  @Test
  void theEmptyPlanInClassicFormulasIsLight() throws IOException {
    Book plan = read(Filled.of(folder, "fleet-plan", "--empty", "--for", "any").file());

    assertThat(plan.sheets().stream().mapToInt(sheet -> sheet.formulas().size()).sum())
        .isLessThanOrEqualTo(MOST_FORMULAS);
  }

  private static Book read(Path file) throws IOException {
    return WorkbookFiles.read(file).book();
  }
}
