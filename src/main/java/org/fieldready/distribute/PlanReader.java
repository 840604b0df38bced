package org.fieldready.distribute;

import static org.fieldready.distribute.PlanRows.columns;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.records.schema.Entry;
import org.fieldready.support.FileException;
import org.fieldready.support.Language;

/** Sorts the rows of a plan by farm. */
final class PlanReader {
  private final PlanRows rows;
  private final Optional<SeasonReader> seasons;
  private final Language language;
  private final LocalDate today;

  /** The coming season as the plan shows it; 1 if it shows no year. */
  private final int firstYear;

  private final Map<List<String>, List<Entry>> farms;
  private final Map<List<String>, List<Entry>> machines;
  private final Map<List<String>, List<Entry>> history;
  private final Map<List<String>, List<Entry>> operations;

  PlanReader(PlanTables tables, PlanRows rows, Language language, LocalDate today)
      throws FileException {
    this.rows = rows;
    this.language = language;
    this.today = today;
    if (rows.hasSeason()) {
      tables.requireRunning();
    }
    tables.requireAllCounted();
    seasons = rows.hasSeason() ? Optional.of(new SeasonReader(tables, rows)) : Optional.empty();
    firstYear =
        1
            + (rows.format() < 3
                ? 0
                : (int) tables.all(Stream.of("years_before")).get(0).number("before"));
    List<Entry> allMachines = tables.rows("machines", rows.machineColumns());
    farms = byFarm(tables.rows("farms", rows.farmColumns()));
    machines = byFarm(allMachines);
    history =
        byFarm(
            withFarms(tables.rows("history", columns("history", "machine season")), allMachines));
    operations = byFarm(tables.rows("operations", rows.operationColumns()));
  }

  Plan read() {
    Set<List<String>> listed = new LinkedHashSet<>(farms.keySet());
    listed.remove(List.of(""));
    return new Plan(
        listed.stream().map(this::farm).toList(),
        problems(
            Stream.of(farms, machines, history, operations)
                .flatMap(table -> table.entrySet().stream())
                .filter(own -> !listed.contains(own.getKey()))
                .flatMap(own -> own.getValue().stream())),
        rows.format());
  }

  private Farm farm(List<String> key) {
    Entry row = rows(farms, key).findFirst().orElseThrow();
    List<String> problems = problemsOf(key);
    boolean isSound = problems.isEmpty();
    List<Entry> own = isSound ? rows(machines, key).toList() : List.of();
    List<Entry> allWork = isSound ? rows(operations, key).toList() : List.of();
    List<Entry> open = allWork.stream().filter(rows::isOpen).toList();
    int nextSeason =
        IntStream.concat(
                rows(history, key)
                    .mapToDouble(period -> period.number("season"))
                    .filter(Double::isFinite)
                    .mapToInt(season -> (int) season + 1),
                allWork.stream()
                    .mapToInt(work -> rows.dates().date(work.number("date")).getYear())
                    .min()
                    .stream())
            .max()
            .orElse(today.getYear());
    return new Farm(
        row.text("farm"),
        row.text("email"),
        row.has("language") && isSound
            ? Language.valueOf(row.text("language").toUpperCase(Locale.ROOT))
            : language,
        new Farm.Form(
            own.stream().map(rows::asTyped).toList(),
            open.stream().map(work -> rows.withPlainDate(work, "date")).toList(),
            nextSeason),
        firstYear > 1 ? firstYear : nextSeason,
        own.stream().filter(machine -> machine.number("retired") != 1).map(rows::machine).toList(),
        open.stream().map(rows::operation).toList(),
        seasons.filter(unused -> isSound).map(reader -> reader.of(row, allWork)),
        problems);
  }

  private List<String> problemsOf(List<String> farm) {
    List<String> problems =
        problems(
            Stream.of(farms, machines, history, operations).flatMap(table -> rows(table, farm)));
    if (!problems.isEmpty()) {
      return problems;
    }
    if (!rows(operations, farm).filter(rows::isOpen).allMatch(row -> row.has("newChance"))) {
      return List.of("the plan has no room to work out its season. " + PlanTables.REMAKE);
    }
    // The plan shows such results with a mark, but a farm would take them for the whole.
    return rows(farms, farm).anyMatch(row -> row.number("incomplete") == 1)
        ? List.of("its results leave out a row in error. Correct what the plan's overview names.")
        : List.of();
  }

  /** A period that names no farm counts for each farm that has such a machine. */
  private static List<Entry> withFarms(List<Entry> periods, List<Entry> machines) {
    Map<List<String>, List<Entry>> namesakes = Entry.grouped(machines, "machine");
    return periods.stream()
        .flatMap(
            period -> {
              List<Entry> owners =
                  period.has("farm")
                      ? List.of()
                      : namesakes.getOrDefault(period.key("machine"), List.of());
              return owners.isEmpty()
                  ? Stream.of(period)
                  : owners.stream().map(owner -> period.with("farm", owner.get("farm")));
            })
        .toList();
  }

  private static List<String> problems(Stream<Entry> rows) {
    return rows.filter(
            row ->
                row.has("problem")
                    || row.values().values().stream().anyMatch(ErrorValue.class::isInstance))
        .map(
            row ->
                row.origin().place()
                    + ": "
                    + (row.has("problem")
                        ? row.text("problem")
                        : "its results hold an error value; recalc --check says why."))
        .distinct()
        .toList();
  }

  private static Map<List<String>, List<Entry>> byFarm(List<Entry> rows) {
    return Entry.grouped(rows, "farm");
  }

  private static Stream<Entry> rows(Map<List<String>, List<Entry>> table, List<String> farm) {
    return table.getOrDefault(farm, List.of()).stream();
  }
}
