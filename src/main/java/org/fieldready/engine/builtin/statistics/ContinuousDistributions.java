package org.fieldready.engine.builtin.statistics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;

/** The normal, lognormal, exponential, gamma, beta and Weibull distributions. */
public final class ContinuousDistributions {
  private static final String THREE = "value, value, value";
  private static final String FOUR = "value, value, value, value";

  /** Beyond this, the last digit of a point moves the ninth digit of its probability. */
  private static final double LARGEST_SHAPE = 1e13;

  /** Beyond this, the library's incomplete beta function loses its ninth digit. */
  private static final double LARGEST_BETA_SHAPE = 1e7;

  /** Enough for the series of the largest shape; the library would stop at a million. */
  private static final int MOST_TERMS = 100_000_000;

  /** Near the end of the range of numbers, the library's tails overflow. */
  private static final double LARGEST_QUANTILE = 1e250;

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  private ContinuousDistributions() {}

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.number(
        "NORM.DIST NORMDIST",
        FOUR,
        call -> normal(standardised(call.number(0), call), call.number(2), call.flag(3)));
    functions.number(
        "NORM.S.DIST", "value, value", call -> normal(call.number(0), 1, call.flag(1)));
    functions.math("NORMSDIST", ContinuousDistributions::normalBelow);
    functions.math("PHI", NORMAL::density);
    functions.math("GAUSS", z -> Erf.value(z / Math.sqrt(2)) / 2);
    functions.number("NORM.INV NORMINV", THREE, ContinuousDistributions::normalQuantile);
    functions.math(
        "NORM.S.INV NORMSINV", p -> signedQuantile(ContinuousDistributions::normalBeyond, p));
    functions.number("STANDARDIZE", THREE, call -> standardised(call.number(0), call));
    functions.number(
        "CONFIDENCE CONFIDENCE.NORM",
        THREE,
        call -> margin(call, ContinuousDistributions::normalBeyond));
    functions.number("LOGNORM.DIST", FOUR, call -> lognormal(call, call.flag(3)));
    functions.number("LOGNORMDIST", THREE, call -> lognormal(call, true));
    functions.number("LOGNORM.INV LOGINV", THREE, call -> StrictMath.exp(normalQuantile(call)));
    functions.number(
        "EXPON.DIST EXPONDIST",
        THREE,
        call -> weibull(call.notNegative(0), 1, 1 / call.positive(1), call.flag(2)));
    functions.number("WEIBULL.DIST WEIBULL", FOUR, ContinuousDistributions::weibull);
    functions.number("GAMMA.DIST GAMMADIST", FOUR, ContinuousDistributions::gammaAt);
    functions.number(
        "GAMMA.INV GAMMAINV", THREE, call -> quantile(gamma(call), probability(call, 0), false));
    functions.number("GAMMALN GAMMALN.PRECISE", "value", call -> LogGamma.value(call.positive(0)));
    functions.math("GAMMA", Gamma::value);
    functions.number("BETA.DIST", FOUR + ", [value, value]", call -> beta(call, 4, call.flag(3)));
    functions.number("BETADIST", THREE + ", [value, value]", call -> beta(call, 3, true));
    functions.number(
        "BETA.INV BETAINV", THREE + ", [value, value]", ContinuousDistributions::betaQuantile);
  }

  static double probability(BuiltinCall call, int index) {
    double probability = call.number(index);
    ErrorCode.NUM.unless(probability >= 0 && probability <= 1);
    return probability;
  }

  /** The probability below a point, or the density at it. */
  static double at(ContinuousDistribution distribution, double x, boolean cumulative) {
    return cumulative ? distribution.cumulativeProbability(x) : distribution.density(x);
  }

  /** The point with this probability below it, or above. The smaller tail keeps more digits. */
  static double quantile(ContinuousDistribution distribution, double probability, boolean upper) {
    if (probability > 0.5) {
      return quantile(distribution, 1 - probability, !upper);
    }
    double point =
        upper
            ? distribution.inverseSurvivalProbability(probability)
            : distribution.inverseCumulativeProbability(probability);
    if (probability > 0 && point > LARGEST_QUANTILE) {
      throw Declined.unsupported("a quantile so far out in the tail");
    }
    return point;
  }

  /** The quantile of a distribution that is even about 0, from the upper one of its magnitude. */
  static double signedQuantile(DoubleUnaryOperator magnitude, double probability) {
    ErrorCode.NUM.unless(probability > 0 && probability < 1);
    return probability < 0.5
        ? -magnitude.applyAsDouble(2 * probability)
        : magnitude.applyAsDouble(2 * (1 - probability));
  }

  /** Half the width of a mean's interval, from alpha, the deviation and the size of the sample. */
  static double margin(BuiltinCall call, DoubleUnaryOperator magnitude) {
    double alpha = call.positive(0);
    ErrorCode.NUM.unless(alpha < 1 && call.number(2) >= 1);
    return magnitude.applyAsDouble(alpha)
        * call.positive(1)
        / Math.sqrt(Math.floor(call.number(2)));
  }

  static double shape(double shape) {
    if (shape > LARGEST_SHAPE) {
      throw Declined.unsupported("distributions with parameters beyond 10¹³");
    }
    return shape;
  }

  /** A parameter of the beta distribution, or of Fisher's or the binomial, which rest on it. */
  static double betaShape(double shape) {
    if (shape > LARGEST_BETA_SHAPE) {
      throw Declined.unsupported("this distribution with a parameter beyond 10,000,000");
    }
    return shape;
  }

  private static GammaDistribution gamma(BuiltinCall call) {
    return GammaDistribution.of(shape(call.positive(1)), call.positive(2));
  }

  private static double gammaAt(BuiltinCall call) {
    double x = call.notNegative(0);
    GammaDistribution gamma = gamma(call);
    return call.flag(3)
        ? RegularizedGamma.P.value(
            gamma.getShape(), Math.min(x / gamma.getScale(), Double.MAX_VALUE), 0, MOST_TERMS)
        : gamma.density(x);
  }

  /** The normal variable's magnitude that has this probability above it. */
  private static double normalBeyond(double probability) {
    return NORMAL.inverseSurvivalProbability(probability / 2);
  }

  private static BetaDistribution beta(BuiltinCall call) {
    return BetaDistribution.of(betaShape(call.positive(1)), betaShape(call.positive(2)));
  }

  private static double beta(BuiltinCall call, int boundsIndex, boolean cumulative) {
    BetaDistribution beta = beta(call);
    double x = call.number(0);
    double low = call.numberOr(boundsIndex, 0);
    double high = call.numberOr(boundsIndex + 1, 1);
    ErrorCode.NUM.unless(low <= x && x <= high && low < high);
    if (!cumulative && ((x == low && beta.getAlpha() == 1) || (x == high && beta.getBeta() == 1))) {
      throw Declined.unsupported("the density of BETA.DIST at a bound whose shape is 1");
    }
    return at(beta, (x - low) / (high - low), cumulative) / (cumulative ? 1 : high - low);
  }

  private static double betaQuantile(BuiltinCall call) {
    double low = call.numberOr(3, 0);
    double high = call.numberOr(4, 1);
    ErrorCode.NUM.unless(call.positive(0) < 1 && low < high);
    return low + (high - low) * quantile(beta(call), call.number(0), false);
  }

  static double normalBelow(double z) {
    return NORMAL.cumulativeProbability(z);
  }

  private static double standardised(double x, BuiltinCall call) {
    return (x - call.number(1)) / call.positive(2);
  }

  private static double normal(double z, double scale, boolean cumulative) {
    return at(NORMAL, z, cumulative) / (cumulative ? 1 : scale);
  }

  private static double normalQuantile(BuiltinCall call) {
    double probability = call.number(0);
    return call.number(1)
        + call.positive(2) * signedQuantile(ContinuousDistributions::normalBeyond, probability);
  }

  private static double lognormal(BuiltinCall call, boolean cumulative) {
    double x = call.positive(0);
    return normal(standardised(StrictMath.log(x), call), x * call.number(2), cumulative);
  }

  private static double weibull(BuiltinCall call) {
    double weibull = weibull(call.notNegative(0), call.positive(1), call.positive(2), call.flag(3));
    if (call.number(0) == 0 && !Double.isFinite(weibull)) {
      throw Declined.unsupported("the density of WEIBULL at 0 for a shape below 1");
    }
    // Excel has 0 there even for a shape of 1.
    return call.number(0) == 0 ? 0 : weibull;
  }

  private static double weibull(double x, double shape, double scale, boolean cumulative) {
    double hazard = StrictMath.pow(x / scale, shape);
    return cumulative
        ? -StrictMath.expm1(-hazard)
        : shape / scale * StrictMath.pow(x / scale, shape - 1) * StrictMath.exp(-hazard);
  }
}
