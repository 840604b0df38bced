package org.fieldready.template.fleet;

import static org.fieldready.template.input.InputTable.SOUND;

import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** The History sheet: whose each period is, and what is checked. */
final class HistoryInputs {
  /** Rounded hours seldom add up exactly. */
  static final int SLACK_HOURS = 1;

  private static final int SEASONS_PER_MACHINE = 3;
  private static final int PERIODS_WHEN_EMPTY = 400;

  private HistoryInputs() {}

  static Table layOut(TemplateBuilder builder) {
    int rows =
        builder.records().of(FleetTables.HISTORY).size()
            + (builder.request().isRoomy()
                ? PERIODS_WHEN_EMPTY
                : SEASONS_PER_MACHINE * builder.request().spareRows());
    InputTable history = builder.input(FleetTables.HISTORY, rows);
    history
        .copy()
        .when(SOUND)
        .column(
            "found",
            "IF({farm}=\"\","
                + Keys.find(Keys.of("{machine}"), "machines.name")
                + ","
                + Keys.find(
                    Keys.find(Keys.of("{farm}"), "farms.key") + "&\"|\"&" + Keys.of("{machine}"),
                    "machines.key")
                + ")")
        .column(
            "machineId",
            "IF({farm}<>\"\",{found},IF(COUNTIF([machines.namesake],{found})>1,0,{found}))")
        .column("from", "ROUND({start},0)")
        .column("to", "ROUND({start}+{worked},0)");
    history
        .offer("machine", new Validation.FromColumn("machinesSheet.machine"))
        .offer("farm", new Validation.FromColumn("farmsSheet.farm"))
        .warn("repair", "longRepair", "{repair}>100+2*{worked}")
        .rejectLookAlike(
            "machine",
            "IF({found}=0," + Keys.find(Keys.of("{machine}"), "machines.name") + "=0,FALSE)",
            "machines.machineLook")
        .reject("machine", "unknownMachine", "{found}=0")
        .reject("farm", "whichFarm", "{machineId}=0")
        .reject(
            "start",
            "overlap",
            """
            COUNTIFS([machineId],{machineId},[from],"<"&({to}-SLACK),[to],">"&({from}+SLACK))
              > IF({from}<{to}-SLACK,1,0)\
            """
                .replace("SLACK", String.valueOf(SLACK_HOURS)))
        .reject(
            "start",
            "backwards",
            """
            IF(ISNUMBER({season}),
              COUNTIFS([machineId],{machineId},[season],"<"&INT({season}),[from],">"&{from})>0, FALSE)\
            """)
        .reject(
            "worked",
            "pastMeter",
            "IF(ISNUMBER({machines.meter@machineId}),{to}>ROUND({machines.meter@machineId}+"
                + SLACK_HOURS
                + ",0),FALSE)")
        .finish();
    return history
        .copy()
        .always()
        .column("curve", "IF({ok}=1,{machines.curve@machineId},0)")
        .publish("farm", "machine", "season", "problem");
  }
}
