package org.fieldready.edition;

import java.util.Locale;

/** What a workbook's cells hold in the place of our functions. */
public enum Edition {
  /** Our calls, with each function embedded as a LAMBDA name. */
  EXCEL,
  /** Our calls, bare, for the extension. */
  LIBREOFFICE,
  /** Classic formulas only. */
  ANY,
  /** Results only. */
  VALUES;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
