package org.fieldready.template.input;

import java.util.Map;

/**
 * What stands in for the blanks of an input table, in its hidden copy.
 *
 * @param fallbacks a formula for each field that has one. What was typed stays in a column of the
 *     field's name and {@code Typed}.
 * @param impliesRow a condition under which a table with nothing in it has one row of fallbacks
 */
public record Blanks(Map<String, String> fallbacks, String impliesRow) {
  public static final Blanks STAY = of(Map.of());

  public static Blanks of(Map<String, String> fallbacks) {
    return new Blanks(fallbacks, "");
  }

  /** The column that holds what was typed. */
  String typed(String field) {
    return fallbacks.containsKey(field) ? field + "Typed" : field;
  }
}
