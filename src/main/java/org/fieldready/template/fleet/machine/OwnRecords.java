package org.fieldready.template.fleet.machine;

import static org.fieldready.model.numeric.Decimals.exact;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;

/**
 * The table {@code condition}: each machine's factor on its model's curve, by Bühlmann and Straub's
 * credibility, and so its own curve. It rests on {@code ownPeriods} beside the history, {@code
 * records} beside the machines, and {@code evidence} beside the models' curves.
 */
final class OwnRecords {
  /** A machine is clearly worse than its model if its factor is this high, and surely above 1. */
  private static final double CLEARLY_WORSE = 1.25;

  private static final double SURE_DEVIATIONS = 1.645;

  /** The variance of the machines' factors where the records cannot show it. */
  private static final double ASSUMED_SPREAD = 0.25;

  /** With less of either, the records do not show the noise within a machine. */
  private static final int LEAST_FREEDOM = 2;

  private static final double LEAST_EXPOSURE = 1e-6;

  private OwnRecords() {}

  static void layOut(Design design) {
    Page page = design.hiddenPage("condition");
    page.table("ownPeriods", "history").when("{periods.curve}>0", OwnRecords::comparePeriod);
    page.table("records", "machines")
        .when("{machines.used}=1", OwnRecords::sumPeriods)
        .when("N({expected})>0", OwnRecords::compareMachine);
    page.table("evidence", "pools")
        .when("{pools.pooled}=1", OwnRecords::sumMachines)
        .when("{pools.ok}=1", OwnRecords::weigh)
        .when("{pools.hasAges}=1", OwnRecords::errorsOfFit);
    page.table("condition", "machines")
        .when("{machines.ok}=1", OwnRecords::adjust)
        .publishAs("machines", "factor", "isWorse");
  }

  private static void comparePeriod(Table periods) {
    String level = "{expected}/{records.expected@history.machineId}";
    periods
        .column(
            "expected",
            "{history.worked}*({pools.a1@periods.curve}+2*{pools.a2@periods.curve}*{periods.age})")
        .when(
            "N({records.expected@history.machineId})>0",
            compared ->
                compared
                    .column(
                        "miss",
                        "({history.repair}-" + level + "*{records.observed@history.machineId})^2")
                    .column("exposure", "{expected}*(1-" + level + ")"));
  }

  private static void sumPeriods(Table records) {
    String sound = "SUMIFS([history.%s],[history.machineId],{machines.number},[history.ok],1)";
    records
        .column("worked", sound.formatted("worked"))
        .column("observed", sound.formatted("repair"))
        .column("expected", "SUMIF([history.machineId],{machines.number},[ownPeriods.expected])");
  }

  private static void compareMachine(Table records) {
    records
        .column("curve", "{machines.curve}")
        .column("surprise", "({observed}-{expected})^2/{expected}")
        .column("weight", "{expected}^2");
  }

  private static void sumMachines(Table evidence) {
    evidence
        .column("recorded", "COUNTIF([records.curve],{pools.number})")
        .column("exposure", Curves.total("ownPeriods.exposure"))
        .column("expected", Curves.total("ownPeriods.expected"))
        .column("bunching", "SUMIF([records.curve],{pools.number},[records.weight])/{expected}")
        .column("freedom", "{pools.periods}-{recorded}-1");
  }

  private static void weigh(Table evidence) {
    evidence
        .column(
            "showsNoise",
            "IF({pools.pooled}=0,0,IF(AND({freedom}>=%s,{exposure}>%s),1,0))"
                .formatted(LEAST_FREEDOM, exact(LEAST_EXPOSURE)))
        .column(
            "noise",
            "IF({showsNoise}=1,%s/{exposure}*({freedom}+1)/{freedom},2*{pools.mttr})"
                .formatted(Curves.total("ownPeriods.miss")))
        .column(
            "spread",
            """
            IF(AND({showsNoise}=1, N({recorded})>1),
              MAX(0, (SUMIF([records.curve],{pools.number},[records.surprise])-({recorded}-1)*{noise})
                / ({expected}-{bunching})), %s)\
            """
                .formatted(ASSUMED_SPREAD));
  }

  private static void errorsOfFit(Table evidence) {
    evidence
        .column("levelError", "({noise}+{spread}*{bunching})/{expected}")
        .column("slopeError", "{noise}*{expected}/{pools.hours}/{pools.ageSpread}")
        .column("student", "TINV(0.1,IF({showsNoise}=1,{freedom},{pools.periods}-2))");
  }

  private static void adjust(Table condition) {
    String spread = "{evidence.spread@machines.curve}";
    condition
        .column("signal", spread + "*{records.expected}")
        .column(
            "doubt",
            "IF({signal}=0,1,%1$s/({signal}+%1$s))".formatted("{evidence.noise@machines.curve}"))
        .column(
            "factor",
            "IF({records.expected}=0,1,1+(1-{doubt})*({records.observed}/{records.expected}-1))")
        .column(
            "isWorse",
            "IF(AND({factor}>=%s,{factor}-1>%s*SQRT(%s*{doubt})),1,0)"
                .formatted(CLEARLY_WORSE, SURE_DEVIATIONS, spread))
        .column("modelA1", "{pools.a1@machines.curve}")
        .column("modelA2", "{pools.a2@machines.curve}")
        .column("a1", "{factor}*{modelA1}")
        .column("a2", "{factor}*{modelA2}")
        .column("mttr", "{pools.mttr@machines.curve}");
  }
}
