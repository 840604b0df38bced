package org.fieldready.builtin;

import java.util.Arrays;
import java.util.Optional;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.fieldready.value.Bool;
import org.fieldready.value.ErrorCode;
import org.fieldready.value.ErrorValue;
import org.fieldready.value.Num;
import org.fieldready.value.Scalar;
import org.fieldready.value.Text;

/** Excel's conversions between the kinds of value. */
final class Coerce {
  private Coerce() {}

  static Scalar valid(Scalar value) {
    if (value instanceof ErrorValue error) {
      throw error.raise();
    }
    return value;
  }

  static double number(Scalar value, Dates dates) {
    if (value instanceof Num number) {
      return number.value();
    }
    if (valid(value) instanceof Text text) {
      return TypedText.number(text.value(), dates).orElseThrow(ErrorCode.VALUE::raise);
    }
    return value == Bool.TRUE ? 1 : 0;
  }

  static String text(Scalar value) {
    if (valid(value) instanceof Text text) {
      return text.value();
    }
    if (value instanceof Num number) {
      int whole = (int) number.value();
      return whole == number.value()
          ? Integer.toString(whole)
          : NumberToTextConverter.toText(number.value());
    }
    return value instanceof Bool flag ? flag.name() : "";
  }

  static boolean flag(Scalar value) {
    if (valid(value) instanceof Text text) {
      return logical(text.value()).orElseThrow(ErrorCode.VALUE::raise).isTrue();
    }
    return value instanceof Num number ? number.value() != 0 : value == Bool.TRUE;
  }

  static Optional<Bool> logical(String text) {
    return Arrays.stream(Bool.values())
        .filter(flag -> flag.name().equalsIgnoreCase(text))
        .findFirst();
  }
}
