package org.fieldready.workbook.formula;

import java.util.regex.Pattern;

/**
 * What stands before the {@code !} of a reference or a name.
 *
 * @param workbook what is in brackets: the number of a link, or a file's name; empty for this one
 * @param firstSheet empty for the formula's own sheet
 * @param lastSheet differs from the first in a reference that runs through several sheets
 */
public record Scope(String workbook, String firstSheet, String lastSheet) {
  private static final String THIS_WORKBOOK = "0";

  /** A shorter word could be a column. */
  private static final Pattern PLAIN_WORD =
      Pattern.compile("(?i)(?!true$|false$)[a-z[\\p{IsCyrillic}&&\\p{L}]]{4,}");

  public static Scope of(String prefix) {
    String text = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1);
    if (text.startsWith("'")) {
      text = text.substring(1, text.length() - 1).replace("''", "'");
    }
    int open = text.indexOf('[');
    int close = text.lastIndexOf(']');
    String workbook = open >= 0 && close > open ? text.substring(open + 1, close) : "";
    String sheets = workbook.isEmpty() ? text : text.substring(close + 1);
    int colon = sheets.indexOf(':');
    return new Scope(
        workbook.equals(THIS_WORKBOOK) ? "" : workbook,
        colon < 0 ? sheets : sheets.substring(0, colon),
        sheets.substring(colon + 1));
  }

  public boolean isExternal() {
    return !workbook.isEmpty();
  }

  /** The prefix that names a sheet. Like Excel, it puts no quotes around a plain word. */
  public static String prefixFor(String sheet) {
    return PLAIN_WORD.matcher(sheet).matches()
        ? sheet + "!"
        : "'" + sheet.replace("'", "''") + "'!";
  }
}
