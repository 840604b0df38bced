package org.fieldready.records.table;

import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.source.Cell;
import org.fieldready.workbook.Dates;

/** Reads the cells of one table as the values of its fields. */
final class CellReader {
  /** An error value as an English, Ukrainian or Russian Excel exports it. */
  private static final Pattern ERROR = Pattern.compile("#(N/A|Н/Д|[\\p{Lu}/0]+[!?])|Err:\\d+");

  private static final Pattern NOTHING = Pattern.compile("[-–—]|(?i:n/?a|null)");
  private static final int LAST_YEAR = 9999;

  private final RecordType type;
  private final Amounts amounts;
  private final DateStyle dates;

  CellReader(RecordType type, NumberStyle numbers, DateStyle dates) {
    this.type = type;
    this.amounts = new Amounts(numbers);
    this.dates = dates;
  }

  /** The value; blank if there is none. */
  Scalar read(Heading heading, Cell cell) throws Unreadable {
    String text = cell.text();
    Quantity quantity = heading.quantity();
    if (text.isEmpty()
        || (NOTHING.matcher(text).matches()
            && quantity != Quantity.YES_NO
            && heading.field().need() == Field.Need.OPTIONAL)) {
      return Empty.BLANK;
    }
    if (cell.value() instanceof ErrorValue || ERROR.matcher(text).matches()) {
      throw new Unreadable("is an error value. Put the value itself there.");
    }
    if (heading.field().takesAll() && Vocabulary.means("all", text)) {
      return Bool.of(true);
    }
    return switch (quantity) {
      case NAME, NAMES, ADDRESS -> new Text(text);
      case LANGUAGE ->
          new Text(choice(text, "en", "uk", "is not a language of the forecasts. Write en or uk."));
      case YES_NO ->
          Bool.of(
              choice(text, "yes", "no", "is neither yes nor no. Write one of them.").equals("yes"));
      case SEASON -> season(text);
      case DATE -> Num.of(heading.id().endsWith("Time") ? time(cell) : date(text));
      default -> number(amounts.read(heading, cell, Labels.key(type, heading.id())));
    };
  }

  private static Scalar number(double value) throws Unreadable {
    if (!Double.isFinite(value)) {
      throw new Unreadable("is too large. Correct it.");
    }
    return Num.of(Decimals.of(value).doubleValue());
  }

  /** A year in any spelling of a number, or else a label such as 2026/27. */
  private static Scalar season(String text) {
    double year =
        NumberText.parse(NumberText.isAmbiguous(text) ? text.replaceAll("[.,]", "") : text)
            .orElse(Double.NaN);
    return year == Math.rint(year) ? Num.of(year) : new Text(text);
  }

  private static String choice(String text, String first, String second, String otherwise)
      throws Unreadable {
    return Stream.of(first, second)
        .filter(
            word ->
                Vocabulary.means(word, text)
                    || (text.equals("+") && word.equals("yes"))
                    || (text.equals("-") && word.equals("no")))
        .findFirst()
        .orElseThrow(() -> new Unreadable(otherwise));
  }

  /** Only a log keeps the time of day, and may date a row by its month alone. */
  private double date(String text) throws Unreadable {
    boolean isLog = type.is(LOG);
    Optional<DateText.Moment> month =
        isLog
            ? DateText.endOfMonth(text).map(day -> new DateText.Moment(day, 0))
            : Optional.empty();
    DateText.Moment moment =
        month
            .or(() -> dates.moment(isLog ? ColumnSample.dateIn(text) : text))
            .filter(it -> it.day().getYear() > 1900 && it.day().getYear() < LAST_YEAR)
            .orElseThrow(() -> new Unreadable(dates.refusal()));
    return Dates.FROM_1900.serial(moment.day()) + (isLog ? moment.time() : 0);
  }

  private static double time(Cell cell) throws Unreadable {
    OptionalDouble time =
        cell.value() instanceof Num number && number.value() >= 0 && number.value() <= 1
            ? OptionalDouble.of(number.value())
            : DateText.timeOfDay(cell.text());
    return time.orElseThrow(() -> new Unreadable("is not a time of day. Write it as 14:30."));
  }
}
