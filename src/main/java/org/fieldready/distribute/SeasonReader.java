package org.fieldready.distribute;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static org.fieldready.distribute.PlanRows.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.records.schema.Entry;
import org.fieldready.support.FileException;

/** Reads a plan's remedies and crews, farm by farm. */
final class SeasonReader {
  /** A smaller gain is not worth a farm's time. */
  private static final double LEAST_DAYS = 0.05;

  private static final double LEAST_WORTH = 0.5;

  private final PlanRows rows;
  private final String currency;
  private final List<Entry> machines;
  private final List<Entry> operations;
  private final Map<List<String>, List<Entry>> offers;
  private final Map<List<String>, List<Entry>> rigs;

  SeasonReader(PlanTables tables, PlanRows rows) throws FileException {
    this.rows = rows;
    currency = tables.all(Stream.of("currency_name")).get(0).text("name");
    machines = tables.all(columns("machines", "machine type"));
    operations = tables.all(Stream.concat(Stream.of("operations_farm"), rows.operationColumns()));
    offers =
        tables.all(columns("offers", "farm type remedy worst worth days")).stream()
            .filter(offer -> offer.has("remedy"))
            .collect(groupingBy(offer -> offer.key("farm")));
    rigs =
        tables.all(rows.crewColumns()).stream()
            .filter(rig -> rig.number("output") > 0)
            .collect(groupingBy(rig -> operationOf(rig).key("farm")));
  }

  /** The season of a farm that has no problem. */
  FarmSeason of(Entry row, List<Entry> work) {
    List<String> farm = row.key("farm");
    return new FarmSeason(
        currency,
        offers.getOrDefault(farm, List.of()).stream()
            .map(PlanRows::offer)
            .filter(offer -> offer.worth().orElse(0) >= LEAST_WORTH || offer.days() >= LEAST_DAYS)
            .sorted(
                comparingDouble((FarmSeason.Offer offer) -> Math.rint(offer.worth().orElse(0)))
                    .thenComparingDouble(FarmSeason.Offer::days)
                    .reversed())
            .toList(),
        rigs.getOrDefault(farm, List.of()).stream().map(this::use).toList(),
        PlanRows.optional(row, "drivers"),
        new FarmSeason.Progress(
            row.number("underWay") == 1,
            Optional.of(row.number("asOf")).filter(Double::isFinite).map(rows.dates()::date),
            namesIn(work, "done"),
            namesIn(work, "retired")),
        rows.format() == 2,
        row.number("defaultClimate") == 1);
  }

  private static List<String> namesIn(List<Entry> work, String state) {
    return work.stream()
        .filter(row -> row.text("state").equals(state))
        .map(row -> row.text("name"))
        .toList();
  }

  private Entry operationOf(Entry rig) {
    return operations.get((int) rig.number("row") - 1);
  }

  /** In a plan of format 2, each rig is taken to work for all its operation's days. */
  private FarmSeason.Use use(Entry rig) {
    OperationForecast operation = rows.operation(operationOf(rig));
    return new FarmSeason.Use(
        operation,
        machineOf(rig, "lead", "machine"),
        machineOf(rig, "partner", "machine"),
        machineOf(rig, "puller", "type"),
        PlanRows.optional(rig, "days").orElse(operation.timing().days()));
  }

  private String machineOf(Entry rig, String role, String field) {
    return rig.number(role) > 0 ? machines.get((int) rig.number(role) - 1).text(field) : "";
  }
}
