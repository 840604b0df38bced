package org.fieldready.testing.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Plays a farm's season from event to event, on real weather and with random breakdowns. It follows
 * the rules alone, and shares no code and no approximation with the plan.
 */
public final class SeasonReplay {
  /** What became of one operation in each replay. Times are in days from 1 January. */
  public static final class Replayed {
    private final Row operation;
    private final double[] ends;
    private double shareLost;

    private Replayed(Row operation, int replays) {
      this.operation = operation;
      ends = new double[replays];
    }

    public double meanEnd() {
      return Arrays.stream(ends).average().orElseThrow();
    }

    public double meanDaysFromStart() {
      return meanEnd() - Urgency.start(operation);
    }

    public double shareEndedBy(double moment) {
      return Arrays.stream(ends).filter(end -> end <= moment + 1e-6).count() / (double) ends.length;
    }

    public double chanceInTime() {
      return shareEndedBy(Urgency.deadline(operation));
    }

    public double moneyLost() {
      return shareLost
          * operation.number("area")
          * operation.number("yield", 0)
          * operation.number("price", 0);
    }
  }

  private final RainGauge gauge;
  private final Stocks stocks;

  // These three go by urgency.
  private final List<Integer> rows;
  private final Work[] works;
  private final Replayed[] records;

  /** Places in those, by start date. */
  private final int[] starts;

  private SeasonReplay(TestFarm farm, RainGauge gauge, int replays) {
    this.gauge = gauge;
    stocks = new Stocks(farm);
    Urgency urgency = new Urgency(farm.operations());
    rows = urgency.mostUrgentFirst();
    works = new Work[rows.size()];
    records = new Replayed[rows.size()];
    for (int place = 0; place < works.length; place++) {
      Row operation = farm.operations().get(rows.get(place));
      OptionalInt followed = urgency.followed(rows.get(place));
      works[place] =
          new Work(
              operation,
              Urgency.day(farm.farm(), "as of"),
              Rig.crew(farm, operation),
              stocks,
              followed.isPresent() ? works[rows.indexOf(followed.getAsInt())] : null);
      records[place] = new Replayed(operation, replays);
    }
    starts =
        IntStream.range(0, works.length)
            .filter(place -> !works[place].isCompleteAtFirst())
            .boxed()
            .sorted(Comparator.comparingDouble(place -> works[place].start()))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /**
   * A record for each row of Operations, from so many replays of each of the gauge's years. Farms
   * of one name have the same luck, so that the effect of a small change is not lost in noise.
   */
  public static List<Replayed> of(TestFarm farm, RainGauge gauge, int replaysOfEachYear) {
    int replays = gauge.years() * replaysOfEachYear;
    SeasonReplay season = new SeasonReplay(farm, gauge, replays);
    SplittableRandom luck = new SplittableRandom(farm.name().hashCode());
    for (int replay = 0; replay < replays; replay++) {
      for (int row = 0; row < season.works.length; row++) {
        season.works[season.rows.indexOf(row)].begin(luck.nextLong());
      }
      season.play(replay);
    }
    return IntStream.range(0, season.works.length)
        .mapToObj(row -> season.records[season.rows.indexOf(row)])
        .toList();
  }

  private void play(int replay) {
    int firstDay = RainGauge.firstDay(replay % gauge.years());
    List<Integer> underWay = new ArrayList<>();
    int started = 0;
    double now = 0;
    while (started < starts.length || !underWay.isEmpty()) {
      for (; started < starts.length && works[starts[started]].start() <= now; started++) {
        underWay.add(starts[started]);
        underWay.sort(null);
      }
      int today = (int) now;
      double until = started < starts.length ? works[starts[started]].start() : Double.MAX_VALUE;
      until = Math.min(until, stocks.freeAll(now));
      if (!underWay.isEmpty()) {
        until = Math.min(until, today + gauge.spellLeft(firstDay + today));
      }
      now = gauge.isWorkable(firstDay + today) ? work(underWay, now, until, replay) : until;
    }
  }

  /** Works until the next event, and gives its moment. */
  private double work(List<Integer> underWay, double now, double until, int replay) {
    double days = until - now;
    for (int place : underWay) {
      days = Math.min(days, works[place].engage(stocks));
    }
    for (int i = underWay.size() - 1; i >= 0; i--) {
      Work work = works[underWay.get(i)];
      work.pass(now, days);
      if (work.isComplete()) {
        Replayed record = records[underWay.remove(i)];
        record.ends[replay] = now + days;
        record.shareLost += work.shareLost() / record.ends.length;
      }
    }
    return days == until - now ? until : now + days;
  }
}
