package org.fieldready.records.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a date, and the time of day that may follow it. */
public final class DateText {
  private static final String CLOCK =
      "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d))?\\S*?(?:"
          + " ?(?<half>(?i:[AP]))(?i:M))?";
  private static final String TIME =
      "(?: ?[рг]\\.?)?(?:(?:,? |T)"
          + CLOCK
          + "(?: ?(?:[A-Z]{3,4})?[-+]\\d\\d?(?::?\\d\\d)?)?(?: (?:Z|[A-Z]{3,4}))?)?";
  private static final Pattern OFFSET =
      Pattern.compile(".*:\\d\\d.*?(?:([-+])(\\d\\d?):?(\\d\\d)?(?: [A-Z]{3,4})?|Z|UTC|GMT)");
  private static final Pattern TIME_ALONE = Pattern.compile(CLOCK);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<year>\\d{4})([-./]?)(?<month>\\d\\d?)\\2(?<day>\\d\\d?)" + TIME);
  private static final Pattern DIGITS =
      Pattern.compile(
          "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)T?(?<hour>\\d\\d):?(?<minute>\\d\\d)?(?<second>\\d\\d)?(?<half>[AP])?");
  private static final Pattern DAY_FIRST =
      Pattern.compile(
          "(?<day>\\d\\d?)[-./ ]+(?<month>\\d\\d?|\\p{L}{3,})[-./, ]+(?<year>\\d{4}|\\d\\d)"
              + TIME);
  private static final Pattern MONTH_FIRST =
      Pattern.compile("(?<month>\\d\\d?)[-./](?<day>\\d\\d?)[-./](?<year>\\d{4}|\\d\\d)" + TIME);
  private static final Pattern NAMED_MONTH_FIRST =
      Pattern.compile("(?<month>\\p{L}{3,})\\.? (?<day>\\d\\d?),? (?<year>\\d{4})" + TIME);
  private static final Pattern WHOLE_MONTH =
      Pattern.compile("(?<month>\\p{L}{3,})[-. ]+(?<year>\\d{4})(?: ?[рг]\\.?)?");
  private static final Pattern YEAR_AND_MONTH = Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)");
  private static final Pattern MONTH_AND_YEAR =
      Pattern.compile("(?<month>\\d\\d)[./](?<year>\\d{4})");
  private static final List<String> MONTHS =
      List.of(
          "jan січ янв",
          "feb лют фев",
          "mar бер мар",
          "apr кві апр",
          "may тра май мая",
          "jun чер июн",
          "jul лип июл",
          "aug сер авг",
          "sep вер сен",
          "oct жов окт",
          "nov лис ноя",
          "dec гру дек");

  /** A day, and the share of it that has passed. */
  public record Moment(LocalDate day, double time) {}

  private DateText() {}

  public static Optional<Moment> parse(String text, boolean monthFirst) {
    return match(
            text,
            DIGITS,
            YEAR_FIRST,
            monthFirst ? MONTH_FIRST : DAY_FIRST,
            DAY_FIRST,
            NAMED_MONTH_FIRST)
        .flatMap(
            parts ->
                date(parts, Integer.parseInt(parts.group("day")))
                    .map(day -> new Moment(day, parts.group("hour") == null ? 0 : time(parts))))
        .filter(moment -> moment.time() <= 1);
  }

  /** The hours by which a moment's clock is ahead of UTC; NaN if it does not say. */
  static double offset(String text) {
    Matcher parts = OFFSET.matcher(text);
    if (!parts.matches() || parts.group(1) == null) {
      return parts.matches() ? 0 : Double.NaN;
    }
    double minutes = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
    return (parts.group(1).equals("-") ? -1 : 1)
        * (Integer.parseInt(parts.group(2)) + minutes / 60);
  }

  /** The last day of a month that is written without a day, as in July 2026. */
  static Optional<LocalDate> endOfMonth(String text) {
    return match(text, WHOLE_MONTH, YEAR_AND_MONTH, MONTH_AND_YEAR)
        .flatMap(parts -> date(parts, 1))
        .map(first -> first.withDayOfMonth(first.lengthOfMonth()));
  }

  /** A time of day with no date, as a share of the day. */
  public static OptionalDouble timeOfDay(String text) {
    return match(text, TIME_ALONE).stream()
        .mapToDouble(DateText::time)
        .filter(time -> time <= 1)
        .findFirst();
  }

  private static Optional<Matcher> match(String text, Pattern... forms) {
    return Stream.of(forms).map(form -> form.matcher(text)).filter(Matcher::matches).findFirst();
  }

  private static double time(Matcher parts) {
    int hour = Integer.parseInt(parts.group("hour"));
    if (parts.group("half") != null) {
      hour = hour % 12 + (parts.group("half").equalsIgnoreCase("P") ? 12 : 0);
    }
    int minute = parts.group("minute") == null ? 0 : Integer.parseInt(parts.group("minute"));
    int second = parts.group("second") == null ? 0 : Integer.parseInt(parts.group("second"));
    return (hour * 3600 + minute * 60 + second) / 86_400.0;
  }

  private static Optional<LocalDate> date(Matcher parts, int day) {
    int year = Integer.parseInt(parts.group("year"));
    try {
      return Optional.of(
          LocalDate.of(year < 100 ? 2000 + year : year, month(parts.group("month")), day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String start = text.substring(0, 3).toLowerCase(Locale.ROOT);
    return 1
        + IntStream.range(0, MONTHS.size())
            .filter(i -> MONTHS.get(i).contains(start))
            .findFirst()
            .orElse(-1);
  }
}
