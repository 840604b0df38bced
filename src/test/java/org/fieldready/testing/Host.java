package org.fieldready.testing;

import java.io.IOException;
import java.nio.file.Path;

/** A program that calculates workbooks, and the edition that it takes. */
public enum Host {
  ENGINE("excel"),
  ENGINE_ON_CLASSIC("any"),
  IRONCALC("excel"),
  LIBREOFFICE_BARE("any"),
  LIBREOFFICE_EXTENDED("libreoffice");

  private final String edition;

  Host(String edition) {
    this.edition = edition;
  }

  public String edition() {
    return edition;
  }

  /** Converts a workbook for this host, and calculates it there. */
  public Results convertAndCalculate(Path workbook) throws IOException {
    Path converted = workbook.resolveSibling(edition + "-" + workbook.getFileName());
    Cli.ok("convert", workbook, "--for", edition, "-o", converted, "--force");
    return calculate(converted);
  }

  /** Calculates a copy of a workbook from which the stored results have been removed. */
  public Results calculate(Path workbook) throws IOException {
    Path bare =
        Parts.of(workbook)
            .withoutResults()
            .save(workbook.resolveSibling("bare-" + workbook.getFileName()));
    return switch (this) {
      case ENGINE, ENGINE_ON_CLASSIC -> {
        Cli.ok("recalc", bare, "--in-place");
        yield Results.of(bare);
      }
      case IRONCALC -> IronCalc.calculate(bare);
      case LIBREOFFICE_BARE -> Results.of(LibreOffice.BARE.resave(bare));
      case LIBREOFFICE_EXTENDED -> Results.of(LibreOffice.EXTENDED.resave(bare));
    };
  }
}
