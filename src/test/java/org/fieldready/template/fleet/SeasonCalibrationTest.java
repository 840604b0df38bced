package org.fieldready.template.fleet;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fieldready.testing.season.FarmChange;
import org.fieldready.testing.season.FarmKind;
import org.fieldready.testing.season.FarmKind.Sited;
import org.fieldready.testing.season.PlannedSeason;
import org.fieldready.testing.season.PlannedSeason.Line;
import org.fieldready.testing.season.Row;
import org.fieldready.testing.season.SeasonReplay;
import org.fieldready.testing.season.SeasonReplay.Replayed;
import org.fieldready.testing.season.TestFarm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plan against replayed years, on seeded farms. It prints the figures of docs/methods.md. */
@Tag("slow")
class SeasonCalibrationTest {
  private static final long SEED = 2027;
  private static final int REPLAYS = 1_000;

  /** Fewer will do, since the farm has the same luck with a remedy as without. */
  private static final int REPLAYS_OF_A_REMEDY = 300;

  @TempDir Path folder;

  private record Forecast(Line planned, Replayed replayed) {
    double error() {
      return planned.number("plan_chance") - replayed.chanceInTime();
    }

    double plannedLoss() {
      return planned.text("plan_moneyLost").isEmpty() ? 0 : planned.number("plan_moneyLost");
    }

    double shareEndedBySafeFinish() {
      LocalDate newYear = planned.date("plan_date").withDayOfYear(1);
      return replayed.shareEndedBy(
          planned.date("plan_safeFinish").toEpochDay() - newYear.toEpochDay() + 1.0);
    }
  }

  private record Worth(FarmChange remedy, double planned, double replayed, double farmLoss) {
    boolean isClose() {
      return Math.abs(planned - replayed) <= Math.max(0.3 * replayed, 0.05 * farmLoss);
    }

    /** The others are close whatever the plan says. */
    boolean matters() {
      return Math.max(planned, replayed) > 0.05 * farmLoss;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SMALL, 30, 5",
    "DENSE, 12, 5.5",
    "TRACTORS_THAT_PULL, 12, 6",
    "FEW_DRIVERS, 12, 7.5",
    "HAULAGE_AND_PRIORITIES, 12, 6",
    "WEATHER_TABLE, 12, 6",
    "UNDER_WAY, 24, 5.5"
  })
  void chancesAndLossesAgreeWithReplayedYears(FarmKind kind, int count, double allowedPoints)
      throws IOException {
    List<Sited> farms = kind.farms(count, SEED);
    PlannedSeason plan = plan(farms);
    List<Forecast> all = new ArrayList<>();
    for (Sited sited : farms) {
      List<Line> planned = plan.operations(sited.farm());
      List<Replayed> replayed = replay(sited.farm(), sited, REPLAYS);
      for (int i = 0; i < replayed.size(); i++) {
        if (!planned.get(i).text("plan_state").equals("done")) {
          all.add(new Forecast(planned.get(i), replayed.get(i)));
        }
      }
    }

    double points = 100 * mean(all, each -> Math.abs(each.error()));
    double loss = mean(all, Forecast::plannedLoss) / mean(all, each -> each.replayed.moneyLost());

    System.out.printf(
        Locale.ROOT,
        "%s, %d farms: the chance is off by %.1f points, and too hopeful by %.1f; the loss is %.2f"
            + " times the replayed; %.0f%% of seasons end by the nine-in-ten date%n",
        kind,
        count,
        points,
        100 * mean(all, Forecast::error),
        loss,
        100 * mean(all, Forecast::shareEndedBySafeFinish));
    assertThat(points).isLessThanOrEqualTo(allowedPoints);
    assertThat(loss).isBetween(0.75, 1.35);
  }

  @ParameterizedTest
  @CsvSource({"SMALL, 30", "DENSE, 10"})
  void remediesAreWorthWhatTheySaveInReplayedYears(FarmKind kind, int count) throws IOException {
    List<List<Worth>> farms = worths(kind, count, remedy -> true);

    List<Worth> all = farms.stream().flatMap(List::stream).toList();
    List<Worth> large = all.stream().filter(Worth::matters).toList();
    double close = share(all, Worth::isClose);
    double wellLed = share(farms, SeasonCalibrationTest::isLedByAGoodRemedy);

    System.out.printf(
        Locale.ROOT,
        "%s, %d farms: %.0f%% of %d remedies are close, and %.0f%% of the %d that matter; the first"
            + " is nearly the best on %.0f%% of farms%n",
        kind,
        count,
        100 * close,
        all.size(),
        100 * share(large, Worth::isClose),
        large.size(),
        100 * wellLed);
    assertThat(close).isGreaterThanOrEqualTo(0.75);
    assertThat(wellLed).isGreaterThanOrEqualTo(0.9);
  }

