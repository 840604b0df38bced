package org.fieldready.template.fleet.season;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Table;
import org.fieldready.model.plan.Remedy;

/**
 * The season run again for each remedy and each group: a farm's machines of one type. Only the
 * operations that the group works, or that wait for those, are run again.
 */
final class Trials {
  static final List<Remedy> REMEDIES = List.of(Remedy.values()).subList(0, 4);

  /** An operation that waits less often, or for fewer days, cannot gain from an earlier one. */
  private static final double LEAST_LINK = 0.002;

  /** The share of the crew's output lost to repairs, against what it is as things stand. */
  private static final String RELIEF = "({rate}-{allOutput})/MAX(1E-9,{job.rate}-{job.allOutput})";

  private static final List<String> SAME_IN_A_TRIAL =
      List.of(
          "window",
          "area",
          "dayHours",
          "workable",
          "wetness",
          "rate",
          "headStart",
          "variance",
          "loss");

  private Trials() {}

  /** Gives each group a row of {@code reach} for each party of its farm, if all are planned. */
  static void measureReach(Table groups, int mostParties) {
    groups
        .when("{machine}>0")
        .column("firstStep", "IF({farmId}=0,1,{farms.firstStep@farmId})")
        .column("lastStep", "IF({farmId}=0,0,{farms.lastStep@farmId})")
        .column("isPlanned", "IF({lastStep}<{firstStep},1,{steps.planned@lastStep})")
        .when("IF({isPlanned}=1,{lastStep}>={firstStep},FALSE)")
        .column("firstParty", "{steps.firstParty@firstStep}")
        .column("parties", "{steps.lastParty@lastStep}-{firstParty}+1")
        .always()
        .column("reachFirst", "N({reachLast^})+1")
        .column(
            "reachLast",
            "{reachFirst}-1+IF(N({parties})>%s,0,N({parties}))".formatted(mostParties));
  }

  /** Finds the operations that each group's remedies reach, and counts their parties. */
  static void findReach(Design design, Table season, int rows, int mostParties) {
    season
        .when("{job.planned}=1")
        .column("heldBy", "IF({readyTail}>%s,{machineHolder},0)".formatted(LEAST_LINK))
        .column(
            "ledBy", "IF(MAX({readyTail},N({delay}))>%s,{job.afterEnd},0)".formatted(LEAST_LINK));
    design
        .hidden("reach", rows, mostParties)
        .when("{#}<=INDEX([groups.reachLast],ROWS([groups.reachLast]))")
        .column("group", "MATCH({#},[groups.reachFirst],1)")
        .column("shift", "{groups.reachFirst@group}-{groups.firstParty@group}")
        .column("party", "{#}-{shift}")
        .column(
            "isReached",
            """
            IF(OR({parties.group@party}={groups.machine@group}, {parties.partnerGroup@party}={groups.machine@group}), 1,
              MAX(IF({parties.first@party}={party}, 0, {isReached^}),
                IF({season.heldBy@party}=0, 0, INDEX([isReached^],{season.heldBy@party}+{shift}+{^})),
                IF({season.ledBy@party}=0, 0, INDEX([isReached^],{season.ledBy@party}+{shift}+{^}))))\
            """)
        .always()
        .column(
            "count",
            """
            N({count^})+IF({isReached}=1, {parties.isLast@party}*({party}-{parties.first@party}+1), 0)\
            """)
        .when("{party}<>\"\"")
        .column("holder", "IF({isReached}=1,{count},-{party})");
    design.hidden("reached", 1).column("parties", "INDEX([reach.count],ROWS([reach.count]))");
  }

