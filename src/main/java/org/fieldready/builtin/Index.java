package org.fieldready.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fieldready.value.Matrix;
import org.fieldready.value.Scalar;
import org.fieldready.value.Value;

/**
 * Where each value stands in a range. One index serves all the lookups or criteria on that range.
 */
final class Index {
  /** Below this size, reading through is quicker. */
  private static final int WORTH_INDEXING = 32;

  private record Key(Range range, boolean readsTextAsNumbers) {}

  private final Map<Scalar, List<Integer>> positions = new HashMap<>();

  private Index(Range range, UnaryOperator<Scalar> key) {
    Value cells = Matrix.copyOf(range);
    int count = cells.distinctRows() * cells.columns();
    for (int i = 0; i < count; i++) {
      positions.computeIfAbsent(key.apply(cells.item(i)), unused -> new ArrayList<>(1)).add(i);
    }
  }

  static Optional<Index> forLookups(Value value, Site site) {
    return of(value, site, false, Ordering::key);
  }

  static Optional<Index> forCriteria(Value value, Site site) {
    return of(value, site, true, cell -> Criterion.key(cell, site.dates()));
  }

  /** The positions, counted along the rows, of a key that is not blank. */
  List<Integer> positionsOf(Scalar key) {
    return positions.getOrDefault(key, List.of());
  }

  private static Optional<Index> of(
      Value value, Site site, boolean readsTextAsNumbers, UnaryOperator<Scalar> key) {
    return value instanceof Range range && range.size() >= WORTH_INDEXING
        ? Optional.of(
            site.remember(
                new Key(range, readsTextAsNumbers),
                4L * range.distinctRows() * range.columns(),
                Index.class,
                () -> new Index(range, key)))
        : Optional.empty();
  }
}
