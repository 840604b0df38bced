package org.fieldready.records.weather;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.support.Resources;

/** The codes of weather services, which are listed in {@code weather-codes.properties}. */
final class Codes {
  private static final SortedMap<String, Pattern> PATTERNS = new TreeMap<>();

  static {
    Resources.properties("words/weather-codes")
        .forEach(
            (key, text) ->
                PATTERNS.put(
                    key,
                    Pattern.compile(
                        text, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS)));
  }

  private Codes() {}

  static boolean is(String key, String text) {
    return Objects.requireNonNull(PATTERNS.get(key), key).matcher(text).matches();
  }

  /** The flags that disown a value, if a column with this header holds those of the named one. */
  static Optional<Pattern> flags(String header, String name) {
    return under("flag.")
        .filter(
            flag ->
                Vocabulary.plain(flag.getKey().substring("flag.".length()).replace("*", name))
                    .equals(Vocabulary.plain(header)))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** What identifies the place that a text speaks of; empty if it names none. */
  static String site(String text) {
    return under("site.")
        .flatMap(site -> site.getValue().matcher(text).results())
        .map(
            found ->
                IntStream.rangeClosed(1, found.groupCount())
                    .mapToObj(found::group)
                    .collect(joining(" ")))
        .findFirst()
        .orElse("");
  }

  private static Stream<Map.Entry<String, Pattern>> under(String prefix) {
    return PATTERNS.entrySet().stream().filter(entry -> entry.getKey().startsWith(prefix));
  }
}
