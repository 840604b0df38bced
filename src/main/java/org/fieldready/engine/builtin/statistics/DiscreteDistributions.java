package org.fieldready.engine.builtin.statistics;

import static org.fieldready.engine.builtin.statistics.ContinuousDistributions.betaShape;
import static org.fieldready.engine.builtin.statistics.ContinuousDistributions.probability;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.fieldready.engine.call.ArgumentRule;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.CallSite;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;

/** The binomial, negative binomial, hypergeometric and Poisson distributions. */
public final class DiscreteDistributions {
  private static final String THREE = "value, value, value";
  private static final String FOUR = "value, value, value, value";

  private DiscreteDistributions() {}

  public static void register(Registry registry) {
    Registry functions = registry.under(ArgumentRule.NUMBERS);
    functions.number("BINOM.DIST BINOMDIST", FOUR, DiscreteDistributions::binomial);
    functions.number("BINOM.DIST.RANGE", THREE + ", [value]", DiscreteDistributions::binomialRange);
    functions.number("BINOM.INV CRITBINOM", THREE, DiscreteDistributions::binomialQuantile);
    functions.number("NEGBINOM.DIST", FOUR, DiscreteDistributions::negativeBinomial);
    functions.number("NEGBINOMDIST", THREE, DiscreteDistributions::negativeBinomial);
    functions.number("HYPGEOM.DIST", FOUR + ", value", DiscreteDistributions::hypergeometric);
    functions.number("HYPGEOMDIST", FOUR, DiscreteDistributions::hypergeometric);
    functions.number("POISSON.DIST POISSON", THREE, DiscreteDistributions::poisson);
  }

  private static BinomialDistribution trials(BuiltinCall call, int index) {
    ErrorCode.NUM.unless(call.whole(index) < Integer.MAX_VALUE);
    return BinomialDistribution.of(
        (int) betaShape(call.whole(index)), probability(call, index + 1));
  }

  private static double binomial(BuiltinCall call) {
    BinomialDistribution binomial = trials(call, 1);
    ErrorCode.NUM.unless(call.whole(0) <= binomial.getNumberOfTrials());
    int successes = (int) call.whole(0);
    return call.flag(3)
        ? binomial.cumulativeProbability(successes)
        : binomial.probability(successes);
  }

  private static double binomialRange(BuiltinCall call) {
    BinomialDistribution binomial = trials(call, 0);
    double first = call.whole(2);
    double last = call.has(3) ? call.whole(3) : first;
    ErrorCode.NUM.unless(first <= last && last <= binomial.getNumberOfTrials());
    return binomial.probability((int) first - 1, (int) last);
  }

  private static double binomialQuantile(BuiltinCall call) {
    BinomialDistribution binomial = trials(call, 0);
    ErrorCode.NUM.unless(call.positive(1) < 1 && call.positive(2) < 1);
    // The margin keeps a sum that is exactly alpha, such as 1/2, from missing it by rounding.
    return binomial.inverseCumulativeProbability(call.number(2) * (1 - 1e-14));
  }

  private static double negativeBinomial(BuiltinCall call) {
    double failures = call.whole(0);
    double successes = call.whole(1);
    double p = call.positive(2);
    ErrorCode.NUM.unless(successes >= 1 && p < 1);
    // The library's Pascal distribution overflows from some hundreds of successes.
    BinomialDistribution all = BinomialDistribution.of((int) betaShape(successes + failures), p);
    return call.flag(3)
        ? all.survivalProbability((int) successes - 1)
        : all.probability((int) successes) * successes / (successes + failures);
  }

  private static double hypergeometric(BuiltinCall call) {
    double hits = call.whole(0);
    double drawn = call.whole(1);
    double marked = call.whole(2);
    double all = call.whole(3);
    ErrorCode.NUM.unless(drawn <= all && marked <= all);
    double fewest = Math.max(0, drawn + marked - all);
    if (hits < fewest
        || hits > Math.min(drawn, marked)
        || drawn * marked == 0
        || all >= Integer.MAX_VALUE) {
      // Excel's help promises #NUM!, but no stored answer shows that it does not give 0 or 1.
      throw Declined.unsupported(
          "HYPGEOM.DIST of a draw that is empty, impossible or from billions");
    }
    HypergeometricDistribution draw =
        HypergeometricDistribution.of((int) all, (int) marked, (int) drawn);
    return call.flag(4) ? atMost(draw, (int) hits, call.site()) : draw.probability((int) hits);
  }

  /**
   * Adds probabilities outwards from the mean, for as long as they count. The library would add a
   * billion of them, with no way to stop it.
   */
  private static double atMost(DiscreteDistribution draw, int last, CallSite site) {
    int start = (int) Math.min(last, draw.getMean());
    double sum = draw.probability(start);
    for (int step = -1; step <= 1; step += 2) {
      double added = sum;
      for (int k = start + step; k <= last && added > sum * 1e-20; k += step) {
        site.checkDeadline();
        added = draw.probability(k);
        sum += added;
      }
    }
    return Math.min(1, sum);
  }

  /** As the wait for one event more, which holds for a mean of 0 and for any count. */
  private static double poisson(BuiltinCall call) {
    GammaDistribution wait =
        GammaDistribution.of(ContinuousDistributions.shape(call.whole(0) + 1), 1);
    double mean = call.notNegative(1);
    return call.flag(2) ? wait.survivalProbability(mean) : wait.density(mean);
  }
}
