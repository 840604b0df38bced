package org.fieldready.records.mapping;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.fieldready.records.schema.LookAlikeLetters;

/**
 * One {@code key = value} of a mapping.
 *
 * @param place where it was written, for messages
 * @param scope the file or sheet that it is about, with {@code *} for any text; empty for all
 * @param key in small letters
 */
public record Line(String place, String scope, String key, String value) {
  private static final Pattern COLUMN = Pattern.compile("column +([a-z]{1,3})");

  /** A part of a setting's value, by its group in the setting's form; empty if it was left out. */
  public String part(int group) {
    Matcher parts = Setting.named(key).orElseThrow().match(value);
    return parts.matches() && parts.group(group) != null ? parts.group(group) : "";
  }

  /** The same part as a number, or 0. */
  public double number(int group) {
    return part(group).isEmpty() ? 0 : Double.parseDouble(part(group).replace(',', '.'));
  }

  /** The column that a value such as {@code column C} names, counted from 0; else −1. */
  public int column() {
    Matcher letters = COLUMN.matcher(LookAlikeLetters.skeleton(value));
    return letters.matches() ? CellReference.convertColStringToIndex(letters.group(1)) : -1;
  }

  public boolean says(String word) {
    return value.equalsIgnoreCase(word);
  }

  /** Whether it is about a source, such as {@code farm/a.csv} or {@code b.xlsx, sheet 2026}. */
  boolean covers(String source) {
    String name =
        Arrays.stream(scope.replace('\\', '/').split("\\*", -1))
            .map(Pattern::quote)
            .collect(joining("[^/]*"));
    return scope.isEmpty()
        || source
            .replace('\\', '/')
            .matches("(?ius)(?:.*/|.*, sheet )?" + name + "(?:, sheet .*)?");
  }
}
