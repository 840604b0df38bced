package org.fieldready.records.weather;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Runs;
import org.fieldready.support.Plurals;

/** The temperatures of one file, whose unit is settled once all are read. */
final class Temperatures {
  /** A reading beyond these °C is some code for a missing one. */
  private static final double COLDEST = -70;

  private static final double HOTTEST = 60;

  /** On cropland, the day that is warmer than nine in ten has a mean between these °C. */
  private static final double COOLEST_SUMMER = 5;

  private static final double HOTTEST_SUMMER = 40;

  /** A shorter record may well be all winter. */
  private static final int LEAST_DAYS = 150;

  private final WeatherHeader header;
  private final TemperatureColumns columns;
  private final Map<String, Map<LocalDate, Reading>> places = new HashMap<>();
  private TemperatureUnit unit = TemperatureUnit.C;

  /** A day's figures, each NaN where it is missing. */
  record Reading(double mean, double min, double max) {
    /** Many stations give only the extremes, or a mean on only some days. */
    double value() {
      return Double.isNaN(mean) ? (min + max) / 2 : mean;
    }

    Reading map(DoubleUnaryOperator change) {
      return new Reading(
          change.applyAsDouble(mean), change.applyAsDouble(min), change.applyAsDouble(max));
    }
  }

  Temperatures(WeatherHeader header, TemperatureColumns columns) {
    this.header = header;
    this.columns = columns;
  }

  /** Whether it agrees with what an earlier row said of that day. */
  boolean add(String place, LocalDate day, Reading reading) {
    Reading earlier = places.computeIfAbsent(place, unused -> new HashMap<>()).put(day, reading);
    return earlier == null || earlier.equals(reading);
  }

  /** Settles the unit, and says whether it could. */
  boolean settle(RainUnit rain, Rules rules, Remarks remarks) {
    double[] known = readings().mapToDouble(Reading::value).filter(Double::isFinite).toArray();
    if (known.length == 0) {
      return true;
    }
    String place = header.grid().source() + ", " + header.place(columns.all().get(0));
    double warm = StatUtils.percentile(known, 90);
    List<TemperatureUnit> units =
        rules
            .get(Setting.TEMPERATURE_UNIT)
            .map(line -> List.of(TemperatureUnit.named(line.value())))
            .orElseGet(() -> possibleUnits(rain, warm, known.length));
    if (units.size() != 1) {
      remarks.problem(
          place,
          String.format(
              Locale.ROOT,
              "its unit is in doubt, since a warm day has %.0f. To say which it is, %s; or F, K or"
                  + " tenths. \"temperature = none\" leaves it out.",
              warm,
              Rules.advice("temperature unit = C")));
      return false;
    }
    unit = units.get(0);
    if (!isBelievable(unit, warm, known.length)) {
      remarks.warning(
          String.format(
              Locale.ROOT,
              "%s: %.0f °C on a warm day is hard to believe. Check the unit.",
              place,
              unit.toCelsius(warm)));
    }
    long impossible = known.length - celsius().length;
    if (impossible > 0) {
      remarks.warning(
          "%s: no air is that hot or cold, so the temperature of %s is taken as missing."
              .formatted(place, Plurals.counted(impossible, "day")));
    }
    return true;
  }

  /** The mean °C of the days that have one. */
  NavigableMap<LocalDate, Double> of(String place) {
    NavigableMap<LocalDate, Double> days = new TreeMap<>();
    places.getOrDefault(place, Map.of()).forEach((day, it) -> days.put(day, inCelsius(it)));
    days.values().removeIf(mean -> mean.isNaN());
    return days;
  }

  /** What was read; empty if nothing. */
  String account() {
    double[] known = celsius();
    return known.length == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "Temperature: %s, in %s; %.1f °C on average.",
            Runs.listed(columns.all().stream().map(header::place).toList()),
            unit.word(),
            StatUtils.mean(known));
  }

  private List<TemperatureUnit> possibleUnits(RainUnit rain, double warm, int days) {
    Optional<TemperatureUnit> stated = columns.statedUnit(header);
    TemperatureUnit expected = stated.orElse(TemperatureUnit.beside(rain));
    if (isBelievable(expected, warm, days)) {
      return List.of(expected);
    }
    boolean areWhole =
        readings()
            .allMatch(
                it -> Stream.of(it.mean, it.min, it.max).noneMatch(Temperatures::hasDecimals));
    return Arrays.stream(TemperatureUnit.values())
        .filter(other -> stated.isEmpty() && isBelievable(other, warm, days))
        .filter(other -> other != TemperatureUnit.TENTHS || areWhole)
        .toList();
  }

  private static boolean hasDecimals(double value) {
    return Math.abs(value % 1) > 0;
  }

  private static boolean isBelievable(TemperatureUnit unit, double warm, int days) {
    double celsius = unit.toCelsius(warm);
    return celsius <= HOTTEST_SUMMER && celsius >= (days < LEAST_DAYS ? COLDEST : COOLEST_SUMMER);
  }

  private double inCelsius(Reading reading) {
    return reading
        .map(unit::toCelsius)
        .map(celsius -> celsius >= COLDEST && celsius <= HOTTEST ? celsius : Double.NaN)
        .value();
  }

  private double[] celsius() {
    return readings().mapToDouble(this::inCelsius).filter(Double::isFinite).toArray();
  }

  private Stream<Reading> readings() {
    return places.values().stream().flatMap(days -> days.values().stream());
  }
}
