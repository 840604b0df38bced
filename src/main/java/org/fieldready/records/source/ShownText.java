package org.fieldready.records.source;

import org.fieldready.support.FileException;
import org.fieldready.workbook.Limits;

/** Builds the text of a cell from its marked-up pieces, so that separate numbers stay separate. */
final class ShownText {
  private final StringBuilder text = new StringBuilder();

  void add(String piece) throws FileException {
    if (text.length() + piece.length() > Limits.ONE_TEXT) {
      throw Limits.exceeded(Limits.ONE_TEXT, "characters in one cell");
    }
    text.append(piece);
  }

  /**
   * A footnote's mark is dropped. Raised digits after a number may as well be a power or cents, so
   * they stay, marked, and the cell is no number.
   */
  void addRaised(String piece) throws FileException {
    if (piece.strip().matches("-?\\d+")
        && !text.isEmpty()
        && Character.isDigit(text.charAt(text.length() - 1))) {
      add("^" + piece.strip());
    } else if (piece.matches("\\p{L}{2,}")) {
      add(piece);
    }
  }

  @Override
  public String toString() {
    return text.toString().strip();
  }
}
