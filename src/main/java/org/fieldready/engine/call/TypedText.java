package org.fieldready.engine.call;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.NumberText;
import org.fieldready.workbook.Dates;

/**
 * Text that Excel's own functions read as a number, a date or a time. It is read if all the
 * regional settings that accept it agree, as on {@code 1,5}. Others, such as {@code 1,500} or
 * {@code 3/4/2024}, are declined.
 */
public final class TypedText {
  private static final Pattern PLAIN =
      Pattern.compile(
          "([-+]?)\\$?(\\d+\\.?\\d*|\\.\\d+|\\d{1,3}(?:,\\d{3}){2,9}|\\d{1,3}(?:,\\d{3}){1,9}\\.\\d*)([eE][-+]?\\d{1,3})?"
              + " ?(%?)");
  private static final Pattern BRACKETED = Pattern.compile("\\((\\$?[\\d.,]+)\\)");

  /** Where a comma marks thousands, Excel takes any three digits or more after it. */
  private static final Pattern COMMA_OF_EITHER_KIND = Pattern.compile("[-+]?\\d+,\\d{3,}\\D*");

  private static final Pattern CURRENCY =
      Pattern.compile("(?<=^-?)[€£₴]\\h?|\\h?(?:[€₴]|грн\\.?)$");
  private static final Pattern MONTH_FIRST =
      Pattern.compile("[A-Za-z]{3,9}[-/ ](?:\\d{4}|\\d\\d?,)");
  private static final Pattern TWO_SIGNS = Pattern.compile("[-+]{2}");
  private static final Pattern REGIONAL =
      Pattern.compile(
          "(?=.*\\d)(?:[-+\\d.,/:%()'$€£₴\\h]|грн|[ap]m|(?<=[\\d.,])e(?=[-+\\d])|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру)\\p{L}{0,6}){1,40}",
          Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

  private TypedText() {}

  /** The number; empty if no Excel would find one. */
  public static OptionalDouble number(String text, Dates dates) {
    OptionalDouble number = certain(text, dates);
    if (number.isEmpty() && isRegional(text)) {
      throw regional(text);
    }
    return number;
  }

  /** Whether a text that reads as a number names a day. */
  public static boolean hasDate(String text) {
    return TypedDate.hasDate(text.strip());
  }

  /** The number, if regional settings leave no doubt about it. */
  static OptionalDouble certain(String text, Dates dates) {
    String trimmed = text.strip();
    if (trimmed.isEmpty()
        || (Character.isLetter(trimmed.charAt(0)) && !MONTH_FIRST.matcher(trimmed).lookingAt())) {
      return OptionalDouble.empty();
    }
    Matcher plain =
        PLAIN.matcher(
            trimmed.charAt(0) == '(' ? BRACKETED.matcher(trimmed).replaceFirst("-$1") : trimmed);
    if (!plain.matches()) {
      OptionalDouble number = inOtherSpelling(trimmed);
      // Excel passes over spaces before a number, but not before a date.
      return number.isPresent() || text.startsWith(" ") ? number : TypedDate.serial(trimmed, dates);
    }
    double number =
        Double.parseDouble(
            plain.group(1)
                + plain.group(2).replace(",", "")
                + requireNonNullElse(plain.group(3), ""));
    return Double.isFinite(number)
        ? OptionalDouble.of(plain.group(4).isEmpty() ? number : number / 100)
        : OptionalDouble.empty();
  }

  /** A number as other countries write it. No Excel trims a hard space, or reads a true minus. */
  private static OptionalDouble inOtherSpelling(String text) {
    String bare = CURRENCY.matcher(text).replaceFirst("");
    return COMMA_OF_EITHER_KIND.matcher(bare).matches()
            || bare.startsWith("−")
            || NumberText.trim(bare).length() < bare.length()
        ? OptionalDouble.empty()
        : NumberText.parse(bare);
  }

  static boolean isRegional(String text) {
    String trimmed = text.strip();
    return REGIONAL.matcher(trimmed).matches()
        && !TWO_SIGNS.matcher(trimmed).lookingAt()
        && !TypedDate.isYearFirst(trimmed);
  }

  public static Declined regional(String text) {
    return new Declined(
        "what the text \"" + text + "\" means depends on regional settings",
        "Enter it as a number or a date, not as text.");
  }
}
