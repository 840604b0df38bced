package org.fieldready.layout;

import java.io.IOException;
import java.util.List;
import org.fieldready.engine.Recalculation;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;

/** Fills in a design's cells and calculates them. */
final class Calculator {
  private Calculator() {}

  static void calculate(List<Page> pages) throws IOException {
    requireWithinLimits(pages);
    pages.forEach(page -> page.blocks.forEach(ColumnBlock::resolve));
    pages.forEach(page -> page.blocks.forEach(block -> block.fill(page.cells)));
    Recalculation results =
        Recalculation.of(Book.of(pages.stream().map(page -> page.cells).toArray(Worksheet[]::new)));
    if (results.hasDeclined()) {
      throw new IllegalStateException(results.findings().get(0).toString());
    }
    results.store();
  }

  /** What FieldReady could not read again is refused before the time is spent on it. */
  private static void requireWithinLimits(List<Page> pages) throws FileException {
    long formulas =
        pages.stream()
            .flatMap(page -> page.blocks.stream())
            .filter(block -> !block.formulas.isEmpty())
            .mapToLong(block -> block.rows)
            .sum();
    if (formulas > Limits.FORMULAS) {
      throw new FileException(
          FileException.explain(Limits.exceeded(Limits.FORMULAS, "formulas")).reason(),
          "Ask for fewer spare rows, or split the records among several workbooks.");
    }
  }
}
