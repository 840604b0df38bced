package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.fieldready.testing.season.PlannedSeason;
import org.fieldready.testing.season.PlannedSeason.Line;
import org.fieldready.testing.season.RainGauge;
import org.fieldready.testing.season.Row;
import org.fieldready.testing.season.SeasonReplay;
import org.fieldready.testing.season.SeasonReplay.Replayed;
import org.fieldready.testing.season.TestFarm;
import org.fieldready.testing.season.TinyFarm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wet days, against the laws of a tossed coin, and the share that the Weather table gives. */
class SeasonWeatherTest {
  /** It needs ten workable days, the last by half. Its mean season ends in time. */
  private static final String HALF_WET =
      """
      machine
      A
      operation | area | window days | workable share | loss per day
      Sowing    | 190  | 20          | 0.5            | 0.01
      """;

  private static final TestFarm BY_LOT = TinyFarm.of("Lot", HALF_WET).with("region", "Lot");
  private static final TestFarm IN_SPELLS = TinyFarm.of("Wet", HALF_WET).with("region", "Spells");

  /** From July: over a few periods, over New Year, over February's end, and over a whole year. */
  private static final TestFarm QUICK_JOBS =
      TinyFarm.of(
              "Quick",
              """
              machine
              A
              operation | day  | area | window days | workable share
              Summer    | 7    | 20   | 16          |
              Winter    | 172  | 20   | 25          |
              Spring    | -126 | 20   | 10          |
              Any time  | -122 | 20   | 365         |
              """)
          .with("region", "Uneven");

  /** It starts on 1 March, and needs 12.1 workable days. */
  private static final TestFarm EARLY_START =
      TinyFarm.of(
              "Early",
              """
              machine
              A
              operation | day  | area | window days | workable share
              Harrowing | -122 | 242  | 10          |
              """)
          .with("region", "Late spring");

  private static final double CHANCE_BY_LOT =
      1 - new BinomialDistribution(20, 0.5).cumulativeProbability(9);

  private static PlannedSeason plan;

  @BeforeAll
  static void planAllFarms(@TempDir Path folder) throws IOException {
    plan =
        PlannedSeason.of(
            folder,
            List.of(BY_LOT, IN_SPELLS, QUICK_JOBS, EARLY_START),
            "weather",
            Stream.of(
                    region("Lot", 1, period -> 0.9),
                    region("Spells", 4, period -> 0.9),
                    region("Uneven", 1, SeasonWeatherTest::uneven),
                    region("Late spring", 1, period -> period < 9 ? 0.1 : 0.9))
                .flatMap(List::stream)
                .toList());
  }

  @Test
  void theSimulationHasTheChanceAndTheMeanLossOfATossedCoin() {
    Replayed sowing = SeasonReplay.of(BY_LOT, RainGauge.byLot(0.5, 10_000), 1).get(0);

    assertThat(sowing.meanDaysFromStart()).isCloseTo(19.5, within(0.15));
    assertThat(sowing.chanceInTime()).isCloseTo(CHANCE_BY_LOT, within(0.015));
    assertThat(sowing.moneyLost()).isCloseTo(lossByLot(), withinPercentage(8));
  }

  @Test
  void thePlanHasThemToo() {
    Line sowing = plan.operations(BY_LOT).get(0);

    assertThat(sowing.daysTaken()).isCloseTo(19.5, within(0.15));
    assertThat(sowing.number("plan_weather")).isCloseTo(10, within(0.15));
    assertThat(sowing.number("plan_chance")).isCloseTo(CHANCE_BY_LOT, within(0.03));
    assertThat(sowing.number("plan_moneyLost")).isCloseTo(lossByLot(), withinPercentage(35));
  }

  @Test
  void spellsMakeABadSeasonWorse() {
    Line byLot = plan.operations(BY_LOT).get(0);
    Line inSpells = plan.operations(IN_SPELLS).get(0);

    assertThat(inSpells.date("plan_safeFinish")).isAfter(byLot.date("plan_safeFinish").plusDays(4));
    assertThat(inSpells.number("plan_moneyLost")).isGreaterThan(2 * byLot.number("plan_moneyLost"));
  }

  @Test
  void aBlankShareIsTheTablesMeanOverTheWindow() {
    for (int i = 0; i < QUICK_JOBS.operations().size(); i++) {
      Row job = QUICK_JOBS.operations().get(i);
      LocalDate start = LocalDate.parse(job.text("start date"));
      double mean =
          start
              .datesUntil(start.plusDays((long) job.number("window days")))
              .mapToDouble(day -> uneven(periodOf(day)))
              .average()
              .orElseThrow();

      assertThat(1 / plan.operations(QUICK_JOBS).get(i).number("plan_days"))
          .as(job.text("operation"))
          .isCloseTo(mean, within(1e-3));
    }
  }

  @Test
  void workThatOutlastsItsWindowGetsTheLaterWeatherToo() {
    // March gives 3.1 workable days, and the first ten of April the other 9.
    assertThat(plan.operations(EARLY_START).get(0).number("plan_days")).isCloseTo(41, within(1.0));
  }

  /** Each workable day's hectares are done in the middle of the part of it that they take. */
  private static double lossByLot() {
    double hectareDays = 0;
    for (int workable = 1; workable <= 10; workable++) {
      double part = workable < 10 ? 1 : 0.5;
      PascalDistribution wetBefore = new PascalDistribution(workable, 0.5);
      for (int wet = 0; wet < 200; wet++) {
        double late = Math.max(0, workable - 1 + wet + part / 2 - 20);
        hectareDays += 20 * part * late * wetBefore.probability(wet);
      }
    }
    return hectareDays * 0.01 * 1_000;
  }

  private static List<Row> region(String name, double spellFactor, IntToDoubleFunction share) {
    return IntStream.range(0, 36)
        .mapToObj(
            period ->
                Row.BLANK
                    .with("region", name)
                    .with("month", period / 3 + 1)
                    .with("ten-day period", period % 3 + 1)
                    .with("workable share", share.applyAsDouble(period))
                    .with("spell factor", spellFactor))
        .toList();
  }

  private static int periodOf(LocalDate day) {
    return 3 * (day.getMonthValue() - 1) + Math.min(2, (day.getDayOfMonth() - 1) / 10);
  }

  private static double uneven(int period) {
    return (20 + period * 17 % 70) / 100.0;
  }
}
