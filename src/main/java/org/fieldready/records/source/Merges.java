package org.fieldready.records.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.formula.Area;

/** The merged cells of a sheet. */
public final class Merges {
  public static final Merges NONE = new Merges();

  /** Counted along their top rows. */
  static final int MOST_CELLS = 2_000_000;

  private final Map<Integer, NavigableMap<Integer, Area>> byColumn = new HashMap<>();

  private Merges() {}

  public static Merges of(List<Area> areas, int width) throws FileException {
    Merges merges = new Merges();
    if (areas.stream()
            .mapToLong(area -> Math.max(0, Math.min(area.right(), width) - area.left() + 1))
            .sum()
        > MOST_CELLS) {
      throw Limits.exceeded(MOST_CELLS, "merged cells");
    }
    for (Area area : areas) {
      for (int column = area.left(); column <= Math.min(area.right(), width); column++) {

        merges.byColumn.computeIfAbsent(column, unused -> new TreeMap<>()).put(area.top(), area);
      }
    }
    return merges;
  }

  public Optional<Area> around(int row, int column) {
    return Optional.ofNullable(byColumn.get(column))
        .map(areas -> areas.floorEntry(row))
        .map(Map.Entry::getValue)
        .filter(area -> area.contains(row, column));
  }
}
