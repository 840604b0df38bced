package org.fieldready.template.fleet;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;

/**
 * The table {@code farmState}: whether each farm's results were made without some row, whether its
 * season has begun, and whether they rest on the built-in climate.
 */
final class FarmState {
  private FarmState() {}

  static void layOut(Design design) {
    Page page = design.hiddenPage("checks");
    page.table("strays", 1)
        .column(
            "count",
            """
            COUNTIFS([machines.used],1,[machines.farmId],0) + COUNTIFS([operations.used],1,[operations.farmId],0)
            + COUNTIFS([history.used],1,[history.machineId],0) + COUNTIFS([crops.used],1,[crops.farmId],0)\
            """);
    // A row whose farm is not known could be that of any farm with such a machine.
    page.table("machineState", "machines")
        .when(
            "{machines.used}=1",
            machines ->
                machines.column(
                    "faults",
                    """
                    1-{machines.ok}+COUNTIFS([history.machineId],{#},[history.ok],0) + IF({strays.count}=0, 0,
                      COUNTIFS([machines.farmId],0,[machines.type],%1$s) + COUNTIFS([operations.farmId],0,[operations.type],%1$s)
                      + COUNTIFS([history.machineId],0,[history.machine],%2$s))\
                    """
                        .formatted(sameAs("machines.type"), sameAs("machines.machine"))));
    page.table("farmState", "farms")
        .when("{farms.used}=1", FarmState::of)
        .publishAs("farms", "incomplete", "underWay", "defaultClimate");
  }

  private static void of(Table farms) {
    farms
        .column("tableUsers", "COUNTIFS([workable.farm],{#},[operations.ok],1)")
        .column(
            "incomplete",
            """
            SIGN({totals.beyond} + IF({farmsStatus.rows}=1, {strays.count}, COUNTIFS([history.machineId],0,[history.farm],%s))
              + COUNTIFS([farms.first],{#},[farms.ok],0) + 1-{farms.ok}
              + SUMIF([machines.farmId],{#},[machineState.faults]) + COUNTIFS([operations.farmId],{#},[plan.state],"missing")
              + COUNTIFS([crops.farmId],{#},[crops.ok],0)
              + {tableUsers}*COUNTIFS([weather.regionId],{regions.id},[weather.ok],0))\
            """
                .formatted(sameAs("farms.farm")))
        .column(
            "underWay",
            "SIGN(N({farms.today})+COUNTIFS([operations.farmId],{#},[operations.done],\">0\"))")
        .column("defaultClimate", "SIGN({tableUsers})*{regions.isKyivs}");
  }

  /** A criterion takes at most 255 characters. */
  private static String sameAs(String column) {
    return "\"=\"&LEFT({%s},200)".formatted(column);
  }
}
