package org.fieldready.testing;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fieldready.model.DowntimeCurve;
import org.fieldready.model.DowntimeTrend;
import org.fieldready.model.Interval;
import org.fieldready.model.WorkPeriod;
import org.fieldready.model.numeric.Distribution;

/**
 * The records of one model's machines, and how far each machine's own record sets it apart from the
 * model's curve, by Bühlmann and Straub's credibility. The plan's formulas are held to it.
 */
public final class ModelRecords {
  /** The variance of the machines' factors, where the records cannot show it. */
  private static final double ASSUMED_SPREAD = 0.25;

  /** The fewest degrees of freedom from which the noise is estimated. */
  private static final int LEAST_FREEDOM = 2;

  private static final double LEAST_EXPOSURE = 1e-6;

  /** Beyond this the gamma distribution is too skewed for Wilson and Hilferty's approximation. */
  private static final double MOST_SKEW = 2.0 / 9;

  private final List<List<WorkPeriod>> machines;
  private final List<WorkPeriod> periods;
  private final DowntimeCurve curve;
  private final boolean isFitted;
  private final int freedom;

  /** The variance of repair hours, per expected repair hour. */
  private final double noise;

  /** The variance of the machines' factors. */
  private final double spread;

  private ModelRecords(
      List<List<WorkPeriod>> records, DowntimeCurve curve, boolean isFitted, double mttr) {
    this.curve = curve;
    this.isFitted = isFitted;
    periods = records.stream().flatMap(List::stream).toList();
    machines = records.stream().filter(own -> expected(own) > 0).toList();
    int withinMachines = periods.size() - machines.size() - 1;
    double exposure = sum(machines, this::exposure);
    boolean showsNoise = isFitted && withinMachines >= LEAST_FREEDOM && exposure > LEAST_EXPOSURE;
    freedom = showsNoise ? withinMachines : periods.size() - 2;
    noise =
        showsNoise
            ? sum(machines, this::scatter) / exposure * (withinMachines + 1) / withinMachines
            : 2 * mttr;
    spread = showsNoise && machines.size() > 1 ? estimatedSpread() : ASSUMED_SPREAD;
  }

  /** Records that are enough for {@link DowntimeTrend}, as a list of periods for each machine. */
  public static ModelRecords fitted(List<List<WorkPeriod>> records, double mttr) {
    return new ModelRecords(
        records,
        DowntimeTrend.of(records.stream().flatMap(List::stream).toList()).curve(),
        true,
        mttr);
  }

  /** A curve that was assumed, which a machine's thin record may still move. */
  public static ModelRecords assumed(DowntimeCurve curve, double mttr) {
    return new ModelRecords(List.of(), curve, false, mttr);
  }

  public DowntimeCurve curve() {
    return curve;
  }

  /** What the curve must be multiplied by for a machine with this record. */
  public double factor(List<WorkPeriod> own) {
    return expected(own) == 0 ? 1 : 1 + credibility(own) * (observed(own) / expected(own) - 1);
  }

  /**
   * The range for the availability that a machine with this record will really show between two
   * readings; empty if the evidence is too thin.
   */
  public Optional<Interval> range(List<WorkPeriod> own, double from, double to, double confidence) {
    double hours = sum(periods, WorkPeriod::hoursWorked);
    double meanAge = sum(periods, period -> period.hoursWorked() * middle(period)) / hours;
    double ageSpread =
        sum(periods, period -> period.hoursWorked() * square(middle(period) - meanAge));
    double modelRatio = curve.a1() + curve.a2() * (from + to);
    double ratio = factor(own) * modelRatio;
    if (!isFitted || ageSpread <= 1e-12 * hours * meanAge * meanAge || ratio <= 0) {
      return Optional.empty();
    }
    double doubt = 1 - credibility(own);
    double total = expected(periods);
    double levelError =
        spread * doubt
            + square(doubt)
                * (noise + spread * sum(machines, each -> square(expected(each))) / total)
                / total;
    double slopeError = noise * total / hours * square((from + to) / 2 - meanAge) / ageSpread;
    double skew =
        (noise / (ratio * (to - from))
                + levelError / square(factor(own))
                + slopeError / square(modelRatio))
            / 9;
    double reach = Distribution.studentMagnitude(freedom).quantile(confidence) * Math.sqrt(skew);
    return skew > MOST_SKEW
        ? Optional.empty()
        : Optional.of(
            new Interval(
                1 / (1 + ratio * StrictMath.pow(Math.max(1, 1 - skew + reach), 3)),
                1 / (1 + ratio * StrictMath.pow(Math.max(0, 1 - skew - reach), 3))));
  }

  private double credibility(List<WorkPeriod> own) {
    double signal = spread * expected(own);
    return signal == 0 ? 0 : signal / (signal + noise);
  }

  private double estimatedSpread() {
    double total = expected(periods);
    double between = sum(machines, own -> square(observed(own) - expected(own)) / expected(own));
    return Math.max(
        0,
        (between - (machines.size() - 1) * noise)
            / (total - sum(machines, own -> square(expected(own))) / total));
  }

  /** About the machine's own level, so that a bad machine cannot hide in the noise. */
  private double scatter(List<WorkPeriod> own) {
    double level = observed(own) / expected(own);
    return sum(own, period -> square(period.repairHours() - level * expected(List.of(period))));
  }

  /** What that scatter would be with a noise of 1: fitting the level uses up some of it. */
  private double exposure(List<WorkPeriod> own) {
    return expected(own) - sum(own, period -> square(expected(List.of(period)))) / expected(own);
  }

  private double expected(List<WorkPeriod> own) {
    return sum(
        own, period -> period.hoursWorked() * (curve.a1() + 2 * curve.a2() * middle(period)));
  }

  private static double observed(List<WorkPeriod> own) {
    return sum(own, WorkPeriod::repairHours);
  }

  private static double middle(WorkPeriod period) {
    return period.startMeter() + period.hoursWorked() / 2;
  }

  private static <T> double sum(List<T> items, ToDoubleFunction<T> term) {
    return items.stream().mapToDouble(term).sum();
  }

  private static double square(double value) {
    return value * value;
  }
}
