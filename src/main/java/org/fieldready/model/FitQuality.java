package org.fieldready.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well a curve follows its points.
 *
 * @param rSquared {@code 1 − SSE/SST} about the mean; 1 when all points are level
 * @param reducedError the largest residual divided by the largest observed value
 */
public record FitQuality(double rSquared, double reducedError) {
  static FitQuality of(DoubleUnaryOperator curve, double[] hours, double[] downtime) {
    double[] residuals = new double[hours.length];
    Arrays.setAll(residuals, i -> Math.abs(downtime[i] - curve.applyAsDouble(hours[i])));
    double largest = StatUtils.max(downtime);
    boolean level = largest == StatUtils.min(downtime);
    double total = StatUtils.populationVariance(downtime) * downtime.length;
    return new FitQuality(
        level ? 1 : 1 - StatUtils.sumSq(residuals) / total,
        largest == 0 ? 0 : StatUtils.max(residuals) / largest);
  }
}
