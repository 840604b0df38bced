package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.fieldready.testing.TypedPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a farm need not type. */
class FirstPlanTest {
  private static final String WORK =
      "operation,crop,type,area,price,start date,window days,hours per day,workable share,loss per"
          + " day,after";

  @TempDir Path folder;

  /** At 20 ha a day, the last 80 of 280 ha are 2 days late on average. */
  @Test
  void blanksComeFromTheCropAndTheLossIsShownByCrop() throws IOException {
    TypedPlan plan =
        steadyFarm("Wheat,280,5,200", "Oats,500,2,100")
            .table(
                "operations",
                WORK,
                "Sowing,Wheat,tractor,,,2027-04-01,10,10,1,0.01,",
                "Harvest,Wheat,tractor,,400,2027-07-01,10,10,1,0.01,",
                "Harvest,Oats,tractor,280,,2027-08-01,10,10,1,0.01,");

    assertThat(plan.results().numbers("plan_moneyLost"))
        .containsExactly(new double[] {1600, 3200, 320}, within(0.1));
    Cli.ok("distribute", plan.file(), "--out", folder);
    assertThat(Results.of(plan.file()).text("Overview"))
        .contains("By crop: Wheat 4,800; Oats 320.", "Harvest, Oats");
    assertThat(Results.of(folder.resolve("My farm_forecast.xlsx")).text("Forecast"))
        .contains("By crop: Wheat 4,800; Oats 320.");
  }

  @Test
  void workOfNoAreaOrOfRetiredMachinesIsLeftOutAndHoldsUpNothing() throws IOException {
    TypedPlan plan =
        steadyFarm("Wheat,100,5,200", "Oats,0,,")
            .table(
                "operations",
                WORK,
                "Oat harvest,Oats,baler,900,,2027-07-01,10,10,1,0.01,",
                "Discing,Wheat,tractor,,,2027-07-01,10,10,1,,Oat harvest",
                "Rolling,Wheat,roller,,,2027-08-01,10,10,1,,",
                "Sowing,Wheat,tractor,,,2027-08-01,10,10,1,,Rolling");

    PublishedColumns results = plan.results();

    assertThat(results.texts("plan_state")).containsExactly("noArea", "open", "retired", "open");
    assertThat(results.numbers("plan_waiting")[1] + results.numbers("plan_waiting")[3])
        .isCloseTo(0, within(1e-3));
    assertThat(results.numbers("farms_incomplete")[0]).isZero();
    assertThat(Results.of(plan.file()).text("Overview"))
        .contains("all their machines are retired: 1, such as Rolling")
        .doesNotContain("need attention");
    Cli.ok("distribute", plan.file(), "--out", folder);
    assertThat(Files.readString(folder.resolve("My farm_forecast.html")))
        .contains("such as Rolling");
  }

  @Test
  void anUnknownTypeOrCropStaysAnError() throws IOException {
    Cli run =
        steadyFarm("Wheat,100,5,200")
            .table(
                "operations",
                WORK,
                "Baling,Wheat,baler,,,2027-07-01,10,10,1,,",
                "Sowing,Weat,tractor,50,,2027-07-01,10,10,1,,",
                "Discing,,tractor,,,2027-07-01,10,10,1,,")
            .write();

    assertThat(run.err())
        .containsSubsequence("no machine of this type", "no such crop", "or name a crop");
  }

  @Test
  void blankHoursAreAssumedMarkedAndGetNoAdvice() throws IOException {
    TypedPlan plan =
        new TypedPlan(folder)
            .table(
                "machines",
                "machine,type,meter,season hours,age,pulled by",
                "T,трактор,,,10,",
                "C,combine,,,,",
                "Own,sprayer,,,,",
                "Trailed,sprayer,,,3,T",
                "Logged,plough,,150,,",
                "Known,plough,900,150,,")
            .history("Logged,2026,500,150,9");

    PublishedColumns results = plan.results();

    assertThat(results.numbers("machines_seasonHours"))
        .containsExactly(700, 350, 350, 200, 150, 150);
    assertThat(results.numbers("machines_meter")).containsExactly(7000, 1500, 4000, 600, 650, 900);
    assertThat(results.texts("costs_due").subList(0, 5)).containsOnly("");
    assertThat(results.numbers("costs_due")[5]).isPositive();
    Results shown = Results.of(plan.file());
    assertThat(shown.text("Forecast")).contains("Meter assumed. Season hours assumed: 700.");
    assertThat(shown.text("Overview")).contains("get no advice: 5");
    Cli.ok("distribute", plan.file(), "--out", folder, "--forms");
    assertThat(Results.of(folder.resolve("My farm_form.xlsx")).table("Machines", "Machine"))
        .extracting(row -> row.get("Meter (h)"))
        .containsExactly(null, null, null, null, null, 900.0);
  }

  @Test
  void oneFarmNeedsNoNameButTwoDo() throws IOException {
    Filled plan =
        Filled.of(folder, "fleet-plan", "--empty", "--rows", 3)
            .type(
                book ->
                    book.sheet("Machines")
                        .row("A4", "A", null, "tractor", null, null, null, 2)
                        .sheet("Operations")
                        .row("B4", "Sowing", "tractor", null, null, 100, 46_500, 20, 10));
    assertThat(farmsNamedIn(plan)).containsOnly("My farm");

    plan.type(book -> book.sheet("Farms").put("A5", "Nyva"));
    assertThat(farmsNamedIn(plan)).containsOnly("Nyva");

    plan.type(book -> book.sheet("Farms").put("A4", "Dubrava"));
    assertThat(plan.calculated().text("Machines")).contains("Farm: fill this in");
  }

  private static List<String> farmsNamedIn(Filled plan) throws IOException {
    Cli.ok("recalc", plan.file(), "--in-place");
    PublishedColumns published = PublishedColumns.of(plan.file());
    assertThat(published.numbers("plan_chance")[0]).isPositive();
    return List.of(
        String.join("", published.texts("farms_farm")),
        published.texts("machines_farm").get(0),
        published.texts("operations_farm").get(0));
  }

  private TypedPlan steadyFarm(String... crops) throws IOException {
    return new TypedPlan(folder)
        .machines("A,tractor,0,400,2", "R,roller,0,200,0")
        .table("models", "model,initial availability,wear share", "tractor,1,0")
        .table("crops", "crop,area,yield,price", crops);
  }
}
