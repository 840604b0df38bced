package org.fieldready.records.source;

import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Limits;

/**
 * Reads NOAA's GHCN-Daily in the forms that have no header: a .dly file, which has a line of fixed
 * columns for each month and element, and its twin with commas, which has one for each day.
 */
final class GhcnDaily {
  private static final Pattern MONTH =
      Pattern.compile("(\\w{11})(\\d{6})([A-Z]\\w{3})([ \\d-]{5}.*)");
  private static final Pattern DAY =
      Pattern.compile("(\\w{11}),(\\d{8}),([A-Z]\\w{3}),(-?\\d+),(\\w?),(\\w?),.*");
  private static final Set<String> IN_TENTHS = Set.of("PRCP", "TAVG", "TMIN", "TMAX");

  /** A day of a month's line: five characters of value, and three flags. */
  private static final int DAY_WIDTH = 8;

  private final GridBuilder cells;
  private int row;

  private GhcnDaily(String file) {
    cells = new GridBuilder(file, new Limits());
  }

  static boolean begins(String text) {
    return text.lines().limit(1).anyMatch(MONTH.asMatchPredicate().or(DAY.asMatchPredicate()));
  }

  /** A row for each day's rain or temperature. */
  static Grid read(String file, String text) throws FileException {
    GhcnDaily record = new GhcnDaily(file);
    record.put("station", "date", "element", "value", "m flag", "q flag", "unit");
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      number++;
      if (!record.readLine(lines.next())) {
        throw new FileException(
            "its line " + number + " is not one of GHCN-Daily", "Download it again.");
      }
    }
    return record.cells.build(Dates.FROM_1900, ',');
  }

  private boolean readLine(String line) throws FileException {
    Matcher day = DAY.matcher(line);
    Matcher month = MONTH.matcher(line);
    if (day.matches()) {
      putValue(day, day.group(2), day.group(4), day.group(5), day.group(6));
    } else if (month.matches()) {
      // An editor may have trimmed the last day's blank flags.
      String days = month.group(4) + "   ";
      for (int end = DAY_WIDTH; end <= days.length(); end += DAY_WIDTH) {
        String date = String.format(Locale.ROOT, "%s%02d", month.group(2), end / DAY_WIDTH);
        putValue(
            month,
            date,
            days.substring(end - DAY_WIDTH, end - 3),
            days.substring(end - 3, end - 2),
            days.substring(end - 2, end - 1));
      }
    }
    return day.matches() || month.matches() || line.isBlank();
  }

  /** The code for a missing value also fills the days that a month does not have. */
  private void putValue(Matcher line, String date, String value, String how, String fault)
      throws FileException {
    if (IN_TENTHS.contains(line.group(3)) && !value.equals("-9999") && !value.isBlank()) {
      put(line.group(1), date, line.group(3), value, how, fault, "tenths");
    }
  }

  private void put(String... texts) throws FileException {
    for (int column = 0; column < texts.length; column++) {
      cells.put(row, column, new Text(texts[column].strip()), "");
    }
    row++;
  }
}
