package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.fieldready.testing.TypedPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the overview, the farm's sheet and its letter advise. No machine here ever fails. */
class AdviceTest {
  private static final String MODELS = "model,initial availability,wear share,power";
  private static final String WORK =
      "operation,type,machines,area,start date,window days,hours per day,workable share,"
          + "yield,price,loss per day";

  @TempDir Path folder;

  /** At 20 ha a day, Beet and Oats end 4 days late. They lose 1,600 and 400; Mowing is later. */
  @Test
  void theCostliestComeFirstAndWorkWithNoLossIsNotListed() throws IOException {
    TypedPlan plan =
        tractors("A,tractor,0,400,2")
            .table(
                "operations",
                WORK,
                "Mowing,tractor,,500,2027-05-01,18,10,1,,,",
                "Oats,tractor,,280,2027-06-01,10,10,1,5,50,0.01",
                "Beet,tractor,,280,2027-07-01,10,10,1,5,200,0.01");

    for (Results shown : List.of(overview(plan), farmSheet(plan))) {
      String sheet = shown.text("Overview").isEmpty() ? "Forecast" : "Overview";
      assertThat(shown.column(sheet, "Rough loss")).containsExactly(1600.0, 400.0);
      assertThat(shown.text(sheet))
          .contains("roughly 2,000 in an average season", "below hold 100%")
          .doesNotContain("Mowing", " t,");
    }
  }

  @Test
  void withNoMoneyTheLatestComeFirst() throws IOException {
    TypedPlan plan =
        tractors("A,tractor,0,400,2")
            .table(
                "operations",
                WORK,
                "Rolling,tractor,,240,2027-05-01,10,10,1,,,",
                "Mowing,tractor,,500,2027-06-01,18,10,1,,,");

    assertThat(overview(plan).column("Overview", "Days late")).containsExactly(7.0, 2.0);
    assertThat(letter(plan)).containsSubsequence("Mowing", "Days late: 7", "Rolling");
  }

  @Test
  void aRateTenTimesTooLowIsSaidFirst() throws IOException {
    TypedPlan plan =
        tractors("A,tractor,0,400,0.4")
            .table("operations", WORK, "Wheat,tractor,,350,2027-07-01,10,10,1,5,200,0.01");
    String said = "it needs 35 ha a day, and has 4.";

    assertThat(plan.write().out()).contains("operations.csv, row 2", "It needs 35 ha a day");
    Results shown = Results.of(plan.file());
    for (String text : List.of(shown.text("Overview"), letter(plan))) {
      assertThat(text)
          .containsSubsequence(said, "Lateness costs", "Check those rates", "worth paying");
    }
    assertThat(shown.text("Plan")).contains("cannot come near the window");
  }

  /** Sowing waits for A. B is busy then, and C, which is free, has the power that is tried. */
  @ParameterizedTest
  @CsvSource({"'', C", "200, C", "199, ''"})
  void aFreeMachineIsOfferedFirstUnlessItIsWeaker(String power, String spare) throws IOException {
    TypedPlan plan =
        new TypedPlan(folder)
            .table(
                "machines",
                "machine,type,model,meter,season hours,rate",
                "A,tractor,Big,0,400,2",
                "B,tractor,Big,0,400,2",
                "C,tractor,Other,0,400,2")
            .table("models", MODELS, "Big,1,0,200", "Other,1,0," + power)
            .table(
                "operations",
                WORK,
                "Spraying,tractor,A,160,2027-05-01,9,10,1,5,200,0.01",
                "Hauling,tractor,B,300,2027-05-01,30,10,1,,,",
                "Sowing,tractor,A,160,2027-05-01,12,10,1,5,200,0.01");

    assertThat(plan.results().texts("plan_spare")).containsExactly("", "", spare);
    Results shown = Results.of(plan.file());
    for (String text : List.of(shown.text("Overview"), shown.text("Remedies"), letter(plan))) {
      if (spare.isEmpty()) {
        assertThat(text).doesNotContain("At no cost");
      } else {
        assertThat(text).containsSubsequence("At no cost: Sowing waits for A. Use C", "longer");
      }
    }
  }

