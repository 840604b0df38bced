package org.fieldready.template.fleet.remedy;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.fleet.season.Room;

/**
 * The table {@code downtime}: what an hour of each machine's repairs costs. That is the loss that
 * halving them would avoid, over the repair hours of its season that this removes.
 *
 * <p>A trial for each machine would be too dear. So {@code stakes} takes the steps backwards, and
 * hands what a gain is worth to each on to the steps that it waits for. A type's worth of faster
 * repairs is shared out by these stakes, so that Renewal agrees with Remedies.
 */
final class DowntimeCosts {
  private DowntimeCosts() {}

  static void layOut(Design design, Room room) {
    Page page = design.hiddenPage("trials");
    int steps = design.rowsOf("queue.fits");
    page.tableLookingBack("stakes", steps, room.operations().farm())
        .rowOf("queue", "step", (steps + 1) + "-{#}")
        .when("{queue.fits@step}=1", DowntimeCosts::handOn);
    page.table("rigStakes", "named")
        .when(
            "{parts.step}>0",
            rigs ->
                rigs.rowOf("stakes", "stake", (steps + 1) + "-{parts.step}")
                    .column("lead", worthOfHalving("leadRatio"))
                    .column("partner", worthOfHalving("partnerRatio")));
    page.table("downtime", "machines")
        .when(
            "IF({machines.activeIn}>0,{farmState.incomplete@machines.farmId}=0,FALSE)",
            DowntimeCosts::price);
  }

  private static void price(Table machines) {
    machines
        .column(
            "stake",
            """
            SUMIF([rigs.lead],{#},[rigStakes.lead]) + SUMIF([rigs.partner],{#},[rigStakes.partner])
            + SUMIF([rigs.puller],{machines.group},[rigStakes.partner])
              * {fleet.ratio}/MAX(1E-9,{fleet.count@machines.group}*{fleet.meanRatio@machines.group})\
            """)
        .rowOf("groups", "group", "{working.count@machines.group}")
        .column(
            "worth",
            """
            IF({stake}<1E-6, 0, IF(IFERROR({groups.fits@group},0)=0, {stake},
              N({typeGains.worth_faster_repairs@group})*{stake}/SUMIF([machines.activeIn],{machines.group},[stake])))\
            """)
        // Renewal needs a whole season, and the machine's true hours.
        .when(
            "{farmState.underWay@machines.farmId}+{machines.isAssumed}=0",
            advised ->
                advised.column(
                    "cost", "IF({worth}=0,0,{worth}/({machines.seasonHours}*{fleet.ratio}/2))"));
  }

  /** The {@code worth} is the money gained for each share of its time that the step gains. */
  private static void handOn(Table stakes) {
    stakes
        .rowOf("queue", "rival", "{causes.rival@step}")
        .rowOf("queue", "before", "{queue.before@step}")
        .column(
            "worth",
            """
            IF({outcomes.lateness@step}>=1, 0, {outcomes.cropValue@step}*{outcomes.lateness@step}*{outcomes.elasticity@step})
            + SUMIF([rival^],{step},[toRival^]) + SUMIF([before^],{step},[toBefore^])\
            """)
        .column("perDay", "{worth}*{leverage.perDay@step}")
        .column("toRival", "{perDay}*{leverage.ofRival@step}")
        .column("toBefore", "{worth}*{leverage.ofBefore@step}");
  }

  private static String worthOfHalving(String ratio) {
    String output =
        "{queue.output@parts.step}-{rigs.output}+{rigs.rate}/(1+{rigs.ratio}-{rigs.%s}/2)"
            .formatted(ratio);
    return "{stakes.perDay@stake}*(1+{leverage.steadying@parts.step})*MAX(0,%s)"
        .formatted(Leverage.ofOutput(output, "@parts.step"));
  }
}
