package org.fieldready.layout;

import org.jspecify.annotations.Nullable;

/** How a cell is marked while a condition holds. */
public enum Tone {
  PROBLEM(Colour.RED, Colour.PALE_RED),
  WARNING(Colour.BROWN, Colour.PALE_ORANGE),
  FAINT(Colour.GREY, null);

  final Colour ink;
  final @Nullable Colour fill;

  Tone(Colour ink, @Nullable Colour fill) {
    this.ink = ink;
    this.fill = fill;
  }
}
