package org.fieldready.template.fleet;

import java.util.Map;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.Blanks;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** The Farms sheet. A plan of one farm need not name it, here or anywhere. */
final class FarmInputs {
  /** What a blank farm stands for in the other tables. */
  static final String SOLE_FARM = "{soleFarm.name}";

  /** The row of Farms that a row's {@code farm} names, or 0. */
  static final String FIND_FARM = Keys.find(Keys.of("{farm}"), "farms.key");

  private static final String NAMED = "{farm}<>\"\"";
  private static final double USUAL_INTEREST = 0.05;

  private FarmInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable farms =
        builder.input(
            FleetTables.FARMS,
            Capacity.of(builder, FleetTables.FARMS),
            new Blanks(
                Map.of("farm", "IF(SUM([used])=1,SAY(soleFarm),\"\")"),
                "SUM([machines.used],[operations.used],[crops.used])>0"));
    farms.keyBy("farm", NAMED).copy().when(NAMED, FarmInputs::settle);
    Page copies = builder.design().hiddenPage("copies");
    copies
        .table("soleFarm", 1)
        .column(
            "name", "IF({farmsStatus.rows}=1,INDEX([farms.farm],MATCH(1,[farms.used],0)),\"\")");
    copies
        .table("currency", 1)
        .column("name", "IFERROR(INDEX([farms.currency],MATCH(\"?*\",[farms.currency],0)),\"\")")
        .column("suffix", "IF({name}=\"\",\"\",\" \"&{name})")
        .publish("name");
    farms
        .requireUnique("farm")
        .reject("currency", "otherCurrency", "AND({currency}<>\"\",{currency}<>{currency.name})")
        .warn(
            "region", "unknownRegion", "AND({region}<>\"\",{regions.own}=0,{weatherStatus.rows}>0)")
        .warn("email", "email", "AND({email}<>\"\",ISERROR(FIND(\"@\",{email})))")
        .finish();
    farms.copy().publish("farm", "email", "language", "drivers", "asOf", "problem");
  }

  /** Rejects the rows whose farm is not listed. The copy must have {@code farmId}. */
  static InputTable requireFarm(InputTable table) {
    return table
        .offer("farm", new Validation.FromColumn("farmsSheet.farm"))
        .rejectLookAlike("farm", "{farmId}=0", "farms.farmLook")
        .reject("farm", "unknownFarm", "{farmId}=0");
  }

  private static void settle(Table farms) {
    farms
        .column("today", "IF({fault}=\"\",INT(0+N({asOf})),0)")
        .column(
            "realRate",
            "IF({interest}=\"\"," + USUAL_INTEREST + ",IF({fault}=\"\",{interest},\"\"))");
  }
}
