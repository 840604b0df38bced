package org.fieldready.template.fleet;

import org.fieldready.layout.Design;
import org.fieldready.layout.Table;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/**
 * The table {@code workable}: each operation's share of workable days. That is its own, or else the
 * Weather table's mean from its start to the later of its deadline and the day by which there have
 * been enough workable days.
 *
 * <p>Days are counted along the region's periods in {@code climate}, round and round. The window
 * must have no gap in them, and after it gaps are skipped.
 */
final class WorkableShares {
  /** Work goes on however wet the table says that it is. */
  private static final double LEAST_SHARE = 0.01;

  /** Work that is planned for such a time is often of a kind that frost does not stop. */
  private static final double FEW_DAYS = 0.25;

  private WorkableShares() {}

  static void layOut(Design design, InputTable operations) {
    design
        .hiddenPage("climate")
        .table("workable", "operations")
        .when("AND({operations.workable}=\"\",N({crews.alone})>0)", WorkableShares::findStart)
        .when("N({startRow})>0", WorkableShares::findDeadline)
        .when("IF({isCovered}=1,{yearWork}>0,FALSE)", WorkableShares::findMean)
        .column(
            "share",
            "IF({mean}=\"\",{operations.workable},MEDIAN(%s,{mean},1))".formatted(LEAST_SHARE))
        .column("hasFewDays", "IF({mean}<%s,1,0)".formatted(FEW_DAYS));
    operations
        .reject("workable", "noWeather", "{workable.share}=\"\"")
        .warn("workable", "fewWorkableDays", "{plan.doubt}=\"fewWorkableDays\"");
  }

  private static void findStart(Table workable) {
    workable
        .rowOf("farms", "farm", "{operations.farmId}")
        .column("startDay", "DATE(2001,MONTH({operations.from}),DAY({operations.from}))")
        .rowOf(
            "climate",
            "startRow",
            Keys.find(
                "100*{regions.id@farm}+3*MONTH({startDay})-3+MIN(3,INT((DAY({startDay})+9)/10))",
                "climate.place"));
  }

  private static void findDeadline(Table workable) {
    workable
        .rowOf("climate", "first", "{regions.first@farm}")
        .rowOf("climate", "last", "{regions.last@farm}")
        .column("yearDays", "{climate.daysBefore@last}+{climate.days@last}")
        .column("yearWork", "{climate.workBefore@last}+{climate.work@last}")
        .column("from", "{climate.daysBefore@startRow}+{startDay}-{climate.firstDay@startRow}")
        .column("lastDay", "{from}+ROUNDUP(MAX(1,{operations.daysLeft}),0)-1")
        .rowOf("climate", "lastRow", rowOfDay("lastDay"))
        .column(
            "isCovered",
            """
            IF({climate.firstDay@lastRow}-{climate.daysBefore@lastRow}+MOD({lastDay},{yearDays})+365*INT({lastDay}/{yearDays})
              = {startDay}+{lastDay}-{from}, 1, 0)\
            """);
  }

  private static void findMean(Table workable) {
    workable
        .column("workBefore", workUpTo("from", "startRow"))
        .column("enough", "{workBefore}+{crews.alone}*(1-1E-9)")
        .column("years", "INT({enough}/{yearWork})")
        .column("inLastYear", "MAX(0,{enough}-{years}*{yearWork})")
        .rowOf(
            "climate",
            "enoughRow",
            "{first}-1+MATCH({inLastYear},[climate.workBefore@first:last],1)")
        .column(
            "to",
            """
            MAX({lastDay}+1, {years}*{yearDays}+{climate.daysBefore@enoughRow}
              + ROUNDUP(({inLastYear}-{climate.workBefore@enoughRow})/MAX(1E-9,{climate.share@enoughRow}), 0))\
            """)
        .rowOf("climate", "toRow", rowOfDay("to"))
        .column("mean", "(%s-{workBefore})/({to}-{from})".formatted(workUpTo("to", "toRow")));
  }

  private static String rowOfDay(String day) {
    return "{first}-1+MATCH(MOD({%s},{yearDays}),[climate.daysBefore@first:last],1)".formatted(day);
  }

  private static String workUpTo(String day, String row) {
    return """
    {yearWork}*INT({%1$s}/{yearDays})+{climate.workBefore@%2$s}
    + {climate.share@%2$s}*(MOD({%1$s},{yearDays})-{climate.daysBefore@%2$s})\
    """
        .formatted(day, row);
  }
}
