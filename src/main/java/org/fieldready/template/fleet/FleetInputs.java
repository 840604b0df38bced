package org.fieldready.template.fleet;

import static org.fieldready.template.input.InputTable.USED;

import java.util.List;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.support.Words;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/**
 * The fleet plan's farms, machines, history and models: how their rows find each other, and what is
 * checked.
 */
final class FleetInputs {
  private static final double USUAL_INTEREST = 0.05;

  private static final int MACHINES_WHEN_EMPTY = 60;

  private FleetInputs() {}

  static void layOut(TemplateBuilder builder) {
    farms(builder);
    machines(builder);
    HistoryInputs.layOut(builder);
    ModelInputs.layOut(builder);
  }

  static InputTable input(TemplateBuilder builder, RecordType type, int rowsWhenEmpty) {
    return builder.input(
        type, builder.records().of(type).size() + builder.spareRows(rowsWhenEmpty));
  }

  /** The drop-downs of the farm and type columns. */
  static InputTable offerFarmsAndTypes(InputTable table, Words words) {
    return table
        .offer("farm", new Validation.FromColumn("farmsSheet.farm"))
        .offer("type", new Validation.OneOf(List.of(words.get("types").split(",", -1)), false));
  }

  private static void farms(TemplateBuilder builder) {
    InputTable farms = builder.input(FleetTables.FARMS);
    farms.copy().when("{farm}<>\"\"", FleetInputs::identifyFarm);
    builder
        .design()
        .hiddenPage("copies")
        .table("currency", 1)
        .column("name", "IFERROR(INDEX([farms.currency],MATCH(\"?*\",[farms.currency],0)),\"\")")
        .column("suffix", "IF({name}=\"\",\"\",\" \"&{name})")
        .publish("name");
    farms
        .rejectRepeats("farm", "farmTwice", "first")
        .reject("currency", "otherCurrency", "AND({currency}<>\"\",{currency}<>{currency.name})")
        .warn(
            "region", "unknownRegion", "AND({region}<>\"\",{regions.own}=0,{weatherStatus.rows}>0)")
        .warnOfLookAlikes("farm", "key", "first")
        .warn("email", "email", "AND({email}<>\"\",ISERROR(FIND(\"@\",{email})))")
        .finish();
    farms.copy().publish("farm", "email", "language", "drivers", "problem");
  }

  private static void identifyFarm(Table farms) {
    farms
        .column("key", Keys.of("{farm}"))
        .rowOf("farms", "first", Keys.find("{key}", "key"))
        .column(
            "realRate",
            "IF({interest}=\"\"," + USUAL_INTEREST + ",IF({fault}=\"\",{interest},\"\"))");
  }

  private static void machines(TemplateBuilder builder) {
    InputTable machines = input(builder, FleetTables.MACHINES, MACHINES_WHEN_EMPTY);
    machines
        .copy()
        .rowOf("machines", "number", "{#}")
        .when(USED, FleetInputs::identifyMachine)
        .zeroUnless("{pulledBy}<>\"\"", FleetInputs::findPuller)
        .column("modelCount", "N({modelCount^})+IF({modelFirst}={#},1,0)")
        .rowOf("pools", "curve", "IF({modelName}=\"\",0,{modelCount@modelFirst})")
        .column("retired", "IF(ISNUMBER({rate}),IF({rate}=0,1,0),0)")
        .rowOf("machines", "activeIn", "IF({ok}-{retired}=1,{group},0)");
    MachineTypes.warnOfStrays(builder.design(), machines);
    offerFarmsAndTypes(machines, builder.design().words())
        .offer("pulledBy", new Validation.FromColumn("machinesSheet.machine"))
        .warnOfLookAlikes("machine", "name", "namesake")
        .warnOfLookAlikes("model", "modelKey", "modelFirst")
        .rejectLookAlike("farm", "{farmId}=0", "farms.farmLook")
        .reject("farm", "unknownFarm", "{farmId}=0")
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
        .hold("model", "tooManyModels", "{curve}>ROWS([pools.number])")
        .hold("model", "badModel", "{pools.ok@curve}=0")
        .finish();
    machines
        .copy()
        .publish("farm", "machine", "type", "model", "meter", "seasonHours", "rate", "age")
        .publish("pulledBy", "retired", "problem");
  }

  /** A {@code group} is a farm's machines of one type, and is known by the first of them. */
  private static void identifyMachine(Table machines) {
    machines
        .rowOf("farms", "farmId", Keys.find(Keys.of("{farm}"), "farms.key"))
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
