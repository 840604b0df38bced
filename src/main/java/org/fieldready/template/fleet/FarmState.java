package org.fieldready.template.fleet;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;

/**
 * The table {@code farmState}: whether each farm's results were made without some row, and whether
 * they rest on the built-in climate.
 */
final class FarmState {
  private FarmState() {}

  static void layOut(Design design) {
    Page page = design.hiddenPage("checks");
    // A row whose farm is unknown could be any farm's.
    page.table("strays", 1)
        .column(
            "count",
            """
            {totals.beyond} + COUNTIFS([machines.used],1,[machines.farmId],0)
            + COUNTIFS([operations.used],1,[operations.farmId],0) + COUNTIFS([history.used],1,[history.machineId],0)\
            """);
    page.table("machineState", "machines")
        .when(
            "{machines.used}=1",
            machines ->
                machines.column(
                    "faults", "1-{machines.ok}+COUNTIFS([history.machineId],{#},[history.ok],0)"));
    page.table("farmState", "farms")
        .when("{farms.used}=1", FarmState::of)
        .publishAs("farms", "incomplete", "defaultClimate");
  }

  private static void of(Table farms) {
    farms
        .column("tableUsers", "COUNTIFS([workable.farm],{#},[operations.ok],1)")
        .column(
            "incomplete",
            """
            SIGN({strays.count} + COUNTIFS([farms.first],{#},[farms.ok],0) + 1-{farms.ok}
              + SUMIF([machines.farmId],{#},[machineState.faults]) + COUNTIFS([operations.farmId],{#},[plan.step],0)
              + {tableUsers}*COUNTIFS([weather.regionId],{regions.id},[weather.ok],0))\
            """)
        .column("defaultClimate", "SIGN({tableUsers})*{regions.isKyivs}");
  }
}
