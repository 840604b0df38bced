package org.fieldready.engine.builtin.lookup;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fieldready.engine.builtin.text.Regex;
import org.fieldready.engine.call.CallSite;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Ordering;
import org.fieldready.engine.call.Reuse;
import org.fieldready.engine.call.ValueIndex;
import org.fieldready.engine.call.Wildcards;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;

/** Ways to find a value in a row or a column. Each gives a position from 0, or −1. */
final class Search {
  private final Value list;
  private final Scalar wanted;
  private final CallSite site;

  /** Nothing past this many items differs from the last of them. */
  private final int length;

  Search(Value list, Scalar wanted, CallSite site) {
    this.list = list;
    this.wanted = wanted instanceof Empty ? Empty.BLANK : wanted;
    this.site = site;
    this.length = list.distinctRows() * list.columns();
  }

  int exact(boolean readsWildcards, boolean backwards) {
    if (readsWildcards && wanted instanceof Text text && Wildcards.areIn(text.value())) {
      return scan(new Wildcards(text.value(), site)::matches, backwards);
    }
    Scalar key = Ordering.key(wanted);
    Optional<ValueIndex> index =
        wanted == Empty.BLANK ? Optional.empty() : ValueIndex.forLookups(list, site);
    if (index.isEmpty()) {
      return scan(item -> Ordering.key(item).equals(key), backwards);
    }
    List<Integer> found = index.get().positionsOf(key);
    return found.isEmpty()
        ? -1
        : backwards ? lastRepeatOf(found.get(found.size() - 1)) : found.get(0);
  }

  /**
   * The last item that is not past the value, in a sorted list. It halves as Excel does, stepping
   * over items of other kinds, because people rely on what that finds in an unsorted list.
   *
   * @param direction 1 if the list rises, −1 if it falls
   */
  int sorted(int direction) {
    int low = 0;
    int high = (int) list.size() - 1;
    int found = -1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int probe = middle;
      while (probe <= high && !isComparable(probe)) {
        probe = probe >= length ? high + 1 : probe + 1;
      }
      int order = probe > high ? 1 : direction * Ordering.compare(list.item(probe), wanted);
      if (order == 0) {
        return lastEqual(probe);
      }
      if (order < 0) {
        found = probe;
        low = probe + 1;
      } else {
        high = middle - 1;
      }
    }
    return found;
  }

  /** The equal item, or else the nearest above ({@code side} 1) or below (−1), in any order. */
  int nearest(int side, boolean backwards) {
    int best = exact(false, backwards);
    if (best >= 0) {
      return best;
    }
    if (wanted == Empty.BLANK) {
      throw Declined.unsupported("the nearest match of an empty cell in XLOOKUP or XMATCH");
    }
    for (int step = 0; step < length; step++) {
      int i = backwards ? length - 1 - step : step;
      Scalar item = list.item(i);
      if (!(item instanceof ErrorValue)
          && side * Ordering.sort(item, wanted) > 0
          && (best < 0 || side * Ordering.sort(item, list.item(best)) < 0)) {
        best = i;
      }
    }
    return best;
  }

  int byRegex(boolean backwards) {
    Regex regex = Regex.of(Coerce.text(wanted), false, site);
    return scan(item -> item instanceof Text text && regex.isIn(text.value(), site), backwards);
  }

  /**
   * What a binary search of XLOOKUP finds: the equal item at the list's low end, or else the
   * neighbour above ({@code side} 1) or below (−1).
   *
   * @param direction 1 if the list rises, −1 if it falls
   */
  int halving(int side, int direction) {
    Supplier<Integer> check = () -> sortedLength(direction);
    int count = Reuse.of(list, "order " + direction, Integer.class, site, check).orElseGet(check);
    IntUnaryOperator place = rank -> direction > 0 ? rank : count - 1 - rank;
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Ordering.sort(list.item(place.applyAsInt(middle)), wanted) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    boolean isEqual = low < count && Ordering.sort(list.item(place.applyAsInt(low)), wanted) == 0;
    int rank = isEqual || side > 0 ? low : side < 0 ? low - 1 : -1;

    return rank >= 0 && rank < count ? place.applyAsInt(rank) : -1;
  }

  /** How many items count, which must be in order. One blank stands for the whole blank foot. */
  private int sortedLength(int direction) {
    int count = length;
    while (count > 1
        && list.item(count - 1) == Empty.BLANK
        && list.item(count - 2) == Empty.BLANK) {
      count--;
    }
    boolean inOrder =
        IntStream.range(1, count)
            .allMatch(i -> direction * Ordering.sort(list.item(i - 1), list.item(i)) <= 0);
    if (!inOrder) {
      throw Declined.unsupported("a binary search of a list that is not sorted");
    }
    return count;
  }

  private int lastEqual(int start) {
    int last = start;
    while (last + 1 < length
        && isComparable(last + 1)
        && Ordering.equal(list.item(last + 1), wanted)) {
      last++;
    }
    return last;
  }

  private boolean isComparable(int position) {
    return Ordering.sameKind(list.item(position), wanted);
  }

  private int scan(Predicate<Scalar> test, boolean backwards) {
    for (int step = 0; step < length; step++) {
      int i = backwards ? length - 1 - step : step;
      if (test.test(list.item(i))) {
        return backwards ? lastRepeatOf(i) : i;
      }
    }
    return -1;
  }

  private int lastRepeatOf(int position) {
    return position == length - 1 ? (int) list.size() - 1 : position;
  }
}
