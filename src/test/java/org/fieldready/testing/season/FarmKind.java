package org.fieldready.testing.season;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.testing.Needs;

/** The kinds of seeded farm on which the plan is judged. */
public enum FarmKind {
  SMALL,
  DENSE,
  TRACTORS_THAT_PULL,
  FEW_DRIVERS,
  HAULAGE_AND_PRIORITIES,

  /** Dense, with no shares of its own, in weather that knows winter. */
  WEATHER_TABLE,
  UNDER_WAY;

  /** A farm and the weather that it has. */
  public record Sited(TestFarm farm, RainGauge gauge) {
    /** Its region's rows of the Weather table. */
    public List<Row> weather() {
      return gauge.table(farm.farm().text("region"));
    }
  }

  /** So many farms, which take turns at the gauges. */
  public List<Sited> farms(int count, long seed) throws IOException {
    List<RainGauge> gauges = gauges();
    DenseFarms dense = new DenseFarms(seed + ordinal());
    SmallFarms small = new SmallFarms(seed);
    List<Sited> farms = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      RainGauge gauge = gauges.get(i % gauges.size());
      TestFarm farm =
          switch (this) {
            case SMALL -> small.next(gauge::share);
            case DENSE, WEATHER_TABLE -> dense.plain();
            case TRACTORS_THAT_PULL -> dense.pulled();
            case UNDER_WAY -> dense.underWay();
            case FEW_DRIVERS -> dense.fewDrivers();
            case HAULAGE_AND_PRIORITIES -> dense.hauledAndRanked();
          };
      if (this != WEATHER_TABLE) {
        farm = farm.withOperations(row -> row.with("workable share", gauge.share(row)));
      }
      farms.add(
          new Sited(
              farm.with("farm", "Farm " + (i + 1)).with("region", "Gauge " + i % gauges.size()),
              gauge));
    }
    return farms;
  }

  /** Only two of the records have temperatures. */
  private List<RainGauge> gauges() throws IOException {
    return this == WEATHER_TABLE
        ? List.of(
            RainGauge.byStore(Needs.shared("data/weather_kyiv.csv")),
            RainGauge.byStore(Needs.shared("data/weather_ames_ia.csv")))
        : List.of(
            RainGauge.byRain(Needs.shared("data/rain_kyiv.csv")),
            RainGauge.byRain(Needs.shared("data/rain_lawrence_ks.csv")),
            RainGauge.byRain(Needs.shared("data/rain_larned_ks.csv")));
  }
}
