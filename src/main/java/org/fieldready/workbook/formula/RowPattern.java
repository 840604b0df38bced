package org.fieldready.workbook.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A formula's text, ready to be recognised or written in other rows. Most programs write a formula
 * out in every cell that it was copied to, and comparing those texts is far quicker than parsing
 * them. A pattern serves one thread.
 */
public final class RowPattern {
  private static final Pattern MOVING_ROW = Pattern.compile("(?<![$\\d])\\d+");

  /** The text around the numbers of the rows that move. */
  private final List<String> between = new ArrayList<>();

  private final int[] rows;

  /** A copy whose numbers have as many digits as those of the text that was last compared. */
  private char[] sample = {};

  /** Where each number stands in the sample. */
  private final int[] starts;

  private final int[] ends;

  public RowPattern(String formula) {
    IntStream.Builder found = IntStream.builder();
    int position = 0;
    int taken = 0;
    for (Token token : Lexer.tokens(formula)) {
      position += token.prefix().length();
      if (token.kind() == Token.Kind.REFERENCE) {
        for (Matcher row = MOVING_ROW.matcher(token.body()); row.find(); ) {
          between.add(formula.substring(taken, position + row.start()));
          found.add(Integer.parseInt(row.group()));
          taken = position + row.end();
        }
      }
      position += token.body().length();
    }
    between.add(formula.substring(taken));
    rows = found.build().toArray();
    starts = new int[rows.length];
    ends = new int[rows.length];
  }

  /**
   * Whether two texts differ in digits at most, which tells cheaply if a pattern is worth making.
   */
  public static boolean areAlike(String one, String other) {
    int i = skipDigits(one, 0);
    int j = skipDigits(other, 0);
    while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
      i = skipDigits(one, i + 1);
      j = skipDigits(other, j + 1);
    }
    return i == one.length() && j == other.length();
  }

  /** Whether the first {@code length} letters are the formula once it is copied so far down. */
  public boolean matches(char[] text, int length, int down) {
    if (length != sample.length) {
      sample = copied(down).toCharArray();
      findNumbers();
    }
    if (length != sample.length) {
      return false;
    }
    for (int i = 0; i < rows.length; i++) {
      int row = 0;
      for (int at = starts[i]; at < ends[i] && isDigit(text[at]); at++) {
        sample[at] = text[at];
        row = row * 10 + text[at] - '0';
      }
      if (row != rows[i] + down || row > Area.MAX_ROWS) {
        return false;
      }
    }
    return Arrays.equals(text, 0, length, sample, 0, length);
  }

  /** The formula's text once it is copied so far down. Like a host, it wraps at the last row. */
  public String copied(int down) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows.length; i++) {
      text.append(between.get(i)).append(Math.floorMod(rows[i] - 1 + down, Area.MAX_ROWS) + 1);
    }
    return text.append(between.get(rows.length)).toString();
  }

  private void findNumbers() {
    int at = 0;
    for (int i = 0; i < rows.length; i++) {
      at += between.get(i).length();
      starts[i] = at;
      while (at < sample.length && isDigit(sample[at])) {
        at++;
      }
      ends[i] = at;
    }
  }

  private static int skipDigits(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
