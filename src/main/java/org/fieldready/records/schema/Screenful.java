package org.fieldready.records.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Cuts messages down to a screenful of each kind, so that one fault does not bury the others. */
public final class Screenful {
  private static final int LINES = 20;

  /** Messages begin with what varies, and end with their remedy. */
  private static final int WORDS_OF_A_KIND = 4;

  private static final Pattern VARYING = Pattern.compile("\"[^\"]*\"|[^\\p{L}\"]+|\"");

  private Screenful() {}

  /** The lines in their order. One that is indented belongs to the message above it. */
  public static List<String> of(List<String> lines) {
    List<String> shown = new ArrayList<>();
    Map<String, Integer> sizes = new HashMap<>();
    Map<String, List<String>> omitted = new LinkedHashMap<>();
    String kind = "";
    for (String line : lines) {
      if (!line.startsWith(" ")) {
        kind = kindOf(line);
        if (sizes.getOrDefault(kind, 0) >= LINES) {
          omitted.computeIfAbsent(kind, unused -> new ArrayList<>()).add(line);
        }
      }
      if (!omitted.containsKey(kind)) {
        sizes.merge(kind, 1, Integer::sum);
        shown.add(line);
      }
    }
    for (List<String> rest : omitted.values()) {
      String last = rest.get(rest.size() - 1);
      shown.add(
          rest.size() == 1
              ? last
              : "And %s more like this one: %s".formatted(rest.size() - 1, last));
    }
    return shown;
  }

  private static String kindOf(String message) {
    List<String> words = VARYING.splitAsStream(message).filter(word -> !word.isEmpty()).toList();
    return String.join(
        " ", words.subList(Math.max(0, words.size() - WORDS_OF_A_KIND), words.size()));
  }
}
