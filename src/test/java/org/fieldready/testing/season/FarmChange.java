package org.fieldready.testing.season;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A remedy, made by changing a farm's rows as its manager would.
 *
 * @param type of machines, or blank for a remedy of the whole farm
 */
public record FarmChange(Kind kind, String type) {
  /** The remedies. */
  public enum Kind {
    ONE_MORE,
    REPLACE_WORST,
    LONGER_DAY,
    FASTER_REPAIRS,
    ONE_MORE_DRIVER,
    ENOUGH_HAULAGE;

    /** The word in {@code offers_remedy}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    private boolean isForAType() {
      return this != ONE_MORE_DRIVER && this != ENOUGH_HAULAGE;
    }
  }

  private static final String ADDED = "The added machine";

  /** All that make a difference to the farm's rows. */
  public static List<FarmChange> allFor(TestFarm farm) {
    return Arrays.stream(Kind.values())
        .flatMap(
            kind ->
                (kind.isForAType() ? farm.types().stream() : Stream.of(""))
                    .map(type -> new FarmChange(kind, type)))
        .filter(change -> !change.applyTo(farm).equals(farm))
        .toList();
  }

  public TestFarm applyTo(TestFarm farm) {
    return switch (kind) {
      case ONE_MORE -> oneMore(farm);
      case REPLACE_WORST -> replaceWorst(farm);
      case LONGER_DAY -> farm.withOperations(row -> isUsedIn(farm, row) ? longer(row) : row);
      case FASTER_REPAIRS ->
          farm.withMachines(row -> row.is("type", type) ? Repairs.halved(row) : row);
      case ONE_MORE_DRIVER ->
          farm.farm().has("drivers")
              ? farm.with("drivers", farm.farm().number("drivers") + 1)
              : farm;
      case ENOUGH_HAULAGE ->
          farm.withOperations(row -> row.has("haulage") ? row.with("haulage", "") : row);
    };
  }

  /** The farm with half the repairs of one machine. */
  public static TestFarm halveRepairs(TestFarm farm, Row machine) {
    return farm.withMachines(row -> row.equals(machine) ? Repairs.halved(row) : row);
  }

  /** The repair hours of its season that this removes. */
  public static double hoursSavedByHalving(Row machine) {
    return Repairs.overSeason(machine).ratio() * machine.number("season hours") / 2;
  }

  private TestFarm oneMore(TestFarm farm) {
    Row added =
        Collections.min(farm.activeOfType(type), comparingDouble(row -> row.number("meter")))
            .with("machine", ADDED)
            .with("meter", 0);
    return new TestFarm(
            farm.farm(),
            Stream.concat(farm.machines().stream(), Stream.of(added)).toList(),
            farm.operations())
        .withOperations(
            row ->
                row.is("type", type)
                        && row.has("machines")
                        && Rig.named(farm, row).stream().allMatch(item -> item.size() == 1)
                    ? row.with("machines", row.text("machines") + "; " + ADDED)
                    : row);
  }

  private TestFarm replaceWorst(TestFarm farm) {
    Row worst =
        Collections.max(
            farm.activeOfType(type),
            comparingDouble(row -> Repairs.at(row, row.number("meter")).ratio()));
    return farm.withMachines(row -> row.equals(worst) ? row.with("meter", 0) : row);
  }

  private boolean isUsedIn(TestFarm farm, Row operation) {
    return Rig.crew(farm, operation).stream().flatMap(Rig::types).anyMatch(type::equals);
  }

  private static Row longer(Row operation) {
    return operation.with("hours per day", Math.min(24, operation.number("hours per day") + 2));
  }
}
