package org.fieldready.template.input;

/** Formulas that find a row by a name that someone typed. */
public final class Keys {
  /** Cyrillic capitals, and below each the Latin one or the digit that it is taken for. */
  private static final String CYRILLIC = "АВЕЗІКМНОРСТУХ";

  private static final String LATIN = "ABE3IKMHOPCTYX";

  private Keys() {}

  /**
   * A text by which MATCH finds equal names and no others. MATCH would read {@code *}, {@code ?}
   * and {@code ~} as wildcards, and takes at most 255 characters.
   */
  public static String of(String name) {
    return withoutWildcards("LEFT(" + name + ",200)") + "&\"·\"&LEN(" + name + ")";
  }

  /** A text of the same length that MATCH takes as it is. */
  public static String withoutWildcards(String text) {
    return "SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(%s,\"~\",\"∼\"),\"*\",\"∗\"),\"?\",\"¿\")"
        .formatted(text);
  }

  /** A key that is the same for all the names that look the same. */
  public static String lookOf(String key) {
    String look = "UPPER(" + key + ")";
    for (int i = 0; i < LATIN.length(); i++) {
      look = "SUBSTITUTE(%s,\"%s\",\"%s\")".formatted(look, CYRILLIC.charAt(i), LATIN.charAt(i));
    }
    // COUNTIF would read a leading < or = as a comparison.
    return "\"·\"&" + look;
  }

  /** The number of the first row whose column holds the key, or 0. */
  public static String find(String key, String column) {
    return "IFERROR(MATCH(" + key + ",[" + column + "],0),0)";
  }
}
