package org.fieldready.records.table;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.source.Cell;

/** Reads a cell as a number in its field's unit, wherever the cell's own unit is stated. */
final class Amounts {
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+−]?[\\d.,][\\d.,' ]*?) ?(\\p{L}[\\p{L}./ -]*)");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{1,4}) ?(\\p{L}+)\\.?,? ?)?(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?(?:"
              + " ?(\\p{L}+)\\.?)?");
  private static final Pattern PART = Pattern.compile("\\G(\\d{1,6}) ?(\\p{L}+)\\.?,? ?");
  private static final Pattern ISO =
      Pattern.compile("P(\\d{1,4}D)?T(?=\\d)(\\d{1,6}H)?(\\d{1,6}M)?(\\d{1,6}S)?");

  private final NumberStyle numbers;

  Amounts(NumberStyle numbers) {
    this.numbers = numbers;
  }

  /** The number alone, of a text such as {@code 11.25 Hrs}. */
  static String withoutUnit(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches()
        ? parts.group(1)
        : Money.parse(text).map(Money.Price::number).orElse(text);
  }

  /** The unit alone, of such a text; empty if it has none. */
  static String unitOf(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? parts.group(2) : "";
  }

  /** Whether it is a duration, or a number with a known unit. */
  static boolean isAmount(String text) {
    return duration(text, 1).isPresent()
        || (!unitOf(text).isEmpty() && Vocabulary.isUnit(unitOf(text)));
  }

  /** Why numbers in a unit cannot be read, and what to do. */
  static String refusal(Heading heading, String unit, String key) {
    if (heading.quantity() == Quantity.HOURS && Vocabulary.means("distance", unit)) {
      return "is in %s, not hours. Give its operating hours, or leave out what has no hour meter."
          .formatted(unit);
    }
    if (heading.quantity() == Quantity.HOURS && Vocabulary.isOtherUnit(unit)) {
      return "is in %s, and the hours in one are not known. To give them, %s."
          .formatted(unit, Rules.advice(key + " unit = 12 h"));
    }
    return "is in a unit that is not known. Convert it, or %s."
        .formatted(Rules.advice(key + " unit = UNIT"));
  }

  /** {@code key} is the field's in a mapping. */
  double read(Heading heading, Cell cell, String key) throws Unreadable {
    if (heading.factor().isEmpty()) {
      throw new Unreadable(refusal(heading, heading.unit(), key));
    }
    if (cell.value() instanceof Num number) {
      return number.value() * factorOfFormat(heading, new NumberFormat(cell.format()), key);
    }
    String text = cell.text();
    double factor = heading.factor().orElse(1);
    OptionalDouble plain = numbers.parse(text);
    if (plain.isPresent() && !text.endsWith("%")) {
      return plain.getAsDouble() * factor;
    }
    Optional<Money.Price> price =
        Money.isHeldBy(heading.field()) ? Money.parse(text) : Optional.empty();
    if (price.isPresent()) {
      return number(price.get().number()) * factorOfPrice(heading, price.get(), key);
    }
    return written(heading, text, key);
  }

  /** A text that is more than a number. */
  private double written(Heading heading, String text, String key) throws Unreadable {
    Quantity quantity = heading.quantity();
    OptionalDouble duration =
        quantity == Quantity.HOURS
            ? duration(text, heading.factor().orElse(1))
            : OptionalDouble.empty();
    if (duration.isPresent()) {
      return duration.getAsDouble();
    }
    if (quantity == Quantity.HOURS
        && NumberText.beginsLikeNumber(text.replaceFirst("^\\D{1,4}", ""))
        && Heading.isMoney(text)) {
      throw money(key);
    }
    Matcher parts = WITH_UNIT.matcher(text);
    if (parts.matches() && !Vocabulary.isUnit(parts.group(2))) {
      throw new Unreadable("is not a number in a known unit. Write the number alone.");
    }
    if (parts.matches()) {
      return number(parts.group(1)) * factorOf(heading, parts.group(2), key);
    }
    if (text.endsWith("%") && quantity != Quantity.SHARE) {
      throw new Unreadable("is not a number. Write the number alone.");
    }
    return number(text);
  }

  private double number(String text) throws Unreadable {
    return numbers
        .parse(text)
        .orElseThrow(
            () ->
                new Unreadable(
                    NumberText.isAmbiguous(text)
                        ? "is ambiguous: its separator may mark decimals or thousands. Write it as"
                            + " 1500 or as 1.5, or %s (or point)."
                                .formatted(Rules.advice("decimal mark = comma"))
                        : "is not a number. Write the number alone."));
  }

  private static double factorOfPrice(Heading heading, Money.Price price, String key)
      throws Unreadable {
    return (price.isPerUnit() ? heading.in(price.unit()) : heading)
        .factor()
        .orElseThrow(() -> new Unreadable(refusal(heading, price.unit(), key)));
  }

  private static double factorOf(Heading heading, String unit, String key) throws Unreadable {
    Quantity quantity = heading.quantity();
    // The mapping may have said how many hours make a day.
    if (quantity == Quantity.HOURS
        && Vocabulary.factor(Quantity.DAYS, unit).isPresent()
        && heading.unit().matches("\\d.*")) {
      return heading.factor().orElse(1);
    }
    return Vocabulary.factor(quantity, unit)
        .orElseThrow(() -> new Unreadable(refusal(heading, unit, key)));
  }

  /** Hours written as 6:30:36, "1 days 2:00:00", "2 h 30 min" or PT2H30M. */
  private static OptionalDouble duration(String text, double factor) {
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      double days =
          clock.group(1) == null ? 0 : Integer.parseInt(clock.group(1)) * hoursIn(clock.group(2));
      double seconds = clock.group(5) == null ? 0 : Double.parseDouble(clock.group(5));
      boolean isHours =
          (factor == 1 || clock.group(5) != null)
              && (clock.group(6) == null || hoursIn(clock.group(6)) == 1);
      return finite(
          isHours
              ? days
                  + Integer.parseInt(clock.group(3))
                  + Integer.parseInt(clock.group(4)) / 60.0
                  + seconds / 3600
              : Double.NaN);
    }
    if (ISO.matcher(text).matches()) {
      return OptionalDouble.of(Duration.parse(text).toSeconds() / 3600.0);
    }
    Matcher part = PART.matcher(text);
    double hours = 0;
    int parts = 0;
    int end = 0;
    while (part.find()) {
      hours += Integer.parseInt(part.group(1)) * hoursIn(part.group(2));
      parts++;
      end = part.end();
    }
    return finite(parts > 1 && end == text.length() ? hours : Double.NaN);
  }

  /** Beside hours or minutes, a day is one of 24 hours and an m is a minute. */
  private static double hoursIn(String unit) {
    return Vocabulary.factor(Quantity.DAYS, unit).isPresent()
        ? 24
        : Vocabulary.factor(Quantity.HOURS, unit.matches("[mм]") ? "min" : unit).orElse(Double.NaN);
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A sheet stores 85% as 0.85 and 2:30 as a share of a day, whatever the header says. */
  private static double factorOfFormat(Heading heading, NumberFormat format, String key)
      throws Unreadable {
    Quantity quantity = heading.quantity();
    boolean isHours = quantity == Quantity.HOURS;
    if (format.code().isEmpty()) {
      return heading.factor().orElse(1);
    }
    if (format.isPercent()) {
      if (quantity == Quantity.SHARE || quantity == Quantity.NUMBER) {
        return 1;
      }
      throw new Unreadable(
          "is stored as a percentage. Give the amount itself, formatted as a number.");
    }
    if (format.isDate() || (format.isTime() && !isHours)) {
      throw new Unreadable(
          "is stored as a date, which Excel makes of entries such as 3.5. Enter the number again.");
    }
    if (format.isTime()) {
      return 24;
    }
    if (isHours && format.isMoney() && !heading.isMapped()) {
      throw money(key);
    }
    boolean hasUnit =
        Vocabulary.factor(quantity, format.unit()).isPresent()
            || (isHours && Vocabulary.isOtherUnit(format.unit()));
    return hasUnit ? factorOf(heading, format.unit(), key) : heading.factor().orElse(1);
  }

  private static Unreadable money(String key) {
    return new Unreadable(
        "is money, not hours. Give the hours; if another column has them, %s."
            .formatted(Rules.advice(key + " = HEADER")));
  }
}
