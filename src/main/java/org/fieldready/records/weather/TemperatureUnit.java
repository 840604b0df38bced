package org.fieldready.records.weather;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fieldready.records.table.Vocabulary;

/** The units in which air temperature is recorded. */
enum TemperatureUnit {
  TENTHS("tenths of °C", 0, 0.1, "(?:0 1|1 10|tenths(?: of)?)(?: deg\\w*)?(?: [cс])?"),
  C("°C", 0, 1, "(?:deg\\w* ?|o)?[cс]|(?:deg\\w* )?celsius|град(?: [cс])?"),
  F("°F", 32, 5 / 9.0, "(?:deg\\w* ?|o)?f|(?:deg\\w* )?fahrenheit"),
  K("kelvins", 273.15, 1, "k|kelvins?");

  private final String word;
  private final double freezing;
  private final double degree;
  private final Pattern ending;

  TemperatureUnit(String word, double freezing, double degree, String spellings) {
    this.word = word;
    this.freezing = freezing;
    this.degree = degree;
    this.ending = Pattern.compile("(?: in)? (?:" + spellings + ")$");
  }

  static TemperatureUnit named(String name) {
    return valueOf(name.replace("°", "").toUpperCase(Locale.ROOT));
  }

  /** The unit with which a header ends. */
  static Optional<TemperatureUnit> in(String header) {
    String words = Vocabulary.plain(header);
    return Arrays.stream(values()).filter(unit -> unit.ending.matcher(words).find()).findFirst();
  }

  static String without(String header) {
    String words = Vocabulary.plain(header);
    return in(header).map(unit -> unit.ending.matcher(words).replaceFirst("")).orElse(words);
  }

  /** The one that usually goes with a unit of rain, as it always does in NOAA's files. */
  static TemperatureUnit beside(RainUnit rain) {
    return switch (rain) {
      case TENTHS -> TENTHS;
      case MM, CM -> C;
      case INCHES -> F;
    };
  }

  double toCelsius(double value) {
    return (value - freezing) * degree;
  }

  String word() {
    return word;
  }
}
