package org.fieldready.testing.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fieldready.testing.Needs;
import org.fieldready.testing.season.SeasonReplay.Replayed;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the simulation, which judges the plan, against one that was written apart from it. */
class SeasonReplayTest {
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {"Nyva", "Small 901", "Dense 902", "Pulled 903", "Drivers 904", "Midway 905"})
  void agreesWithTheReferenceSeason(String name) throws IOException {
    RainGauge kyiv = RainGauge.byRain(Needs.shared("data/rain_kyiv.csv"));
    TestFarm farm =
        TestFarm.read(
                Needs.shared(
                    "cases/season/urgent/" + (name.startsWith("Midway") ? "midway" : "records")))
            .stream()
            .filter(each -> each.name().equals(name))
            .findAny()
            .orElseThrow();
    List<Row> expected =
        Row.read(Needs.shared("cases/season/urgent/expected.csv")).stream()
            .filter(row -> row.is("farm", name))
            .toList();

    List<Replayed> season =
        SeasonReplay.of(farm, kyiv, 60).stream().filter(work -> work.meanEnd() > 0).toList();

    assertThat(kyiv.years()).isEqualTo(58);
    assertThat(season).hasSameSizeAs(expected);
    SummaryStatistics points = new SummaryStatistics();
    SummaryStatistics days = new SummaryStatistics();
    for (int i = 0; i < season.size(); i++) {
      Row row = expected.get(i);
      points.addValue(100 * Math.abs(season.get(i).chanceInTime() - row.number("chance in time")));
      days.addValue(
          Math.abs(season.get(i).meanEnd() - row.number("mean finish (days from 1 January)")));
    }
    double loss =
        season.stream().mapToDouble(Replayed::moneyLost).sum()
            / expected.stream().mapToDouble(row -> row.number("loss (money)")).sum();
    System.out.printf(
        "%s: the chance differs by %.1f points (at most %.1f), the end by %.2f days (%.2f); loss"
            + " %.3f%n",
        name, points.getMean(), points.getMax(), days.getMean(), days.getMax(), loss);
    assertThat(points.getMean()).isLessThan(1);
    assertThat(points.getMax()).isLessThan(3.5);
    assertThat(days.getMean()).isLessThan(0.25);
    assertThat(days.getMax()).isLessThan(0.75);
    assertThat(loss).isCloseTo(1, within(0.05));
  }
}
