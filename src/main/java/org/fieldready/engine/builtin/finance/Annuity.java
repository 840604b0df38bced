package org.fieldready.engine.builtin.finance;

import org.fieldready.engine.builtin.math.Operators;
import org.fieldready.function.value.ErrorCode;

/**
 * Equal payments at one rate of interest. Money paid out is negative.
 *
 * @param inAdvance whether each payment is due at the start of its period
 */
record Annuity(double rate, double periods, boolean inAdvance) {
  /** Below this rate, 1 + rate would lose too many of its digits. */
  private static final double SMALL_RATE = 1e-4;

  double futureValue(double payment, double present) {
    ErrorCode.DIV0.unless(rate != -1 || periods > 0);
    return -Operators.lastSum(present * growth(periods), payment * timing() * accumulated(periods));
  }

  double presentValue(double payment, double future) {
    return -Operators.divide(
        Operators.lastSum(future, payment * timing() * accumulated(periods)), growth(periods));
  }

  double payment(double present, double future) {
    ErrorCode.NUM.unless(rate > -1 && periods != 0);
    return -(present * rate + (present + future) / accumulated(periods)) / timing();
  }

  /** The interest within the payment of a period, counted from 1. */
  double interest(double period, double present, double future) {
    if (inAdvance && period == 1) {
      return 0;
    }
    double owed = present - (present + future) * accumulated(period - 1) / accumulated(periods);
    return -owed * rate / timing();
  }

  /** The principal within the payments from one period to another. */
  double principal(double first, double last, double present, double future) {
    if (inAdvance && first == 1) {
      return payment(present, future) + principal(2, last, present, future);
    }
    double share = growth(first - 1) * accumulated(last - first + 1) / accumulated(periods);
    return -(present + future) * share / timing();
  }

  private double timing() {
    return inAdvance ? 1 + rate : 1;
  }

  private double growth(double count) {
    return Operators.raised(1 + rate, count);
  }

  /** What so many payments of 1 have grown to when the last is made. */
  private double accumulated(double count) {
    if (rate == 0) {
      return count;
    }
    return (Math.abs(rate) < SMALL_RATE
            ? StrictMath.expm1(count * StrictMath.log1p(rate))
            : growth(count) - 1)
        / rate;
  }
}
