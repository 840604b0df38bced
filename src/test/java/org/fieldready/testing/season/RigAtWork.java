package org.fieldready.testing.season;

import java.util.SplittableRandom;

/** A rig in one operation, with exponential up and repair times. It begins in working order. */
final class RigAtWork {
  private final Rig rig;
  private final int[] needs;
  private SplittableRandom luck = new SplittableRandom(0);
  private boolean isUp;

  /** Until it fails or is mended. */
  private double hoursLeft;

  /** The part of the time that it now gives to this operation. */
  private double part;

  RigAtWork(Rig rig, Stocks stocks) {
    this.rig = rig;
    needs = stocks.neededBy(rig);
  }

  void begin(long seed) {
    luck = new SplittableRandom(seed);
    isUp = false;
    turn();
  }

  boolean isUp() {
    return isUp;
  }

  /** Takes what it needs for up to so many hectares an hour, and gives those that it will do. */
  double engage(Stocks stocks, double wanted) {
    boolean isWanted = wanted > Work.NOTHING;
    part = isWanted ? stocks.take(needs, isUp ? Math.min(1, wanted / rig.rate()) : 1) : 0;
    return isUp ? part * rig.rate() : 0;
  }

  /** In the operation's hours. */
  double hoursToTurn() {
    return part == 0 ? Double.POSITIVE_INFINITY : hoursLeft / part;
  }

  void pass(double hours) {
    hoursLeft -= part * hours;
    if (hoursLeft < Work.NOTHING) {
      turn();
    }
  }

  private void turn() {
    isUp = !isUp;
    Repairs repairs = rig.repairs();
    hoursLeft = luck.nextExponential() * repairs.mttr() / (isUp ? repairs.ratio() : 1);
  }
}
