package org.fieldready.model;

/**
 * A machine as it stands before a job.
 *
 * @param curve its ageing, with {@code a2 ≥ 0}
 * @param hoursNow its hour meter
 * @param rate work per operating hour, such as ha/h; 0 leaves it out of the job
 */
public record Machine(DowntimeCurve curve, double hoursNow, double rate) {
  /** Checks the domain. */
  public Machine {
    Require.atLeastZero("a2", curve.a2());
    Require.atLeastZero("hours_now", hoursNow);
    Require.atLeastZero("rates", rate);
  }

  double workingShare(double window, Solution solution) {
    return rate == 0 ? 0 : curve.workingShare(hoursNow, window, solution);
  }

  double availabilityNow() {
    return workingShare(0, Solution.EXACT);
  }
}
