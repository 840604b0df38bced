package org.fieldready.template.fleet.season;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/**
 * The table {@code order}: the operation that each one follows, and its {@code step}, which is its
 * place among all operations by farm and then by urgency.
 */
final class WorkOrder {
  /** A chain is traced by doubling, so five columns reach 32 operations. */
  private static final int DOUBLINGS = 5;

  private WorkOrder() {}

  static void layOut(Design design, InputTable operations) {
    Page page = design.hiddenPage("order");
    page.table("order", "operations")
        .zeroUnless("N({operations.farmId})>0", WorkOrder::findPredecessor)
        .zeroUnless("{operations.usable}=1", WorkOrder::traceChain)
        .column("isOpen", "{operations.ok}*SIGN(N({crews.rigs}))")
        .zeroUnless("{isOpen}=1", WorkOrder::rank);
    // A farm's operations are sought from its first row to its last, and in two at the least.
    page.table("farmSteps", "farms")
        .rowOf(
            "operations",
            "firstRow",
            "MIN(IFERROR(MATCH({#},[order.farm],0),1),ROWS([order.farm])-1)")
        .rowOf(
            "operations",
            "lastRow",
            "MAX({firstRow}+1,LARGEST(([order.farm]={farms.first})*[operations.number]))")
        .rowOf("queue", "firstStep", "N({lastStep^})+1")
        .rowOf("queue", "lastStep", "{firstStep}-1+COUNTIFS([order.farm],{#},[order.isOpen],1)");
    operations
        .reject("after", "nothingToFollow", "AND({after}<>\"\",{order.predecessor}=0)")
        .settle("usable")
        .reject("after", "circle", "{order.up" + DOUBLINGS + "}>0");
  }

  /** The {@code sequence} goes by start date and then by row. */
  private static void findPredecessor(Table order) {
    String candidates =
        """
        ([nameId@first:last]={afterId}) * ([sequence@first:last]<>{sequence})
        * ([fieldId@first:last]*{fieldId}*([fieldId@first:last]-{fieldId})=0)\
        """;
    order
        .rowOf("farms", "farm", "{operations.farmId}")
        .rowOf("operations", "first", "{farmSteps.firstRow@farm}")
        .rowOf("operations", "last", "{farmSteps.lastRow@farm}")
        .column("sequence", "1E5*MAX(0,MIN(99998,INT(0+N({operations.date}))))+{#}")
        .column(
            "byDate", "COUNTIFS([farm@first:last],{farm},[sequence@first:last],\"<=\"&{sequence})")
        .column("nameKey", keyOf("operation"))
        .column("nameId", Keys.find("{nameKey}", "nameKey"))
        .column("fieldKey", keyOf("field"))
        .column("fieldId", "IF({operations.field}=\"\",0,MATCH({fieldKey},[fieldKey],0))")
        .column(
            "afterId",
            "IF({operations.after}=\"\",0,%s)".formatted(Keys.find(keyOf("after"), "nameKey")))
        .column(
            "lastEarlier",
            "IF({afterId}=0,0,LARGEST(%s*([sequence@first:last]<{sequence})*[sequence@first:last]))"
                .formatted(candidates))
        .rowOf(
            "operations",
            "predecessor",
            "IF({afterId}=0,0,MOD(IF({lastEarlier}>0,{lastEarlier},1E10-LARGEST(%s*(1E10-[sequence@first:last]))),1E5))"
                .formatted(candidates));
  }

  /**
   * Column {@code upN} is the row 2^N places before this one in its chain. What follows a row in
   * error goes ahead freely.
   */
  private static void traceChain(Table order) {
    order
        .rowOf(
            "operations",
            "up0",
            "IF({predecessor}=0,0,{predecessor}*{operations.usable@predecessor})")
        .column(
            "shareDone", "1-IF({operations.planned}=0,0,{operations.left}/{operations.planned})")
        .column("depth0", "SIGN({up0})");
    for (int level = 0; level < DOUBLINGS; level++) {
      order
          .rowOf("operations", "up" + (level + 1), at(level, "IF({upN}=0,0,{upN@upN})"))
          .column("depth" + (level + 1), at(level, "{depthN}+IF({upN}=0,0,{depthN@upN})"));
    }
  }

  /**
   * An operation is as urgent as the most urgent of all that follow it. Its {@code importance}
   * rises as its priority number falls, and its {@code haste} as its last day comes sooner.
   */
  private static void rank(Table order) {
    order
        .column(
            "importance0",
            "10-IF({operations.priority}=\"\",IF(N({operations.loss})>0,2,3),{operations.priority})")
        .column("haste0", "1E5-INT({operations.date})-ROUNDUP({operations.window},0)");
    for (int level = 0; level < DOUBLINGS; level++) {
      for (String key : List.of("importance", "haste")) {
        String highest =
            "MAX({%1$sN},LARGEST(([upN@first:last]={operations.number})*[%1$sN@first:last]))";
        order.column(key + (level + 1), at(level, highest.formatted(key)));
      }
    }
    order
        .column(
            "urgency", at(DOUBLINGS, "(({importanceN}*1E5+{hasteN})*100-{depthN})*1E5-{byDate}"))
        .rowOf(
            "queue",
            "step",
            """
            {farmSteps.firstStep@farm}+COUNTIFS([farm@first:last],{farm},[urgency@first:last],">"&{urgency})\
            """);
  }

  private static String at(int level, String formula) {
    return formula.replaceAll("(?<=[a-z])N", String.valueOf(level));
  }

  private static String keyOf(String field) {
    return "{farm}&\"|\"&" + Keys.of("{operations." + field + "}");
  }
}
