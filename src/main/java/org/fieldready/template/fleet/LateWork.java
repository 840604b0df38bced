package org.fieldready.template.fleet;

import static org.fieldready.layout.Format.DAY;
import static org.fieldready.layout.Format.NONZERO;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;
import static org.fieldready.template.fleet.report.PlanPage.AT_RISK;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.template.fleet.report.Money;
import org.fieldready.template.input.Keys;

/** The overview's operations: those that lose most money, or the latest if none loses any. */
final class LateWork {
  /** A chart has room for a label of so many letters. */
  private static final int LONGEST_LABEL = 28;

  private LateWork() {}

  static void layOut(Design design, Page page) {
    Page lists = design.hiddenPage("lists");
    lists
        .table("lateness", 1)
        .column("money", "SUMIF([plan.moneyLost],\">=1\")")
        .column("atRisk", "SUMPRODUCT(1*([plan.chance]<" + AT_RISK + "))")
        .column("outOfReach", "COUNTIF([plan.doubt],\"outOfReach\")")
        .rowOf("operations", "farthest", Keys.find("\"outOfReach\"", "plan.doubt"))
        .column("shown", "MIN(%s,COUNT([riskScores.score]))".formatted(FleetPlan.OPERATIONS_SHOWN))
        .column("shownMoney", "SUM([riskRanks.money])");
    // The row's number, scaled down, makes each score differ from all others.
    lists
        .table("riskScores", "operations")
        .when(
            "IF({lateness.money}>0,N({plan.moneyLost})>=1,{plan.chance}<>\"\")",
            listed ->
                listed.column(
                    "score",
                    """
                    IF({lateness.money}>0, LN({plan.moneyLost}), {plan.daysLate}-ROUND({plan.chance},3)/2)-{#}/10^10\
                    """));
    lists
        .table("riskRanks", FleetPlan.OPERATIONS_SHOWN)
        .when("{#}<={lateness.shown}", LateWork::rank);
    page.verdict(
        "operations",
        """
        IF({lateness.outOfReach}=0, "",
          SAY(outOfReach, {plan.name@lateness.farthest}, {crews.bareNeed@lateness.farthest}, {plan.pace@lateness.farthest})
          & IF({lateness.outOfReach}=1, "", " "&SAY(outOfReach.more,{lateness.outOfReach}-1)) & " ")
        & IF({totals.operations}=0,
          IF({nextStep.request}<>"", SAY(noResultsYet), IF(COUNTIF([plan.state],"done")>0, SAY(allDone), SAY(noOperations))),
          IF({lateness.money}>0,
            IF(AND({lateness.atRisk}>0,{lateness.outOfReach}=0), SAY(status.sign)&" ", "") & IF({totals.underWay}>0, SAY(lossAhead,{lateness.money},{currency.suffix}),
                SAY(lossInMoney,{lateness.money},{currency.suffix})) & " "
              & SAY(lossShown,ROUND({lateness.shownMoney}/{lateness.money},2)),
          IF({lateness.atRisk}>0, SAY(atRisk,{lateness.atRisk},{totals.operations}),
          IF({totals.incomplete}>0, SAY(incomplete), SAY(onTime,{totals.operations})))))\
        """);
    page.table("risks", "riskRanks").when("{riskRanks.row}<>\"\"", LateWork::show).headline();
    CropLosses.layOut(design);
    page.finding("crops", CropLosses.SENTENCE);
  }

  private static void rank(Table ranks) {
    ranks
        .rowOf("operations", "row", "MATCH(LARGE([riskScores.score],{#}),[riskScores.score],0)")
        .column(
            "label",
            TEXT,
            "IF(LEN({plan.name@row})>%1$s,LEFT({plan.name@row},%1$s-1)&\"…\",{plan.name@row})"
                .formatted(LONGEST_LABEL))
        .column("money", "{plan.moneyLost@row}");
    List.of("waiting", "work", "repairs", "weather")
        .forEach(days -> ranks.column(days, "{plan." + days + "@row}"));
  }

  private static void show(Table risks) {
    risks
        .column("farm", TEXT, "{operations.farm@riskRanks.row}")
        .column("operation", TEXT, "{plan.name@riskRanks.row}")
        .column("moneyLost", WHOLE, Money.rough("{riskRanks.money}"))
        .labelledBy(WHOLE, Money.label("moneyLost"))
        .column("chance", WHOLE_PERCENT, "{plan.chance@riskRanks.row}")
        .mark(Tone.WARNING, "IF(ISNUMBER({this}),{this}<" + AT_RISK + ",FALSE)")
        .column("deadline", DAY, "{plan.deadline@riskRanks.row}")
        .column("finish", DAY, "{plan.finish@riskRanks.row}")
        .column("daysLate", NONZERO, "{plan.daysLate@riskRanks.row}");
  }
}
