package org.fieldready.testing.season;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a farm's rigs compete for: each machine, the machines of each type, and the drivers. A rig
 * that is held back takes only a part of each moment, and leaves the rest to others.
 */
final class Stocks {
  private final List<String> types;
  private final List<Row> machines;
  private final double[] sizes;
  private final double[] free;
  private final int[] backOn;

  Stocks(TestFarm farm) {
    types = farm.types();
    machines = farm.machines();
    List<Double> all = new ArrayList<>();
    machines.forEach(machine -> all.add(1.0));
    types.forEach(type -> all.add((double) farm.activeOfType(type).size()));
    all.add(farm.farm().number("drivers", Double.POSITIVE_INFINITY));
    sizes = all.stream().mapToDouble(Double::doubleValue).toArray();
    free = sizes.clone();
    backOn = machines.stream().mapToInt(machine -> Urgency.day(machine, "back on")).toArray();
  }

  /** The stocks of which a rig takes one each. */
  int[] neededBy(Rig rig) {
    return Stream.of(
            rig.machines().stream().map(machines::indexOf),
            rig.types().map(type -> machines.size() + types.indexOf(type)),
            Stream.of(sizes.length - 1))
        .flatMapToInt(stocks -> stocks.mapToInt(Integer::intValue))
        .toArray();
  }

  /** Frees all that is back by now, and gives the moment at which the next machine is. */
  double freeAll(double now) {
    System.arraycopy(sizes, 0, free, 0, sizes.length);
    double next = Double.MAX_VALUE;
    for (int i = 0; i < backOn.length; i++) {
      if (backOn[i] > now) {
        free[i] = 0;
        free[machines.size() + types.indexOf(machines.get(i).text("type"))]--;
        next = Math.min(next, backOn[i]);
      }
    }
    return next;
  }

  /** Takes as much of the wanted part of the time as is free, and gives that part. */
  double take(int[] needed, double wanted) {
    double part = wanted;
    for (int stock : needed) {
      part = Math.min(part, free[stock] / timesIn(needed, stock));
    }
    if (part < Work.NOTHING) {
      return 0;
    }
    for (int stock : needed) {
      free[stock] -= part;
    }
    return part;
  }

  /** Both machines of a set may be of one type. */
  private static int timesIn(int[] needed, int stock) {
    int times = 0;
    for (int each : needed) {
      times += each == stock ? 1 : 0;
    }
    return times;
  }
}
