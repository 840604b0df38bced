package org.fieldready.testing.season;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An invented farm with no history, as its rows of Farms, Machines and Operations. A machine's row
 * may also hold the columns of its model's curve.
 */
public record TestFarm(Row farm, List<Row> machines, List<Row> operations) {
  private static final List<String> CURVE =
      List.of("initial availability", "wear share", "life hours", "mttr");

  public TestFarm(String name, List<Row> machines, List<Row> operations) {
    this(Row.BLANK.with("farm", name), machines, operations);
  }

  /** The farms whose rows are in a folder's files. */
  public static List<TestFarm> read(Path folder) throws IOException {
    List<Row> machines = Row.read(folder.resolve("machines.csv"));
    List<Row> operations = Row.read(folder.resolve("operations.csv"));
    Path listed = folder.resolve("farms.csv");
    List<Row> farms =
        Files.exists(listed)
            ? Row.read(listed)
            : List.of(Row.BLANK.with("farm", machines.get(0).text("farm")));
    return farms.stream()
        .map(farm -> new TestFarm(farm, ownedBy(farm, machines), ownedBy(farm, operations)))
        .toList();
  }

  /** Writes the farms as the files that {@code --from} reads. */
  public static Path write(List<TestFarm> farms, Path folder) throws IOException {
    Files.createDirectories(folder);
    Row.write(farms.stream().map(TestFarm::farm).toList(), folder.resolve("farms.csv"));
    Row.write(rows(farms, TestFarm::operations), folder.resolve("operations.csv"));
    List<Row> machines = rows(farms, TestFarm::machines);
    Row.write(
        machines.stream().map(TestFarm::withoutCurve).toList(), folder.resolve("machines.csv"));
    List<Row> models = machines.stream().flatMap(TestFarm::model).distinct().toList();
    if (!models.isEmpty()) {
      Row.write(models, folder.resolve("models.csv"));
    }
    return folder;
  }

  public String name() {
    return farm.text("farm");
  }

  public TestFarm with(String header, Object value) {
    return new TestFarm(farm.with(header, value), machines, operations);
  }

  public TestFarm withMachines(UnaryOperator<Row> change) {
    return new TestFarm(farm, machines.stream().map(change).toList(), operations);
  }

  public TestFarm withOperations(UnaryOperator<Row> change) {
    return new TestFarm(farm, machines, operations.stream().map(change).toList());
  }

  /** The types of which a machine is not retired. */
  public List<String> types() {
    return active().map(machine -> machine.text("type")).distinct().toList();
  }

  List<Row> activeOfType(String type) {
    return active().filter(machine -> machine.is("type", type)).toList();
  }

  static boolean isRetired(Row machine) {
    return machine.has("rate") && machine.number("rate") == 0;
  }

  private Stream<Row> active() {
    return machines.stream().filter(machine -> !isRetired(machine));
  }

  private static List<Row> ownedBy(Row farm, List<Row> rows) {
    return rows.stream().filter(row -> row.is("farm", farm.text("farm"))).toList();
  }

  private static List<Row> rows(List<TestFarm> farms, Function<TestFarm, List<Row>> table) {
    return farms.stream()
        .flatMap(farm -> table.apply(farm).stream().map(row -> row.with("farm", farm.name())))
        .toList();
  }

  private static Stream<Row> model(Row machine) {
    if (CURVE.stream().noneMatch(machine::has)) {
      return Stream.of();
    }
    Row model =
        Row.BLANK.with(
            "model",
            CURVE.stream()
                .map(machine::text)
                .collect(joining("/", machine.text("type") + " ", "")));
    for (String header : CURVE) {
      model = model.with(header, machine.text(header));
    }
    return Stream.of(model);
  }

  private static Row withoutCurve(Row machine) {
    Row bare =
        machine.with("model", model(machine).map(row -> row.text("model")).collect(joining()));
    for (String header : CURVE) {
      bare = bare.with(header, "");
    }
    return bare;
  }
}
