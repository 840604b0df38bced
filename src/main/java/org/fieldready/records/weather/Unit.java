package org.fieldready.records.weather;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fieldready.records.table.Vocabulary;

/** The units of rain and temperature. Their spellings are among the synonyms. */
enum Unit {
  TENTHS("tenths", 0, 0.1),
  MM("mm", 0, 1),
  CM("cm", 0, 10),
  INCHES("inches", 0, 25.4),
  HUNDREDTHS("hundredths of an inch", 0, 0.254),
  C("°C", 0, 1),
  F("°F", 32, 5 / 9.0),
  K("kelvins", 273.15, 1);

  private static final Pattern PERIOD =
      Pattern.compile(" (?:per |за )?(?:day|d|hour|hr|h|добу|сутки)$");

  private final String word;
  private final double zero;
  private final double step;

  Unit(String word, double zero, double step) {
    this.word = word;
    this.zero = zero;
    this.step = step;
  }

  /** The unit that is the whole of a text. */
  static Optional<Unit> named(String text) {
    String words = PERIOD.matcher(Vocabulary.plain(text)).replaceFirst("");
    return Arrays.stream(values())
        .filter(
            unit ->
                Vocabulary.phrases("weather-" + unit.name().toLowerCase(Locale.ROOT))
                    .contains(words))
        .findFirst();
  }

  /** The unit with which a header ends. */
  static Optional<Unit> in(String header) {
    String words = Vocabulary.plain(header);
    return named(words.substring(start(words)));
  }

  /** The plain words of a header before its unit. */
  static String without(String header) {
    String words = Vocabulary.plain(header);
    int start = start(words);
    return start == words.length()
        ? words
        : words.substring(0, start).strip().replaceFirst(" (?:in|у|в)$", "");
  }

  /** In millimetres, or in °C. */
  double convert(double value) {
    return (value - zero) * step;
  }

  String word() {
    return word;
  }

  private static int start(String words) {
    return IntStream.range(0, words.length())
        .filter(
            at ->
                (at == 0 || words.charAt(at - 1) == ' ') && named(words.substring(at)).isPresent())
        .findFirst()
        .orElse(words.length());
  }
}
