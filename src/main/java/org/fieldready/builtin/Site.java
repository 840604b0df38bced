package org.fieldready.builtin;

import java.util.function.Supplier;
import org.fieldready.formula.Area;
import org.fieldready.value.Value;

/** The place where a formula is being calculated, as functions see it. */
public interface Site {
  /** The cells that the formula fills. */
  Area area();

  Dates dates();

  /** The cells that the text of a reference or a name means. */
  Value resolve(String reference);

  /** Tells the engine that the result will differ at every calculation. */
  void markVolatile();

  /** Work that equal keys share. {@code weight} is about how many values its result holds. */
  <T> T remember(Object key, long weight, Class<T> type, Supplier<T> work);
}
