package org.fieldready.engine.builtin.statistics;

import static org.fieldready.engine.builtin.statistics.ContinuousDistributions.at;
import static org.fieldready.engine.builtin.statistics.ContinuousDistributions.betaShape;
import static org.fieldready.engine.builtin.statistics.ContinuousDistributions.probability;
import static org.fieldready.engine.builtin.statistics.ContinuousDistributions.quantile;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.ErrorCode;

/** Student's, Fisher's and the chi-squared distributions. */
public final class SamplingDistributions {
  private static final String TWO = "value, value";
  private static final String THREE = "value, value, value";
  private static final double MOST_DEGREES = 1e10;

  private SamplingDistributions() {}

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.number("T.DIST", THREE, call -> at(student(call), call.number(0), call.flag(2)));
    functions.number("T.DIST.RT", TWO, call -> student(call).survivalProbability(call.number(0)));
    functions.number(
        "T.DIST.2T", TWO, call -> studentBeyond(call.notNegative(0), degrees(call, 1)));
    functions.number(
        "TDIST",
        THREE,
        call -> tails(call, 2) * student(call).survivalProbability(call.notNegative(0)));
    functions.number(
        "T.INV",
        TWO,
        call ->
            ContinuousDistributions.signedQuantile(
                studentMagnitude(degrees(call, 1)), call.number(0)));
    functions.number(
        "T.INV.2T TINV",
        TWO,
        call -> studentMagnitude(degrees(call, 1)).applyAsDouble(probability(call, 0)));
    functions.number("CONFIDENCE.T", THREE, SamplingDistributions::studentMargin);
    functions.number(
        "F.DIST", THREE + ", value", call -> at(fisher(call), call.notNegative(0), call.flag(3)));
    functions.number(
        "F.DIST.RT FDIST", THREE, call -> fisher(call).survivalProbability(call.notNegative(0)));
    functions.number("F.INV", THREE, call -> quantile(fisher(call), probability(call, 0), false));
    functions.number(
        "F.INV.RT FINV", THREE, call -> quantile(fisher(call), probability(call, 0), true));
    functions.number(
        "CHISQ.DIST", THREE, call -> at(chiSquared(call), call.notNegative(0), call.flag(2)));
    functions.number(
        "CHISQ.DIST.RT CHIDIST",
        TWO,
        call -> chiSquared(call).survivalProbability(call.notNegative(0)));
    functions.number(
        "CHISQ.INV", TWO, call -> quantile(chiSquared(call), probability(call, 0), false));
    functions.number(
        "CHISQ.INV.RT CHIINV", TWO, call -> quantile(chiSquared(call), probability(call, 0), true));
  }

  static int tails(BuiltinCall call, int index) {
    int tails = call.integer(index);
    ErrorCode.NUM.unless(tails == 1 || tails == 2);
    return tails;
  }

  /** The chance of a t that is further from 0, on either side. */
  static double studentBeyond(double t, double degrees) {
    ErrorCode.NUM.unless(degrees > 0);
    return 2 * TDistribution.of(degrees).survivalProbability(Math.abs(t));
  }

  static double chiSquaredAbove(double x, double degrees) {
    return ChiSquaredDistribution.of(degrees).survivalProbability(x);
  }

  private static double degrees(BuiltinCall call, int index) {
    double degrees = Math.floor(call.number(index));
    ErrorCode.NUM.unless(degrees >= 1 && degrees <= MOST_DEGREES);
    return degrees;
  }

  private static TDistribution student(BuiltinCall call) {
    return TDistribution.of(degrees(call, 1));
  }

  /**
   * The inverse of {@link #studentBeyond}. The square of t is an F, which keeps its digits near 0.
   */
  private static DoubleUnaryOperator studentMagnitude(double degrees) {
    return beyond -> Math.sqrt(quantile(FDistribution.of(1, degrees), beyond, true));
  }

  private static FDistribution fisher(BuiltinCall call) {
    return FDistribution.of(betaShape(degrees(call, 1)), betaShape(degrees(call, 2)));
  }

  private static ChiSquaredDistribution chiSquared(BuiltinCall call) {
    return ChiSquaredDistribution.of(degrees(call, 1));
  }

  private static double studentMargin(BuiltinCall call) {
    ErrorCode.NUM.unless(call.positive(0) < 1 && call.number(1) > 0);
    ErrorCode.DIV0.unless(degrees(call, 2) > 1);
    return ContinuousDistributions.margin(call, studentMagnitude(degrees(call, 2) - 1));
  }
}
