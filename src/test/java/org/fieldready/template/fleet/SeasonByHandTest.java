package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.fieldready.testing.season.PlannedSeason;
import org.fieldready.testing.season.PlannedSeason.Line;
import org.fieldready.testing.season.RainGauge;
import org.fieldready.testing.season.Row;
import org.fieldready.testing.season.SeasonReplay;
import org.fieldready.testing.season.SeasonReplay.Replayed;
import org.fieldready.testing.season.TinyFarm;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rules of the season on the farms of {@code season/by-hand.txt}. A fault that the plan shared
 * with the simulation would pass the calibration, but not these.
 */
class SeasonByHandTest {
  private static final int REPLAYS = 2_000;

  /** In days: the noise of the replays, and the head start of a machine in working order. */
  private static final double CLOSE = 0.1;

  private static final String BLANK = "-";

  private static PlannedSeason plan;

  static List<TinyFarm> farms() throws IOException {
    return TinyFarm.workedByHand();
  }

  @BeforeAll
  static void planAllFarms(@TempDir Path folder) throws IOException {
    plan = PlannedSeason.of(folder, farms().stream().map(TinyFarm::farm).toList());
  }

  @ParameterizedTest
  @MethodSource("farms")
  void theSimulationGivesTheAnswer(TinyFarm tiny) {
    List<Replayed> season =
        SeasonReplay.of(tiny.farm(), RainGauge.neverWet(), tiny.hasBreakdowns() ? REPLAYS : 1);

    for (int i = 0; i < season.size(); i++) {
      Row answer = tiny.answers().get(i);
      assertThat(season.get(i).meanDaysFromStart())
          .as(answer.text("operation"))
          .isCloseTo(daysTaken(answer), within(tiny.hasBreakdowns() ? CLOSE : 1e-6));
      assertThat(season.get(i).chanceInTime()).isEqualTo(chance(answer));
      assertThat(season.get(i).moneyLost()).isCloseTo(answer.number("loses", 0), within(1e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("farms")
  void thePlanGivesTheAnswer(TinyFarm tiny) {
    List<Line> season = plan.operations(tiny.farm());

    assertThat(season).hasSameSizeAs(tiny.answers());
    assertSoftly(
        softly -> {
          for (int i = 0; i < season.size(); i++) {
            checkFigures(softly, season.get(i), tiny.answers().get(i), tiny);
            checkCause(softly, season.get(i), tiny.answers().get(i));
          }
        });
  }

  private static void checkFigures(SoftAssertions softly, Line planned, Row answer, TinyFarm tiny) {
    String name = answer.text("operation");
    double off = answer.number("within", CLOSE);
    softly
        .assertThat(planned.daysTaken())
        .as("%s: days", name)
        .isCloseTo(answer.number("ends") - tiny.firstDay(answer), within(off));
    softly
        .assertThat(planned.date("plan_finish"))
        .as("%s: finish", name)
        .isBetween(dayOf(answer.number("ends") - off), dayOf(answer.number("ends") + off));
    softly
        .assertThat(planned.number("plan_chance"))
        .as("%s: chance", name)
        .isCloseTo(chance(answer), within(0.02));
    if (answer.has("loses")) {
      softly
          .assertThat(planned.number("plan_moneyLost"))
          .as("%s: loss", name)
          .isCloseTo(answer.number("loses"), within(0.1 + 0.01 * answer.number("loses")));
    }
  }

  private static void checkCause(SoftAssertions softly, Line planned, Row answer) {
    for (String column : List.of("cause", "awaited", "contested")) {
      if (answer.has(column)) {
        softly
            .assertThat(planned.text("plan_" + column))
            .as("%s: %s", answer.text("operation"), column)
            .isEqualTo(answer.is(column, BLANK) ? "" : answer.text(column));
      }
    }
  }

  private static double daysTaken(Row answer) {
    return answer.number("ends") - answer.number("day");
  }

  private static double chance(Row answer) {
    return daysTaken(answer) <= answer.number("window days") ? 1 : 0;
  }

  private static LocalDate dayOf(double moment) {
    return TinyFarm.DAY_ZERO.plusDays((long) moment);
  }
}
