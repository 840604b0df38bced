package org.fieldready.template.fleet;

import static org.fieldready.template.input.InputTable.USED;

import java.util.List;
import java.util.Map;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.Blanks;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** The Machines sheet: how its rows find each other, what is assumed, and what is checked. */
final class MachineInputs {
  /** A sprayer that nothing pulls is self-propelled. */
  private static final String ASSUMED_SEASON_HOURS =
      """
      IF(COUNT(FIND("combine",TYPE),FIND("комбайн",TYPE))>0, 350,
      IF(COUNT(FIND("sprayer",TYPE),FIND("прискувач",TYPE))>0, IF({pulledBy}="",350,200),
      IF(COUNT(FIND("tractor",TYPE),FIND("трактор",TYPE))>0, 700, 200)))\
      """
          .replace("TYPE", "LOWER({type})");

  /** The end of its history, or else by its age, or else the middle of its model's life. */
  private static final String ASSUMED_METER =
      """
      IF(COUNTIF([history.machineId],{number})>0, LARGEST(([history.machineId]={number})*[history.to]),
        IFERROR(IF({years}="", {pools.life@curve}/2, MIN(50000,{years}*{seasonHours})), 0))\
      """;

  private MachineInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable machines =
        builder.input(
            FleetTables.MACHINES,
            Capacity.of(builder, FleetTables.MACHINES),
            Blanks.of(
                Map.of(
                    "farm", FarmInputs.SOLE_FARM,
                    "meter", ASSUMED_METER,
                    "seasonHours", ASSUMED_SEASON_HOURS)));
    machines
        .copy()
        .rowOf("machines", "number", "{#}")
        .when(USED, MachineInputs::identifyMachine)
        .zeroUnless("{pulledBy}<>\"\"", MachineInputs::findPuller)
        .column("modelCount", "N({modelCount^})+IF({modelFirst}={#},1,0)")
        .rowOf("pools", "curve", "IF({modelName}=\"\",0,{modelCount@modelFirst})")
        .column("retired", "IF(ISNUMBER({rate}),IF({rate}=0,1,0),0)")
        .column("back", "{ok}*INT(0+N({backOn}))")
        .rowOf("machines", "activeIn", "IF({ok}-{retired}=1,{group},0)");
    MachineTypes.warnOfStrays(builder.design(), machines);
    List<String> types = List.of(builder.design().words().get("types").split(",", -1));
    FarmInputs.requireFarm(machines)
        .offer("type", new Validation.OneOf(types, false))
        .offer("pulledBy", new Validation.FromColumn("machinesSheet.machine"))
        .warnOfLookAlikes("machine", "name", "namesake")
        .warnOfLookAlikes("model", "modelKey", "modelFirst")
        .rejectRepeats("machine", "machineTwice", "first")
        .reject(
            "meter",
            "meterBehind",
            "COUNTIFS([history.machineId],{number},[history.to],\">\"&ROUND({meter}+"
                + HistoryInputs.SLACK_HOURS
                + ",0))>0")
        .reject(
            "pulledBy", "unknownPuller", "AND({pulledBy}<>\"\",{pullingMachine}+{pullingType}=0)")
        .reject("pulledBy", "pullsItself", "OR({pullingMachine}={number},{pullingType}={group})")
        .reject("age", "ageOrYear", "N({years})>" + FleetTables.OLDEST_AGE)
        .warn("age", "oldMachine", "N({years})>50")
        .hold("model", "tooManyModels", "{curve}>ROWS([pools.number])")
        .hold("model", "badModel", "{pools.ok@curve}=0")
        .finish();
    machines
        .copy()
        .publish("farm", "machine", "type", "model", "meter", "seasonHours", "rate")
        .publish("pulledBy", "backOn", "meterTyped", "seasonHoursTyped", "retired", "problem");
    builder.design().publish("machines_age", machines.copy().block("years").address());
  }

  /** A {@code group} is a farm's machines of one type, and is known by the first of them. */
  private static void identifyMachine(Table machines) {
    machines
        .rowOf("farms", "farmId", FarmInputs.FIND_FARM)
        // An age may be a year of manufacture. Until the plan has dates, that tells nothing.
        .column(
            "years",
            """
            IF(ISNUMBER({age}), IF({age}<1900, {age}, IF({years.before}=0, "", MAX(0,{years.before}+1-{age}))), "")\
            """)
        .column("isAssumed", "IF(COUNT({meterTyped},{seasonHoursTyped})<2,1,0)")
        .column("name", Keys.of("{machine}"))
        .column("key", "{farmId}&\"|\"&{name}")
        .rowOf("machines", "first", Keys.find("{key}", "key"))
        .rowOf("machines", "namesake", "IF({first}={number}," + Keys.find("{name}", "name") + ",0)")
        .column("typeKey", Keys.of("{type}"))
        .column("groupKey", "{farmId}&\"|\"&{typeKey}")
        .rowOf("machines", "group", Keys.find("{groupKey}", "groupKey"))
        .column("modelName", "IF({model}=\"\",{type},{model})")
        .when(
            "{modelName}<>\"\"",
            named ->
                named
                    .column("modelKey", Keys.of("{modelName}"))
                    .rowOf("machines", "modelFirst", Keys.find("{modelKey}", "modelKey")));
  }

  private static void findPuller(Table machines) {
    String key = "{farmId}&\"|\"&" + Keys.of("{pulledBy}");
    machines
        .rowOf("machines", "pullingMachine", Keys.find(key, "key"))
        .rowOf(
            "machines",
            "pullingType",
            "IF({pullingMachine}>0,0," + Keys.find(key, "groupKey") + ")");
  }
}
