package org.fieldready.builtin;

import java.util.Arrays;
import java.util.List;
import org.fieldready.value.Empty;
import org.fieldready.value.ErrorCode;
import org.fieldready.value.Scalar;
import org.fieldready.value.Value;

/**
 * The arguments of one call of a built-in. Reading an error as a number, text or flag raises it.
 */
public final class Call {
  private final Value[] arguments;
  private final Site site;
  private final boolean inArray;

  Call(Value[] arguments, Site site, boolean inArray) {
    this.arguments = arguments;
    this.site = site;
    this.inArray = inArray;
  }

  public Site site() {
    return site;
  }

  public List<Value> values() {
    return valuesFrom(0);
  }

  List<Value> valuesFrom(int first) {
    return Arrays.asList(arguments).subList(first, arguments.length);
  }

  boolean isInArray() {
    return inArray;
  }

  int count() {
    return arguments.length;
  }

  boolean has(int index) {
    return index < arguments.length && arguments[index] != Empty.OMITTED;
  }

  Value value(int index) {
    return index < arguments.length ? Branch.force(arguments[index]) : Empty.OMITTED;
  }

  Scalar scalar(int index) {
    return value(index).first();
  }

  /** One value that is not an error. */
  Scalar valid(int index) {
    return Coerce.valid(scalar(index));
  }

  /** A range or an array; an error given in its place is raised. */
  Value array(int index) {
    Value value = value(index);
    ErrorCode.VALUE.unless(!(value instanceof Ranges));
    return value instanceof Scalar scalar ? Coerce.valid(scalar) : value;
  }

  Range range(int index) {
    if (array(index) instanceof Range range) {
      return range;
    }
    throw ErrorCode.VALUE.raise();
  }

  double number(int index) {
    return Coerce.number(scalar(index), site.dates());
  }

  double numberOr(int index, double fallback) {
    return has(index) ? number(index) : fallback;
  }

  /** A number without its fraction. */
  int integer(int index) {
    return (int) number(index);
  }

  int integerOr(int index, int fallback) {
    return has(index) ? integer(index) : fallback;
  }

  double positive(int index) {
    double number = number(index);
    ErrorCode.NUM.unless(number > 0);
    return number;
  }

  double notNegative(int index) {
    double number = number(index);
    ErrorCode.NUM.unless(number >= 0);
    return number;
  }

  String text(int index) {
    return Coerce.text(scalar(index));
  }

  boolean flag(int index) {
    return Coerce.flag(scalar(index));
  }

  /** As in Excel, the fallback holds only past the last comma: an empty argument is FALSE. */
  boolean flagOr(int index, boolean fallback) {
    return index < arguments.length ? flag(index) : fallback;
  }
}
