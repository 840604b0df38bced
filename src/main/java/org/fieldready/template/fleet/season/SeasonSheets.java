package org.fieldready.template.fleet.season;

import java.io.IOException;
import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;

/**
 * Lays out the season, table by table. Each is as long as the tables before it turn out to need,
 * with room for the operations that may be typed into the spare rows.
 */
public final class SeasonSheets {
  private static final int PARTIES_PER_SPARE_OPERATION = 3;
  private static final int TRIALS_PER_SPARE_OPERATION = 5;
  private static final int RIGS_PER_SPARE_OPERATION = 3;
  private static final int SPARE_MACHINES_PER_GROUP = 2;

  /** However many rows are spare, no one farm is expected to fill more than this. */
  private static final int OPERATIONS_OF_A_NEW_FARM = 80;

  /** Remedies are dear, so there is room for those of only this many further operations. */
  private static final int MOST_SPARE_FOR_TRIALS = 400;

  /** A farm that is typed in may have this many types, each of which reaches over its parties. */
  private static final int TYPES_OF_A_NEW_FARM = 12;

  private final TemplateBuilder builder;
  private final Design design;
  private final Table farms;
  private final Table machines;
  private final Table operations;
  private final Table steps;
  private final Table crew;

  /** Adds the order of work and the crews, and the checks of Operations that rest on them. */
  public SeasonSheets(TemplateBuilder builder, Table farms, Table machines, InputTable operations) {
    this.builder = builder;
    this.design = builder.design();
    this.farms = farms;
    this.machines = machines;
    this.operations = operations.copy();
    machines
        .column("groupCount", "N({groupCount^})+IF({group}={#},1,0)")
        .when("{activeIn}>0")
        .column("youth", "ROUND(10*{meter},0)+IF({rate}=\"\",1E7,0)")
        .column("youngestOf", "IF(COUNTIFS([activeIn],{group},[youth],\"<\"&{youth})=0,{group},0)")
        .column("badness", "ROUND(1E8*({condition.a1}+2*{condition.a2}*{meter}),0)")
        .column("worstOf", "IF(COUNTIFS([activeIn],{group},[badness],\">\"&{badness})=0,{group},0)")
        .column("isWorst", "IF({worstOf}=0,0,IF(MATCH({group},[worstOf],0)={number},1,0))");
    steps = WorkOrder.layOut(design, farms, operations);
    crew = Crews.layOut(builder, operations, steps);
    CrewPaces.layOut(steps, crew);
    Parties.form(steps, crew);
  }

  /** Adds the season's times and remedies, and their pages, once the inputs are finished. */
  public void layOut() throws IOException {
    int spare = spareRows(FleetTables.OPERATIONS, operations);
    int spareOnAFarm = Math.min(spare, OPERATIONS_OF_A_NEW_FARM);
    int spareTried = Math.min(spare, MOST_SPARE_FOR_TRIALS);
    int parties = withRoom(builder.largest("crew.partyCount"), spare * PARTIES_PER_SPARE_OPERATION);
    int farmParties =
        withRoom(builder.largest("steps.farmParties"), spareOnAFarm * PARTIES_PER_SPARE_OPERATION);
    Table season = design.hidden("season", Parties.layOut(design, steps, parties).rows());
    SeasonRun.layOutAsItStands(season);
    Table groups = groups();
    Trials.measureReach(groups, farmParties);
    Trials.findReach(
        design,
        season,
        withRoom(
            builder.largest("groups.reachLast"),
            spareTried * PARTIES_PER_SPARE_OPERATION * TYPES_OF_A_NEW_FARM),
        farmParties);
    Trials.layOut(
        design,
        groups,
        withRoom(builder.largest("reach.count"), spareTried * TRIALS_PER_SPARE_OPERATION),
        farmParties);

    int farmCrew = builder.largest("steps.farmRigs");
    int rigs = builder.largest("steps.crewLast") - (operations.rows() - spare);
    PlanPage.layOut(builder, operations, season);
    SharesPage.layOut(builder, crew, Math.max(2, rigs + spare * RIGS_PER_SPARE_OPERATION));
    RemediesPage.layOut(builder, farms, groups);
    design
        .hiddenPage("trials")
        .table("downtime", "machines")
        .when("{machines.activeIn}>0")
        .column("group", "{machines.groupCount@machines.group}")
        .column("cost", "IF({group}>ROWS([groups.downtimeCost]),\"\",{groups.downtimeCost@group})");
    CalendarPage.layOut(
        builder,
        groups,
        Math.max(
            2, mostOnAFarm(FleetTables.OPERATIONS, "operation", "date", "field") + spareOnAFarm),
        Math.max(
            2,
            mostOnAFarm(FleetTables.MACHINES, "type")
                + Math.min(TYPES_OF_A_NEW_FARM, spareGroups() / 2)),
        Math.max(2, farmCrew + spareOnAFarm * Crews.ROWS_PER_SPARE_OPERATION));
  }

  /** The table {@code groups}: each farm's types, known by the row of their first machine. */
  private Table groups() {
    int rows =
        builder.records().grouped(FleetTables.MACHINES, "farm", "type").size() + spareGroups();
    design
        .hidden("room", 1)
        .column(
            "missingGroups", "MAX(0,MAX([machines.groupCount])-%s)".formatted(Math.max(2, rows)));
    return design
        .hidden("groups", Math.max(2, rows))
        .column("machine", "IFERROR(MATCH({#},[machines.groupCount],0),0)")
        .when("{machine}>0")
        .column("farmId", "{machines.farmId@machine}")
        .column("active", "COUNTIF([machines.activeIn],{machine})");
  }

  private int spareGroups() {
    int spare = spareRows(FleetTables.MACHINES, machines);
    return Math.min(spare, Math.max(TYPES_OF_A_NEW_FARM, spare / SPARE_MACHINES_PER_GROUP));
  }

  private int spareRows(RecordType type, Table table) {
    return table.rows() - builder.records().of(type).size();
  }

  /** The most different values of these fields that any one farm has. */
  private int mostOnAFarm(RecordType type, String... fields) {
    return builder.records().grouped(type, "farm").values().stream()
        .map(own -> own.stream().map(entry -> entry.key(fields)).distinct().toList())
        .mapToInt(List::size)
        .max()
        .orElse(0);
  }

  /** A changed date or crew can split parties and lengthen a reach, without any new row. */
  private static int withRoom(int needed, int forSpareRows) {
    return Math.max(2, needed + Math.min(needed / 4, 60) + forSpareRows);
  }
}
