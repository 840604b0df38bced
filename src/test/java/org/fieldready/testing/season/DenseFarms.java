package org.fieldready.testing.season;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.fieldready.testing.Needs;

/**
 * Seeded farms made from a technology map of 54 operations. Each crop has 70% to 140% of its area
 * there and moves by up to five days, each window gains up to four days, and one set in four has
 * another tractor.
 */
public final class DenseFarms {
  private static final String TRACTOR = "tractor";

  private final Random random;
  private final TestFarm map;

  public DenseFarms(long seed) throws IOException {
    random = new Random(seed);
    map = TestFarm.read(Needs.shared("cases/season/map")).get(0);
  }

  public TestFarm plain() {
    return varied(1).withOperations(this::withOtherTractors);
  }

  /** Two to four tractors pull any implement, on half the area. */
  public TestFarm pulled() {
    TestFarm farm = varied(0.5);
    List<Row> tractors = new ArrayList<>(map.activeOfType(TRACTOR));
    Collections.shuffle(tractors, random);
    List<Row> sold = tractors.subList(random.nextInt(2, 5), tractors.size());
    List<Row> implementsInSets =
        farm.operations().stream().flatMap(this::implementsOf).distinct().toList();
    return new TestFarm(
            farm.farm(),
            farm.machines().stream().filter(machine -> !sold.contains(machine)).toList(),
            farm.operations())
        .withMachines(row -> implementsInSets.contains(row) ? row.with("pulled by", TRACTOR) : row)
        .withOperations(this::withImplementsAlone);
  }

  /** Three to five drivers, who do not drive the trucks. */
  public TestFarm fewDrivers() {
    TestFarm farm = plain().with("drivers", random.nextInt(3, 6));
    return new TestFarm(
        farm.farm(),
        farm.machines(),
        farm.operations().stream().filter(row -> !row.is("type", "truck")).toList());
  }

  /**
   * On a day from April to October. Work whose window has passed is done, and work within its
   * window is done in part, but no further than what it follows. One machine that is needed is out.
   */
  public TestFarm underWay() {
    TestFarm farm = plain();
    LocalDate asOf = LocalDate.of(2027, 4, 10).plusDays(random.nextInt(180));
    int today = asOf.getDayOfYear() - 1;
    List<Row> work = farm.operations();
    double[] shares = new double[work.size()];
    Urgency urgency = new Urgency(work);
    for (int row : urgency.mostUrgentFirst()) {
      double passed = (today - Urgency.start(work.get(row))) / work.get(row).number("window days");
      double share =
          passed > 1.2 ? 1 : Math.max(0, Math.min(1, passed * random.nextDouble(0.5, 1.1)));
      OptionalInt followed = urgency.followed(row);
      shares[row] = followed.isPresent() ? Math.min(share, shares[followed.getAsInt()]) : share;
    }
    Row next =
        work.stream()
            .filter(row -> shares[work.indexOf(row)] < 1)
            .min(Comparator.comparingDouble(Urgency::deadline))
            .orElseThrow();
    Row out = Rig.crew(farm, next).get(0).machines().get(0);
    return farm.with("as of", asOf)
        .withMachines(
            row ->
                row.equals(out) ? row.with("back on", asOf.plusDays(random.nextInt(2, 11))) : row)
        .withOperations(
            row -> {
              long done = Math.round(shares[work.indexOf(row)] * row.number("area"));
              return done > 1 ? row.with("done", done) : row;
            });
  }

  /** Haulage takes 50% to 110% of what the combines can cut, and one row in six has a priority. */
  public TestFarm hauledAndRanked() {
    TestFarm farm = plain();
    return farm.withOperations(
            row -> {
              double cut = Rig.crew(farm, row).stream().mapToDouble(Rig::rate).sum();
              return row.is("type", "combine")
                  ? row.with(
                      "haulage",
                      Math.round(random.nextDouble(0.5, 1.1) * cut * row.number("yield")))
                  : row;
            })
        .withOperations(
            row -> random.nextInt(6) == 0 ? row.with("priority", random.nextInt(1, 5)) : row);
  }

  private TestFarm varied(double size) {
    Map<String, Double> areas = new HashMap<>();
    Map<String, Integer> shifts = new HashMap<>();
    return map.withOperations(
        row -> {
          String crop = row.text("operation").replaceAll(":.*", "");
          double area = areas.computeIfAbsent(crop, unused -> size * random.nextDouble(0.7, 1.4));
          int shift = shifts.computeIfAbsent(crop, unused -> random.nextInt(-5, 6));
          return row.with("area", Math.round(area * row.number("area")))
              .with("start date", LocalDate.parse(row.text("start date")).plusDays(shift))
              .with("window days", (int) row.number("window days") + random.nextInt(5));
        });
  }

  private Row withOtherTractors(Row operation) {
    List<Row> tractors = map.activeOfType(TRACTOR);
    String named = operation.text("machines");
    for (List<Row> set : sets(operation).toList()) {
      String other = tractors.get(random.nextInt(tractors.size())).text("machine");
      if (random.nextInt(4) == 0 && !named.contains(other)) {
        named = named.replace(set.get(0).text("machine"), other);
      }
    }
    return operation.with("machines", named);
  }

  private Row withImplementsAlone(Row operation) {
    List<Row> pulled = implementsOf(operation).toList();
    return pulled.isEmpty()
        ? operation
        : operation
            .with("type", pulled.get(0).text("type"))
            .with(
                "machines",
                String.join("; ", pulled.stream().map(row -> row.text("machine")).toList()));
  }

  private Stream<Row> implementsOf(Row operation) {
    return sets(operation).map(set -> set.get(1));
  }

  /** The map names the tractor first. */
  private Stream<List<Row>> sets(Row operation) {
    return Rig.named(map, operation).stream().filter(item -> item.size() == 2);
  }
}
