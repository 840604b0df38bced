package org.fieldready.engine.builtin.finance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fieldready.engine.builtin.math.Operators;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.CallSite;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Value;

/** Uneven payments: their present value, and their rates of return. */
public final class CashFlows {
  private static final double DAYS_PER_YEAR = 365;

  private final double[] amounts;

  /** When each amount is due, in periods from the first. */
  private final double[] times;

  private final CallSite site;

  private CashFlows(double[] amounts, double[] times, CallSite site) {
    this.amounts = amounts;
    this.times = times;
    this.site = site;
  }

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.number(
        "NPV",
        "value, range, [range]...",
        call ->
            Operators.divide(
                periodic(call, call.valuesFrom(1)).worth(call.number(0), x -> x),
                1 + call.number(0)));
    functions.number("IRR", "array, [value]", CashFlows::internalRate);
    functions.number("MIRR", "array, value, value", CashFlows::modifiedRate);
    Registry toolPak = registry.under(ArgumentRule.TOOL_PAK);
    toolPak.number("XNPV", "value, array, array", CashFlows::datedWorth);
    toolPak.number("XIRR", "array, array, [value]", CashFlows::datedRate);
  }

  private static CashFlows periodic(BuiltinCall call, List<Value> values) {
    double[] amounts = AggregatedValues.numbers(values, call.site().dates());
    return new CashFlows(
        amounts, IntStream.range(0, amounts.length).asDoubleStream().toArray(), call.site());
  }

  private static CashFlows dated(BuiltinCall call, int index, ErrorCode forText) {
    double[] amounts = AggregatedValues.numbersOnly(call.array(index), forText);
    int[] days =
        Arrays.stream(AggregatedValues.numbersOnly(call.array(index + 1), forText))
            .mapToInt(call.site().dates()::whole)
            .toArray();
    ErrorCode.NUM.unless(amounts.length == days.length);
    // An empty row has day 0, and adds nothing.
    ErrorCode.NUM.unless(
        IntStream.range(0, days.length)
            .allMatch(i -> days[i] >= days[0] || (days[i] == 0 && amounts[i] == 0)));
    return new CashFlows(
        amounts,
        Arrays.stream(days).mapToDouble(day -> (day - days[0]) / DAYS_PER_YEAR).toArray(),
        call.site());
  }

  private static double internalRate(BuiltinCall call) {
    CashFlows flows = periodic(call, List.of(call.array(0)));
    ErrorCode.VALUE.unless(call.number(1) > -1);
    RateSearch search = flows.search(call.numberOr(1, RateSearch.USUAL_GUESS));
    return flows.signChanges() == 1 ? search.nearest() : search.confirmed(search.nearest());
  }

  private static double modifiedRate(BuiltinCall call) {
    CashFlows flows = periodic(call, List.of(call.array(0)));
    int last = flows.amounts.length - 1;
    double costs = flows.worth(call.number(1), amount -> Math.max(0, -amount));
    double gains = flows.worth(call.number(2), amount -> Math.max(0, amount));
    if (!Double.isFinite(costs) || call.number(2) == -1) {
      throw Declined.unsupported("MIRR at a rate of −100%");
    }
    ErrorCode.DIV0.unless(last > 0);
    double growth = Operators.divide(gains * StrictMath.pow(1 + call.number(2), last), costs);
    return StrictMath.pow(growth, 1.0 / last) - 1;
  }

  private static double datedWorth(BuiltinCall call) {
    CashFlows flows = dated(call, 1, ErrorCode.NUM);
    ErrorCode.NUM.unless(
        !AggregatedValues.hasBlank(call.value(1)) && !AggregatedValues.hasBlank(call.value(2)));
    return flows.worth(call.positive(0), x -> x);
  }

  private static double datedRate(BuiltinCall call) {
    CashFlows flows = dated(call, 0, ErrorCode.VALUE);
    ErrorCode.NA.unless(flows.amounts.length > 1);
    ErrorCode.NUM.unless(call.number(2) > -1);
    RateSearch search = flows.search(call.numberOr(2, RateSearch.USUAL_GUESS));
    if (flows.amounts[0] == 0) {
      throw new Declined(
          "XIRR of payments that begin with 0 gives no true rate in Excel",
          "Begin the ranges at the first payment.");
    }
    return search.halved(rate -> flows.worth(rate, Math::abs));
  }

  private RateSearch search(double guess) {
    ErrorCode.NUM.unless(signChanges() > 0);
    return new RateSearch(rate -> worth(rate, x -> x), guess);
  }

  /** With one change of sign, there is only one rate of return. */
  private long signChanges() {
    double[] signs = Arrays.stream(amounts).map(Math::signum).filter(sign -> sign != 0).toArray();
    return IntStream.range(1, signs.length).filter(i -> signs[i] != signs[i - 1]).count();
  }

  /** The present value of some part of each amount. */
  private double worth(double rate, DoubleUnaryOperator part) {
    double sum = 0;
    for (int i = 0; i < amounts.length; i++) {
      site.checkDeadline();
      double amount = part.applyAsDouble(amounts[i]);
      sum += amount == 0 ? 0 : amount / StrictMath.pow(1 + rate, times[i]);
    }
    return sum;
  }
}
