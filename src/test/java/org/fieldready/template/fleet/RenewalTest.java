package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.fieldready.testing.TypedPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A machine's own record, and whether to keep it. */
class RenewalTest {
  private static final List<String> BAD_RECORD =
      List.of("Bad,2024,1000,450,190", "Bad,2025,1450,450,270", "Bad,2026,1900,450,240");

  @TempDir Path folder;

  @Test
  void aBadRecordCountsAlone() throws IOException {
    PublishedColumns plan =
        new TypedPlan(folder)
            .machines("Bad,combine,2350,450,3")
            .history(BAD_RECORD.toArray(String[]::new))
            .results();

    assertThat(plan.numbers("forecast_observed")[0]).isCloseTo(1350 / 2050.0, within(1e-9));
    assertThat(plan.numbers("seasons_s1")[0]).isBetween(0.6, 0.73);
    assertThat(plan.numbers("machines_isWorse")[0]).isOne();
  }

  @Test
  void aBadRecordCountsInCompanyAndSparesTheGoodOnes() throws IOException {
    Stream<String> good =
        Stream.of("A", "B")
            .flatMap(
                name ->
                    Stream.of(",2024,1000,450,17", ",2025,1450,450,21", ",2026,1900,450,18")
                        .map(name::concat));
    PublishedColumns plan =
        new TypedPlan(folder)
            .machines("Bad,combine,2350,450,3", "A,combine,2350,450,3", "B,combine,2350,450,3")
            .history(Stream.concat(BAD_RECORD.stream(), good).toArray(String[]::new))
            .operations(
                "Wheat,combine,Bad,,300,2027-07-01,20,1,,", "Rye,combine,A,,300,2027-07-01,20,1,,")
            .results();

    assertThat(plan.numbers("seasons_s1")[0]).isBetween(0.6, 0.73);
    assertThat(plan.numbers("seasons_s1")[1]).isBetween(0.9, 0.97);
    assertThat(plan.numbers("forecast_upper")[0]).isLessThan(plan.numbers("forecast_lower")[1]);
    assertThat(plan.numbers("machines_isWorse")).containsExactly(1, 0, 0);
    assertThat(plan.numbers("plan_days")[0]).isGreaterThan(10 / 0.73);
    assertThat(plan.numbers("plan_days")[1]).isLessThan(10 / 0.9);
    assertThat(plan.texts("offers_worst").get(0)).isEqualTo("Bad");
  }

  /** The figures are those of reference-cases.tsv, with downtime free. */
  @Test
  void aCombineIsReplacedWhenKeepingItCostsMoreThanANewOne() throws IOException {
    TypedPlan typed =
        new TypedPlan(folder)
            .machines(
                "New,combine,0,380,3",
                "Seven,combine,2660,380,3",
                "Twelve,combine,4560,380,3",
                "Plough,plough,40000,380,")
            .table("models", "model,life hours,new price", "combine,3000,300000");

    PublishedColumns plan = typed.results();

    assertThat(plan.numbers("renewal_new")[1]).isCloseTo(52_002.44, within(0.01));
    // Ten years is the cheapest life. The plough has no price, and is below its limit.
    assertThat(plan.numbers("costs_due")).containsExactly(11, 4, 1, 1);
    assertThat(plan.numbers("renewal_keep")[1]).isLessThan(52_002);
    assertThat(plan.numbers("renewal_keep")[2]).isGreaterThan(52_003);
    Results sheets = Results.of(typed.file());
    assertThat(300_000 - plan.numbers("costs_resale")[2]).isCloseTo(outlayAt(12), within(0.01));
    assertThat(300_000 - plan.numbers("costs_resale")[1]).isCloseTo(outlayAt(10), within(0.01));
    assertThat(sheets.numbers("Renewal", "Net outlay")).containsExactly(250_000, 0, 0, 240_000, 0);
    assertThat(sheets.numbers("Renewal", "Of them with no price")).containsExactly(1, 0, 0, 0, 0);
    assertThat(sheets.text("Renewal")).contains("ASABE factors. Age from the meter. Interest 5%.");
  }

  @Test
  void anHourOfDowntimeCostsWhatFasterRepairsWouldSave() throws IOException {
    TypedPlan typed =
        new TypedPlan(folder)
            .machines("A,combine,1000,380,3")
            .table(
                "models", "model,initial availability,wear share,new price", "combine,0.8,0,300000")
            .operations("Wheat,combine,,,600,2027-07-01,25,0.8,,");

    PublishedColumns plan = typed.results();

    // A season of 380 hours brings 95 repair hours, and faster repairs remove half.
    double price = plan.numbers("offers_worth")[3] / 47.5;
    Map<String, Object> row = Results.of(typed.file()).table("Renewal", "Machine").get(0);
    assertThat(price).isPositive();
    assertThat(plan.numbers("costs_downtimeCost")[0]).isCloseTo(price, within(1e-6));
    assertThat((Double) row.get("New: downtime")).isCloseTo(price * 380 / 4, within(50.0));
  }

  @Test
  void withoutACropPriceRemediesAreRankedByDays() throws IOException {
    TypedPlan typed =
        new TypedPlan(folder)
            .machines("A,tractor,0,400,2")
            .table("models", "model,initial availability,wear share", "tractor,1,0")
            .table(
                "operations",
                "operation,type,area,start date,window days,hours per day,workable share",
                "Discing,tractor,240,2027-07-01,20,10,1");

    assertThat(typed.write().out())
        .containsSubsequence(
            "One more tractor: gains 6 days", "two hours longer (tractor): gains 2 days");
  }

  private static double outlayAt(int years) {
    double root = 1.132 - 0.165 * Math.sqrt(years) - 0.0079 * Math.sqrt(380);
    return 300_000 * (1 - root * root);
  }
}