  static void layOut(Design design, Table groups, int rows, int mostParties) {
    groups
        .when("N({parties})>0")
        .column(
            "fits",
            "IF(OR({reachLast}<{reachFirst},{reachLast}>ROWS([reach.count])),0,IF({reach.count@reachLast}>%s,0,1))"
                .formatted(rows))
        .when("{fits}=1")
        .column("firstTrial", "IF({reachFirst}=1,1,INDEX([reach.count],{reachFirst}-1)+1)")
        .column("lastTrial", "{reach.count@reachLast}");
    jobs(design.hidden("trials", rows));
    for (Remedy remedy : REMEDIES) {
      Table trial = design.hidden(remedy.key(), rows, mostParties).reading("job", "trials");
      SeasonRun run = new SeasonRun(trial, true);
      trial
          .when("{job.planned}=1")
          .column("output", output(remedy))
          .column("leadHolder", run.later("{job.leadEarlier}", "{job.leadEnd}"))
          .column("machineHolder", run.later("{leadHolder}", "{job.partnerHolder}"))
          .when("{job.isLast}=1")
          .column(
              "dayHours",
              remedy == Remedy.LONGER_DAY
                  ? "MIN(24,{job.dayHours}+%s*{job.isOwn})".formatted(Remedy.EXTRA_HOURS)
                  : "{job.dayHours}")
          .column(
              "rate",
              remedy == Remedy.ONE_MORE
                  ? "{job.rate}+{job.isOwn}*{parties.newRate@job.party}"
                  : "{job.rate}")
          .column("strain", strain(remedy));
      run.layOut();
    }
  }

  private static void jobs(Table trials) {
    trials
        .column("number", "{#}")
        .column("planned", "IF({number}<={reached.parties},1,0)")
        .when("{planned}=1")
        .column("reachRow", "IFERROR(MATCH({number}-0.5,[reach.count],1),0)+1")
        .column("shift", "{reach.shift@reachRow}")
        .column("party", "{reachRow}-{shift}-{reach.count@reachRow}+{number}")
        .column("first", "{number}-{party}+{parties.first@party}")
        .column("isLast", "{parties.isLast@party}")
        .column("group", "INDEX([groups.machine],{reach.group@reachRow})")
        .column("isOwn", "IF({parties.group@party}={group},1,0)")
        .column("isPartner", "IF({parties.partnerGroup@party}={group},1,0)")
        .column("start", "{parties.start@party}")
        .column("output", "{parties.output@party}")
        .column("leadEarlier", holder("{season.leadEarlier@party}"))
        .column("leadEnd", holder("{parties.leadEnd@party}"))
        .column("partnerHolder", holder("{season.partnerHolder@party}"))
        .column("afterEnd", holder("{parties.afterEnd@party}"))
        .when("{isLast}=1");
    SAME_IN_A_TRIAL.forEach(name -> trials.column(name, "{parties." + name + "@party}"));
    trials
        .column("allOutput", "{season.allOutput@party}")
        .column("end", "{season.end@party}")
        .column("shareLost", "{season.shareLost@party}")
        .column("cropValue", "N(INDEX([operations.cropValue],{parties.row@party}))");
  }

  /** A row of the season as a holder in a trial. */
  private static String holder(String row) {
    return "IF(%1$s=0,0,INDEX([reach.holder],%1$s+{shift}))".formatted(row);
  }

  private static String output(Remedy remedy) {
    String gained =
        "{job.output}+{job.isOwn}*{parties.lead%1$s@job.party}+{job.isPartner}*{parties.partner%1$s@job.party}";
    return switch (remedy) {
      case ONE_MORE -> "{job.output}+{job.isOwn}*{parties.newOutput@job.party}";
      case REPLACE_WORST -> gained.formatted("Renewed");
      case LONGER_DAY, ONE_MORE_DRIVER, ENOUGH_HAULAGE -> "{job.output}";
      case FASTER_REPAIRS -> gained.formatted("Faster");
    };
  }

  /** How the crew's head start and variance change: with its downtime, and with shorter repairs. */
  private static String strain(Remedy remedy) {
    return switch (remedy) {
      case ONE_MORE -> RELIEF;
      case REPLACE_WORST -> RELIEF + "*{allOutput}/{job.allOutput}";
      case LONGER_DAY, ONE_MORE_DRIVER, ENOUGH_HAULAGE -> "1";
      case FASTER_REPAIRS -> "(" + RELIEF + ")^2*{allOutput}/{job.allOutput}";
    };
  }
}
