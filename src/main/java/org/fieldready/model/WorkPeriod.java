package org.fieldready.model;

/**
 * A stretch of one machine's life. All three values are 0 or more.
 *
 * @param startMeter the hour meter at its start
 * @param hoursWorked operating hours in it
 * @param repairHours hours in which the machine was needed and could not work
 */
public record WorkPeriod(double startMeter, double hoursWorked, double repairHours) {
  /** Checks the domain. */
  public WorkPeriod {
    Require.atLeastZero("start_meter", startMeter);
    Require.atLeastZero("hours_worked", hoursWorked);
    Require.atLeastZero("repair_hours", repairHours);
  }

  double middle() {
    return startMeter + hoursWorked / 2;
  }
}
