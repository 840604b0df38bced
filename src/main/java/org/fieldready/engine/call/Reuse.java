package org.fieldready.engine.call;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Value;
import org.jspecify.annotations.Nullable;

/** Work on a long range or array that pays off only if the list is met again, as an index does. */
public final class Reuse {
  /** Below this size, reading through is quicker. */
  private static final int WORTH_KEEPING = 32;

  private static final int INDEX_WEIGHT = 4;

  /** A range is known by its cells, and an array by its identity. */
  private record Key(Value list, String purpose, boolean isResult) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && isResult == key.isResult
          && purpose.equals(key.purpose)
          && list.equals(key.list);
    }

    @Override
    public int hashCode() {
      return (list.hashCode() * 31 + purpose.hashCode()) * 31 + Boolean.hashCode(isResult);
    }
  }

  private Reuse() {}

  /** The shared result; empty for a short list, and at the first call with a long one. */
  public static <T> Optional<T> of(
      Value list, String purpose, Class<T> type, CallSite site, Supplier<T> work) {
    return of(list, purpose, INDEX_WEIGHT, type, site, work);
  }

  /** The same, for a result that takes as much memory as {@code weight} copies of the list. */
  static <T> Optional<T> of(
      Value list, String purpose, int weight, Class<T> type, CallSite site, Supplier<T> work) {
    if (list.size() < WORTH_KEEPING
        || !(list instanceof Range || list instanceof Matrix || list instanceof Numbers)) {
      return Optional.empty();
    }
    long size = (long) list.distinctRows() * list.columns();
    // The key keeps an array alive, but not the cells of a range.
    AtomicBoolean met =
        site.remember(
            new Key(list, purpose, false),
            list instanceof Range ? 0 : size,
            AtomicBoolean.class,
            AtomicBoolean::new);
    return met.getAndSet(true) && size <= Matrix.MAX_ITEMS
        ? Optional.of(site.remember(new Key(list, purpose, true), weight * size, type, work))
        : Optional.empty();
  }
}
