package org.fieldready.model;

/**
 * A part of a machine that fails and is repaired as one.
 *
 * @param mtbf its mean time between failures, above 0
 * @param mttr its mean time to repair, above 0
 * @param failsIdle whether it also fails while the machine is idle or moving empty
 */
public record Subsystem(double mtbf, double mttr, boolean failsIdle) {
  /** Checks the domain. */
  public Subsystem {
    Require.aboveZero("mtbf", mtbf);
    Require.aboveZero("mttr", mttr);
  }

  double repairPerHour() {
    return mttr / mtbf;
  }
}
