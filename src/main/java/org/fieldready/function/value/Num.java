package org.fieldready.function.value;

import org.fieldready.model.numeric.Decimals;
import org.jspecify.annotations.Nullable;

/** A finite number. */
public record Num(double value) implements Scalar {
  public static final Num ZERO = new Num(0);

  /**
   * The number, or {@code #NUM!} if it is not finite. Spreadsheets have no −0 and no subnormals.
   */
  public static Scalar of(double value) {
    if (!Double.isFinite(value)) {
      return ErrorCode.NUM.value();
    }
    return Math.abs(value) < Double.MIN_NORMAL ? ZERO : new Num(value);
  }

  @Override
  public String describe() {
    return Decimals.exact(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Num number && Double.compare(value, number.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }
}
