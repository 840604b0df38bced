package org.fieldready.records.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Lists years or rows briefly, as in {@code 1946–1994, 1996}. */
public final class NumberSpans {
  private static final int MOST_SHOWN = 12;

  private NumberSpans() {}

  public static String of(Collection<Integer> numbers) {
    TreeSet<Integer> all = new TreeSet<>(numbers);
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int number : all) {
      first = all.contains(number - 1) ? first : number;
      if (!all.contains(number + 1)) {
        runs.add(first == number ? String.valueOf(number) : first + "–" + number);
      }
    }
    return listed(runs);
  }

  /** Such as "row 3" or "rows 3–5, 9". */
  public static String rows(Collection<Integer> numbers) {
    return (numbers.stream().distinct().count() == 1 ? "row " : "rows ") + of(numbers);
  }

  /** The first dozen items, and how many more there are. */
  public static String listed(Collection<String> items) {
    return String.join(", ", items.stream().limit(MOST_SHOWN).toList())
        + (items.size() > MOST_SHOWN ? " and " + (items.size() - MOST_SHOWN) + " more" : "");
  }
}
