package org.fieldready.records.weather;

import static org.fieldready.records.schema.SourceTables.RAIN;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fieldready.records.table.Vocabulary;

/** What a weather record may measure. */
enum Measure {
  RAIN("rain", "an amount of rain"),
  MEAN("temperature", "a temperature"),
  MIN("minTemperature", "a temperature"),
  MAX("maxTemperature", "a temperature"),
  SUITABLE("suitable", "from 0 to 7 days");

  private static final int LONGEST_NAME = 200;

  private final String field;
  private final String noun;

  Measure(String field, String noun) {
    this.field = field;
    this.noun = noun;
  }

  /** Its field's id in the tables of weather records. */
  String field() {
    return field;
  }

  String noun() {
    return noun;
  }

  boolean isTemperature() {
    return this != RAIN && this != SUITABLE;
  }

  boolean allows(double value) {
    return isTemperature() || (value >= 0 && (this == RAIN || value <= 7));
  }

  boolean isIn(Unit unit) {
    return this != SUITABLE
        && (unit == Unit.TENTHS
            || isTemperature() == EnumSet.of(Unit.C, Unit.F, Unit.K).contains(unit));
  }

  /** The unit that is the whole of a text, if it is one of this measure's. */
  Optional<Unit> unit(String text) {
    return Unit.named(text).filter(this::isIn);
  }

  boolean isNamedBy(String header) {
    if (header.length() > LONGEST_NAME) {
      return false;
    }
    String name = Unit.without(header);
    return switch (this) {
      case RAIN -> Vocabulary.means("rain.rain", name) || Vocabulary.means("weather-liquid", name);
      case SUITABLE ->
          (Vocabulary.means("days suitable.suitable", name) || name.contains("days suitable"))
              && !Codes.is("other-years", name);
      default -> isTemperatureNamedBy(name);
    };
  }

  /** Every word must be known, so that the temperature of soil, dew or grain is not taken. */
  private boolean isTemperatureNamedBy(String name) {
    String kind = name().toLowerCase(Locale.ROOT);
    List<String> words =
        Arrays.stream(name.split(" ", -1))
            .filter(word -> !Vocabulary.means("weather-air", word))
            .toList();
    List<String> others =
        words.stream().filter(word -> !Vocabulary.means("weather-temperature", word)).toList();
    if (others.size() == words.size()) {
      return Vocabulary.means("weather-t" + kind, String.join(" ", words));
    }
    return others.isEmpty()
        ? this == MEAN
        : Vocabulary.means("weather-" + kind, String.join(" ", others));
  }
}
