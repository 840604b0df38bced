package org.fieldready.edition;

import java.util.Locale;
import org.fieldready.edition.classic.Workings;
import org.fieldready.engine.lambda.Lambdas;
import org.fieldready.workbook.Book;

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

  /** The edition of a template that FieldReady wrote, whatever has saved it since. */
  public static Edition of(Book template) {
    if (template.sheets().stream().allMatch(sheet -> sheet.formulas().isEmpty())) {
      return VALUES;
    }
    if (template.names().stream().anyMatch(Lambdas::isOurs)) {
      return EXCEL;
    }
    return template.sheetIndex(Workings.NAME) >= 0 ? ANY : LIBREOFFICE;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
