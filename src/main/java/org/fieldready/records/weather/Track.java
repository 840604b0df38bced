package org.fieldready.records.weather;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fieldready.records.weather.Readings.Reading;

/** All that one variable read, by place, and its days once its unit is settled. */
final class Track {
  /** A reading beyond these °C is some code for a missing one. */
  static final double COLDEST = -70;

  private static final double HOTTEST = 60;

  private final Variable variable;
  private final Map<String, Readings> places;
  private final double[] written;
  private final int decimals;
  private Unit unit = Unit.MM;
  private Map<String, NavigableMap<LocalDate, Double>> days;

  /** {@code decimals} are the most that its column shows. */
  Track(Variable variable, Map<String, Readings> places, int decimals) {
    this.variable = variable;
    this.places = places;
    this.decimals = decimals;
    days = daysBy(Reading::value);
    written = known();
  }

  Variable variable() {
    return variable;
  }

  Measure measure() {
    return variable.measure();
  }

  Unit unit() {
    return unit;
  }

  /** Gives this unit to the readings that have none of their own. */
  void settle(Unit settled) {
    unit = settled;
    days = daysBy(this::converted);
  }

  Map<String, NavigableMap<LocalDate, Double>> days() {
    return days;
  }

  /** The known days of all places. */
  double[] known() {
    return days.values().stream()
        .flatMap(own -> own.values().stream())
        .mapToDouble(value -> value)
        .filter(Double::isFinite)
        .toArray();
  }

  /** The same, in the unit in which they were written. */
  double[] written() {
    return written;
  }

  /** None if all values are whole, even as 64.0. */
  int decimals() {
    return readings().allMatch(reading -> reading.value() % 1 == 0) ? 0 : Math.max(1, decimals);
  }

  /** The first that a reading has of its own. */
  Optional<Unit> ownUnit() {
    return readings().flatMap(reading -> reading.unit().stream()).findFirst();
  }

  long countImpossible() {
    return readings().filter(reading -> Double.isNaN(converted(reading))).count();
  }

  boolean isWithinDays() {
    return places.values().stream().anyMatch(Readings::isWithinDays);
  }

  private double converted(Reading reading) {
    double value = reading.unit().orElse(unit).convert(reading.value());
    return measure().isTemperature() && (value < COLDEST || value > HOTTEST) ? Double.NaN : value;
  }

  private Stream<Reading> readings() {
    return places.values().stream().flatMap(Readings::known);
  }

  private Map<String, NavigableMap<LocalDate, Double>> daysBy(ToDoubleFunction<Reading> valueOf) {
    Map<String, NavigableMap<LocalDate, Double>> all = new LinkedHashMap<>();
    places.forEach((place, own) -> all.put(place, own.days(valueOf)));
    return all;
  }
}