  /** These are the roughest of the plan's figures. */
  @ParameterizedTest
  @CsvSource({
    "TRACTORS_THAT_PULL, ONE_MORE, tractor",
    "FEW_DRIVERS, ONE_MORE_DRIVER, ''",
    "HAULAGE_AND_PRIORITIES, ENOUGH_HAULAGE, ''"
  })
  void moreOfWhatAFarmLacksIsValuedWithinAFactorOfThree(
      FarmKind kind, FarmChange.Kind remedy, String type) throws IOException {
    List<Worth> all =
        worths(kind, 12, new FarmChange(remedy, type)::equals).stream()
            .flatMap(List::stream)
            .toList();

    double ratio = mean(all, Worth::planned) / mean(all, Worth::replayed);

    System.out.printf(
        Locale.ROOT,
        "%s, %d farms: %s is valued at %.2f times the replayed, and is close on %.0f%% of them%n",
        kind,
        all.size(),
        remedy,
        ratio,
        100 * share(all, Worth::isClose));
    assertThat(ratio).isBetween(1 / 3.0, 3.0);
  }

  @Test
  void anHourOfDowntimeCostsWhatHalvingThatMachinesRepairsSaves() throws IOException {
    List<Sited> farms = FarmKind.DENSE.farms(3, SEED);
    List<Row> prices =
        farms.get(0).farm().types().stream()
            .map(type -> Row.BLANK.with("model", type).with("new price", 1_000_000))
            .map(
                row ->
                    row.with("rf1", 0.1)
                        .with("rf2", 2)
                        .with("c1", 0.9)
                        .with("c2", 0.1)
                        .with("c3", 0))
            .toList();
    PlannedSeason plan =
        PlannedSeason.of(folder, farms.stream().map(Sited::farm).toList(), "models", prices);

    for (Sited sited : farms) {
      TestFarm farm = sited.farm();
      double loss = loss(farm, sited);
      for (int i = 0; i < farm.machines().size(); i++) {
        Row machine = farm.machines().get(i);
        double replayed = loss - loss(FarmChange.halveRepairs(farm, machine), sited);
        double planned =
            plan.machines(farm).get(i).number("costs_downtimeCost")
                * FarmChange.hoursSavedByHalving(machine);
        assertThat(planned)
            .as("%s of %s", machine.text("machine"), farm.name())
            .isBetween(
                Math.min(replayed / 3, replayed - loss / 100),
                Math.max(replayed * 3, replayed + loss / 100));
      }
    }
  }

  private List<List<Worth>> worths(FarmKind kind, int count, Predicate<FarmChange> isTried)
      throws IOException {
    List<Sited> farms = kind.farms(count, SEED);
    PlannedSeason plan = plan(farms);
    return farms.stream().map(sited -> worths(plan, sited, isTried)).toList();
  }

  private static List<Worth> worths(
      PlannedSeason plan, Sited sited, Predicate<FarmChange> isTried) {
    TestFarm farm = sited.farm();
    double loss = loss(farm, sited);
    return FarmChange.allFor(farm).stream()
        .filter(isTried)
        .map(
            remedy ->
                new Worth(
                    remedy,
                    plan.worth(farm, remedy),
                    loss - loss(remedy.applyTo(farm), sited),
                    loss))
        .toList();
  }

  private static boolean isLedByAGoodRemedy(List<Worth> remedies) {
    return Collections.max(remedies, comparingDouble(Worth::planned)).replayed
        >= 0.8 * Collections.max(remedies, comparingDouble(Worth::replayed)).replayed;
  }

  private PlannedSeason plan(List<Sited> farms) throws IOException {
    return PlannedSeason.of(
        folder,
        farms.stream().map(Sited::farm).toList(),
        "weather",
        farms.stream().flatMap(sited -> sited.weather().stream()).distinct().toList());
  }

  private static double loss(TestFarm farm, Sited site) {
    return replay(farm, site, REPLAYS_OF_A_REMEDY).stream().mapToDouble(Replayed::moneyLost).sum();
  }

  private static List<Replayed> replay(TestFarm farm, Sited site, int replays) {
    return SeasonReplay.of(farm, site.gauge(), replays / site.gauge().years());
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }

  private static <T> double share(List<T> items, Predicate<T> holds) {
    return items.stream().filter(holds).count() / (double) items.size();
  }
}
