package org.fieldready.records.schema;

import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;

/**
 * A column of an input table, or one setting.
 *
 * @param least the smallest number allowed
 * @param preset what a setting holds until it is changed
 * @param takesAll whether a word for "all of it" may stand for the number, which is then true
 */
public record Field(
    String id,
    Quantity quantity,
    Need need,
    double least,
    double most,
    Scalar preset,
    boolean takesAll) {
  /** Whether a value must be given. */
  public enum Need {
    REQUIRED,
    /** Required in a template, but an import can work it out. */
    IMPLIED,
    OPTIONAL
  }

  public static Field of(String id, Quantity quantity) {
    return of(id, quantity, 0, 0);
  }

  public static Field of(String id, Quantity quantity, double least, double most) {
    return new Field(id, quantity, Need.REQUIRED, least, most, Empty.BLANK, false);
  }

  Field optional() {
    return new Field(id, quantity, Need.OPTIONAL, least, most, preset, takesAll);
  }

  Field implied() {
    return new Field(id, quantity, Need.IMPLIED, least, most, preset, takesAll);
  }

  Field orAll() {
    return new Field(id, quantity, need, least, most, preset, true);
  }

  Field preset(Scalar value) {
    return new Field(id, quantity, need, least, most, value, takesAll);
  }

  Field preset(double value) {
    return preset(Num.of(value));
  }
}
