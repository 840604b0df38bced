package org.fieldready.engine.builtin.math;

import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Value;

/** Powers, remainders and random numbers. */
public final class MathFunctions {
  /** From this quotient on, some versions of Excel answer MOD with an error. */
  private static final double LARGEST_QUOTIENT = 1_125_900_000_000.0;

  private MathFunctions() {}

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.math("ABS", Math::abs);
    functions.math("SIGN", Math::signum);
    functions.math("SQRT", Math::sqrt);
    functions.math("EXP", StrictMath::exp);
    functions.math("LN", StrictMath::log);
    functions.math("LOG10", StrictMath::log10);
    functions.number(
        "LOG",
        "value, [value]",
        call ->
            Operators.divide(
                StrictMath.log10(call.positive(0)),
                call.count() > 1 ? StrictMath.log10(call.positive(1)) : 1));
    functions.number("MOD", "value, value", call -> modulo(call.number(0), call.number(1)));
    functions.number("PI", "", call -> Math.PI);
    functions.number("RAND", "", MathFunctions::random);
    functions.add("RANDARRAY", "[value, value, value, value, value]", MathFunctions::randomArray);
    Registry toolPak = registry.under(ArgumentRule.TOOL_PAK);
    toolPak.math("SQRTPI", x -> Math.sqrt(x * Math.PI));
    toolPak.number("SERIESSUM", "value, value, value, array", MathFunctions::powerSeries);
    toolPak.number(
        "RANDBETWEEN", "value, value", call -> randomWhole(call, call.number(0), call.number(1)));
  }

  private static double modulo(double number, double divisor) {
    if (Math.abs(Operators.divide(number, divisor)) >= LARGEST_QUOTIENT) {
      throw Declined.unsupported("MOD of a number that is over 10¹² times its divisor");
    }
    double rest = number % divisor;
    return rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
  }

  private static double powerSeries(BuiltinCall call) {
    double x = call.number(0);
    double first = call.number(1);
    double step = call.number(2);
    double[] coefficients = AggregatedValues.numbersOnly(call.array(3), ErrorCode.VALUE);
    ErrorCode.NUM.unless(x != 0 || first != 0);
    return IntStream.range(0, coefficients.length)
        .mapToDouble(i -> coefficients[i] * StrictMath.pow(x, first + i * step))
        .sum();
  }

  private static double random(BuiltinCall call) {
    call.site().markVolatile();
    return ThreadLocalRandom.current().nextDouble();
  }

  private static double randomWhole(BuiltinCall call, double low, double high) {
    ErrorCode.NUM.unless(low <= high);
    double first = Math.ceil(low);
    return first + Math.floor(random(call) * Math.max(1, Math.floor(high) - first + 1));
  }

  private static Value randomArray(BuiltinCall call) {
    int rows = call.integerOr(0, 1);
    int columns = call.integerOr(1, 1);
    double low = call.numberOr(2, 0);
    double high = call.numberOr(3, 1);
    boolean whole = call.flag(4);
    ErrorCode.VALUE.unless(rows >= 0 && columns >= 0 && low <= high);
    ErrorCode.VALUE.unless(!whole || (low % 1 == 0 && high % 1 == 0));
    ErrorCode.CALC.unless(rows > 0 && columns > 0);
    return Matrix.of(
        rows,
        columns,
        (row, column) ->
            Num.of(whole ? randomWhole(call, low, high) : low + random(call) * (high - low)));
  }
}
