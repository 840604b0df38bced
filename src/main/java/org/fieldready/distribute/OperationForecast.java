package org.fieldready.distribute;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fieldready.template.fleet.season.PlanPage;

/**
 * One operation's forecast. The losses are empty if the plan lacks what they need, and the course
 * for a plan of format 1.
 */
public record OperationForecast(
    String name,
    LocalDate start,
    LocalDate finish,
    Timing timing,
    OptionalDouble cropLost,
    OptionalDouble moneyLost,
    boolean clashes,
    Optional<Course> course) {
  /**
   * Days allowed and needed, and the chance of ending in time as things are and with one more
   * machine.
   */
  public record Timing(double window, double days, double chance, double newChance) {}

  /** The calendar days from its start date to its end, by what they are spent on. */
  public record Days(double waiting, double work, double repairs, double weather) {}

  /**
   * How it is likely to go.
   *
   * @param safeFinish the day by which it is done in nine seasons of ten
   * @param delay what costs it most; empty if nothing holds it up
   * @param pace empty for a plan of format 2
   */
  public record Course(
      LocalDate begin,
      LocalDate safeFinish,
      Days days,
      Optional<Delay> delay,
      Optional<Pace> pace) {}

  /**
   * The hectares a day that its crew does, and that its window needs if no day is wet.
   *
   * @param isOutOfReach whether the one cannot come near the other
   * @param hasFewDays whether the Weather table leaves it so few days that it may not be bound by
   *     it
   */
  public record Pace(double has, double bareNeed, boolean isOutOfReach, boolean hasFewDays) {}

  Optional<Delay> delay() {
    return course.flatMap(Course::delay);
  }

  Optional<Pace> shortfall() {
    return course.flatMap(Course::pace).filter(Pace::isOutOfReach);
  }

  /** Less than one unit of money counts as none. */
  double money() {
    return moneyLost.orElse(0) < 1 ? 0 : moneyLost.orElseThrow();
  }

  long daysLate() {
    return Math.max(0, ChronoUnit.DAYS.between(deadline(), finish));
  }

  boolean isAtRisk() {
    return timing.chance < PlanPage.AT_RISK;
  }

  /** The last day of its window. */
  LocalDate deadline() {
    return start.plusDays((long) Math.ceil(timing.window) - 1);
  }
}
