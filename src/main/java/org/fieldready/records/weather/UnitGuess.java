package org.fieldready.records.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldready.records.table.Vocabulary;

/** Tells a unit that nothing states by the figures, where only one is plausible. */
final class UnitGuess {
  private static final double DAYS_IN_A_YEAR = 365.25;

  /** Nearly all the world's cropland gets between these millimetres in a year. */
  private static final double DRIEST = 100;

  private static final double WETTEST = 3_000;

  /** Few places have so many millimetres on a mean wet day, and even a desert has the tenths. */
  private static final double HEAVY_WET_DAY = 15;

  /** On cropland, the day that is warmer than nine in ten has a mean between these °C. */
  private static final double COOLEST_SUMMER = 5;

  private static final double HOTTEST_SUMMER = 40;

  /** A shorter record may well be all drought, all flood or all winter. */
  private static final int LEAST_DAYS = 150;

  private UnitGuess() {}

  static Optional<Unit> ofRain(Track rain) {
    String header = rain.variable().name();
    double[] days = rain.written();
    if (yearly(days) == 0 || Vocabulary.means("weather-metric", header)) {
      return Optional.of(Unit.MM);
    }
    boolean isCoded = Vocabulary.means("weather-coded", header);
    if (rain.decimals() == 0) {
      return ofWholeNumbers(days, isCoded);
    }
    // NOAA writes inches with two decimals. Meteostat has the same header, in small letters.
    Stream<Unit> rivals =
        !isCoded
            ? Stream.of(Unit.CM, Unit.INCHES)
            : rain.decimals() > 1 ? Stream.of(Unit.INCHES) : Stream.empty();
    Optional<Unit> sole =
        sole(
            Stream.concat(Stream.of(Unit.MM), rivals)
                .filter(unit -> isBelievable(unit, yearly(days))));
    if (header.equals("PRCP")) {
      return sole;
    }
    return days.length < LEAST_DAYS ? Optional.of(Unit.MM) : sole.filter(Unit.MM::equals);
  }

  /** In NOAA's files, °F go with inches and tenths with tenths. */
  static Optional<Unit> ofTemperature(List<Track> alike, Unit ofRain) {
    Unit usual =
        switch (ofRain) {
          case TENTHS -> Unit.TENTHS;
          case INCHES, HUNDREDTHS -> Unit.F;
          default -> Unit.C;
        };
    boolean areWhole = alike.stream().allMatch(track -> track.decimals() == 0);
    return isBelievable(usual, alike)
        ? Optional.of(usual)
        : sole(
            Stream.of(Unit.TENTHS, Unit.C, Unit.F, Unit.K)
                .filter(unit -> (areWhole || unit != Unit.TENTHS) && isBelievable(unit, alike)));
  }

  static double yearly(double[] days) {
    return DAYS_IN_A_YEAR * Arrays.stream(days).average().orElse(0);
  }

  /** As it is written; of a minimum and a maximum, midway between them. */
  static double warmDay(List<Track> temperatures) {
    return temperatures.stream()
        .mapToDouble(track -> StatUtils.percentile(track.written(), 90))
        .average()
        .orElseThrow();
  }

  static boolean isBelievable(Unit unit, double yearlyRain) {
    return unit.convert(yearlyRain) >= DRIEST && unit.convert(yearlyRain) <= WETTEST;
  }

  static boolean isBelievable(Unit unit, List<Track> temperatures) {
    double warm = unit.convert(warmDay(temperatures));
    return warm <= HOTTEST_SUMMER
        && warm
            >= (temperatures.get(0).written().length < LEAST_DAYS ? Track.COLDEST : COOLEST_SUMMER);
  }

  /** A dry station's tenths add up to as much as another's millimetres. */
  private static Optional<Unit> ofWholeNumbers(double[] days, boolean isCoded) {
    double yearly = yearly(days);
    if (isCoded) {
      return Optional.of(Unit.TENTHS)
          .filter(unit -> yearly > WETTEST && isBelievable(unit, yearly));
    }
    boolean mayBeTenths =
        isBelievable(Unit.TENTHS, yearly)
            || Arrays.stream(days).filter(rain -> rain > 0).average().orElse(0) >= HEAVY_WET_DAY;
    return Optional.of(Unit.MM)
        .filter(unit -> !mayBeTenths && (days.length < LEAST_DAYS || isBelievable(unit, yearly)));
  }

  private static Optional<Unit> sole(Stream<Unit> units) {
    List<Unit> all = units.toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }
}
