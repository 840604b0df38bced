package org.fieldready.function.value;

import org.jspecify.annotations.Nullable;

/** A piece of text. */
public record Text(String value) implements Scalar {
  public static final Text EMPTY = new Text("");

  @Override
  public String describe() {
    return '"' + value + '"';
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && value.equals(text.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
