package org.fieldready.distribute;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fieldready.template.fleet.report.PlanPage;

/**
 * One operation's forecast. The losses are empty if the plan lacks what they need, and the course
 * for a plan of format 1.
 */
public record OperationForecast(
    String name,
    String crop,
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
   * Its hectares, and how many its crew does in a workable day.
   *
   * @param needs how many a workable day would end it in time; empty once its window has passed
   * @param bareNeed how many its whole area needs on each day of its window, if none is wet
   * @param doubt the plan's word for why its figures may not be what the farm meant; or empty
   */
  public record Pace(
      double left,
      double has,
      OptionalDouble needs,
      double bareNeed,
      boolean isHauled,
      String doubt) {}

  /** By money, then by days late, then by chance. */
  static final Comparator<OperationForecast> WORST_FIRST =
      Comparator.comparingDouble(OperationForecast::money)
          .thenComparingLong(OperationForecast::daysLate)
          .reversed()
          .thenComparingDouble(operation -> operation.timing.chance);

  /** Not for a plan of format 1. */
  LocalDate begin() {
    return course.orElseThrow().begin;
  }

  /** Not for a plan of format 1. */
  LocalDate safeFinish() {
    return course.orElseThrow().safeFinish;
  }

  Optional<Pace> pace() {
    return course.flatMap(Course::pace);
  }

  Optional<Delay> delay() {
    return course.flatMap(Course::delay);
  }

  Optional<Delay.Spare> spare() {
    return delay().flatMap(Delay::spare);
  }

  /** Its pace, if that cannot come near its window. */
  Optional<Pace> shortfall() {
    return pace().filter(pace -> pace.doubt.equals("outOfReach"));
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
