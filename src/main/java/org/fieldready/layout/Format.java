package org.fieldready.layout;

import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.support.Language;
import org.fieldready.workbook.Dates;

/** How a value is shown, and how wide its column is. */
public enum Format {
  TEXT("General", 22),
  /** Keeps whatever is typed as text, even {@code =A} or {@code 1-2}. */
  TYPED_TEXT("@", 18),
  MESSAGE("General", 62),
  GENERAL("General", 12),
  WHOLE("#,##0", 13),
  /** A whole number, or nothing for 0. */
  NONZERO("0;-0;;@", 12),
  TENTHS("#,##0.0", 12),
  HUNDREDTHS("#,##0.00", 12),
  THOUSANDTHS("#,##0.000", 12),
  FINE("0.0000", 12),
  SCIENTIFIC("0.000E+00", 13),
  WHOLE_PERCENT("0%", 12),
  PERCENT("0.0%", 12),
  FINE_PERCENT("0.00%", 12),
  DATE("d mmm yyyy", 14),
  DAY("d mmm", 9);

  private final String code;
  private final int width;

  Format(String code, int width) {
    this.code = code;
    this.width = width;
  }

  /** The value for a line of text, rounded as its cell shows it. */
  public String show(Scalar value) {
    if (value instanceof Num number && (this == DATE || this == DAY)) {
      return Dates.FROM_1900.date(number.value()).toString();
    }
    if (value instanceof Num number) {
      DecimalFormat digits =
          new DecimalFormat(
              isText() || this == GENERAL || this == NONZERO ? "0.######" : code.replace("+", ""),
              DecimalFormatSymbols.getInstance(Locale.ROOT));
      digits.setRoundingMode(RoundingMode.HALF_UP);
      return digits.format(Decimals.of(number.value()));
    }
    return value instanceof Text text
        ? text.value()
        : value instanceof Empty ? "" : value.describe();
  }

  /** Month names would follow the language of Excel, so Ukrainian dates are in digits. */
  String code(Language language) {
    return language == Language.UK ? code.replace("d mmm", "dd\\.mm").replace(" y", "\\.y") : code;
  }

  int width() {
    return width;
  }

  boolean isText() {
    return this == TEXT || this == TYPED_TEXT || this == MESSAGE;
  }
}
