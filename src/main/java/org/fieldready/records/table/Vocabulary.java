package org.fieldready.records.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toUnmodifiableSet;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.records.schema.LookAlikeLetters;
import org.fieldready.records.schema.Quantity;
import org.fieldready.support.Language;
import org.fieldready.support.Resources;
import org.fieldready.support.Words;

/**
 * The words by which headers, units and answers are recognised, in English, Ukrainian and Russian.
 */
public final class Vocabulary {
  private static final Map<String, String> SYNONYMS = Resources.properties("words/synonyms");
  private static final List<Words> LABELS =
      Arrays.stream(Language.values()).map(language -> new Words(language, "records")).toList();
  private static final Pattern APOSTROPHE = Pattern.compile("['’ʼ`]");
  private static final Pattern NOT_A_WORD =
      Pattern.compile("(?:[^\\p{L}\\p{N}%]|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}))+");
  private static final Map<String, Set<String>> KNOWN = new ConcurrentHashMap<>();

  private static final Memo<String> PLAIN = new Memo<>(Vocabulary::toPlain);

  /** For each unit's name, the keys under which it is listed. */
  private static final Map<String, List<String>> UNITS =
      SYNONYMS.keySet().stream()
          .filter(key -> key.startsWith("unit-"))
          .flatMap(key -> phrases(key).stream().map(name -> Map.entry(name, key)))
          .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));

  private static final Set<String> ALL_PHRASES =
      Stream.concat(
              Stream.of(SYNONYMS),
              Stream.of(Language.values())
                  .map(it -> Resources.properties("words/records_" + it.code())))
          .flatMap(texts -> texts.keySet().stream())
          .filter(key -> !key.endsWith(".help"))
          .flatMap(key -> phrases(key).stream())
          .collect(toUnmodifiableSet());

  private Vocabulary() {}

  /** The words alone, in small letters. A Latin i is often typed for the Ukrainian one. */
  public static String plain(String text) {
    return PLAIN.of(text);
  }

  private static String toPlain(String text) {
    String words =
        APOSTROPHE
            .matcher(LookAlikeLetters.unmixed(Normalizer.normalize(text, Normalizer.Form.NFKC)))
            .replaceAll("");
    return NOT_A_WORD
        .matcher(words.replace("%", " % "))
        .replaceAll(" ")
        .toLowerCase(Locale.ROOT)
        .replace('ё', 'е')
        .replace('і', 'i')
        .strip();
  }

  /**
   * The plain phrases listed under a key such as {@code yes} or {@code machines.meter}, and its
   * labels.
   */
  public static Set<String> phrases(String key) {
    return KNOWN.computeIfAbsent(
        key,
        unused ->
            Stream.concat(
                    Stream.of(key, key.substring(key.indexOf('.') + 1))
                        .flatMap(
                            name -> Arrays.stream(SYNONYMS.getOrDefault(name, "").split(",", -1))),
                    LABELS.stream()
                        .flatMap(words -> words.find(key).stream())
                        .map(label -> label.replaceAll("\\(.*", "")))
                .map(Vocabulary::plain)
                .filter(phrase -> !phrase.isEmpty())
                .collect(toUnmodifiableSet()));
  }

  /** Whether plain words are listed under any key at all, as most cells are not. */
  static boolean isPhrase(String words) {
    return ALL_PHRASES.contains(words);
  }

  public static boolean means(String key, String text) {
    return phrases(key).contains(plain(text));
  }

  /** Whether it is a unit of anything that is known. */
  static boolean isUnit(String text) {
    return isOtherUnit(text) || Heading.isMoney(text) || UNITS.containsKey(plain(text));
  }

  /** Whether it is a unit that stands where hours should, and cannot be turned into them. */
  static boolean isOtherUnit(String text) {
    return means("distance", text) || means("unit-days-1", text) || means("shifts", text);
  }

  /**
   * What a value in this unit must be multiplied by; empty if the unit is not one of the
   * quantity's.
   */
  static OptionalDouble factor(Quantity quantity, String unit) {
    String prefix = "unit-" + quantity.name().toLowerCase(Locale.ROOT) + "-";
    return UNITS.getOrDefault(plain(unit), List.of()).stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()).split("/", -1))
        .mapToDouble(
            ratio ->
                Double.parseDouble(ratio[0])
                    / (ratio.length == 1 ? 1 : Double.parseDouble(ratio[1])))
        .findFirst();
  }
}
