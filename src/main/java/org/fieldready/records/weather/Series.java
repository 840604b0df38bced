package org.fieldready.records.weather;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Origin;

/**
 * One place's record.
 *
 * @param name of its station or district; empty if the file has no column for it
 * @param isRegion whether the name was given as a region's, and so must be kept
 * @param site what the lines above the record say of its place; empty if nothing
 * @param days millimetres and °C by day, or days suitable by the week's last day; NaN where missing
 */
record Series(
    String name,
    boolean isRegion,
    String site,
    Map<Measure, NavigableMap<LocalDate, Double>> days,
    Origin origin,
    Rules rules) {
  /** Two downloads of one day may be rounded differently, or come in different units. */
  private static final double ROUNDING = 0.15;

  boolean isWeekly() {
    return days.containsKey(Measure.SUITABLE);
  }

  /** The rain, or the days suitable. */
  NavigableMap<LocalDate, Double> values() {
    return of(isWeekly() ? Measure.SUITABLE : Measure.RAIN);
  }

  /** The mean °C of the days that have one. Many stations give only the extremes. */
  NavigableMap<LocalDate, Double> temperatures() {
    NavigableMap<LocalDate, Double> means = new TreeMap<>(of(Measure.MEAN));
    of(Measure.MIN)
        .forEach(
            (day, min) ->
                means.merge(
                    day, (min + of(Measure.MAX).getOrDefault(day, Double.NaN)) / 2, Series::known));
    means.values().removeIf(mean -> mean.isNaN());
    return means;
  }

  /** Whether they cannot both be true of one place. Where both have rain, that decides. */
  boolean contradicts(Series other) {
    boolean haveRain = !values().isEmpty() && !other.values().isEmpty();
    return (haveRain && isWeekly() != other.isWeekly())
        || days.keySet().stream()
            .filter(measure -> !haveRain || !measure.isTemperature())
            .anyMatch(measure -> differ(of(measure), other.of(measure)));
  }

  private boolean differ(Map<LocalDate, Double> own, Map<LocalDate, Double> other) {
    double slack = isWeekly() ? 0 : ROUNDING;
    return own.entrySet().stream()
        .anyMatch(
            day -> Math.abs(day.getValue() - other.getOrDefault(day.getKey(), Double.NaN)) > slack);
  }

  /** This one, with the other's days where it has none. */
  Series filledFrom(Series other) {
    Map<Measure, NavigableMap<LocalDate, Double>> all = new EnumMap<>(Measure.class);
    for (Series part : List.of(this, other)) {
      part.days.forEach(
          (measure, values) ->
              values.forEach(
                  (day, value) ->
                      all.computeIfAbsent(measure, unused -> new TreeMap<>())
                          .merge(day, value, Series::known)));
    }
    Series main = values().isEmpty() ? other : this;
    return new Series(
        name.isEmpty() ? other.name : name,
        isRegion || other.isRegion,
        site.isEmpty() ? other.site : site,
        all,
        main.origin,
        main.rules);
  }

  Series named(String region) {
    return new Series(region, true, site, days, origin, rules);
  }

  private NavigableMap<LocalDate, Double> of(Measure measure) {
    return days.getOrDefault(measure, Collections.emptyNavigableMap());
  }

  private static Double known(Double first, Double second) {
    return first.isNaN() ? second : first;
  }
}
