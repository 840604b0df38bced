package org.fieldready.template.fleet.season;

import org.fieldready.layout.Design;
import org.fieldready.layout.Table;
import org.fieldready.template.input.Keys;

/**
 * The table {@code fleet}: what the season needs of each machine. A farm's type is known by its
 * first machine, whose row has the type's figures too. A {@code ratio} is repair hours per
 * operating hour, as a mean over the season. Machines with a {@code back on} count as {@code away}.
 */
final class Fleet {
  private Fleet() {}

  static void layOut(Design design) {
    design
        .hiddenPage("crews")
        .table("fleet", "machines")
        .when("{machines.activeIn}>0", Fleet::ofMachine)
        .when(
            "{machines.group}={#}",
            type ->
                type.column("count", "COUNTIF([machines.activeIn],{machines.group})")
                    .when("{count}>0", Fleet::ofType));
  }

  /** Whole numbers read the same in a criterion whatever the decimal mark is. */
  private static void ofMachine(Table fleet) {
    fleet
        .column(
            "ratio", "{condition.a1}+{condition.a2}*(2*{machines.meter}+{machines.seasonHours})")
        .column("newRatio", "{condition.modelA1}+{condition.modelA2}*{machines.seasonHours}")
        .column("ratioTimesMttr", "{ratio}*{condition.mttr}")
        .rowOf("models", "modelRow", "{pools.modelRow@machines.curve}")
        .column("power", "IF({modelRow}=0,0,N({models.power@modelRow}))")
        .column("youth", "-ROUND(10*{machines.meter},0)-IF({machines.rate}=\"\",1E7,0)")
        .column("youngestOf", typeIfHighest("youth"))
        .column("wear", "ROUND(1E8*{ratio},0)")
        .column("worstOf", typeIfHighest("wear"));
  }

  private static void ofType(Table fleet) {
    fleet
        .column("meanRatio", "SUMIF([machines.activeIn],{machines.group},[ratio])/{count}")
        .column(
            "meanRatioTimesMttr",
            "SUMIF([machines.activeIn],{machines.group},[ratioTimesMttr])/{count}")
        .column("pulls", "MIN(1,COUNTIF([machines.pullingType],{machines.group}))")
        .rowOf(
            "machines", "last", "LARGEST(([machines.activeIn]={machines.group})*[machines.number])")
        .column("away", "COUNTIFS([machines.activeIn],{machines.group},[machines.back],\">0\")")
        .zeroUnless(
            "{away}>0",
            away ->
                away.column(
                        "lastBack",
                        "LARGEST(([machines.activeIn]={machines.group})*[machines.back])")
                    .column(
                        "firstBack",
                        "1E5-LARGEST(([machines.activeIn]={machines.group})*([machines.back]>0)*(1E5-[machines.back]))"))
        .rowOf("machines", "youngest", Keys.find("{machines.group}", "youngestOf"))
        .rowOf("machines", "worst", Keys.find("{machines.group}", "worstOf"));
  }

  private static String typeIfHighest(String column) {
    return "IF(COUNTIFS([machines.activeIn],{machines.group},[%1$s],\">\"&{%1$s})=0,{machines.group},0)"
        .formatted(column);
  }
}
