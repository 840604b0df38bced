package org.fieldready.template.fleet;

import static org.fieldready.layout.Format.TEXT;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;

/** The overview's remedies: the best that is free, and then the best that cost money. */
final class BestRemedies {
  private BestRemedies() {}

  static void layOut(Design design, Page page) {
    Page lists = design.hiddenPage("lists");
    lists
        .table("bestSwap", 1)
        .rowOf("queue", "step", "IFERROR(MATCH(MAX([swaps.score]),[swaps.score],0),0)")
        .column(
            "sentence",
            TEXT,
            "IF({step}=0,\"\",%s&{swaps.text@step})"
                .formatted(ofFarm("INDEX([farms.farm],{swaps.farm@step})")));
    lists
        .table("best", FleetPlan.REMEDIES_SHOWN)
        .when("{#}<=COUNT([offers.merit])", BestRemedies::describe);
    lists
        .table("advice", 1)
        .column(
            "opening",
            TEXT,
            """
            TRIM(IF({totals.incomplete}>0, SAY(noAdvice,{totals.incomplete})&" ", "")
              & IF({trialRoom.missing}>0, SAY(remedies.noRoom)&" ", "")
              & IF(COUNT([best.offer])=0, IF(AND({totals.incomplete}=0,{totals.operations}>0),SAY(noRemedies),""),
                IF({lateness.outOfReach}>0, SAY(checkRates), {bestSwap.sentence})))\
            """);
    // Without an opening, the others move up a line.
    for (int line = 0; line <= FleetPlan.REMEDIES_SHOWN; line++) {
      page.verdict(
          "remedy" + line,
          "IF({advice.opening}=\"\",%s,%s)"
              .formatted(sentence(line + 1), line == 0 ? "{advice.opening}" : sentence(line)));
    }
  }

  private static void describe(Table best) {
    best.rowOf("offers", "offer", "MATCH(LARGE([offers.merit],{#}),[offers.merit],0)")
        .column("worth", "N({offers.worth@offer})")
        .column(
            "sentence",
            TEXT,
            """
            %s & IF({worth}>=0.5, SAY(helpsInMoney,{offers.text@offer},{worth},{currency.suffix}),
              SAY(helpsInDays,{offers.text@offer},{offers.days@offer}))\
            """
                .formatted(ofFarm("{offers.farm@offer}")));
  }

  private static String sentence(int place) {
    return place > FleetPlan.REMEDIES_SHOWN ? "\"\"" : "INDEX([best.sentence]," + place + ")";
  }

  private static String ofFarm(String name) {
    return "IF({farmsStatus.rows}>1," + name + "&\". \",\"\")";
  }
}
