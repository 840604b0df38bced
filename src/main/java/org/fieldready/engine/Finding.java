package org.fieldready.engine;

import org.fieldready.support.Fault;

/** Something to report about a cell, or with an empty sheet and cell about the whole workbook. */
public record Finding(Kind kind, String sheet, String cell, Fault fault) {
  /** What was found. */
  public enum Kind {
    /** The formula was not calculated, and keeps its stored result. */
    DECLINED,
    /** One of our functions gave an error value. */
    ERROR,
    /** A spilled result has changed its size. */
    RESIZED,
    /** The stored result differs from the calculated one. */
    STALE,
    /** Values of another workbook were taken as they were when its link was last updated. */
    LINK,
    /** The workbook was signed, and its signature does not hold for what was written. */
    SIGNATURE,
    /** An older template has, or had until now, formulas that Excel may misread. */
    REPAIR
  }

  @Override
  public String toString() {
    return cell.isEmpty() ? fault.toString() : sheet + "!" + cell + ": " + fault;
  }
}
