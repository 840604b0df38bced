package org.fieldready.engine.builtin.math;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Ordering;
import org.fieldready.engine.call.Ranges;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;

/** Choices, logic, and questions about a value. */
public final class LogicFunctions {
  private LogicFunctions() {}

  public static void register(Registry functions) {
    functions.add(
        "IF",
        "value, branch, [branch]",
        call -> call.flag(0) ? chosen(call, 1) : call.count() > 2 ? chosen(call, 2) : Bool.FALSE);
    functions.add(
        "IFERROR",
        "value, branch",
        call -> call.scalar(0) instanceof ErrorValue ? chosen(call, 1) : call.scalar(0));
    functions.add(
        "IFNA", "value, branch", call -> isNotAvailable(call) ? chosen(call, 1) : call.scalar(0));
    functions.add("IFS", "value, branch, [value, branch]...", LogicFunctions::firstTrue);
    functions.add("SWITCH", "value, value, branch, [value, branch]...", LogicFunctions::firstEqual);
    functions.add("CHOOSE", "value, branch, [branch]...", LogicFunctions::choose);
    functions.flag("AND", "range, [range]...", call -> !flags(call).contains(false));
    functions.flag("OR", "range, [range]...", call -> flags(call).contains(true));
    functions.flag(
        "XOR", "range, [range]...", call -> Collections.frequency(flags(call), true) % 2 == 1);
    functions.flag("NOT", "value", call -> !call.flag(0));
    functions.flag("TRUE", "", call -> true);
    functions.flag("FALSE", "", call -> false);
    functions.add("NA", "", call -> ErrorCode.NA.value());
    functions.flag("ISBLANK", "value", call -> call.scalar(0) instanceof Empty);
    functions.flag("ISNUMBER", "value", call -> call.scalar(0) instanceof Num);
    functions.flag("ISTEXT", "value", call -> call.scalar(0) instanceof Text);
    functions.flag("ISNONTEXT", "value", call -> !(call.scalar(0) instanceof Text));
    functions.flag("ISLOGICAL", "value", call -> call.scalar(0) instanceof Bool);
    functions.flag("ISERROR", "value", call -> call.scalar(0) instanceof ErrorValue);
    functions.flag(
        "ISERR", "value", call -> call.scalar(0) instanceof ErrorValue && !isNotAvailable(call));
    functions.flag("ISNA", "value", LogicFunctions::isNotAvailable);
    Registry toolPak = functions.under(ArgumentRule.TOOL_PAK);
    toolPak.flag("ISEVEN", "value", call -> !isOdd(call));
    toolPak.flag("ISODD", "value", LogicFunctions::isOdd);
    functions.add(
        "ERROR.TYPE",
        "value",
        call ->
            call.scalar(0) instanceof ErrorValue error
                ? Num.of(error.code().number())
                : ErrorCode.NA.value());
    functions.number(
        "TYPE", "single", call -> call.value(0).isSingle() ? type(call.scalar(0)) : 64);
    functions.add(
        "N",
        "range",
        call ->
            eachOrFirst(
                call.value(0),
                value ->
                    value instanceof Text
                        ? Num.ZERO
                        : Num.of(Coerce.number(value, call.site().dates()))));
    functions.add(
        "T",
        "range",
        call -> eachOrFirst(call.value(0), value -> value instanceof Text ? value : Text.EMPTY));
  }

  private static Value chosen(BuiltinCall call, int index) {
    Value value = call.value(index);
    return value == Empty.OMITTED ? Num.ZERO : value;
  }

  private static Value firstTrue(BuiltinCall call) {
    for (int i = 0; i + 1 < call.count(); i += 2) {
      if (call.flag(i)) {
        return chosen(call, i + 1);
      }
    }
    return ErrorCode.NA.value();
  }

  private static Value firstEqual(BuiltinCall call) {
    for (int i = 1; i + 1 < call.count(); i += 2) {
      if (Ordering.equal(call.valid(0), call.valid(i))) {
        return chosen(call, i + 1);
      }
    }
    return call.count() % 2 == 0 ? chosen(call, call.count() - 1) : ErrorCode.NA.value();
  }

  private static Value choose(BuiltinCall call) {
    int index = call.integer(0);
    ErrorCode.VALUE.unless(index >= 1 && index < call.count());
    return chosen(call, index);
  }

  private static List<Boolean> flags(BuiltinCall call) {
    List<Boolean> flags = new ArrayList<>();
    for (Value argument : call.values()) {
      if (argument instanceof Text text) {
        // Versions of Excel differ: some pass over other text, and some answer #VALUE!.
        if (call.count() > 1 && Coerce.logical(text.value()).isEmpty()) {
          throw Declined.unsupported("text among the arguments of AND, OR or XOR");
        }
        flags.add(Coerce.flag(text));
      } else if (argument instanceof Scalar scalar) {
        flags.add(Coerce.flag(scalar));
      } else {
        AggregatedValues.forEach(
            argument,
            cell -> {
              if (!(cell instanceof Text)) {
                flags.add(Coerce.flag(cell));
              }
            });
      }
    }
    ErrorCode.VALUE.unless(!flags.isEmpty());
    return flags;
  }

  private static boolean isNotAvailable(BuiltinCall call) {
    return call.scalar(0) instanceof ErrorValue error && error.code() == ErrorCode.NA;
  }

  private static boolean isOdd(BuiltinCall call) {

    return Math.floor(Math.abs(call.number(0))) % 2 == 1;
  }

  private static int type(Scalar value) {
    return value instanceof Text
        ? 2
        : value instanceof Bool ? 4 : value instanceof ErrorValue ? 16 : 1;
  }

  /** N and T read every value of an array, but only the first cell of a range. */
  private static Value eachOrFirst(Value value, UnaryOperator<Scalar> convert) {
    Value source = Ranges.areCells(value) ? value.first() : value;
    return Matrix.of(
            source.rows(),
            source.columns(),
            source.distinctRows(),
            (row, column) -> {
              Scalar item = source.at(row, column);
              return item instanceof ErrorValue ? item : convert.apply(item);
            })
        .simplified();
  }
}
