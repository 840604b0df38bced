package org.fieldready.records.weather;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The water that keeps machines off a field. Rain and snow fill the store and warmth dries it, so
 * it stays full through a frost.
 *
 * <p>A missing day still acts on those after it. Taking it for dry would flatter them, and either
 * filling the store or leaving out the doubtful ones makes the year too wet: by 10 and by 5 points
 * at Ames, with one day in twenty missing. So the gap is replayed with each of the days around it.
 */
final class WaterStore {
  private static final double CAPACITY_MM = 30;
  private static final double DRYING_MM_PER_DEGREE = 0.7;
  private static final int REPLAYS = 20;

  /** After a longer gap, such as a winter with no readings, a record begins anew. */
  private static final int LONGEST_GAP = 30;

  private WaterStore() {}

  /**
   * For each day that has both its figures, the share of replays in which the store holds less than
   * the limit. The maps hold only known days, and at least one each.
   */
  static NavigableMap<LocalDate, Double> chancesBelow(
      double limit,
      NavigableMap<LocalDate, Double> rain,
      NavigableMap<LocalDate, Double> temperatures) {
    NavigableMap<LocalDate, Double> chances = new TreeMap<>();
    double[] stores = new double[REPLAYS];
    int gap = LONGEST_GAP + 1;
    for (LocalDate day : rain.firstKey().datesUntil(rain.lastKey().plusDays(1)).toList()) {
      if (gap > LONGEST_GAP) {
        Arrays.fill(stores, CAPACITY_MM);
      }
      double[] fallen = valuesFor(day.minusDays(1), rain);
      double[] warmth = valuesFor(day, temperatures);
      for (int replay = 0; replay < REPLAYS; replay++) {
        double filled = Math.min(CAPACITY_MM, stores[replay] + fallen[replay % fallen.length]);
        double drying = DRYING_MM_PER_DEGREE * Math.max(0, warmth[replay % warmth.length]);
        stores[replay] = Math.max(0, filled - drying);
      }
      gap = rain.containsKey(day) && temperatures.containsKey(day) ? 0 : gap + 1;
      if (gap == 0) {
        chances.put(day, Arrays.stream(stores).filter(mm -> mm < limit).count() / (double) REPLAYS);
      }
    }
    return chances;
  }

  /** The day's own value, or else those of the nearest days before and after it. */
  private static double[] valuesFor(LocalDate day, NavigableMap<LocalDate, Double> known) {
    Double own = known.get(day);
    return own != null
        ? new double[] {own}
        : Stream.of(known.headMap(day, false).descendingMap(), known.tailMap(day, false))
            .flatMapToDouble(WaterStore::nearest)
            .toArray();
  }

  /** The stream of a part of a map would count all of it first. */
  private static DoubleStream nearest(NavigableMap<LocalDate, Double> side) {
    DoubleStream.Builder values = DoubleStream.builder();
    Iterator<Double> outwards = side.values().iterator();
    for (int i = 0; i < REPLAYS / 2 && outwards.hasNext(); i++) {
      values.add(outwards.next());
    }
    return values.build();
  }
}
