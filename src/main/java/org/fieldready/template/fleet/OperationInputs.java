package org.fieldready.template.fleet;

import static java.util.stream.Collectors.joining;
import static org.fieldready.template.input.InputTable.SOUND;
import static org.fieldready.template.input.InputTable.USED;

import java.util.List;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.season.SeasonSheets;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** The Operations sheet, and its checks in their order. */
final class OperationInputs {
  private static final int ROWS_WHEN_EMPTY = 80;

  /** More tonnes a hectare than any grain or oilseed gives. */
  private static final int HIGHEST_GRAIN_YIELD = 16;

  /** Parts of the names of the crops that give more. */
  private static final List<String> HEAVY_CROPS =
      List.of(
          "beet", "potato", "silage", "forage", "veget", "tomato", "onion", "carrot", "cabbage",
          "cane", "буряк", "картопл", "силос", "сінаж", "зелен", "овоч", "томат", "цибул", "моркв",
          "капуст");

  private OperationInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable operations = FleetInputs.input(builder, FleetTables.OPERATIONS, ROWS_WHEN_EMPTY);
    operations
        .copy()
        .rowOf("operations", "number", "{#}")
        .when(USED, row -> row.rowOf("farms", "farmId", Keys.find(Keys.of("{farm}"), "farms.key")))
        .when("AND(" + SOUND + ",N({farmId})>0)", OperationInputs::identify);
    checkNames(builder, operations);
    SeasonSheets.layOutCrews(builder, operations);
    WorkableShares.layOut(builder.design(), operations);
    SeasonSheets.layOutOrder(builder, operations);
    warnOfSlips(builder, operations);
    operations.finish();
    operations.copy().publish("farm", "problem");
  }

  private static void identify(Table operations) {
    operations
        .column("key", "{farmId}&\"|\"&{date}&\"|\"&" + Keys.of("{operation}&\"|\"&{field}"))
        .rowOf("operations", "first", Keys.find("{key}", "key"))
        .rowOf(
            "machines",
            "group",
            Keys.find("{farmId}&\"|\"&" + Keys.of("{type}"), "machines.groupKey"))
        .column("cropValue", "{area}*N({yield})*N({price})*IF({loss}=\"\",0,1)");
  }

  private static void checkNames(TemplateBuilder builder, InputTable operations) {
    FleetInputs.offerFarmsAndTypes(operations, builder.design().words())
        .offer("after", new Validation.FromColumn("operationsSheet.operation"))
        .rejectLookAlike("farm", "{farmId}=0", "farms.farmLook")
        .reject("farm", "unknownFarm", "{farmId}=0")
        .rejectRepeats("operation", "operationTwice", "first");
    if (builder.records().of(FleetTables.MACHINES).isEmpty()) {
      operations.hold("type", "noMachines", "{group}=0");
    } else {
      operations.reject("type", "noMachines", "{group}=0");
    }
  }

  private static void warnOfSlips(TemplateBuilder builder, InputTable operations) {
    builder
        .design()
        .hiddenPage("checks")
        .table("usualDate", 1)
        .column("middle", "IF(COUNT([operations.date])=0,0,MEDIAN([operations.date]))");
    String heavy =
        HEAVY_CROPS.stream()
            .map("ISNUMBER(FIND(\"%s\",LOWER({operation})))"::formatted)
            .collect(joining(",", "OR(", ")"));
    operations
        .warn(
            "yield",
            "centners",
            "IF(N({yield})>" + HIGHEST_GRAIN_YIELD + ",NOT(" + heavy + "),FALSE)")
        .warn("date", "oddYear", "ABS({date}-{usualDate.middle})>550");
  }
}
