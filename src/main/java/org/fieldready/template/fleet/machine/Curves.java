package org.fieldready.template.fleet.machine;

import java.util.List;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.Keys;

/**
 * The table {@code pools}: each model with its curve. The fit is that of DOWNTIME_TREND, in sums
 * over the table {@code periods} beside the history, because the ranges and the machines' factors
 * need its parts too.
 */
final class Curves {
  private static final int LEAST_PERIODS = 6;
  private static final int LEAST_HOURS = 1_000;

  /** For an array formula: 1 in the model's periods, and 0 in the others. */
  private static final String IS_OWN = "([periods.curve]={number})";

  private Curves() {}

  static void layOut(TemplateBuilder builder) {
    List<Entry> machines = builder.records().of(FleetTables.MACHINES);
    long models =
        machines.stream()
            .map(machine -> machine.key(machine.has("model") ? "model" : "type"))
            .distinct()
            .count();
    int spare = builder.design().rowsOf("machines.number") - machines.size();
    Page page = builder.design().hiddenPage("curves");
    page.table("pools", (int) Math.max(2, models + spare))
        .column("number", "{#}")
        .rowOf("machines", "machine", Keys.find("{number}", "machines.modelCount"))
        .when("{machine}>0", Curves::findModel)
        .when("{ok}=1", Curves::assume)
        .when("{ok}=1", Curves::count)
        .when("{pooled}=1", Curves::fit)
        .when("{ok}=1", Curves::choose);
    periods(page.table("periods", "history"));
  }

  /** The sum of a column beside the history over the model's periods. */
  static String total(String column) {
    return "SUMIF([periods.curve],{pools.number},[%s])".formatted(column);
  }

  /** A period that counts for no curve has 0s, so that array formulas can read it. */
  private static void periods(Table periods) {
    String curve = "{machines.curve@history.machineId}";
    periods
        .zeroUnless(
            "{history.ok}=1",
            sound ->
                sound.rowOf(
                    "pools",
                    "curve",
                    "IF(OR(%1$s=0,%1$s>ROWS([pools.ok])),0,%1$s*N(INDEX([pools.ok],%1$s)))"
                        .formatted(curve)))
        .zeroUnless(
            "{curve}>0",
            counted ->
                counted
                    .column("age", "{history.start}+{history.worked}/2")
                    .column(
                        "miss",
                        """
                        IF({pools.pooled@curve}=0, 0, ({history.repair} - {history.worked}
                          * ({pools.meanRatio@curve}+{pools.slope@curve}*({age}-{pools.meanAge@curve})))^2)\
                        """));
  }

  private static void findModel(Table pools) {
    pools
        .rowOf("models", "modelRow", Keys.find("{machines.modelKey@machine}", "models.key"))
        .column("ok", "IF({modelRow}=0,1,{models.ok@modelRow})");
  }

  private static void assume(Table pools) {
    pools
        .column("isTractor", typeHolds("tractor", "трактор"))
        .column("isCombine", typeHolds("combine", "комбайн"))
        .column("initial", given("initial", "0.95"))
        .column("wear", given("wear", "0.5"))
        .column("life", given("life", "IF({isTractor}=1,12000,IF({isCombine}=1,3000,8000))"))
        .column("mttr", given("mttr", "8"))
        .column("replace", given("replace", "0.75"))
        .column(
            "hasDefaults",
            "IF({modelRow}=0,1,IF(COUNT(INDEX([models.initial:life],{modelRow},0))<3,1,0))");
  }

  private static void count(Table pools) {
    pools
        .column("periods", "COUNTIF([periods.curve],{number})")
        .column("hours", total("history.worked"))
        .column("repairs", total("history.repair"))
        .column(
            "pooled",
            "IF(AND({periods}>=%s,{hours}>=%s,{repairs}>0),1,0)"
                .formatted(LEAST_PERIODS, LEAST_HOURS));
  }

  private static void fit(Table pools) {
    String offset = "([periods.age]-{meanAge})";
    pools
        .column("oldest", "LARGEST(" + IS_OWN + "*[history.to])")
        .column("meanAge", weighted("[periods.age]", "worked") + "/{hours}")
        .column("meanRatio", "{repairs}/{hours}")
        .column("ageSpread", weighted(offset + "^2", "worked"))
        .column("hasAges", "IF({ageSpread}>1E-12*{hours}*{meanAge}^2,1,0)")
        .column("slope", "IF({hasAges}=1,%s/{ageSpread},0)".formatted(weighted(offset, "repair")))
        .column("scatter", total("periods.miss") + "/{hours}*{periods}/({periods}-2)")
        .column(
            "shrunkSlope",
            "IF({slope}>0,MIN(MAX(0,{slope}-{scatter}/({ageSpread}*{slope})),{meanRatio}/{meanAge}),0)");
  }

  /** The fit where the records allow one, and else the assumptions. */
  private static void choose(Table pools) {
    String specification = "INDEX(DOWNTIME_SPEC({initial},{wear},{life}),1,%s)";
    pools
        .column(
            "a1",
            """
            IF({pooled}=0, %s,
              IF({shrunkSlope}>={meanRatio}/{meanAge}, 0, MAX(0,{meanRatio}-{shrunkSlope}*{meanAge})))\
            """
                .formatted(specification.formatted(1)))
        .column("a2", "IF({pooled}=0,%s,{shrunkSlope}/2)".formatted(specification.formatted(2)));
  }

  /** The weights are an argument of their own, so that the text among them counts as 0. */
  private static String weighted(String values, String weights) {
    return "SUMPRODUCT(%s*%s,[history.%s])".formatted(IS_OWN, values, weights);
  }

  private static String typeHolds(String english, String ukrainian) {
    return "IF(COUNT(FIND(\"%1$s\",%3$s),FIND(\"%2$s\",%3$s))>0,1,0)"
        .formatted(english, ukrainian, "LOWER({machines.type@machine})");
  }

  /** What the Models sheet gives for the field, or else its default. */
  private static String given(String field, String fallback) {
    return "IF({modelRow}=0,%2$s,IF({models.%1$s@modelRow}=\"\",%2$s,{models.%1$s@modelRow}))"
        .formatted(field, fallback);
  }
}
