package org.fieldready.records.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Grid;

/** Reads the dates of one table, whose other dates may show what 05/07/2027 means. */
public final class DateStyle {
  /** Nobody puts the month first with dots, so 05.13.2027 is a slip and proves nothing. */
  private static final Pattern EITHER_ORDER =
      Pattern.compile("(\\d\\d?)([-/])(\\d\\d?)\\2\\d\\d.*");

  private static final Pattern SERIAL = Pattern.compile("[1-7]\\d{4}([.,]\\d+)?");

  private final Grid grid;
  private final boolean monthFirst;

  public DateStyle(Grid grid, Stream<String> dates, Rules rules, Remarks remarks) {
    this.grid = grid;
    Optional<Line> stated = rules.get(Setting.DATES);
    monthFirst =
        stated.isPresent()
            ? stated.get().part(1).equalsIgnoreCase("month")
            : provesMonthFirst(grid.source(), dates, remarks);
  }

  public Optional<DateText.Moment> moment(String text) {
    if (SERIAL.matcher(text).matches()) {
      double serial = Double.parseDouble(text.replace(',', '.'));
      return Optional.of(new DateText.Moment(grid.dates().date(serial), serial % 1));
    }
    return DateText.parse(text, monthFirst);
  }

  /** Why a text is no date, and what to do. */
  public String refusal() {
    return "is not a date with the %s or the year first. Write it as 2027-07-15, or %s."
        .formatted(
            monthFirst ? "month" : "day",
            Rules.advice("dates = " + (monthFirst ? "day" : "month") + " first"));
  }

  private static boolean provesMonthFirst(String source, Stream<String> dates, Remarks remarks) {
    List<Matcher> all = dates.map(EITHER_ORDER::matcher).filter(Matcher::matches).toList();
    if (all.stream().anyMatch(date -> number(date, 1) > 12)) {
      return false;
    }
    Optional<Matcher> proof = all.stream().filter(date -> number(date, 3) > 12).findFirst();
    if (proof.isPresent()) {
      remarks.notice(
          source + ": dates are read with the month first, as " + proof.get().group() + " shows.");
      return true;
    }
    all.stream()
        .filter(date -> number(date, 1) != number(date, 3))
        .findFirst()
        .map(date -> date.group(2))
        .ifPresent(
            mark ->
                remarks.warning(
                    "%s: dates with %s are read with the day first, so 05%s07 is 5 July. If that is wrong, %s."
                        .formatted(
                            source,
                            mark.equals("/") ? "slashes" : "dashes",
                            mark,
                            Rules.advice("dates = month first"))));
    return false;
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }
}
