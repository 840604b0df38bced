package org.fieldready.records.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Vocabulary;

/** Settles the units of a record: by the mapping, by what the file says, or else by its figures. */
final class UnitChoice {
  private static final double DAYS_IN_A_YEAR = 365.25;

  /** Nearly all the world's cropland gets between these millimetres in a year. */
  private static final double DRIEST = 100;

  private static final double WETTEST = 3_000;

  /**
   * Hardly any place has so many millimetres on its mean wet day, and even a desert has the tenths.
   */
  private static final double HEAVY_WET_DAY = 15;

  /** On cropland, the day that is warmer than nine in ten has a mean between these °C. */
  private static final double COOLEST_SUMMER = 5;

  private static final double HOTTEST_SUMMER = 40;

  /** A reading beyond these °C is some code for a missing one. */
  static final double COLDEST = -70;

  static final double HOTTEST = 60;

  /** A shorter record may well be all drought, all flood or all winter. */
  private static final int LEAST_DAYS = 150;

  private final String place;
  private final Remarks remarks;

  UnitChoice(String place, Remarks remarks) {
    this.place = place;
    this.remarks = remarks;
  }

  static double yearly(double[] days) {
    return DAYS_IN_A_YEAR * Arrays.stream(days).average().orElse(0);
  }

  /**
   * For rain whose unit is not stated, written with so many decimals; empty if it must be asked
   * for.
   */
  Optional<Unit> ofRain(String header, double[] days, int decimals) {
    List<Unit> units = possibleForRain(header, days, decimals);
    if (units.size() != 1) {
      remarks.problem(
          place,
          String.format(
              Locale.ROOT,
              "its unit is in doubt, since it adds up to %,.0f a year. To say which it is, %s; or"
                  + " tenths, cm or inches.",
              yearly(days),
              Rules.advice("rain unit = mm")));
    }
    return units.stream().findFirst().filter(unused -> units.size() == 1);
  }

  /** {@code days} are in millimetres. */
  void checkRain(double[] days) {
    if (days.length > 0 && !isBelievable(Unit.MM, yearly(days))) {
      remarks.warning(
          String.format(
              Locale.ROOT,
              "%s: %,.0f mm a year is hard to believe. Check the unit.",
              place,
              yearly(days)));
    }
  }

  /**
   * Empty if it must be asked for.
   *
   * @param variables the days of the mean, the minimum and the maximum, as far as they are known
   * @param expected the unit that is stated, or else the one that goes with the rain's
   */
  Optional<Unit> ofTemperature(
      List<double[]> variables, boolean areWhole, Unit expected, boolean isStated) {
    double warm = warm(variables);
    int days = variables.get(0).length;
    List<Unit> units =
        isBelievable(expected.convert(warm), days)
            ? List.of(expected)
            : Stream.of(Unit.TENTHS, Unit.C, Unit.F, Unit.K)
                .filter(
                    unit ->
                        !isStated
                            && (areWhole || unit != Unit.TENTHS)
                            && isBelievable(unit.convert(warm), days))
                .toList();
    if (units.size() != 1) {
      remarks.problem(
          place,
          String.format(
              Locale.ROOT,
              "its unit is in doubt, since a warm day has %.0f. To say which it is, %s; or F, K or"
                  + " tenths. \"temperature = none\" leaves it out.",
              warm,
              Rules.advice("temperature unit = C")));
    }
    return units.stream().findFirst().filter(unused -> units.size() == 1);
  }

  /** The days of each variable are in °C. */
  void checkTemperature(List<double[]> variables) {
    if (!isBelievable(warm(variables), variables.get(0).length)) {
      remarks.warning(
          String.format(
              Locale.ROOT,
              "%s: %.0f °C on a warm day is hard to believe. Check the unit.",
              place,
              warm(variables)));
    }
  }

  private static List<Unit> possibleForRain(String header, double[] days, int decimals) {
    String name = Unit.without(header);
    double yearly = yearly(days);
    if (yearly == 0 || Vocabulary.means("weather-metric", name)) {
      return List.of(Unit.MM);
    }
    boolean isCoded = Vocabulary.means("weather-coded", name);
    if (decimals > 0) {
      // NOAA writes inches with two decimals and millimetres with one; Meteostat's header is in
      // small letters.
      Stream<Unit> others =
          !isCoded
              ? Stream.of(Unit.CM, Unit.INCHES)
              : Stream.of(Unit.INCHES).filter(unused -> decimals > 1);
      List<Unit> units =
          Stream.concat(Stream.of(Unit.MM), others)
              .filter(unit -> isBelievable(unit, yearly))
              .toList();
      if (header.equals("PRCP") || (isCoded && units.contains(Unit.MM))) {
        return units;
      }
      return days.length < LEAST_DAYS
          ? List.of(Unit.MM)
          : units.contains(Unit.MM) ? units : List.of();
    }
    return possibleForWhole(isCoded, days);
  }

  /** A dry station's tenths add up to as much as another's millimetres. */
  private static List<Unit> possibleForWhole(boolean isCoded, double[] days) {
    double yearly = yearly(days);
    if (isCoded && yearly > WETTEST && isBelievable(Unit.TENTHS, yearly)) {
      return List.of(Unit.TENTHS);
    }
    boolean mayBeTenths =
        isCoded
            || isBelievable(Unit.TENTHS, yearly)
            || Arrays.stream(days).filter(rain -> rain > 0).average().orElse(0) >= HEAVY_WET_DAY;
    return !mayBeTenths && (days.length < LEAST_DAYS || isBelievable(Unit.MM, yearly))
        ? List.of(Unit.MM)
        : List.of();
  }

  private static double warm(List<double[]> variables) {
    return variables.stream()
        .mapToDouble(days -> StatUtils.percentile(days, 90))
        .average()
        .orElseThrow();
  }

  private static boolean isBelievable(Unit unit, double yearly) {
    return unit.convert(yearly) >= DRIEST && unit.convert(yearly) <= WETTEST;
  }

  private static boolean isBelievable(double warm, int days) {
    return warm <= HOTTEST_SUMMER
        && (warm >= COOLEST_SUMMER || (days < LEAST_DAYS && warm >= COLDEST));
  }
}
