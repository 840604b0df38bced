package org.fieldready.engine.builtin.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.CallSite;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Criterion;
import org.fieldready.engine.call.Range;
import org.fieldready.engine.call.Registry;
import org.fieldready.engine.call.Reuse;
import org.fieldready.engine.call.ValueIndex;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;

/** Counts and totals of the cells that meet conditions. */
public final class CriteriaFunctions {
  private static final String CONDITIONS = "range, value, [range, value]...";
  private static final int MANY_READS = 32;

  private final CallSite site;
  private final List<Range> ranges = new ArrayList<>();
  private final List<Criterion> criteria = new ArrayList<>();

  /**
   * Reads the pairs of range and condition among the arguments from {@code first} to {@code end}.
   */
  private CriteriaFunctions(BuiltinCall call, int first, int end) {
    site = call.site();
    for (int i = first; i < end; i += 2) {
      ranges.add(call.range(i));
      criteria.add(Criterion.of(call.scalar(i + 1), site));
      requireSameShape(call.range(i));
    }
  }

  public static void register(Registry functions) {
    functions.number(
        "COUNTIF COUNTIFS",
        CONDITIONS,
        call -> new CriteriaFunctions(call, 0, call.count()).count());
    functions.number("SUMIF", "range, value, [range]", call -> Statistics.sum(byOne(call)));
    functions.number("AVERAGEIF", "range, value, [range]", call -> Statistics.mean(byOne(call)));
    functions.number("SUMIFS", "range, " + CONDITIONS, call -> Statistics.sum(bySeveral(call)));
    functions.number(
        "AVERAGEIFS", "range, " + CONDITIONS, call -> Statistics.mean(bySeveral(call)));
    functions.number("MINIFS", "range, " + CONDITIONS, call -> Statistics.min(bySeveral(call)));
    functions.number("MAXIFS", "range, " + CONDITIONS, call -> Statistics.max(bySeveral(call)));
  }

  /** Only the corner of the range to be totalled counts: it takes the shape of the tested one. */
  private static double[] byOne(BuiltinCall call) {
    Range tested = call.range(0);
    Range corner = call.range(call.has(2) ? 2 : 0);
    int rows = Math.min(tested.rows(), corner.view().height() - corner.area().top());
    if (corner.rows() < rows || corner.columns() < tested.columns()) {
      corner.requireOwn();
    }
    return new CriteriaFunctions(call, 0, 2).numbersIn(corner.offset(0, 0, rows, tested.columns()));
  }

  private static double[] bySeveral(BuiltinCall call) {
    CriteriaFunctions conditions = new CriteriaFunctions(call, 1, call.count());
    conditions.requireSameShape(call.range(0));
    return conditions.numbersIn(call.range(0));
  }

  private double count() {
    Range first = ranges.get(0);
    int distinct = ranges.stream().mapToInt(Range::distinctRows).max().orElseThrow();
    boolean blanksPass =
        criteria.stream().allMatch(criterion -> criterion.test().test(Empty.BLANK));
    double blankFoot = blanksPass ? (double) (first.rows() - distinct) * first.columns() : 0;
    return passing(distinct).length + blankFoot;
  }

  private double[] numbersIn(Range totalled) {
    int[] positions = passing(totalled.distinctRows());
    IntFunction<Scalar> cells = cells(totalled, positions.length);
    double[] numbers = new double[positions.length];
    int count = 0;
    for (int position : positions) {
      if (Coerce.valid(cells.apply(position)) instanceof Num number) {
        numbers[count++] = number.value();
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  /** The positions within the first rows that meet every condition. */
  private int[] passing(int rows) {
    long size = (long) rows * ranges.get(0).columns();
    if (size > Matrix.MAX_ITEMS) {
      throw Matrix.tooLarge();
    }
    int[] positions = candidates((int) size);
    int count = positions.length;
    for (int i = 0; i < ranges.size(); i++) {
      site.checkDeadline();
      Predicate<Scalar> test = criteria.get(i).test();
      IntFunction<Scalar> cells = cells(ranges.get(i), count);
      int kept = 0;
      for (int j = 0; j < count; j++) {
        if (test.test(cells.apply(positions[j]))) {
          positions[kept++] = positions[j];
        }
      }
      count = kept;
    }
    return Arrays.copyOf(positions, count);
  }

  /** The fewest positions that an index leaves, or else all. */
  private int[] candidates(int size) {
    List<Integer> fewest = null;
    for (int i = 0; i < ranges.size(); i++) {
      Scalar key = criteria.get(i).key();
      List<Integer> found =
          key == null
              ? null
              : ValueIndex.forCriteria(ranges.get(i), site)
                  .map(index -> index.positionsOf(key))
                  .orElse(null);
      fewest = fewest == null || (found != null && found.size() < fewest.size()) ? found : fewest;
    }
    if (fewest != null) {
      return fewest.stream()
          .mapToInt(Integer::intValue)
          .filter(position -> position < size)
          .toArray();
    }
    int[] all = new int[size];
    Arrays.setAll(all, position -> position);
    return all;
  }

  /** The cells by position. Calls that read many of one range share a copy, filled as they go. */
  private IntFunction<Scalar> cells(Range range, int reads) {
    Optional<Scalar[]> shared =
        reads < MANY_READS || !range.view().isSteady()
            ? Optional.empty()
            : Reuse.of(
                range,
                "cells",
                Scalar[].class,
                site,
                () -> new Scalar[range.distinctRows() * range.columns()]);
    if (shared.isEmpty()) {
      return range::item;
    }
    Scalar[] copy = shared.get();
    return position -> {
      if (position >= copy.length) {
        return range.item(position);
      }
      if (copy[position] == null) {
        copy[position] = range.item(position);
      }
      return copy[position];
    };
  }

  private void requireSameShape(Range range) {
    ErrorCode.VALUE.unless(
        range.rows() == ranges.get(0).rows() && range.columns() == ranges.get(0).columns());
  }
}
