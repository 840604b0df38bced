package org.fieldready.template.fleet;

import static org.fieldready.template.input.InputTable.SOUND;
import static org.fieldready.template.input.InputTable.USED;

import java.util.Map;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.season.SeasonSheets;
import org.fieldready.template.input.Blanks;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/**
 * The Operations sheet, and its checks in their order. An operation's forecast runs {@code from}
 * its start date or its farm's {@code as of}, for the hectares that are {@code left}.
 */
public final class OperationInputs {
  private OperationInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable operations =
        builder.input(
            FleetTables.OPERATIONS,
            Capacity.of(builder, FleetTables.OPERATIONS),
            Blanks.of(
                Map.of(
                    "farm", FarmInputs.SOLE_FARM,
                    "area", ofCrop("area"),
                    "yield", ofCrop("yield"),
                    "price", ofCrop("price"))));
    operations
        .copy()
        .rowOf("operations", "number", "{#}")
        .when(USED, OperationInputs::findFarmAndCrop)
        .when("AND(" + SOUND + ",N({farmId})>0)", OperationInputs::identify);
    check(builder, operations);
    SeasonSheets.layOutCrews(builder, operations);
    WorkableShares.layOut(builder.design(), operations);
    SeasonSheets.layOutOrder(builder, operations);
    warnOfSlips(builder, operations);
    operations.finish();
    operations.copy().publish("farm", "area", "done", "crop", "haulage", "problem");
  }

  /**
   * Checks {@code done} against a formula for the area, here and on a progress form. The word "all"
   * is copied as the field's largest number.
   */
  public static InputTable checkDone(InputTable operations, String area) {
    String all = Decimals.exact(FleetTables.OPERATIONS.field("done").most());
    return operations
        .reject("done", "doneAsShare", "AND(N({done})>0,N({done})<=1,%s>=20)".formatted(area))
        .warn(
            "done",
            "overDone",
            "AND(N({done})>1.05*%1$s,N({done})<%2$s,%1$s>0)".formatted(area, all));
  }

  private static String ofCrop(String field) {
    return "IF({cropRow}=0,\"\",IF({crops.ok@cropRow}=1,{crops.%s@cropRow},\"\"))".formatted(field);
  }

  private static void findFarmAndCrop(Table operations) {
    operations
        .rowOf("farms", "farmId", FarmInputs.FIND_FARM)
        .rowOf(
            "crops",
            "cropRow",
            "IF({crop}=\"\",0,%s)"
                .formatted(Keys.find("{farmId}&\"|\"&" + Keys.of("{crop}"), "crops.key")));
  }

  /** Within half a per cent, all is done: people round. */
  private static void identify(Table operations) {
    operations
        .column(
            "key",
            "{farmId}&\"|\"&{date}&\"|\"&{cropRow}&\"|\"&" + Keys.of("{operation}&\"|\"&{field}"))
        .rowOf("operations", "first", Keys.find("{key}", "key"))
        .rowOf(
            "machines",
            "group",
            Keys.find("{farmId}&\"|\"&" + Keys.of("{type}"), "machines.groupKey"))
        .column("planned", "IF(IF({cropRow}=0,FALSE,{crops.area@cropRow}=0),0,N({area}))")
        .column("left", "IF(N({done})>=0.995*{planned},0,{planned}-N({done}))")
        .column("from", "MAX(INT({date}),{farms.today@farmId})")
        .column("daysLeft", "INT({date})+{window}-{from}");
  }

  /** Work that is done, or has no area, needs no machines. */
  private static void check(TemplateBuilder builder, InputTable operations) {
    FarmInputs.requireFarm(operations)
        .offer("type", new Validation.FromColumn("machinesSheet.type"))
        .offer("crop", new Validation.FromColumn("cropsSheet.crop"))
        .offer("after", new Validation.FromColumn("operationsSheet.operation"))
        .reject("crop", "unknownCrop", "AND({crop}<>\"\",{cropRow}=0)")
        .hold("crop", "badCrop", "IF({cropRow}=0,FALSE,{crops.ok@cropRow}=0)")
        .reject("area", "noArea", "AND({area}=\"\",{cropRow}=0)")
        .rejectRepeats("operation", "operationTwice", "first");
    checkDone(operations, "{planned}").exempt("{left}=0");
    if (builder.records().of(FleetTables.MACHINES).isEmpty()) {
      operations.hold("type", "noMachines", "{group}=0");
    } else {
      operations.reject("type", "noMachines", "{group}=0");
    }
  }

  /**
   * A date is a year out if it is that far from the middle, or in another year and nearly alone.
   */
  private static void warnOfSlips(TemplateBuilder builder, InputTable operations) {
    builder
        .design()
        .hiddenPage("checks")
        .table("usualDate", 1)
        .column("count", "COUNT([operations.date])")
        .column("middle", "IF({count}=0,0,MEDIAN(0,MEDIAN([operations.date]),1E5))");
    operations
        .warn("yield", "centners", CropInputs.isInCentners("{yieldTyped}", "{operation}&{crop}"))
        .warn(
            "date",
            "oddYear",
            """
            IF(OR(YEAR({date})=YEAR({usualDate.middle}),ABS({date}-{usualDate.middle})<170), FALSE,
              OR(ABS({date}-{usualDate.middle})>330,
                COUNTIFS([date],">"&INT({date}-120),[date],"<"&INT({date}+120))<=MAX(1,{usualDate.count}/8)))\
            """)
        .warn("done", "overdue", "{plan.doubt}=\"overdue\"")
        .warn(
            "done",
            "aheadOfPredecessor",
            "IF({order.up0}*{planned}=0,FALSE,{order.shareDone}>{order.shareDone@order.up0}+0.01)");
  }
}
