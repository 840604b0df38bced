package org.fieldready.layout;

/**
 * How a cell is marked while a condition holds. Colour is lost in black and white print, so the
 * cell's text must tell the state too.
 */
public enum Tone {
  PROBLEM(Colour.RED, Colour.PALE_RED),
  WARNING(Colour.BROWN, Colour.PALE_ORANGE),
  /** A row that heads a new part of a table. */
  HEADING(Colour.WHITE, Colour.GREEN),
  /** The days of a Gantt chart on which the work may be done. */
  WINDOW(Colour.GREEN, Colour.PALE_GREEN),
  /** The days on which it is likely to go on. */
  WORK(Colour.GREEN, Colour.MINT),
  /** The days to which it may drag on. */
  LATE(Colour.INK, Colour.PALE_ORANGE),
  /** The days in which the forecast begins. */
  TODAY(Colour.INK, Colour.RULE),
  /** The first of four steps of load, each darker than the last. */
  LIGHT_LOAD(Colour.INK, Colour.PALE_GREEN),
  MEDIUM_LOAD(Colour.INK, Colour.STRAW),
  HEAVY_LOAD(Colour.INK, Colour.AMBER),
  OVERLOAD(Colour.WHITE, Colour.RED);

  final Colour ink;
  final Colour fill;

  Tone(Colour ink, Colour fill) {
    this.ink = ink;
    this.fill = fill;
  }
}
