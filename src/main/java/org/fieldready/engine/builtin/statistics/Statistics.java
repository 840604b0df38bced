package org.fieldready.engine.builtin.statistics;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldready.engine.builtin.math.Operators;
import org.fieldready.engine.builtin.math.Rounding;
import org.fieldready.function.value.ErrorCode;

/** Measures of a list of numbers, with Excel's errors where there are too few. */
final class Statistics {
  private Statistics() {}

  /** Added one by one, as Excel does, so that the last digits agree. */
  static double sum(double[] numbers) {
    int last = numbers.length - 1;
    return last < 0 ? 0 : Operators.lastSum(StatUtils.sum(numbers, 0, last), numbers[last]);
  }

  static double product(double[] numbers) {
    return numbers.length == 0 ? 0 : StatUtils.product(numbers);
  }

  static double min(double[] numbers) {
    return numbers.length == 0 ? 0 : StatUtils.min(numbers);
  }

  static double max(double[] numbers) {
    return numbers.length == 0 ? 0 : StatUtils.max(numbers);
  }

  static double mean(double[] numbers) {
    return Operators.divide(sum(numbers), numbers.length);
  }

  static double variance(double[] numbers) {
    ErrorCode.DIV0.unless(numbers.length > 1);
    return StatUtils.variance(numbers);
  }

  static double populationVariance(double[] numbers) {
    ErrorCode.DIV0.unless(numbers.length > 0);
    return StatUtils.populationVariance(numbers);
  }

  static double deviation(double[] numbers) {
    return Math.sqrt(variance(numbers));
  }

  static double populationDeviation(double[] numbers) {
    return Math.sqrt(populationVariance(numbers));
  }

  static double squaredDeviations(double[] numbers) {
    ErrorCode.NUM.unless(numbers.length > 0);
    return populationVariance(numbers) * numbers.length;
  }

  static double meanDeviation(double[] numbers) {
    ErrorCode.NUM.unless(numbers.length > 0);
    double mean = mean(numbers);
    return mean(Arrays.stream(numbers).map(x -> Math.abs(x - mean)).toArray());
  }

  static double geometricMean(double[] numbers) {
    ErrorCode.NUM.unless(min(numbers) > 0);
    return StatUtils.geometricMean(numbers);
  }

  static double harmonicMean(double[] numbers) {
    ErrorCode.NA.unless(numbers.length > 0);
    ErrorCode.NUM.unless(min(numbers) > 0);
    return 1 / mean(Arrays.stream(numbers).map(x -> 1 / x).toArray());
  }

  static double populationSkewness(double[] numbers) {
    ErrorCode.DIV0.unless(numbers.length > 2);
    return standardMoment(numbers, 3);
  }

  static double skewness(double[] numbers) {
    double n = numbers.length;
    return populationSkewness(numbers) * Math.sqrt(n * (n - 1)) / (n - 2);
  }

  static double kurtosis(double[] numbers) {
    double n = numbers.length;
    ErrorCode.DIV0.unless(n > 3);
    return ((n + 1) * (standardMoment(numbers, 4) - 3) + 6) * (n - 1) / ((n - 2) * (n - 3));
  }

  static double median(double[] numbers) {
    return percentile(sorted(numbers), 0.5);
  }

  static double[] sorted(double[] numbers) {
    double[] sorted = numbers.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The commonest number; of several, the one that comes first. */
  static double mode(double[] numbers) {
    return modes(numbers)[0];
  }

  static double[] modes(double[] numbers) {
    Map<Double, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(numbers).forEach(x -> counts.merge(x, 1, Integer::sum));
    ErrorCode.NA.unless(counts.size() < numbers.length);
    int most = Collections.max(counts.values());
    return counts.entrySet().stream()
        .filter(entry -> entry.getValue() == most)
        .mapToDouble(Map.Entry::getKey)
        .toArray();
  }

  static double trimmedMean(double[] sorted, double share) {
    ErrorCode.NUM.unless(share >= 0 && share < 1 && sorted.length > 0);
    int cut = (int) Rounding.round(sorted.length * share / 2, 0, RoundingMode.DOWN);
    return mean(Arrays.copyOfRange(sorted, cut, Math.max(cut, sorted.length - cut)));
  }

  static double largest(double[] sorted, double rank) {
    ErrorCode.NUM.unless(rank >= 1 && rank <= sorted.length);
    return atPlace(sorted, sorted.length - Math.ceil(rank));
  }

  static double smallest(double[] sorted, double rank) {
    ErrorCode.NUM.unless(rank >= 1 && rank <= sorted.length);
    return atPlace(sorted, Math.floor(rank) - 1);
  }

  static double percentile(double[] sorted, double share) {
    ErrorCode.NUM.unless(share >= 0 && share <= 1);
    return atPlace(sorted, share * (sorted.length - 1));
  }

  static double exclusivePercentile(double[] sorted, double share) {
    return atPlace(sorted, share * (sorted.length + 1) - 1);
  }

  static double quartile(double[] sorted, double quarter) {
    ErrorCode.NUM.unless(quarter >= 0);
    return percentile(sorted, Math.floor(quarter) / 4);
  }

  static double exclusiveQuartile(double[] sorted, double quarter) {
    return exclusivePercentile(sorted, Math.floor(quarter) / 4);
  }

  /** The number at a place in rising order, counted from 0; between two, in proportion. */
  private static double atPlace(double[] sorted, double place) {
    ErrorCode.NUM.unless(place >= 0 && place <= sorted.length - 1);

    int below = (int) place;
    return below == place
        ? sorted[below]
        : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
  }

  private static double standardMoment(double[] numbers, int order) {
    double mean = mean(numbers);
    double deviation = populationDeviation(numbers);
    return mean(
        Arrays.stream(numbers)
            .map(x -> StrictMath.pow(Operators.divide(x - mean, deviation), order))
            .toArray());
  }
}
