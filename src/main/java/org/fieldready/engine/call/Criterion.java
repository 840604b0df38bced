package org.fieldready.engine.call;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.Dates;
import org.jspecify.annotations.Nullable;

/**
 * A condition as COUNTIF and its kin read it, such as {@code ">=5"} or {@code "comb*"}.
 *
 * @param key the one {@linkplain #key key} that passes, if the condition is that simple
 */
public record Criterion(Predicate<Scalar> test, @Nullable Scalar key) {
  private static final List<String> SIGNS = List.of("<>", "<=", ">=", "<", ">", "=", "");

  /** Unlike a lookup, a condition takes a tilde that escapes no wildcard as itself. */
  private static final Pattern TILDE = Pattern.compile("~[*?~]?");

  public static Criterion of(Scalar condition, CallSite site) {
    Dates dates = site.dates();
    if (!(condition instanceof Text text)) {
      return equalTo(key(condition instanceof Empty ? Num.ZERO : condition, dates), site);
    }
    String sign = SIGNS.stream().filter(text.value()::startsWith).findFirst().orElseThrow();
    String rest = text.value().substring(sign.length());
    if (rest.isEmpty()) {
      return withoutOperand(sign);
    }
    Scalar operand = operand(rest, sign, dates);
    return switch (sign) {
      case "<" -> ordered(operand, order -> order < 0);
      case "<=" -> ordered(operand, order -> order <= 0);
      case ">" -> ordered(operand, order -> order > 0);
      case ">=" -> ordered(operand, order -> order >= 0);
      case "<>" -> {
        // Unlike "=5", "<>5" does not take the text 5 for the number.
        Predicate<Scalar> equal = equalTo(operand, site).test;
        yield new Criterion(cell -> !(Ordering.sameKind(cell, operand) && equal.test(cell)), null);
      }
      default -> equalTo(operand, site);
    };
  }

  /** As the database functions read it: bare text stands for all that begins with it. */
  public static Criterion ofDatabase(Scalar condition, CallSite site) {
    if (condition instanceof Text text
        && "<>=".indexOf(text.value().charAt(0)) < 0
        && operand(text.value(), "", site.dates()) instanceof Text) {
      return of(new Text(text.value() + "*"), site);
    }
    return of(condition, site);
  }

  /** Equal for the cells that a condition of equality takes as the same. */
  static Scalar key(Scalar cell, Dates dates) {
    if (cell instanceof Text text) {
      OptionalDouble number = TypedText.certain(text.value(), dates);
      return number.isPresent() ? asShown(number.getAsDouble()) : Ordering.key(cell);
    }
    if (cell instanceof Num number) {
      return asShown(number.value());
    }
    return cell instanceof ErrorValue error ? error.code().value() : cell;
  }

  /** A number to the 15 digits that it keeps when it is joined to a sign, as in {@code "<>"&A1}. */
  private static Scalar asShown(double number) {
    return Num.of(
        number == (int) number ? number : Double.parseDouble(NumberToTextConverter.toText(number)));
  }

  private static Criterion withoutOperand(String sign) {
    return new Criterion(
        cell ->
            switch (sign) {
              case "" -> cell == Empty.BLANK || cell.equals(Text.EMPTY);
              case "=" -> cell == Empty.BLANK;
              case "<>" -> cell != Empty.BLANK;
              default -> false;
            },
        null);
  }

  private static Scalar operand(String text, String sign, Dates dates) {
    Scalar key = key(new Text(text), dates);
    if (!(key instanceof Text)) {
      return key;
    }
    // A bare "12-3" is far more often a machine's number than a date.
    boolean isNumberElsewhere =
        NumberText.parse(text).isPresent()
            || NumberText.isAmbiguous(text)
            || text.matches("\\d\\d?[./]\\d\\d?[./](\\d\\d){1,2}");
    if (isNumberElsewhere
        || (sign.length() > 0
            && !sign.equals("=")
            && !sign.equals("<>")
            && TypedText.isRegional(text))) {
      throw TypedText.regional(text);
    }
    return Coerce.logical(text)
        .map(Scalar.class::cast)
        .or(() -> ErrorCode.parse(text).map(ErrorCode::value))
        .orElse(key);
  }

  private static Criterion equalTo(Scalar key, CallSite site) {
    if (key instanceof Text text && Wildcards.areIn(text.value())) {
      String pattern =
          TILDE
              .matcher(text.value())
              .replaceAll(tilde -> tilde.group().length() == 1 ? "~~" : "$0");
      return new Criterion(new Wildcards(pattern, site)::matches, null);
    }
    if (key instanceof Text text) {
      return new Criterion(
          cell -> cell instanceof Text other && other.value().equalsIgnoreCase(text.value()), key);
    }
    Dates dates = site.dates();
    if (key instanceof Num) {
      return new Criterion(
          cell -> cell instanceof Num ? Ordering.equal(cell, key) : key(cell, dates).equals(key),
          key);
    }
    return new Criterion(cell -> key(cell, dates).equals(key), key);
  }

  private static Criterion ordered(Scalar bound, IntPredicate passes) {
    if (bound instanceof Num limit) {
      double value = limit.value();
      return new Criterion(
          cell ->
              cell instanceof Num number && passes.test(Ordering.compare(number.value(), value)),
          null);
    }
    return new Criterion(
        cell ->
            Ordering.sameKind(cell, bound)
                && !(cell instanceof ErrorValue)
                && passes.test(Ordering.compare(cell, bound)),
        null);
  }
}
