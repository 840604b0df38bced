package org.fieldready.records.weather;

import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toCollection;
import static org.fieldready.records.schema.FleetTables.FARMS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.Preamble;

/** Collects the weather records of an import, until all are read and their places can be told. */
public final class WeatherRecords {
  /** More rows with numbers than these are a table. */
  private static final int FIGURES_OF_A_PREAMBLE = 4;

  private final Remarks remarks;
  private final List<Series> collected = new ArrayList<>();

  public WeatherRecords(Remarks remarks) {
    this.remarks = remarks;
  }

  public static boolean isWeather(Grid grid, Rules rules) {
    return !WeatherHeader.find(grid, rules).isEmpty();
  }

  /**
   * Reads the grid if it is a weather record, and says whether it was.
   *
   * @param isOtherTable asked only where the header leaves a doubt
   */
  public boolean read(Grid grid, Rules rules, BooleanSupplier isOtherTable) {
    List<WeatherHeader> headers = WeatherHeader.find(grid, rules);
    if (headers.isEmpty()
        || (headers.stream().noneMatch(WeatherHeader::isSure) && isOtherTable.getAsBoolean())) {
      return false;
    }
    List<WeatherFile> blocks = blocks(grid, headers, rules);
    if (blocks.isEmpty()) {
      remarks.problem(grid.source(), "it has no day's weather. Leave the file out.");
    }
    // Where a file has both hours and days, its own days are surer than our sums.
    Map<Boolean, List<WeatherFile>> byHours =
        blocks.stream().collect(partitioningBy(WeatherFile::isWithinDays));
    List<Series> days = read(byHours.getOrDefault(false, List.of()));
    for (Series hours : read(byHours.getOrDefault(true, List.of()))) {
      if (days.stream().noneMatch(it -> it.name().equals(hours.name()))) {
        collected.add(hours);
      }
      days.replaceAll(it -> it.name().equals(hours.name()) ? it.filledFrom(hours) : it);
    }
    collected.addAll(days);
    return true;
  }

  private static List<Series> read(List<WeatherFile> blocks) {
    return blocks.stream()
        .flatMap(block -> block.read().stream())
        .collect(toCollection(ArrayList::new));
  }

  private List<WeatherFile> blocks(Grid grid, List<WeatherHeader> headers, Rules rules) {
    List<WeatherFile> blocks = new ArrayList<>();
    BitSet outside = new BitSet();
    outside.set(0, grid.rows());
    Preamble preamble = new Preamble(grid, 0);
    for (int i = 0; i < headers.size(); i++) {
      int top = headers.get(i).block().top();
      int end =
          headers
              .get(i)
              .end(i + 1 < headers.size() ? headers.get(i + 1).block().top() : grid.rows());
      outside.clear(top, end);
      // A line of the preamble may look like a header, but has no rows.
      preamble = blocks.isEmpty() ? new Preamble(grid, top) : preamble;
      Optional.of(new WeatherFile(headers.get(i), end, preamble, rules, remarks))
          .filter(block -> !block.isEmpty())
          .ifPresent(blocks::add);
    }
    List<Integer> figures =
        outside.stream().filter(row -> !grid.isWords(row)).mapToObj(row -> row + 1).toList();
    if (figures.size() > FIGURES_OF_A_PREAMBLE) {
      remarks.warning(
          grid.source(), figures, "not used, since no header of rain or temperature stands above.");
    }
    return blocks;
  }

  /** Puts each region's rows into the Weather table, in the place of any that it had. */
  public void addTo(Records records) {
    new Places(records.grouped(FARMS, "region").keySet(), remarks)
        .of(collected)
        .forEach(series -> new RegionWeather(series, remarks).addTo(records));
    collected.clear();
  }
}
