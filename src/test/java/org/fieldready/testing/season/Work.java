package org.fieldready.testing.season;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation while a season is replayed. Times are in days from 1 January, and a workable day's
 * hours are spread evenly over it.
 */
final class Work {
  /** Less than this is the noise of rounding. */
  static final double NOTHING = 1e-9;

  private final double start;
  private final double deadline;
  private final double area;
  private final double shareAtFirst;
  private final double hoursPerDay;
  private final double lossPerDay;
  private final double hauledPerHour;
  private final RigAtWork[] crew;
  private final @Nullable Work followed;

  private double shareDone;
  private double sharePerDay;
  private double shareLost;

  Work(Row operation, int asOf, List<Rig> rigs, Stocks stocks, @Nullable Work followed) {
    if (rigs.isEmpty()) {
      throw new IllegalArgumentException("no rig can do " + operation);
    }
    start = Math.max(asOf, Urgency.start(operation));
    deadline = Urgency.deadline(operation);
    area = operation.number("area");
    shareAtFirst = Math.min(1, operation.number("done", 0) / area);
    hoursPerDay = operation.number("hours per day");
    lossPerDay = operation.number("loss per day", 0);
    hauledPerHour =
        operation.has("haulage")
            ? operation.number("haulage") / operation.number("yield")
            : Double.POSITIVE_INFINITY;
    crew = rigs.stream().map(rig -> new RigAtWork(rig, stocks)).toArray(RigAtWork[]::new);
    this.followed = followed;
  }

  /** Each rig has luck of its own, which a change elsewhere on the farm leaves as it is. */
  void begin(long seed) {
    shareDone = shareAtFirst;
    sharePerDay = 0;
    shareLost = 0;
    for (int i = 0; i < crew.length; i++) {
      crew[i].begin(seed + i);
    }
  }

  double start() {
    return start;
  }

  boolean isCompleteAtFirst() {
    return shareAtFirst == 1;
  }

  boolean isComplete() {
    return shareDone == 1;
  }

  double shareLost() {
    return shareLost;
  }

  /** Takes the rigs that more urgent work has left, and gives the days for which this can hold. */
  double engage(Stocks stocks) {
    double lead = followed == null || followed.isComplete() ? 1 : followed.shareDone - shareDone;
    double followedPace = followed == null ? 0 : followed.sharePerDay;
    if (lead < -NOTHING) {
      // It was reported as ahead, and waits to be caught up.
      sharePerDay = 0;
      Arrays.stream(crew).forEach(rig -> rig.engage(stocks, 0));
      return -lead / followedPace;
    }
    double most =
        Math.min(
            hauledPerHour,
            lead > NOTHING ? Double.POSITIVE_INFINITY : followedPace * area / hoursPerDay);
    // Those under repair go first, since they keep their drivers.
    for (RigAtWork rig : crew) {
      if (!rig.isUp()) {
        rig.engage(stocks, most);
      }
    }
    double perHour = 0;
    double hours = Double.POSITIVE_INFINITY;
    for (RigAtWork rig : crew) {
      perHour += rig.isUp() ? rig.engage(stocks, most - perHour) : 0;
      hours = Math.min(hours, rig.hoursToTurn());
    }
    sharePerDay = perHour * hoursPerDay / area;
    double days = Math.min(hours / hoursPerDay, (1 - shareDone) / sharePerDay);
    return lead > NOTHING && sharePerDay > followedPace
        ? Math.min(days, lead / (sharePerDay - followedPace))
        : days;
  }

  void pass(double now, double days) {
    shareDone += sharePerDay * days;
    shareLost += sharePerDay * (lostUpTo(now + days) - lostUpTo(now));
    for (RigAtWork rig : crew) {
      rig.pass(days * hoursPerDay);
    }
    if (shareDone > 1 - NOTHING) {
      shareDone = 1;
      sharePerDay = 0;
    }
  }

  /** The integral up to a moment of the share that a hectare done then loses. */
  private double lostUpTo(double moment) {
    double late = Math.max(0, moment - deadline);
    double growing = Math.min(late, 1 / lossPerDay);
    return lossPerDay * growing * growing / 2 + late - growing;
  }
}
