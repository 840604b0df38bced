package org.fieldready.template.fleet.remedy;

import static org.fieldready.template.fleet.remedy.Remedy.ENOUGH_HAULAGE;
import static org.fieldready.template.fleet.remedy.Remedy.FASTER_REPAIRS;
import static org.fieldready.template.fleet.remedy.Remedy.LONGER_DAY;
import static org.fieldready.template.fleet.remedy.Remedy.ONE_MORE;
import static org.fieldready.template.fleet.remedy.Remedy.ONE_MORE_DRIVER;
import static org.fieldready.template.fleet.remedy.Remedy.REPLACE_WORST;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.fleet.season.Room;
import org.fieldready.template.input.Keys;

/**
 * The share of its time that each step gains by each remedy, in a column named by the remedy's key.
 * The table {@code trials} has a farm's steps once for each of its {@code groups}, which are the
 * types that do any work. The table {@code farmTrials} has them once.
 */
final class Trials {
  static final List<Remedy> FOR_A_TYPE =
      List.of(ONE_MORE, REPLACE_WORST, LONGER_DAY, FASTER_REPAIRS);
  static final List<Remedy> FOR_A_FARM = List.of(ONE_MORE_DRIVER, ENOUGH_HAULAGE);

  private Trials() {}

  static void layOut(Design design, Room room) {
    Page page = design.hiddenPage("trials");
    page.table("working", "machines")
        .rowOf(
            "groups",
            "count",
            """
            N({count^})+IF(N({fleet.count})=0, 0,
              SIGN(COUNTIF([rigs.leadType],{machines.group})+COUNTIF([rigs.partnerType],{machines.group})))\
            """);
    page.table("groups", room.types().all())
        .rowOf("machines", "type", Keys.find("{#}", "working.count"))
        .when("{type}>0", Trials::describe)
        .rowOf("trials", "first", "N({last^})+1")
        .rowOf("trials", "last", "{first}-1+N({steps})")
        .column(
            "fits",
            "IF(N({steps})=0,0,IF({last}>%s,0,{queue.fits@lastStep}))".formatted(room.trials()));
    page.table("trialRoom", 1)
        .column(
            "missing",
            "MAX(0,MAX([working.count])-ROWS([groups.type]))+COUNTIFS([groups.steps],\">0\",[groups.fits],0)");
    int lookBack = room.operations().farm();
    page.tableLookingBack("trials", room.trials(), lookBack)
        .rowOf("groups", "group", "MATCH({#}+0.5,[groups.first],1)")
        .rowOf(
            "queue",
            "step",
            "IF(OR({groups.fits@group}=0,{#}>{groups.last@group}),0,{#}-{groups.first@group}+{groups.firstStep@group})")
        .when("{step}>0", Trials::tryOnType);
    page.tableLookingBack("farmTrials", "queue", lookBack)
        .rowOf("queue", "step", "{#}*{queue.fits}")
        .when("{step}>0", trials -> addGains(trials, FOR_A_FARM));
  }

  private static void describe(Table groups) {
    groups
        .rowOf("farms", "farm", "{machines.farmId@type}")
        .rowOf("queue", "firstStep", "{farmSteps.firstStep@farm}")
        .rowOf("queue", "lastStep", "{farmSteps.lastStep@farm}")
        .column("steps", "{lastStep}-{firstStep}+1")
        .column("count", "{fleet.count@type}")
        .rowOf("machines", "worst", "{fleet.worst@type}")
        // A machine whose hours are assumed is not advised to go.
        .column(
            "renewedRatio",
            "(1-{machines.isAssumed@worst})*MAX(0,{fleet.ratio@worst}-{fleet.newRatio@worst})");
  }

  private static void tryOnType(Table trials) {
    trials
        .rowOf("named", "first", "{queue.firstRig@step}")
        .rowOf("named", "last", "{queue.lastRig@step}")
        .column(
            "works",
            "SIGN(COUNTIF([rigs.leadType@first:last],{groups.type@group})+COUNTIF([rigs.partnerType@first:last],{groups.type@group}))");
    addGains(trials, FOR_A_TYPE);
  }

  private static void addGains(Table trials, List<Remedy> remedies) {
    for (Remedy remedy : remedies) {
      trials.column(
          remedy.key(),
          """
          MIN(0.9, %s + {leverage.perDay@step}*(%s + MIN({leverage.wait@step}, %s%s)))\
          """
              .formatted(
                  handedDown(remedy, "Before"),
                  workSaved(remedy),
                  handedDown(remedy, "Rival"),
                  waitSaved(remedy)));
    }
  }

  private static String handedDown(Remedy remedy, String from) {
    return """
    IF({leverage.of%2$s@step}=0, 0, {leverage.of%2$s@step}*INDEX([%1$s^],{leverage.placeOf%2$s@step}))\
    """
        .formatted(remedy.key(), from);
  }

  private static String workSaved(Remedy remedy) {
    return switch (remedy) {
      case ONE_MORE -> "IF({leverage.type@step}={groups.type@group},{leverage.oneMore@step},0)";
      case REPLACE_WORST ->
          ofRepairsCut(
              0.5,
              """
              {groups.renewedRatio@group}*(([rigs.lead@first:last]={groups.worst@group})
                + ([rigs.partner@first:last]={groups.worst@group})+([rigs.puller@first:last]={groups.type@group})/{groups.count@group})\
              """);
      case LONGER_DAY -> "{works}*{leverage.longerDay@step}";
      case FASTER_REPAIRS ->
          ofRepairsCut(
              1,
              """
              (([rigs.leadType@first:last]={groups.type@group})*[rigs.leadRatio@first:last]
                + ([rigs.partnerType@first:last]={groups.type@group})*[rigs.partnerRatio@first:last])/2\
              """);
      case ONE_MORE_DRIVER -> "0";
      case ENOUGH_HAULAGE -> "{causes.haulage@step}";
    };
  }

  private static String waitSaved(Remedy remedy) {
    return switch (remedy) {
      case ONE_MORE -> "+IF({causes.stock@step}={groups.type@group},{leverage.tractors@step},0)";
      case ONE_MORE_DRIVER -> "+{leverage.drivers@step}";
      default -> "";
    };
  }

  /** Halving the time of each repair steadies the work twice as much as halving their number. */
  private static String ofRepairsCut(double steadying, String cut) {
    String output = "SUMPRODUCT([rigs.rate@first:last]/(1+[rigs.ratio@first:last]-" + cut + "))";
    return "IF({works}=0,0,(1+%s*{leverage.steadying@step})*MAX(0,%s))"
        .formatted(steadying, Leverage.ofOutput(output, "@step"));
  }
}
