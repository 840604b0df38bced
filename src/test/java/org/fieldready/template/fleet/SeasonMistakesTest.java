package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.testing.Cli;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.TestBook;
import org.fieldready.testing.TypedPlan;
import org.fieldready.testing.season.FarmChange;
import org.fieldready.testing.season.PlannedSeason;
import org.fieldready.testing.season.PlannedSeason.Line;
import org.fieldready.testing.season.TestFarm;
import org.fieldready.testing.season.TinyFarm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in an operation stops an import, and in a sheet leaves out that row alone. */
class SeasonMistakesTest {
  private static final int LONGEST_CHAIN = 32;

  /** Spraying is the most urgent, so every other operation would feel it. */
  private static final TestFarm WHOLE =
      TinyFarm.of(
          "Whole",
          """
          machine | initial availability | mttr
          A       | 0.9                  | 8
          B       | 0.8                  | 8
          operation | machines | day | area | window days | workable share | loss per day | after
          Discing   | A        | 0   | 150  | 14          | 0.7            |              |
          Spraying  |          | 1   | 200  | 5           | 0.7            | 0.01         |
          Sowing    | B        | 2   | 150  | 12          | 0.7            | 0.01         | Discing
          Rolling   |          | 4   | 150  | 20          | 0.7            | 0.002        |
          """);

  private static final int SPRAYING = 1;

  private record Mistake(String header, Object typed) {
    TestFarm farm() {
      return WHOLE.with("farm", header + " mistaken");
    }
  }

  private static final List<Mistake> MISTAKES =
      List.of(
          new Mistake("Area (ha)", "lots"),
          new Mistake("Start date", "soon"),
          new Mistake("Priority", 12),
          new Mistake("Machines", "A; Z"),
          new Mistake("Type", "baler"),
          new Mistake("After operation", "Weeding"));

  @TempDir Path folder;

  @Test
  void aRowInErrorIsLeftOutAndItsFarmIsMarked() throws IOException {
    TestFarm without =
        new TestFarm(
            "Without",
            WHOLE.machines(),
            WHOLE.operations().stream().filter(row -> !row.is("operation", "Spraying")).toList());
    List<TestFarm> farms = new ArrayList<>(List.of(without));
    MISTAKES.forEach(mistake -> farms.add(mistake.farm()));
    PlannedSeason sound = PlannedSeason.of(folder, farms);
    TestBook book = TestBook.open(sound.file());
    for (Mistake mistake : MISTAKES) {
      book.under(
          "Operations",
          mistake.header,
          sound.operations(mistake.farm()).get(SPRAYING).index(),
          mistake.typed);
    }
    book.save(sound.file());

    PlannedSeason plan = sound.recalculated();

    assertThat(sound.columns().numbers("farms_incomplete")).doesNotContain(1);
    assertThat(plan.farm(without).number("farms_incomplete")).isZero();
    assertThat(Arrays.stream(worths(plan, without)).sum()).isPositive();
    for (Mistake mistake : MISTAKES) {
      TestFarm farm = mistake.farm();
      List<Line> rest = new ArrayList<>(plan.operations(farm));
      Line wrong = rest.remove(SPRAYING);
      assertThat(wrong.text("operations_problem")).as(farm.name()).isNotEmpty();
      assertThat(wrong.text("plan_chance")).as(farm.name()).isEmpty();
      assertThat(plan.farm(farm).number("farms_incomplete")).as(farm.name()).isOne();
      assertThat(figures(rest))
          .as(farm.name())
          .containsExactly(figures(plan.operations(without)), within(1e-6));
      assertThat(worths(plan, farm)).as(farm.name()).containsOnly(0);
      assertThat(plan.machines(farm)).allMatch(machine -> machine.text("costs_due").isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Wheat,combine,,,90,2027-07-01,9,1,,Wheat       | has that name
          Wheat,combine,,,90,2027-07-01,9,1,,Sowing      | circle
          Wheat,combine,A + Z,,90,2027-07-01,9,1,,       | A named machine is not one
          Wheat,combine,T + U,,90,2027-07-01,9,1,,       | neither it nor its set
          Wheat,combine,B + T,,90,2027-07-01,9,1,,       | has no rate
          """)
  void aMistakeIsNamedWithItsRow(String operation, String message) throws IOException {
    Cli run = machines().operations(operation, "Sowing,tractor,,,90,2027-09-01,9,1,,Wheat").write();

    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("operations.csv, row 2", message);
  }

  @Test
  void aRigThatRepeatsAMachineIsDroppedWithAWarning() throws IOException {
    TypedPlan twice = machines().operations("Wheat,combine,A + T; B + T,3,90,2027-07-01,9,1,,");
    TypedPlan once = machines().operations("Wheat,combine,A + T,3,90,2027-07-01,9,1,,");

    Cli run = twice.write();

    assertThat(run.out() + run.err()).contains("operations.csv, row 2", "twice");
    assertThat(PublishedColumns.of(twice.file()).numbers("plan_days")[0])
        .isEqualTo(once.results().numbers("plan_days")[0]);
  }

  @Test
  void anImportNamesTheMachinesThatAreRetired() throws IOException {
    Cli run = new TypedPlan(folder).machines("Old,tractor,9000,400,0").write();

    assertThat(run.out() + run.err()).contains("retired", "Old (My farm)", "clear its rate");
  }

  @Test
  void aChainMayHaveThirtyTwoOperationsAndNoMore() throws IOException {
    Cli tooLong = chainOf(LONGEST_CHAIN + 1).write();

    assertThat(chainOf(LONGEST_CHAIN).results().texts("plan_chance").subList(0, LONGEST_CHAIN))
        .doesNotContain("");
    assertThat(tooLong.exitCode()).isOne();
    assertThat(tooLong.err()).contains("operations.csv, row", String.valueOf(LONGEST_CHAIN));
  }

  private TypedPlan chainOf(int length) throws IOException {
    return machines()
        .operations(
            IntStream.rangeClosed(1, length)
                .mapToObj(
                    i ->
                        "Pass %s,tractor,,,20,2027-07-01,30,1,,%s"
                            .formatted(i, i == 1 ? "" : "Pass " + (i - 1)))
                .toArray(String[]::new));
  }

  private TypedPlan machines() throws IOException {
    return new TypedPlan(folder)
        .machines(
            "A,combine,0,400,2", "B,combine,0,400,", "T,tractor,0,400,2", "U,tractor,0,400,2");
  }

  private static double[] figures(List<Line> operations) {
    return operations.stream()
        .flatMapToDouble(
            row ->
                List.of("plan_chance", "plan_begin", "plan_safeFinish", "plan_waiting").stream()
                    .mapToDouble(row::number))
        .toArray();
  }

  private static double[] worths(PlannedSeason plan, TestFarm farm) {
    return FarmChange.allFor(WHOLE).stream().mapToDouble(each -> plan.worth(farm, each)).toArray();
  }
}
