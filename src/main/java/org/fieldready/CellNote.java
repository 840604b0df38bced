package org.fieldready;

import org.fieldready.engine.Finding;

/** Something to know about a cell after its workbook was calculated. */
public final class CellNote {
  private final Finding finding;

  CellNote(Finding finding) {
    this.finding = finding;
  }

  /** Returns the name of the cell's sheet. */
  public String sheet() {
    return finding.sheet();
  }

  /** Returns the cell's address, such as {@code B7}. */
  public String cell() {
    return finding.cell();
  }

  /**
   * Returns whether the formula was not calculated and keeps its old result. Otherwise the note
   * explains an error value, a spill that has changed its size, or a link whose old values were
   * used; or, with an empty sheet and cell, that the workbook's digital signature no longer holds
   * or that an older template was repaired.
   */
  public boolean isDeclined() {
    return finding.kind() == Finding.Kind.DECLINED;
  }

  /** Returns what happened, in English. The wording may change. */
  public String reason() {
    return finding.fault().reason();
  }

  /** Returns what to do about it, in English. The wording may change. */
  public String remedy() {
    return finding.fault().remedy();
  }

  @Override
  public String toString() {
    return finding.toString();
  }
}
