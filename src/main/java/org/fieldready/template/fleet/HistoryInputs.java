package org.fieldready.template.fleet;

import static org.fieldready.template.input.InputTable.SOUND;
import static org.fieldready.template.input.InputTable.USED;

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

  /** The first machine of the row's name, on any farm. */
  private static final String NAMED = Keys.find(Keys.of("{machine}"), "machines.name");

  private HistoryInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable history =
        builder.input(FleetTables.HISTORY, Capacity.of(builder, FleetTables.HISTORY));
    history
        .copy()
        .zeroUnless(USED, HistoryInputs::findMachine)
        .zeroUnless(
            SOUND,
            sound ->
                sound.column("from", "ROUND({start},0)").column("to", "ROUND({start}+{worked},0)"));
    history
        .offer("machine", new Validation.FromColumn("machinesSheet.machine"))
        .offer("farm", new Validation.FromColumn("farmsSheet.farm"))
        .warn("repair", "longRepair", "{repair}>100+2*{worked}")
        .rejectLookAlike(
            "machine", "IF({machineId}=0," + NAMED + "=0,FALSE)", "machines.machineLook")
        .reject("farm", "whichFarm", "IF(AND({machineId}=0,{farm}=\"\")," + NAMED + ">0,FALSE)")
        .reject("machine", "unknownMachine", "{machineId}=0")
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
    history.copy().publish("farm", "machine", "season", "problem");
  }

  /** The farm may be left out where only one farm has a machine of that name. */
  private static void findMachine(Table periods) {
    String onItsFarm =
        Keys.find(FarmInputs.FIND_FARM + "&\"|\"&" + Keys.of("{machine}"), "machines.key");
    periods.rowOf(
        "machines",
        "machineId",
        "IF({farm}<>\"\",%1$s,IF(COUNTIF([machines.namesake],%2$s)>1,0,%2$s))"
            .formatted(onItsFarm, NAMED));
  }
}
