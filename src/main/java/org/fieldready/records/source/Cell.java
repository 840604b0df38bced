package org.fieldready.records.source;

import java.util.Set;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;

/**
 * What a cell holds.
 *
 * @param text on one line, without what cannot be seen
 * @param format the code of its number format; empty if it has none
 * @param isContinued whether it is a lower row of a merged cell
 */
public record Cell(Scalar value, String text, String format, boolean isContinued) {
  private static final Set<String> NOTHING = Set.of("", "-", "–", "—");

  /** Whether a text is blank, or only a dash. */
  public static boolean isNothing(String text) {
    return NOTHING.contains(text);
  }

  public static Cell of(String text) {
    return new Cell(new Text(text), text, "", false);
  }
}
