package org.fieldready.engine.builtin.finance;

import java.util.Arrays;
import org.fieldready.engine.builtin.math.Operators;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.workbook.Dates;

/** Compound rates, prices in fractions, and treasury bills. */
public final class InterestFunctions {
  private static final String TWO = "value, value";
  private static final String THREE = "value, value, value";
  private static final int HALF_YEAR = 182;

  private InterestFunctions() {}

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.number("RRI", THREE, InterestFunctions::equivalentRate);
    functions.number(
        "PDURATION",
        THREE,
        call ->
            StrictMath.log(call.positive(2) / call.positive(1))
                / StrictMath.log1p(call.positive(0)));
    Registry toolPak = registry.under(ArgumentRule.TOOL_PAK);
    toolPak.number("EFFECT", TWO, call -> effective(call.number(0), timesAYear(call)));
    toolPak.number("NOMINAL", TWO, call -> nominal(call.number(0), timesAYear(call)));
    toolPak.number(
        "FVSCHEDULE",
        "value, array",
        call ->
            Arrays.stream(AggregatedValues.numbersOnly(call.array(1), ErrorCode.VALUE))
                .reduce(call.number(0), (sum, rate) -> sum * (1 + rate)));
    toolPak.number("DOLLARDE", TWO, call -> withFractionTimes(call.number(0), fractionScale(call)));
    toolPak.number(
        "DOLLARFR", TWO, call -> withFractionTimes(call.number(0), 1 / fractionScale(call)));
    toolPak.number("TBILLPRICE", THREE, call -> 100 * billPrice(call));
    toolPak.number(
        "TBILLYIELD", THREE, call -> 360.0 / billDays(call) * (100 / call.positive(2) - 1));
    toolPak.number("TBILLEQ", THREE, InterestFunctions::bondEquivalent);
  }

  private static double equivalentRate(BuiltinCall call) {
    double periods = call.positive(0);
    if (call.number(1) == 0 && call.number(2) == 0) {
      throw Declined.unsupported("RRI from 0 to 0");
    }
    return StrictMath.pow(call.number(2) / call.number(1), 1 / periods) - 1;
  }

  private static double timesAYear(BuiltinCall call) {
    double times = Math.floor(call.number(1));
    ErrorCode.NUM.unless(call.number(0) > 0 && times >= 1);
    return times;
  }

  private static double effective(double rate, double times) {
    return StrictMath.expm1(times * StrictMath.log1p(rate / times));
  }

  private static double nominal(double rate, double times) {
    return times * StrictMath.expm1(StrictMath.log1p(rate) / times);
  }

  /** What turns the .02 that stands for 2/16 into .125. */
  private static double fractionScale(BuiltinCall call) {
    double denominator = call.whole(1);
    return Operators.divide(
        StrictMath.pow(10, Math.ceil(StrictMath.log10(denominator))), denominator);
  }

  private static double withFractionTimes(double price, double scale) {
    double fraction = price % 1;
    return price - fraction + fraction * scale;
  }

  private static int billDays(BuiltinCall call) {
    Dates dates = call.site().dates();
    int days = dates.whole(call.number(1)) - dates.whole(call.number(0));
    Dates.Day start = dates.day(call.number(0));
    ErrorCode.NUM.unless(
        days > 0
            && dates.whole(call.number(1))
                <= dates.serial(start.year() + 1, start.month(), start.day()));
    return days;
  }

  private static double billPrice(BuiltinCall call) {
    double price = 1 - billDays(call) * call.positive(2) / 360;
    ErrorCode.NUM.unless(price >= 0);
    return price;
  }

  private static double bondEquivalent(BuiltinCall call) {
    double gain = 1 / billPrice(call) - 1;
    double years = billDays(call) / 365.0;
    if (years > 1) {
      throw Declined.unsupported("TBILLEQ for 366 days");
    }
    // A bond of over half a year would have paid one coupon, which earns interest.
    return billDays(call) <= HALF_YEAR
        ? gain / years
        : (Math.sqrt(years * years + (2 * years - 1) * gain) - years) / (years - 0.5);
  }
}
