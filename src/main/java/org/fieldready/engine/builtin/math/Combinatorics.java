package org.fieldready.engine.builtin.math;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Value;

/** Counts of arrangements, and common divisors. Each product ends as soon as it overflows. */
public final class Combinatorics {
  private static final String TWO = "value, value";
  private static final String LIST = "range, [range]...";
  private static final double EXACT_INTEGERS = 0x1p53;

  private Combinatorics() {}

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.number("FACT", "value", call -> falling(call.whole(0), call.whole(0), 1));
    functions.number("COMBIN", TWO, call -> combinations(call.whole(0), call.whole(1)));
    functions.number("COMBINA", TWO, call -> withRepeats(call.whole(0), call.whole(1)));
    functions.number("PERMUT", TWO, call -> falling(call.whole(0), call.whole(1), 1));
    functions.number("PERMUTATIONA", TWO, call -> StrictMath.pow(call.whole(0), call.whole(1)));
    Registry toolPak = registry.under(ArgumentRule.TOOL_PAK);
    toolPak.number("FACTDOUBLE", "value", Combinatorics::doubleFactorial);
    toolPak.number("MULTINOMIAL", LIST, call -> multinomial(wholeNumbers(call)));
    toolPak.number(
        "GCD",
        LIST,
        call -> (double) Arrays.stream(wholeNumbers(call)).reduce(0, ArithmeticUtils::gcd));
    toolPak.number("LCM", LIST, Combinatorics::leastMultiple);
  }

  /** The product of so many factors, from {@code top} downwards. */
  private static double falling(double top, double factors, int step) {
    ErrorCode.NUM.unless(factors <= top);
    double product = 1;
    for (int i = 0; i < factors && Double.isFinite(product); i++) {
      product *= top - i * step;
    }
    return product;
  }

  private static double doubleFactorial(BuiltinCall call) {
    if (call.number(0) < 0 && call.number(0) >= -1) {
      throw Declined.unsupported("FACTDOUBLE between −1 and 0");
    }
    return falling(call.whole(0), Math.ceil(call.whole(0) / 2), 2);
  }

  private static double combinations(double count, double chosen) {
    ErrorCode.NUM.unless(count < Integer.MAX_VALUE && chosen <= count);
    double fewer = Math.min(chosen, count - chosen);
    double ways = 1;
    for (int i = 1; i <= fewer && Double.isFinite(ways); i++) {
      double factor = count - fewer + i;
      ways = ways < EXACT_INTEGERS ? Math.rint(ways * factor / i) : ways / i * factor;
    }
    return ways;
  }

  private static double withRepeats(double kinds, double chosen) {
    return chosen == 0 ? 1 : combinations(kinds + chosen - 1, chosen);
  }

  private static double multinomial(long[] groups) {
    double total = 0;
    double ways = 1;
    for (long group : groups) {
      total += (double) group;
      ways *= combinations(total, (double) group);
    }
    return ways;
  }

  private static double leastMultiple(BuiltinCall call) {
    long[] numbers = wholeNumbers(call);
    if (Arrays.stream(numbers).anyMatch(number -> number == 0)) {
      return 0;
    }
    if (call.values().stream()
        .anyMatch(value -> !value.isSingle() && AggregatedValues.hasBlank(value))) {
      throw Declined.unsupported("LCM of a range with empty cells");
    }
    long multiple = 1;
    for (long number : numbers) {
      long factor = number / ArithmeticUtils.gcd(multiple, number);
      ErrorCode.NUM.unless((double) multiple * factor < EXACT_INTEGERS);
      multiple *= factor;
    }
    return (double) multiple;
  }

  /** Unlike the totals, these read text in a cell as a number, and refuse a logical value. */
  private static long[] wholeNumbers(BuiltinCall call) {
    DoubleStream.Builder read = DoubleStream.builder();
    for (Value argument : call.values()) {
      AggregatedValues.forEach(
          argument,
          item -> {
            ErrorCode.VALUE.unless(!(item instanceof Bool));
            if (item != Empty.OMITTED) {
              read.add(Coerce.number(item, call.site().dates()));
            }
          });
    }
    double[] numbers = read.build().toArray();
    ErrorCode.VALUE.unless(numbers.length > 0);
    ErrorCode.NUM.unless(Arrays.stream(numbers).allMatch(x -> x >= 0 && x <= EXACT_INTEGERS));
    return Arrays.stream(numbers).mapToLong(x -> (long) x).toArray();
  }
}
