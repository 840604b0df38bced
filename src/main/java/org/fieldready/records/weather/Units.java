package org.fieldready.records.weather;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Preamble;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.support.Plurals;

/** Settles the units of a record: by the mapping, by what the file says, or else by a guess. */
final class Units {
  private final WeatherHeader header;
  private final Preamble preamble;
  private final Rules rules;
  private final Remarks remarks;

  Units(WeatherHeader header, Preamble preamble, Rules rules, Remarks remarks) {
    this.header = header;
    this.preamble = preamble;
    this.rules = rules;
    this.remarks = remarks;
  }

  /** A unit that is in doubt is asked for, as a problem. */
  void settleRain(Track rain) {
    String place = header.place(rain.variable());
    Optional<Unit> unit = mapped(rain).or(() -> stated(rain)).or(() -> UnitGuess.ofRain(rain));
    unit.ifPresent(rain::settle);
    String yearly = String.format(Locale.ROOT, "%,.0f", UnitGuess.yearly(rain.known()));
    if (unit.isEmpty()) {
      remarks.problem(
          place,
          "its unit is in doubt, since it adds up to %s a year. To say which it is, %s; or tenths, cm or inches."
              .formatted(yearly, Rules.advice("rain unit = mm")));
    } else if (rain.known().length > 0
        && !UnitGuess.isBelievable(Unit.MM, UnitGuess.yearly(rain.known()))) {
      remarks.warning(
          "%s: %s mm a year is hard to believe. Check the unit.".formatted(place, yearly));
    }
  }

  /** Each of them has known days. One that states no unit has that of another. */
  void settleTemperatures(List<Track> temperatures, Unit ofRain) {
    Optional<Unit> shared =
        temperatures.stream().flatMap(track -> stated(track).stream()).findFirst();
    Map<Optional<Unit>, List<Track>> byStatedUnit = new LinkedHashMap<>();
    for (Track track : temperatures) {
      Optional<Unit> mapped = mapped(track);
      if (mapped.isPresent()) {
        settleMapped(track, mapped.get());
      } else {
        byStatedUnit
            .computeIfAbsent(stated(track).or(() -> shared), unused -> new ArrayList<>())
            .add(track);
      }
    }
    byStatedUnit.forEach((stated, alike) -> settleAlike(alike, stated, ofRain));
  }

  private void settleMapped(Track track, Unit unit) {
    settle(track, unit);
    if (!UnitGuess.isBelievable(unit, List.of(track))) {
      remarks.warning(
          String.format(
              Locale.ROOT,
              "%s: %.0f °C on a warm day is hard to believe. Check the unit.",
              header.place(track.variable()),
              unit.convert(UnitGuess.warmDay(List.of(track)))));
    }
  }

  private void settleAlike(List<Track> alike, Optional<Unit> stated, Unit ofRain) {
    Optional<Unit> unit =
        stated.isPresent()
            ? stated.filter(it -> UnitGuess.isBelievable(it, alike))
            : UnitGuess.ofTemperature(alike, ofRain);
    if (unit.isPresent()) {
      alike.forEach(track -> settle(track, unit.get()));
    } else {
      remarks.problem(
          header.place(alike.get(0).variable()),
          String.format(
              Locale.ROOT,
              "its unit is in doubt, since a warm day has %.0f. To say which it is, %s; or F, K or"
                  + " tenths. \"temperature = none\" leaves it out.",
              UnitGuess.warmDay(alike),
              Rules.advice("temperature unit = C")));
    }
  }

  private void settle(Track temperature, Unit unit) {
    temperature.settle(unit);
    long impossible = temperature.countImpossible();
    if (impossible > 0) {
      remarks.warning(
          "%s: no air is that hot or cold, so the temperature of %s is taken as missing."
              .formatted(
                  header.place(temperature.variable()),
                  Plurals.counted(impossible, temperature.isWithinDays() ? "reading" : "day")));
    }
  }

  private Optional<Unit> mapped(Track track) {
    WeatherColumns columns = header.columns();
    Optional<Line> own =
        columns
            .rules()
            .unit(columns.type().field(track.measure().field()))
            .filter(line -> isUnitOf(track, line.value()));
    own.ifPresent(rules::markUsed);
    Setting general =
        track.measure() == Measure.RAIN ? Setting.RAIN_UNIT : Setting.TEMPERATURE_UNIT;
    return own.or(() -> rules.get(general)).map(Line::value).flatMap(Unit::named);
  }

  /** By the header, a row of units, the values, or the lines above. */
  private Optional<Unit> stated(Track track) {
    boolean isRain = track.measure() == Measure.RAIN;
    Stream<Set<String>> closestFirst =
        Stream.of(
            Set.of(Unit.without(track.variable().name())),
            Vocabulary.phrases(isRain ? "rain.rain" : "rain.temperature"),
            Vocabulary.phrases(isRain ? "weather-liquid" : "weather-temperature"),
            Vocabulary.phrases("measure"));
    Optional<String> above =
        closestFirst
            .flatMap(names -> preamble.unit(names, text -> isUnitOf(track, text)).stream())
            .findFirst();
    return header.unitOf(track.variable()).or(track::ownUnit).or(() -> above.flatMap(Unit::named));
  }

  private static boolean isUnitOf(Track track, String text) {
    return track.measure().unit(text).isPresent();
  }
}
