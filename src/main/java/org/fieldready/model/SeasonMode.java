package org.fieldready.model;

/** What a season's hours measure. */
public enum SeasonMode {
  /** Operating hours: the machine works that long, however long its repairs take. */
  WORK,
  /** A window that holds both work and repairs. */
  WINDOW
}
