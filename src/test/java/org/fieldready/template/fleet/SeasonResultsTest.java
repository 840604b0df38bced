package org.fieldready.template.fleet;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fieldready.model.DowntimeCurve;
import org.fieldready.model.Fleet;
import org.fieldready.model.Machine;
import org.fieldready.model.Solution;
import org.fieldready.testing.Results;
import org.fieldready.testing.season.FarmChange;
import org.fieldready.testing.season.FarmChange.Kind;
import org.fieldready.testing.season.PlannedSeason;
import org.fieldready.testing.season.PlannedSeason.Line;
import org.fieldready.testing.season.RainGauge;
import org.fieldready.testing.season.SeasonReplay;
import org.fieldready.testing.season.TestFarm;
import org.fieldready.testing.season.TinyFarm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the plan says beside each operation's end: its crew, its shares and the remedies. */
class SeasonResultsTest {
  private static final TestFarm CALENDAR =
      TinyFarm.of(
          "Calendar",
          """
          machine | type
          A       | combine
          B       | combine
          operation | type    | day | area | window days
          Barley    | combine | 0   | 300  | 20
          Wheat     | combine | 10  | 560  | 10
          """);

  private static final TestFarm SHARED =
      TinyFarm.of(
          "Shared",
          """
          machine
          A
          B
          operation | machines | area | window days
          Urgent    | A        | 200  | 12
          Patient   |          | 380  | 40
          """);

  private static final TestFarm WORN =
      TinyFarm.of(
          "Worn",
          """
          machine | meter | rate | initial availability | wear share | life hours | mttr
          A       | 2900  | 3.2  | 0.95                 | 0.5        | 3000       | 8
          B       | 700   | 4    | 0.95                 | 0.5        | 3000       | 8
          Old     | 9000  | 0    | 0.95                 | 0.5        | 3000       | 8
          operation | day | area | hours per day | workable share | loss per day
          Wheat     | 0   | 1440 | 12            | 0.8            | 0.01
          Maize     | 20  | 900  | 10            | 0.7            | 0.01
          """);

  private static final TestFarm PULLED =
      TinyFarm.of(
          "Pulled",
          """
          machine | type    | pulled by
          A       | tractor |
          Drill   | drill   | tractor
          Plough  | plough  | A
          operation | type   | day | area
          Sowing    | drill  | 0   | 100
          Ploughing | plough | 10  | 100
          """);

  /** At 20 ha a day, the last 200 ha are 5 days late on average, and lose 10,000. */
  private static final String LATE =
      """
      operation | area | window days | loss per day
      Sowing    | 400  | 10          | 0.01
      """;

  private static final TestFarm ONE_MACHINE = TinyFarm.of("One machine", "machine\nA\n" + LATE);
  private static final TestFarm TWO_MACHINES = TinyFarm.of("Two", "machine\nA\nB\n" + LATE);
  private static final TestFarm ONE_DRIVER =
      TWO_MACHINES.with("farm", "One driver").with("drivers", 1);
  private static final TestFarm FEW_TRUCKS =
      TWO_MACHINES.with("farm", "Few trucks").withOperations(row -> row.with("haulage", 10));

  /** An operating hour brings 1 hour of repairs, where a new machine would have 0.3. */
  private static final TestFarm OLD_MACHINE =
      TinyFarm.of(
          "Old machine",
          """
          machine | meter | season hours | rate | initial availability | wear share | life hours
          A       | 1400  | 200          | 4    | 0.8                  | 0.5        | 1000
          """
              + LATE);

  private static final List<TestFarm> FARMS =
      List.of(CALENDAR, SHARED, WORN, PULLED, ONE_MACHINE, ONE_DRIVER, FEW_TRUCKS, OLD_MACHINE);

  private static PlannedSeason plan;
  private static Results shown;

  @BeforeAll
  static void planAllFarms(@TempDir Path folder) throws IOException {
    plan = PlannedSeason.of(folder, FARMS);
    shown = Results.of(plan.file());
  }

  @Test
  void anOperationsOwnDaysAreWhatFleetDurationSays() {
    // Each machine's repairs stay as they are in the middle of its 400 season hours.
    DowntimeCurve curve = DowntimeCurve.fromSpecification(0.95, 0.5, 3000);
    Fleet crew =
        Fleet.of(
            List.of(
                new Machine(new DowntimeCurve(curve.a1() + 2 * curve.a2() * 3100, 0), 0, 3.2),
                new Machine(new DowntimeCurve(curve.a1() + 2 * curve.a2() * 900, 0), 0, 4)));

    assertThat(plan.operations(WORN).get(0).number("plan_days"))
        .isCloseTo(crew.duration(1440, Solution.EXACT) / (12 * 0.8), within(1e-6));
    assertThat(plan.operations(WORN).get(1).number("plan_days"))
        .isCloseTo(crew.duration(900, Solution.EXACT) / (10 * 0.7), within(1e-6));
  }

  @Test
  void aRetiredMachineGetsNoAdvice() {
    assertThat(plan.machines(WORN).get(2).text("costs_due")).isEmpty();
    assertThat(plan.offers(WORN).stream().map(offer -> offer.text("offers_worst")))
        .contains("A")
        .doesNotContain("Old");
  }

