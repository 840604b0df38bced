package org.fieldready.layout;

import java.util.List;

/** What may be typed into an input cell, with the help shown there and the words of a refusal. */
public record Validation(Allowed allowed, String title, String help, String refusal) {
  /** The values that a cell takes. */
  public sealed interface Allowed {}

  /** Anything at all. */
  public record Anything() implements Allowed {}

  /** A number or a date between two bounds. */
  public record Between(double least, double most) implements Allowed {}

  /** A drop-down of words; other words are refused if {@code isClosed}. */
  public record OneOf(List<String> words, boolean isClosed) implements Allowed {}

  /** A drop-down of what a column holds. */
  public record FromColumn(String column) implements Allowed {}
}
