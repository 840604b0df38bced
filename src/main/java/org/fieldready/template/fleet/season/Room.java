package org.fieldready.template.fleet.season;

import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.fieldready.records.schema.Entry;
import org.fieldready.template.TemplateBuilder;

/** How many rows the season needs: for the records, and for what may be typed into spare rows. */
public final class Room {
  private static final int RIGS_PER_SPARE_OPERATION = 3;

  /** However many rows are spare, no one farm is expected to gain more than this. */
  private static final int OPERATIONS_OF_A_NEW_FARM = 80;

  private static final int MACHINES_OF_A_NEW_FARM = 60;
  private static final int TYPES_OF_A_NEW_FARM = 12;

  /** Remedies are dear, so there is room for those of only this many further operations. */
  private static final int MOST_SPARE_FOR_TRIALS = 400;

  /** The rows that all farms need together, and the most that one of them does. */
  public record Need(int all, int farm) {}

  private final Map<List<String>, List<Entry>> operations;
  private final Map<List<String>, List<Entry>> machines;
  private final Map<List<String>, List<Entry>> types;
  private final int spare;
  private final int machineRows;

  public Room(TemplateBuilder builder) {
    // The starter's crews are yet to be typed, so all its rows count as spare.
    operations =
        builder.request().isStarter() ? Map.of() : builder.records().grouped(OPERATIONS, "farm");
    machines = builder.records().grouped(MACHINES, "farm");
    machineRows = builder.design().rowsOf("machines.used");
    types = builder.records().grouped(MACHINES, "farm", "type");
    spare =
        builder.design().rowsOf("operations.used")
            - operations.values().stream().mapToInt(List::size).sum();
  }

  public Need operations() {
    return need(rigs -> 1, 1, 0);
  }

  Need rigs() {
    return need(rigs -> rigs, RIGS_PER_SPARE_OPERATION, 30);
  }

  /** Spare rows cost paper, so a plan that has operations shows fewer than it could work out. */
  public int rigsShown() {
    return operations.isEmpty() ? rigs().all() : need(rigs -> rigs, 2, 5).all();
  }

  Need seasonRows() {
    Need need = need(rigs -> 2 * rigs - 1, 2 * RIGS_PER_SPARE_OPERATION, 60);
    // Each operation saves a row, and the spare rigs will be those of several.
    int saved = Math.min(spare, OPERATIONS_OF_A_NEW_FARM) / 4;
    return new Need(need.all - saved, need.farm - saved);
  }

  public Need types() {
    int[] counts = machines.keySet().stream().mapToInt(this::typesOf).toArray();
    int added = Math.min(spare, Math.max(TYPES_OF_A_NEW_FARM, 3 * spare / 8));
    return need(counts, added, Math.min(added, TYPES_OF_A_NEW_FARM));
  }

  public int machinesOfAFarm() {
    int most = machines.values().stream().mapToInt(List::size).max().orElse(0);
    return Math.min(machineRows, Math.max(2, most + Math.min(spare, MACHINES_OF_A_NEW_FARM)));
  }

  public int trials() {
    int given =
        operations.keySet().stream()
            .mapToInt(farm -> typesOf(farm) * operations.getOrDefault(farm, List.of()).size())
            .sum();
    return Math.max(2, given + Math.min(spare, MOST_SPARE_FOR_TRIALS) * TYPES_OF_A_NEW_FARM);
  }

  /** A crew can grow without any new row, so up to {@code mostSlack} rows are added for that. */
  private Need need(IntUnaryOperator rowsForRigs, int perSpareRow, int mostSlack) {
    int[] rows =
        operations.values().stream()
            .mapToInt(farm -> farm.stream().mapToInt(this::rigsOf).map(rowsForRigs).sum())
            .toArray();
    int slack = Math.min(mostSlack, Arrays.stream(rows).sum() / 4);
    return need(
        rows,
        slack + spare * perSpareRow,
        slack + Math.min(spare, OPERATIONS_OF_A_NEW_FARM) * perSpareRow);
  }

  private static Need need(int[] byFarm, int addedToAll, int addedToAFarm) {
    return new Need(
        Math.max(2, Arrays.stream(byFarm).sum() + addedToAll),
        Math.max(2, Arrays.stream(byFarm).max().orElse(0) + addedToAFarm));
  }

  private int rigsOf(Entry operation) {
    return operation.has("machines")
        ? operation.text("machines").split("[,;]", -1).length
        : Math.max(1, types.getOrDefault(operation.key("farm", "type"), List.of()).size());
  }

  private int typesOf(List<String> farm) {
    return (int)
        machines.getOrDefault(farm, List.of()).stream()
            .map(machine -> machine.key("type"))
            .distinct()
            .count();
  }
}
