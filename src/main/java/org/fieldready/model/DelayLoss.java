package org.fieldready.model;

/**
 * How a crop suffers from waiting: nothing at first, then a fixed share a day until all is lost.
 *
 * @param lossPerDay the share of the crop lost per day, in [0, 1]
 * @param freeDays the days before losses begin
 */
public record DelayLoss(double lossPerDay, double freeDays) {
  /** Checks the domain. */
  public DelayLoss {
    Require.fraction("loss_per_day", lossPerDay);
    Require.atLeastZero("free_days", freeDays);
  }

  /** The share of the whole crop that is lost when work goes evenly over {@code days}. */
  public double shareLost(double days) {
    Require.atLeastZero("days", days);
    double late = days - freeDays;
    if (late <= 0 || lossPerDay == 0) {
      return 0;
    }
    double rising = Math.min(late, 1 / lossPerDay);
    return (lossPerDay * rising * rising / 2 + (late - rising)) / days;
  }
}
