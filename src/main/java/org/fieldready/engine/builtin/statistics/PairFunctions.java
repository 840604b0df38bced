package org.fieldready.engine.builtin.statistics;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.statistics.distribution.FDistribution;
import org.fieldready.engine.builtin.math.Operators;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;

/** Functions of two lists: straight lines, correlation, and tests of samples. */
public final class PairFunctions {
  private static final String PAIR = "array, array";

  /** The places where both lists hold a number. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Pairs(double[] first, double[] second) {
    static Pairs of(BuiltinCall call, int index) {
      Value first = call.array(index);
      Value second = call.array(index + 1);
      ErrorCode.NA.unless(first.size() == second.size());
      long filled =
          Math.max(
              (long) AggregatedValues.filledRows(first) * first.columns(),
              (long) AggregatedValues.filledRows(second) * second.columns());
      if (filled > Matrix.MAX_ITEMS) {
        throw Matrix.tooLarge();
      }
      DoubleStream.Builder firsts = DoubleStream.builder();
      DoubleStream.Builder seconds = DoubleStream.builder();
      for (int i = 0; i < filled; i++) {
        Scalar left = Coerce.valid(first.item(i));
        if (Coerce.valid(second.item(i)) instanceof Num b && left instanceof Num a) {
          firsts.add(a.value());
          seconds.add(b.value());
        }
      }
      Pairs pairs = new Pairs(firsts.build().toArray(), seconds.build().toArray());
      ErrorCode.DIV0.unless(pairs.count() > 0);
      return pairs;
    }

    int count() {
      return first.length;
    }

    double sum(DoubleBinaryOperator term) {
      return IntStream.range(0, count())
          .mapToDouble(i -> term.applyAsDouble(first[i], second[i]))
          .sum();
    }

    double coDeviation() {
      double firstMean = Statistics.mean(first);
      double secondMean = Statistics.mean(second);
      return sum((a, b) -> (a - firstMean) * (b - secondMean));
    }

    double correlation() {
      return Operators.divide(
          coDeviation(),
          Math.sqrt(Statistics.squaredDeviations(first) * Statistics.squaredDeviations(second)));
    }

    double slope() {
      return Operators.divide(coDeviation(), Statistics.squaredDeviations(second));
    }

    DoubleUnaryOperator line() {
      double slope = slope();
      double meanY = Statistics.mean(first);
      double meanX = Statistics.mean(second);
      return x -> meanY + slope * (x - meanX);
    }
  }

  private PairFunctions() {}

  public static void register(Registry functions) {
    ofPairs(functions, "SLOPE", Pairs::slope);
    ofPairs(functions, "INTERCEPT", pairs -> pairs.line().applyAsDouble(0));
    ofPairs(functions, "CORREL PEARSON", Pairs::correlation);
    ofPairs(functions, "RSQ", pairs -> StrictMath.pow(pairs.correlation(), 2));
    ofPairs(functions, "STEYX", PairFunctions::residualDeviation);
    ofPairs(functions, "COVAR COVARIANCE.P", pairs -> pairs.coDeviation() / pairs.count());
    ofPairs(
        functions,
        "COVARIANCE.S",
        pairs -> Operators.divide(pairs.coDeviation(), pairs.count() - 1));
    ofPairs(functions, "SUMX2MY2", pairs -> pairs.sum((x, y) -> x * x - y * y));
    ofPairs(functions, "SUMX2PY2", pairs -> pairs.sum((x, y) -> x * x + y * y));
    ofPairs(functions, "SUMXMY2", pairs -> pairs.sum((x, y) -> (x - y) * (x - y)));
    functions.number(
        "FORECAST FORECAST.LINEAR",
        "value, " + PAIR,
        call -> Pairs.of(call, 1).line().applyAsDouble(call.number(0)));
    functions.number("PROB", PAIR + ", value, [value]", PairFunctions::probabilityWithin);
    functions.number("T.TEST TTEST", PAIR + ", value, value", PairFunctions::studentTest);
    functions.number("F.TEST FTEST", PAIR, PairFunctions::fisherTest);
    functions.number("CHISQ.TEST CHITEST", PAIR, PairFunctions::chiSquaredTest);
    functions.number("Z.TEST ZTEST", "range, value, [value]", PairFunctions::normalTest);
  }

  private static void ofPairs(Registry functions, String names, ToDoubleFunction<Pairs> measure) {
    functions.number(names, PAIR, call -> measure.applyAsDouble(Pairs.of(call, 0)));
  }

  private static double residualDeviation(Pairs pairs) {
    DoubleUnaryOperator line = pairs.line();
    ErrorCode.DIV0.unless(pairs.count() > 2);
    return Math.sqrt(
        Operators.divide(
            pairs.sum((y, x) -> StrictMath.pow(y - line.applyAsDouble(x), 2)), pairs.count() - 2));
  }

  private static double probabilityWithin(BuiltinCall call) {
    Pairs pairs = Pairs.of(call, 0);
    double low = call.number(2);
    double high = call.numberOr(3, low);
    ErrorCode.NUM.unless(Math.abs(Statistics.sum(pairs.second) - 1) < 1e-7);
    if (Statistics.min(pairs.second) < 0 || high < low) {
      throw Declined.unsupported("PROB with a negative probability or reversed limits");
    }
    return pairs.sum((x, probability) -> x >= low && x <= high ? probability : 0);
  }

  private static double studentTest(BuiltinCall call) {
    double share = SamplingDistributions.tails(call, 2) / 2.0;
    int type = call.integer(3);
    ErrorCode.NUM.unless(type >= 1 && type <= 3);
    if (type == 1) {
      Pairs pairs = Pairs.of(call, 0);
      double[] changes = MathArrays.ebeSubtract(pairs.first, pairs.second);
      return share
          * twoSided(
              Statistics.mean(changes),
              Statistics.variance(changes) / changes.length,
              changes.length - 1);
    }
    double[] first = AggregatedValues.numbers(call, 0);
    double[] second = AggregatedValues.numbers(call, 1);
    double gap = Statistics.mean(first) - Statistics.mean(second);
    double a = Statistics.variance(first) / first.length;
    double b = Statistics.variance(second) / second.length;
    if (type == 3) {
      return share
          * twoSided(
              gap,
              a + b,
              Operators.divide(
                  (a + b) * (a + b), a * a / (first.length - 1) + b * b / (second.length - 1)));
    }
    double degrees = first.length + second.length - 2;
    double pooled =
        (Statistics.squaredDeviations(first) + Statistics.squaredDeviations(second)) / degrees;
    return share * twoSided(gap, pooled / first.length + pooled / second.length, degrees);
  }

  private static double twoSided(double gap, double variance, double degrees) {
    return SamplingDistributions.studentBeyond(Operators.divide(gap, Math.sqrt(variance)), degrees);
  }

  private static double fisherTest(BuiltinCall call) {
    double[] first = AggregatedValues.numbers(call, 0);
    double[] second = AggregatedValues.numbers(call, 1);
    double ratio = Operators.divide(Statistics.variance(first), Statistics.variance(second));
    ErrorCode.DIV0.unless(ratio > 0);
    FDistribution fisher = FDistribution.of(first.length - 1, second.length - 1);
    return 2 * Math.min(fisher.cumulativeProbability(ratio), fisher.survivalProbability(ratio));
  }

  private static double chiSquaredTest(BuiltinCall call) {
    double statistic =
        Pairs.of(call, 0)
            .sum(
                (seen, expected) ->
                    Operators.divide((seen - expected) * (seen - expected), expected));
    Value seen = call.value(0);
    ErrorCode.NA.unless(!seen.isSingle());
    ErrorCode.NUM.unless(statistic >= 0);
    return SamplingDistributions.chiSquaredAbove(
        statistic, (double) Math.max(1, seen.rows() - 1) * Math.max(1, seen.columns() - 1));
  }

  private static double normalTest(BuiltinCall call) {
    double[] sample = AggregatedValues.numbers(call, 0);
    ErrorCode.NA.unless(sample.length > 0);
    double deviation = call.has(2) ? call.positive(2) : Statistics.deviation(sample);
    return ContinuousDistributions.normalBelow(
        Operators.divide(call.number(1) - Statistics.mean(sample), deviation)
            * Math.sqrt(sample.length));
  }
}
