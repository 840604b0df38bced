package org.fieldready.layout;

import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.support.Language;
import org.fieldready.support.Words;

/** Wording filled with values that are known already, in the forms that {@link Sentence} has. */
public record Phrases(Words words) {
  private static final MathContext TWO_FIGURES = new MathContext(2, RoundingMode.HALF_UP);

  /** A number to two significant figures, and no decimals. */
  public static double about(double number) {
    return Math.round(Decimals.of(number).round(TWO_FIGURES).doubleValue());
  }

  public String say(String key, Object... values) {
    return Sentence.VALUE
        .matcher(words.get(key))
        .replaceAll(
            found -> {
              Object value = values[Integer.parseInt(found.group(1))];
              return Matcher.quoteReplacement(
                  found.group(2) == null ? value.toString() : shown(value, found.group(2)));
            });
  }

  private String shown(Object value, String form) {
    boolean isUkrainian = words.language() == Language.UK;
    if (value instanceof LocalDate date) {
      String day = isUkrainian ? "dd.MM" : "d MMM";
      String year = form.equals("day") ? "" : isUkrainian ? ".uuuu" : " uuuu";
      return date.format(DateTimeFormatter.ofPattern(day + year, Locale.ENGLISH));
    }
    double number = ((Number) value).doubleValue();
    String text =
        switch (form) {
          case "%" -> rounded(100 * number, 1) + "%";
          case "whole" -> String.format(Locale.ROOT, "%,.0f", number);
          case "about" -> String.format(Locale.ROOT, "%,.0f", about(number));
          default -> rounded(number, Integer.parseInt(form));
        };
    return isUkrainian ? text.replace(',', '\u00A0').replace('.', ',') : text;
  }

  private static String rounded(double number, int decimals) {
    return Decimals.of(number)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