  @Test
  void aRigHasNoPartnerWhereATypePulls() {
    int tractor = plan.machines(PULLED).get(0).index() + 1;

    assertThat(
            plan.rigs(plan.operations(PULLED).get(0)).stream().map(SeasonResultsTest::machinesOf))
        .containsExactly(List.of(tractor + 1, 0, tractor));
    assertThat(
            plan.rigs(plan.operations(PULLED).get(1)).stream().map(SeasonResultsTest::machinesOf))
        .containsExactly(List.of(tractor + 2, tractor, 0));
  }

  @Test
  void anOperationThatWaitsForAMachineIsMarked() {
    assertThat(plan.operations(SHARED).stream().map(row -> row.number("operations_clash")))
        .containsExactly(0.0, 1.0);
    assertThat(plan.operations(SHARED).get(1).number("plan_awaitsMachines")).isOne();
    assertThat(plan.operations(SHARED).get(1).number("plan_waiting")).isCloseTo(5, within(0.01));
  }

  @Test
  void aMachineThatJoinsLateGetsASmallerShare() {
    // B does 200 ha before A comes free.
    assertThat(
            shown.table("Shares", "Area (ha)").stream()
                .filter(row -> SHARED.name().equals(row.get("Farm")))
                .mapToDouble(row -> (Double) row.get("Area (ha)"))
                .toArray())
        .containsExactly(new double[] {200, 90, 290}, within(0.01));
  }

  @Test
  void theCalendarDrawsTheWindowTheWorkAndTheLoad() {
    // A column is 2 days. Barley needs 7.5 of its 20 days, and the wheat 14 of its 10.
    assertThat(signsOf("Barley")).isEqualTo("■".repeat(8) + "·".repeat(12));
    assertThat(signsOf("Wheat")).isEqualTo("■".repeat(10) + "!".repeat(4));
    assertThat(rightOf("A")).startsWith(1.78, 38.0, 38.0, 38.0, 38.0, 38.0, 178.0);
  }

  /**
   * In T days the loss is 2,000 (T − 10)² / T. That is 10,000 for 20 days, and 5,333 for the 16.7
   * of a longer day. Half the repairs make it 15 days, and a new machine's 13.
   */
  @ParameterizedTest
  @CsvSource({
    "One machine, ONE_MORE, tractor, 10000",
    "One machine, LONGER_DAY, tractor, 4667",
    "Old machine, FASTER_REPAIRS, tractor, 6667",
    "Old machine, REPLACE_WORST, tractor, 8615",
    "One driver, ONE_MORE_DRIVER, '', 10000",
    "Few trucks, ENOUGH_HAULAGE, '', 10000"
  })
  void aRemedyIsWorthTheLossThatItAvoids(String name, Kind kind, String type, double worth) {
    TestFarm farm = FARMS.stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();
    FarmChange remedy = new FarmChange(kind, type);

    assertThat(replayedLoss(farm) - replayedLoss(remedy.applyTo(farm)))
        .isCloseTo(worth, withinPercentage(2));
    // Half of what the contract allows.
    assertThat(plan.worth(farm, remedy)).isCloseTo(worth, withinPercentage(15));
  }

  @Test
  void aMachineIsWorthNothingWithoutADriverOrTrucksForIt() {
    FarmChange oneMore = new FarmChange(Kind.ONE_MORE, "tractor");

    assertThat(plan.worth(ONE_DRIVER, oneMore)).isLessThan(500);
    assertThat(plan.worth(FEW_TRUCKS, oneMore)).isLessThan(500);
  }

  @Test
  void aRemedyOfTheWholeFarmNamesNoTypeAndIsOfferedOnlyWhereItApplies() {
    assertThat(offersOfNoType(ONE_DRIVER)).containsExactly("one_more_driver");
    assertThat(offersOfNoType(FEW_TRUCKS)).containsExactly("enough_haulage");
    assertThat(offersOfNoType(ONE_MACHINE)).isEmpty();
  }

  private static List<String> offersOfNoType(TestFarm farm) {
    return plan.offers(farm).stream()
        .filter(
            offer -> offer.text("offers_type").isEmpty() && offer.text("offers_worst").isEmpty())
        .filter(offer -> offer.number("offers_worth") > 0)
        .map(offer -> offer.text("offers_remedy"))
        .toList();
  }

  private static double replayedLoss(TestFarm farm) {
    return SeasonReplay.of(farm, RainGauge.neverWet(), 2_000).get(0).moneyLost();
  }

  private static List<Integer> machinesOf(Line rig) {
    return List.of("crew_lead", "crew_partner", "crew_puller").stream()
        .map(name -> Integer.valueOf(rig.text(name)))
        .toList();
  }

  private static String signsOf(String operation) {
    return rightOf(operation).stream().skip(2).map(String::valueOf).collect(joining());
  }

  private static List<Object> rightOf(String name) {
    Map<String, Object> cells = shown.cells();
    String row =
        cells.keySet().stream()
            .filter(cell -> cell.matches("Calendar!A\\d+") && cells.get(cell).equals(name))
            .findAny()
            .orElseThrow()
            .replaceAll("\\D", "");
    return cells.keySet().stream()
        .filter(cell -> cell.matches("Calendar![A-Z]+" + row))
        .skip(1)
        .map(cells::get)
        .toList();
  }
}
