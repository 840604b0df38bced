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

  private final TemplateBuilder builder;

  /** The hidden copies of the sheets. */
  record Copies(Table farms, Table machines) {}

  private FleetInputs(TemplateBuilder builder) {
    this.builder = builder;
  }

  static Copies layOut(TemplateBuilder builder) {
    FleetInputs inputs = new FleetInputs(builder);
    Copies copies = new Copies(inputs.farms(), inputs.machines());
    HistoryInputs.layOut(builder);
    ModelInputs.layOut(builder);
    return copies;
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

  private Table farms() {
    InputTable farms = builder.input(FleetTables.FARMS);
    farms
        .copy()
        .when("{farm}<>\"\"")
        .column("key", Keys.of("{farm}"))
        .column("first", Keys.find("{key}", "key"))
        .column(
            "realRate",
            "IF({interest}=\"\"," + USUAL_INTEREST + ",IF({fault}=\"\",{interest},\"\"))");
    builder
        .design()
        .hidden("currency", 1)
        .column("name", "IFERROR(INDEX([farms.currency],MATCH(\"?*\",[farms.currency],0)),\"\")")
        .column("suffix", "IF({name}=\"\",\"\",\" \"&{name})")
        .publish("name");
    WeatherInputs.findRegions(farms);
    farms
        .rejectRepeats("farm", "farmTwice", "first")
        .reject("currency", "otherCurrency", "AND({currency}<>\"\",{currency}<>{currency.name})")
        .warnOfLookAlikes("farm", "key", "first")
        .warn("email", "email", "AND({email}<>\"\",ISERROR(FIND(\"@\",{email})))")
        .finish();
    return farms.copy().publish("farm", "email", "language", "problem");
  }

  private Table machines() {
    InputTable machines = input(builder, FleetTables.MACHINES, MACHINES_WHEN_EMPTY);
    machines
        .copy()
        .when(USED)
        .column("number", "{#}")
        .column("farmId", Keys.find(Keys.of("{farm}"), "farms.key"))
        .column("name", Keys.of("{machine}"))
        .column("key", "{farmId}&\"|\"&{name}")
        .column("first", Keys.find("{key}", "key"))
        .column("namesake", "IF({first}={number}," + Keys.find("{name}", "name") + ",0)")
        .column("typeKey", Keys.of("{type}"))
        .column("groupKey", "{farmId}&\"|\"&{typeKey}")
        .column("group", Keys.find("{groupKey}", "groupKey"))
        .column("place", "{group}*1000000+COUNTIFS([group],{group},[number],\"<=\"&{number})")
        .column("modelName", "IF({model}=\"\",{type},{model})")
        .when("{modelName}<>\"\"")
        .column("modelKey", Keys.of("{modelName}"))
        .column("modelFirst", Keys.find("{modelKey}", "modelKey"))
        .always()
        .column("modelCount", "N({modelCount^})+IF({modelFirst}={#},1,0)")
        .column("curve", "IF({modelName}=\"\",0,{modelCount@modelFirst})")
        .column("retired", "IF(ISNUMBER({rate}),IF({rate}=0,1,0),0)")
        .column("activeIn", "IF({ok}-{retired}=1,{group},0)")
        .publish("retired");
    MachineTypes.warnOfStrays(builder.design(), machines);
    offerFarmsAndTypes(machines, builder.design().words())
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
        .hold("model", "tooManyModels", "{curve}>ROWS([pools.number])")
        .hold("model", "badModel", "{pools.ok@curve}=0")
        .finish();
    return machines
        .copy()
        .publish(
            "farm",
            "machine",
            "type",
            "model",
            "meter",
            "seasonHours",
            "rate",
            "age",
            "pulledBy",
            "problem");
  }
}
