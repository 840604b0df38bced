package org.fieldready.testing.season;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Seeded farms of 11 operations, each of which would fill 55% to 100% of its window if alone. */
public final class SmallFarms {
  private static final List<Row> MODELS =
      Row.table(
          """
          type    | initial availability | wear share | life hours | mttr
          combine | 0.93                 | 0.55       | 3000       | 7
          tractor | 0.96                 | 0.5        | 12000      | 9
          sprayer | 0.95                 | 0.4        | 4000       | 5
          drill   | 0.94                 | 0.5        | 1500       | 4
          """);

  private static final List<Row> YEAR =
      Row.table(
          """
          operation         | type    | start date | window days | loss per day | after
          Cultivation       | tractor | 2027-04-09 | 10          |              |
          Barley sowing     | drill   | 2027-04-12 | 12          | 0.01         | Cultivation
          Maize sowing      | drill   | 2027-04-24 | 12          | 0.01         |
          Spraying          | sprayer | 2027-05-18 | 7           | 0.01         |
          Barley harvest    | combine | 2027-07-08 | 10          | 0.01         |
          Wheat harvest     | combine | 2027-07-15 | 14          | 0.01         |
          Stubble discing   | tractor | 2027-07-18 | 22          |              | Wheat harvest
          Sunflower harvest | combine | 2027-09-08 | 16          | 0.01         |
          Wheat sowing      | drill   | 2027-09-16 | 16          | 0.01         | Sunflower harvest
          Maize harvest     | combine | 2027-09-26 | 28          | 0.01         |
          Ploughing         | tractor | 2027-10-03 | 32          |              | Maize harvest
          """);

  private final Random random;
  private int made;

  public SmallFarms(long seed) {
    this.random = new Random(seed);
  }

  /**
   * Every other farm sows with sets of a tractor and a drill. {@code workable} gives an operation's
   * share.
   */
  public TestFarm next(ToDoubleFunction<Row> workable) {
    made++;
    boolean hasSets = made % 2 == 0;
    List<Row> machines = new ArrayList<>();
    add(machines, MODELS.get(0), random.nextInt(2, 5));
    add(machines, MODELS.get(1), random.nextInt(2, hasSets ? 4 : 6));
    add(machines, MODELS.get(2), 1);
    add(machines, MODELS.get(3), hasSets ? random.nextInt(1, 3) : 0);
    TestFarm farm = new TestFarm("Farm " + made, machines, YEAR);
    return farm.withOperations(row -> sized(crewed(row, farm), farm, workable));
  }

  private void add(List<Row> machines, Row model, int count) {
    for (int i = 1; i <= count; i++) {
      machines.add(
          Row.BLANK
              .with("machine", model.text("type") + " " + i)
              .with("meter", random.nextInt((int) model.number("life hours")))
              .with("season hours", 400)
              .with("rate", random.nextInt(25, 46) / 10.0)
              .orElse(model));
    }
  }

  private Row crewed(Row operation, TestFarm farm) {
    List<String> tractors = names(farm, "tractor");
    Collections.shuffle(tractors, random);
    List<String> drills = names(farm, "drill");
    if (operation.is("type", "drill") && !drills.isEmpty()) {
      return operation.with(
          "machines",
          IntStream.range(0, drills.size())
              .mapToObj(i -> tractors.get(i) + " + " + drills.get(i))
              .collect(joining("; ")));
    }
    if (operation.is("type", "drill") || operation.is("type", "tractor")) {
      int count = random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(tractors.size());
      return operation
          .with("type", "tractor")
          .with("machines", String.join("; ", tractors.subList(0, count)));
    }
    return operation;
  }

  private Row sized(Row usual, TestFarm farm, ToDoubleFunction<Row> workable) {
    Row operation =
        usual.with(
            "start date", LocalDate.parse(usual.text("start date")).plusDays(random.nextInt(3)));
    int hours = 10 + 2 * random.nextInt(3);
    double share = workable.applyAsDouble(operation);
    double perHour =
        Rig.crew(farm, operation).stream()
            .mapToDouble(rig -> rig.rate() / (1 + rig.repairs().ratio()))
            .sum();
    double full = perHour * hours * share * operation.number("window days");
    return operation
        .with("area", Math.round(random.nextDouble(0.55, 1) * full))
        .with("hours per day", hours)
        .with("workable share", share)
        .with("yield", 5)
        .with("price", 200);
  }

  private static List<String> names(TestFarm farm, String type) {
    return new ArrayList<>(
        farm.activeOfType(type).stream().map(row -> row.text("machine")).toList());
  }
}
