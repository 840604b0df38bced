package org.fieldready.engine.builtin.engineering;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.ErfDifference;
import org.apache.commons.numbers.gamma.Erfc;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.ErrorCode;

/** Bits, steps and the error function. */
public final class EngineeringFunctions {
  private static final String TWO = "value, value";
  private static final double BEYOND_BITS = 0x1p48;
  private static final int LONGEST_SHIFT = 53;

  private EngineeringFunctions() {}

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.number("BITAND", TWO, call -> (double) (bits(call, 0) & bits(call, 1)));
    functions.number("BITOR", TWO, call -> (double) (bits(call, 0) | bits(call, 1)));
    functions.number("BITXOR", TWO, call -> (double) (bits(call, 0) ^ bits(call, 1)));
    functions.number("BITLSHIFT", TWO, call -> shifted(bits(call, 0), call.number(1)));
    functions.number("BITRSHIFT", TWO, call -> shifted(bits(call, 0), -call.number(1)));
    Registry toolPak = registry.under(ArgumentRule.TOOL_PAK);
    toolPak.number("DELTA", "value, [value]", call -> call.number(0) == call.number(1) ? 1 : 0);
    toolPak.number("GESTEP", "value, [value]", call -> call.number(0) >= call.number(1) ? 1 : 0);
    toolPak.number(
        "ERF",
        "value, [value]",
        call ->
            call.has(1)
                ? ErfDifference.value(call.number(0), call.number(1))
                : Erf.value(call.number(0)));
    toolPak.math("ERF.PRECISE", Erf::value);
    toolPak.math("ERFC ERFC.PRECISE", Erfc::value);
    toolPak.number(
        "CONVERT",
        "value, value, value",
        call -> Units.convert(call.number(0), call.text(1), call.text(2)));
  }

  private static long bits(BuiltinCall call, int index) {
    double number = call.notNegative(index);
    ErrorCode.NUM.unless(number < BEYOND_BITS && number % 1 == 0);
    return (long) number;
  }

  private static double shifted(long bits, double leftwards) {
    ErrorCode.NUM.unless(Math.abs(leftwards) < LONGEST_SHIFT + 1);
    double shifted = Math.floor(Math.scalb((double) bits, (int) leftwards));
    ErrorCode.NUM.unless(shifted < BEYOND_BITS);
    return shifted;
  }
}
