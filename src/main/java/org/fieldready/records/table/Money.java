package org.fieldready.records.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.Remarks;

/** Reads a price as people write it, with its currency. */
final class Money {
  private static final PatternList CURRENCIES = new PatternList("currencies");
  private static final Pattern PRICE =
      Pattern.compile(
          "(?<before>[^\\d(−-]{0,8}?) ?(?<number>\\d(?:[\\d.,' ]*\\d)?) ?(?<after>\\D*)");
  private static final Pattern PER = Pattern.compile("(?is)(.*)(?:/|\\bper\\b|за )(.*)");
  private static final Map<String, String> SIGNS =
      Map.of("$", "usd", "€", "eur", "£", "gbp", "₴", "uah");
  private static final Pattern SIGN = Pattern.compile("\\p{Sc}");

  /**
   * A price in its parts.
   *
   * @param unit what stands around the number, such as {@code грн/ц}
   */
  record Price(String number, String currency, String unit) {
    boolean isPerUnit() {
      return PER.matcher(unit).matches();
    }
  }

  private Money() {}

  static boolean isHeldBy(Field field) {
    return field.quantity() == Quantity.PRICE || field.id().equals("newPrice");
  }

  /** Empty unless the text is a number with a currency, and perhaps what it is for. */
  static Optional<Price> parse(String text) {
    Matcher parts = PRICE.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String unit = parts.group("before") + " " + parts.group("after");
    String name =
        SIGN.matcher(PER.matcher(unit).replaceFirst("$1"))
            .replaceAll(sign -> " " + SIGNS.getOrDefault(sign.group(), "other") + " ");
    return CURRENCIES
        .find(name)
        .map(match -> new Price(parts.group("number"), match.meaning(), unit));
  }

  /**
   * What prices in a header's unit must be multiplied by; empty if they are for something unknown.
   */
  static OptionalDouble factor(Quantity quantity, String unit) {
    Matcher per = PER.matcher(unit);
    boolean isPerUnit = quantity == Quantity.PRICE && per.matches();
    double scale =
        Stream.of(Vocabulary.plain(unit).split(" ", -1))
            .mapToDouble(
                word ->
                    Vocabulary.means("thousand", word)
                        ? 1e3
                        : Vocabulary.means("million", word) ? 1e6 : 1)
            .max()
            .orElse(1);
    return isPerUnit
        ? Vocabulary.factor(quantity, per.group(2)).stream()
            .map(factor -> factor * scale)
            .findFirst()
        : OptionalDouble.of(scale);
  }

  /** Nothing converts one currency to another. */
  static void warnOfMixture(HeaderRow header, List<Row> rows, Remarks remarks) {
    for (Heading heading : header.headings().stream().filter(it -> isHeldBy(it.field())).toList()) {
      List<String> currencies =
          rows.stream()
              .flatMap(row -> parse(row.cell(heading.id()).text()).stream())
              .map(Price::currency)
              .distinct()
              .toList();
      if (currencies.size() > 1) {
        remarks.warning(
            "%s, %s: it has prices in %s, which are taken as one currency. Convert them."
                .formatted(
                    header.block().grid().source(),
                    heading.place(),
                    NumberSpans.listed(currencies)));
      }
    }
  }
}
