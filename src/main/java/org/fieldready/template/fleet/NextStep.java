package org.fieldready.template.fleet;

import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.template.input.Keys;

/** The table {@code nextStep}: what a plan that is being filled in asks for, or has left out. */
final class NextStep {
  private NextStep() {}

  static void layOut(Design design) {
    Page lists = design.hiddenPage("lists");
    lists
        .table("cropGaps", "crops")
        .when(
            "{crops.ok}=1",
            crops ->
                crops.column(
                    "lacks",
                    """
                    IF({crops.area}="", IF(COUNTIFS([operations.cropRow],{#},[plan.state],"noArea")>0,"area",""),
                      IF(AND({crops.area}>0,COUNT({crops.yield},{crops.price})<2), "price", ""))\
                    """));
    lists
        .table("nextStep", 1)
        .rowOf("crops", "noArea", Keys.find("\"area\"", "cropGaps.lacks"))
        .rowOf("crops", "noPrice", Keys.find("\"price\"", "cropGaps.lacks"))
        .rowOf("operations", "noRate", Keys.find("SAY(problem.noRate)", "operations.problem"))
        .rowOf("operations", "retired", Keys.find("\"retired\"", "plan.state"))
        .column(
            "request",
            Format.TEXT,
            """
            IF(AND({noArea}>0,SUM([crops.area])=0), SAY(next.areas),
            IF({noRate}>0, SAY(next.rate,{operations.type@noRate}),
            IF({noPrice}>0, SAY(next.price,{crops.crop@noPrice}),
            IF({noArea}>0, SAY(next.area,{crops.crop@noArea}), ""))))\
            """)
        .column(
            "text",
            Format.TEXT,
            """
            TRIM({request} & IF({retired}=0, "", " "&SAY(leftOut,COUNTIF([plan.state],"retired"),{plan.name@retired})))\
            """);
  }
}
