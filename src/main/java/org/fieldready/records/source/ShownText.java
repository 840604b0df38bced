package org.fieldready.records.source;

/** Builds the text of a cell from its marked-up pieces, so that separate numbers stay separate. */
final class ShownText {
  private final StringBuilder text = new StringBuilder();

  void add(String piece) {
    text.append(piece);
  }

  /**
   * A footnote's mark is dropped. Raised digits after a number may as well be a power or cents, so
   * they stay, marked, and the cell is no number.
   */
  void addRaised(String piece) {
    if (piece.strip().matches("-?\\d+")
        && !text.isEmpty()
        && Character.isDigit(text.charAt(text.length() - 1))) {
      text.append('^').append(piece.strip());
    } else if (piece.matches("\\p{L}{2,}")) {
      text.append(piece);
    }
  }

  int length() {
    return text.length();
  }

  @Override
  public String toString() {
    return text.toString().strip();
  }
}
