package org.fieldready.workbook.xlsx;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text as OOXML stores it: what XML cannot hold is written {@code _xHHHH_}. */
public final class StoredText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

  private StoredText() {}

  /** A number in the fewest digits that read back as the same. */
  public static String of(double number) {
    int whole = (int) number;
    return whole == number ? Integer.toString(whole) : NumberOutput.toString(number, true);
  }

  public static String encode(String text) {
    if (isPlain(text)) {
      return text;
    }
    return UNSAFE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  /** Whether its element needs {@code xml:space="preserve"}, lest Excel trim the text. */
  public static boolean hasOuterSpace(String text) {
    return text.strip().length() < text.length();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return !text.contains("_x");
  }

  static String decode(String stored) {
    if (!stored.contains("_x")) {
      return stored;
    }
    return ESCAPE
        .matcher(stored)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(found.group(1), 16))));
  }
}