  /** Both windows are 26 days, which is 13 columns. A needs 39 days, and the drill 13. */
  @Test
  void theCalendarShowsEachMachineAndTheDrivers() throws IOException {
    TypedPlan plan =
        new TypedPlan(folder)
            .table("farms", "farm,drivers", "Nyva,2")
            .table(
                "machines",
                "machine,type,meter,season hours,rate,pulled by",
                "A,tractor,0,400,2,",
                "B,tractor,0,400,2,",
                "Drill,drill,0,200,2,tractor")
            .table("models", MODELS, "tractor,1,0,", "drill,1,0,")
            .table(
                "operations",
                WORK,
                "Ploughing,tractor,A,780,2027-05-01,26,10,1,,,",
                "Sowing,drill,,260,2027-05-01,26,10,1,,,");

    for (Results shown : List.of(overview(plan), farmSheet(plan))) {
      List<Map<String, Object>> lines = shown.table("Calendar", "Operation, or machine");
      assertThat(lines.stream().skip(3).map(line -> line.get("Operation, or machine")))
          .containsExactly("Drivers", "A", "B", "Drill");
      assertThat(lines.stream().skip(3).map(line -> line.get("1 May")))
          .containsExactly(100.0, 175.0, 25.0, 50.0);
    }
  }

  @Test
  void aFarmWithARowInErrorGetsNoAdviceAndNoAllClear() throws IOException {
    TypedPlan plan =
        tractors("A,tractor,0,400,2")
            .table(
                "operations",
                WORK,
                "Oats,tractor,,20,2027-06-01,10,10,1,,,",
                "Beet,tractor,,20,2027-07-01,10,10,1,,,");
    assertThat(overview(plan).text("Overview"))
        .contains("at least an 80% chance", "No machine is due", "in the next three seasons");

    Results shown =
        new Filled(plan.file()).type(book -> book.sheet("Operations").put("D5", "Z")).calculated();

    assertThat(shown.text("Overview"))
        .contains("Oats", "get no advice")
        .doesNotContain("at least an 80%", "No machine is due", "known to help", "gains");
    assertThat(shown.text("Renewal")).contains("No advice until").doesNotContain("after 20");
    assertThat(Cli.run("distribute", plan.file(), "--out", folder.resolve("o")).exitCode()).isOne();
  }

  @Test
  void aMachineInNoOperationHasNoCostOfDowntimeAndItsCurveIsCalledAssumed() throws IOException {
    TypedPlan plan =
        new TypedPlan(folder)
            .machines("Busy,tractor,6000,700,2", "Idle,tractor,6000,700,2")
            .table("models", "model,new price", "tractor,100000")
            .operations("Sowing,tractor,Busy,,200,2027-05-01,10,1,,");

    PublishedColumns published = plan.results();

    assertThat(published.numbers("costs_downtimeCost")[0]).isPositive();
    assertThat(published.numbers("costs_downtimeCost")[1]).isCloseTo(0, within(1e-9));
    Results shown = Results.of(plan.file());
    assertThat(shown.column("Renewal", "Replace in season").get(0))
        .isEqualTo(2026 + published.numbers("costs_due")[0]);
    assertThat(List.of(shown.text("Overview"), letter(plan)))
        .allMatch(text -> text.contains("For 2 of 2 machines this rests on assumed curves"));
  }

  private TypedPlan tractors(String... lines) throws IOException {
    return new TypedPlan(folder).machines(lines).table("models", MODELS, "tractor,1,0,");
  }

  private static Results overview(TypedPlan plan) throws IOException {
    plan.results();
    return Results.of(plan.file());
  }

  private Results farmSheet(TypedPlan plan) throws IOException {
    return Results.of(distributed(plan, "_forecast.xlsx"));
  }

  private String letter(TypedPlan plan) throws IOException {
    return Files.readString(distributed(plan, "_forecast.html"));
  }

  private Path distributed(TypedPlan plan, String ending) throws IOException {
    Path out = Files.createTempDirectory(folder, "out");
    Cli.ok("distribute", plan.file(), "--out", out);
    try (var files = Files.list(out)) {
      return files.filter(file -> file.toString().endsWith(ending)).findAny().orElseThrow();
    }
  }
}
