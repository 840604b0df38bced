package org.fieldready.layout;

/**
 * Keeps the time of an edit in LibreOffice in line with the number of rows.
 *
 * <p>LibreOffice tells every formula that reads a column about each of its cells that an edit may
 * change, which takes rows × readers steps. If one range wakes all those cells together, it tells
 * about them at once. So a column with many readers also reads a range that every edit reaches
 * first. It must take a value from that range, or the range is never calculated and wakes no more.
 */
final class Waking {
  /** With fewer, the longer formula costs more than it saves. */
  private static final int MANY_READERS = 500;

  private Waking() {}

  /** A resolved formula of a block, once all its readers are known. */
  static String together(ColumnBlock block, String formula) {
    String range = block.page.design.firstToChange;
    boolean isWorthIt =
        block.page.isHidden
            && block.rows > 1
            && block.readers.stream().mapToInt(reader -> reader.rows).sum() >= MANY_READERS;
    return isWorthIt && !range.isEmpty()
        ? "IF(INDEX(%s,1)>0,%s)".formatted(range, formula)
        : formula;
  }
}
