package org.fieldready.workbook.xlsx;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Limits;

/** Text as OOXML stores it: what XML cannot hold is written {@code _xHHHH_}. */
public final class StoredText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final int ESCAPE_LENGTH = "_xHHHH_".length();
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

  /** Whether {@link #decode} may change the first {@code length} letters. */
  static boolean mayHaveEscape(char[] stored, int length) {
    for (int i = 0; i + ESCAPE_LENGTH <= length; i++) {
      if (stored[i] == '_' && stored[i + ESCAPE_LENGTH - 1] == '_') {
        return true;
      }
    }
    return false;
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

  /** Reads a string element to its end: its runs joined, without their phonetic guides. */
  static String readRuns(XMLStreamReader2 in, Limits limits)
      throws XMLStreamException, FileException {
    StringBuilder text = new StringBuilder();
    while (Xml.nextChild(in)) {
      switch (in.getLocalName()) {
        case "t" -> text.append(limits.addText(decode(in.getElementText())));
        case "r" -> text.append(readRuns(in, limits));
        default -> in.skipElement();
      }
    }
    return text.toString();
  }
}
