package org.fieldready.engine.call;

import java.util.Arrays;
import java.util.List;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;

/**
 * The arguments of one call of a built-in. Reading an error as a number, text or flag raises it.
 */
public final class BuiltinCall {
  private final Value[] arguments;
  private final CallSite site;
  private final boolean inArray;

  BuiltinCall(Value[] arguments, CallSite site, boolean inArray) {
    this.arguments = arguments;
    this.site = site;
    this.inArray = inArray;
  }

  public CallSite site() {
    return site;
  }

  public List<Value> values() {
    return valuesFrom(0);
  }

  public List<Value> valuesFrom(int first) {
    return Arrays.asList(arguments).subList(first, arguments.length);
  }

  public boolean isInArray() {
    return inArray;
  }

  public int count() {
    return arguments.length;
  }

  public boolean has(int index) {
    return index < arguments.length && arguments[index] != Empty.OMITTED;
  }

  public Value value(int index) {
    return index < arguments.length ? LazyArgument.force(arguments[index]) : Empty.OMITTED;
  }

  public Scalar scalar(int index) {
    return value(index).first();
  }

  /** One value that is not an error. */
  public Scalar valid(int index) {
    return Coerce.valid(scalar(index));
  }

  /** A range or an array; an error given in its place is raised. */
  public Value array(int index) {
    Value value = value(index);
    ErrorCode.VALUE.unless(!(value instanceof Ranges));
    return value instanceof Scalar scalar ? Coerce.valid(scalar) : value;
  }

  public Range range(int index) {
    if (array(index) instanceof Range range) {
      return range;
    }
    throw ErrorCode.VALUE.raise();
  }

  /** The ranges of a union, or else the one range. */
  public List<Range> ranges(int index) {
    return value(index) instanceof Ranges several ? several.parts() : List.of(range(index));
  }

  public double number(int index) {
    return Coerce.number(scalar(index), site.dates());
  }

  public double numberOr(int index, double fallback) {
    return has(index) ? number(index) : fallback;
  }

  /** A number without its fraction. */
  public int integer(int index) {
    return (int) number(index);
  }

  public int integerOr(int index, int fallback) {
    return has(index) ? integer(index) : fallback;
  }

  public double positive(int index) {
    double number = number(index);
    ErrorCode.NUM.unless(number > 0);
    return number;
  }

  public double notNegative(int index) {
    double number = number(index);
    ErrorCode.NUM.unless(number >= 0);
    return number;
  }

  /** A number of things: never negative, and without its fraction. */
  public double whole(int index) {
    return Math.floor(notNegative(index));
  }

  public String text(int index) {
    return Coerce.text(scalar(index));
  }

  public boolean flag(int index) {
    return Coerce.flag(scalar(index));
  }

  /** As in Excel, the fallback holds only past the last comma: an empty argument is FALSE. */
  public boolean flagOr(int index, boolean fallback) {
    return index < arguments.length ? flag(index) : fallback;
  }

  /** An option that is 0 or 1, and 0 if it is left out. */
  public boolean option(int index) {
    int option = integer(index);
    ErrorCode.VALUE.unless(option == 0 || option == 1);
    return option == 1;
  }
}
