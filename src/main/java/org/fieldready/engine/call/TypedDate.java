package org.fieldready.engine.call;

import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fieldready.workbook.Dates;

/** Dates and times in the spellings that have only one reading. */
final class TypedDate {
  private static final String THEN_TIME = "(?: +(?<time>.+))?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<year>\\d{4})[-/](?<month>\\d{1,2})[-/](?<day>\\d{1,2})" + THEN_TIME);
  private static final List<Pattern> DATES =
      List.of(
          YEAR_FIRST,
          Pattern.compile(
              "(?<day>\\d{1,2})[-/ ](?<month>[A-Za-z]{3,9})[-/ ](?<year>\\d{4})" + THEN_TIME),
          Pattern.compile("(?<month>[A-Za-z]{3,9}) (?<day>\\d{1,2}), (?<year>\\d{4})" + THEN_TIME),
          Pattern.compile("(?<day>)(?<month>[A-Za-z]{3,9})[-/ ](?<year>\\d{4})" + THEN_TIME),
          inDigits("day", "month", "year"),
          inDigits("month", "day", "year"),
          inDigits("year", "month", "day"));
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{1,4})(?::(\\d{1,2})(?::(\\d{1,2}(?:\\.\\d+)?))?|(?= [AP]))(?: ?([AP])M)?",
          Pattern.CASE_INSENSITIVE);

  private TypedDate() {}

  /** The serial number of a date, a time, or both; empty if there are several readings, or none. */
  static OptionalDouble serial(String text, Dates dates) {
    double[] readings =
        DATES.stream()
            .map(spelling -> spelling.matcher(text))
            .filter(Matcher::matches)
            .flatMapToDouble(
                date ->
                    years(date)
                        .mapToObj(year -> dateAndTime(date, year, dates))
                        .flatMapToDouble(OptionalDouble::stream))
            .distinct()
            .toArray();
    return readings.length == 1 ? OptionalDouble.of(readings[0]) : time(text);
  }

  static boolean hasDate(String text) {
    return DATES.stream().anyMatch(spelling -> spelling.matcher(text).matches());
  }

  /** Whether the text is a bare date that begins with its year, be there such a day or not. */
  static boolean isYearFirst(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    return date.matches() && date.group("time") == null;
  }

  /** One of the orders that regional settings have. */
  private static Pattern inDigits(String first, String second, String third) {
    return Pattern.compile(
        digits(first)
            + "(?<mark>[-/.])"
            + digits(second)
            + "\\k<mark>"
            + digits(third)
            + THEN_TIME);
  }

  private static String digits(String part) {
    return "(?<" + part + ">" + (part.equals("year") ? "\\d{4}|\\d\\d" : "\\d\\d?") + ")";
  }

  /** Where the century of a two-digit year turns, 2029 or 2049, depends on the computer. */
  private static IntStream years(Matcher date) {
    int year = Integer.parseInt(date.group("year"));
    return date.group("year").length() > 2
        ? IntStream.of(year)
        : IntStream.of(1900 + year, 2000 + year).filter(full -> full >= 1930 && full < 2050);
  }

  private static OptionalDouble dateAndTime(Matcher date, int year, Dates dates) {
    int month = month(date.group("month"));
    int day = date.group("day").isEmpty() ? 1 : Integer.parseInt(date.group("day"));
    OptionalDouble time =
        date.group("time") == null ? OptionalDouble.of(0) : time(date.group("time"));
    boolean exists =
        year >= dates.firstYear()
            && month >= 1
            && month <= 12
            && (YearMonth.of(year, month).isValidDay(day) || (year == 1900 && day == 29));
    return exists && time.isPresent()
        ? OptionalDouble.of(dates.serial(year, month, day) + time.getAsDouble())
        : OptionalDouble.empty();
  }

  /** The month of a number or an English name; 0 for any other word. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  private static OptionalDouble time(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return OptionalDouble.empty();
    }
    int hours = Integer.parseInt(time.group(1));
    int minutes = Integer.parseInt(Objects.requireNonNullElse(time.group(2), "0"));
    double seconds = Double.parseDouble(Objects.requireNonNullElse(time.group(3), "0"));
    String half = time.group(4);
    if (minutes >= 60 || seconds >= 60 || (half != null && hours > 12)) {
      return OptionalDouble.empty();
    }
    if (half != null) {
      hours = hours % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
    }
    return OptionalDouble.of(((hours * 60.0 + minutes) * 60 + seconds) / Dates.SECONDS_PER_DAY);
  }
}
