package org.fieldready.edition;

import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Published;
import org.fieldready.support.Words;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.Worksheet;

/** The paragraph on a template's Start sheet that says which program its edition needs. */
final class StartText {
  private StartText() {}

  static void rewriteFor(Edition edition, ConversionEdits edits) {
    Book book = edits.book();
    Published published = new Published(book);
    Words words = new Words(edits.language(), "common");
    Optional<String> template = published.constant("kind");
    int index = book.sheetIndex(words.get("page.start"));
    if (template.isEmpty() || index < 0) {
      return;
    }
    // With no call left, the other editions hold the same formulas as the one that it is in.
    if (edition != Edition.VALUES && edits.formulas(FieldReadyCalls::areIn).isEmpty()) {
      return;
    }
    Worksheet start = book.sheets().get(index);
    String paragraph =
        words.get("host." + edition.word(), template.get() + "_any-spreadsheet.xlsx");
    for (int row = 0; row <= start.lastRow(0, 0); row++) {
      if (start.formulaNumber(row, 0) < 0
          && start.stored(row, 0) instanceof Text text
          && Stream.of(Edition.values())
              .filter(other -> other != edition)
              .anyMatch(other -> text.value().startsWith(firstSentence(other, words)))) {
        edits.put(start, CellEdit.constant(row, 0, new Text(paragraph)));
      }
    }
  }

  /** The rest of the paragraph names a file, and differs from release to release. */
  private static String firstSentence(Edition edition, Words words) {
    return words.get("host." + edition.word()).replaceFirst("\\.( .*)?$", "");
  }
}
