package org.fieldready.libreoffice;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What UNO calls our services, functions and arguments. Saved workbooks hold these names, so they
 * must stay.
 */
public final class UnoNames {
  public static final String PACKAGE = "org.fieldready.libreoffice";
  public static final String FUNCTIONS = PACKAGE + ".Functions";
  public static final String REBINDING = PACKAGE + ".Rebinding";

  private UnoNames() {}

  /** {@code AVAIL_AT} as {@code availAt}. */
  public static String of(String name) {
    return Pattern.compile("_(.)")
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
  }
}
