package org.fieldready.records.weather;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;
import static org.fieldready.records.schema.FleetTables.WEATHER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Plurals;
import org.fieldready.support.Resources;

/** Kyiv's Weather table, which serves until a farm has its own, and is never mixed with that. */
public final class DefaultClimate {
  private static final Origin ORIGIN = new Origin("the built-in weather", 0, Map.of(), false);
  private static final List<Entry> KYIV = load("kyiv");

  /** The sample plans of format 2 have it, and so have the plans that were begun from them. */
  private static final List<Entry> KYIV_BY_RAIN_ALONE = load("kyiv-by-rain-alone");

  private static final String REMEDY =
      "Give the farm's own daily rain and temperature, or a share for each operation.";

  private DefaultClimate() {}

  /** The 36 rows in the order of the year, with no region. The first has the spell factor. */
  public static List<Entry> rows() {
    return KYIV;
  }

  /** Gives the table to records with no weather, and takes it from those that have their own. */
  public static void settle(Records records, Remarks remarks) {
    List<Entry> weather = records.of(WEATHER);
    List<Entry> builtIn =
        withNoRegion(weather).stream()
            .collect(groupingBy(row -> row.origin().source()))
            .values()
            .stream()
            .filter(DefaultClimate::isBuiltIn)
            .flatMap(List::stream)
            .toList();
    Set<String> plans = builtIn.stream().map(row -> row.origin().source()).collect(toSet());
    boolean isOwnGiven = weather.stream().anyMatch(row -> !plans.contains(row.origin().source()));
    if (weather.isEmpty()) {
      weather.addAll(KYIV);
    } else if (!builtIn.isEmpty() && isOwnGiven && isSuperseded(records, builtIn)) {
      weather.removeAll(builtIn);
      remarks.notice("The weather that was given takes the place of Kyiv's in the plan.");
    }
    reportUse(records, remarks);
    reportUntaken(records, remarks);
  }

  static boolean isBuiltIn(List<Entry> table) {
    return isSame(table, KYIV) || isSame(table, KYIV_BY_RAIN_ALONE);
  }

  private static List<Entry> withNoRegion(List<Entry> weather) {
    return weather.stream().filter(row -> !row.has("region")).toList();
  }

  /** Regions may leave a farm out, which then still needs it. */
  private static boolean isSuperseded(Records records, List<Entry> builtIn) {
    return withNoRegion(records.of(WEATHER)).size() > builtIn.size()
        || farmsWithNoRegion(records).isEmpty();
  }

  private static Set<List<String>> farmsWithNoRegion(Records records) {
    Set<List<String>> regions = records.grouped(WEATHER, "region").keySet();
    Set<List<String>> farms = new HashSet<>(records.grouped(FARMS, "farm").keySet());
    records.of(FARMS).stream()
        .filter(farm -> farm.has("region") && regions.contains(farm.key("region")))
        .forEach(farm -> farms.remove(farm.key("farm")));
    return farms;
  }

  private static void reportUse(Records records, Remarks remarks) {
    Set<List<String>> farms = farmsWithNoRegion(records);
    long users =
        records.of(OPERATIONS).stream()
            .filter(
                operation -> !operation.has("workable") && farms.contains(operation.key("farm")))
            .count();
    List<Entry> table = withNoRegion(records.of(WEATHER));
    if (users == 0 || !isBuiltIn(table)) {
      return;
    }
    String use =
        "The blank workable share of %s comes from ".formatted(Plurals.counted(users, "operation"));
    if (isSame(table, KYIV_BY_RAIN_ALONE)) {
      remarks.warning(
          use
              + "Kyiv's rain alone, by which early spring and late autumn are too hopeful. "
              + REMEDY
              + " Or clear the plan's Weather sheet and import it again, for a table that knows"
              + " frost.");
    } else if (table.size() < records.of(WEATHER).size()) {
      remarks.warning(
          use
              + "Kyiv's climate, since no region's weather is for their farm. Check Region on"
              + " Farms.");
    } else {
      remarks.notice(use + "Kyiv's climate of 1976–2005 (NOAA GHCN-Daily). " + REMEDY);
    }
  }

  private static void reportUntaken(Records records, Remarks remarks) {
    Set<List<String>> taken = new HashSet<>(records.grouped(FARMS, "region").keySet());
    if (taken.isEmpty() || !farmsWithNoRegion(records).isEmpty()) {
      taken.add(List.of(""));
    } else {
      taken.remove(List.of(""));
    }
    records
        .grouped(WEATHER, "region")
        .forEach(
            (region, rows) -> {
              if (!taken.contains(region) && !isBuiltIn(rows)) {
                Entry first = rows.get(0);
                remarks.warning(
                    "%s: no farm takes %s. Write the region under Region on Farms, or %s."
                        .formatted(
                            first.origin().source(),
                            first.has("region")
                                ? "the weather of the region " + first.text("region")
                                : "its weather, since each has another region's",
                            Rules.advice("region = NAME")));
              }
            });
  }

  private static boolean isSame(List<Entry> table, List<Entry> other) {
    return valuesOf(table).equals(valuesOf(other));
  }

  private static Set<List<String>> valuesOf(List<Entry> table) {
    return table.stream()
        .map(row -> row.key("region", "month", "third", "workable", "spell"))
        .collect(toSet());
  }

  /** The file has the spell factor, and for each month the shares of its three periods. */
  private static List<Entry> load(String name) {
    Map<String, String> figures = Resources.properties("climate/" + name);
    List<Entry> rows = new ArrayList<>();
    for (int month = 1; month <= 12; month++) {
      String[] shares = figures.getOrDefault(String.valueOf(month), "").split(" ", -1);
      for (int third = 1; third <= 3; third++) {
        rows.add(
            new Entry(Map.of(), ORIGIN)
                .with("month", month)
                .with("third", third)
                .with("workable", Double.parseDouble(shares[third - 1])));
      }
    }
    rows.set(0, rows.get(0).with("spell", Double.parseDouble(figures.getOrDefault("spell", ""))));
    return List.copyOf(rows);
  }
}
