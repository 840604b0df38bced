package org.fieldready.template.fleet.machine;

import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;

import java.util.List;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.report.Money;
import org.fieldready.template.fleet.report.ResultPages;

/**
 * Keep or replace: by yearly cost where a model has a price, and else by its availability. The
 * hidden table {@code costs} has each machine's terms, and the season in which it is {@code due}.
 */
final class RenewalPage {
  /** In the order in which ECONOMIC_LIFE gives them, from its third column. */
  private static final List<String> PARTS = List.of("Repairs", "LostValue", "Interest", "Downtime");

  private static final String TERMS =
      "{costs.price},{costs.rf1},{costs.rf2},{costs.c1},{costs.c2},{costs.c3},{machines.seasonHours},"
          + "{costs.interest},{costs.downtimeCost}";
  private static final String BUY =
      "ECONOMIC_LIFE(" + TERMS + ",{condition.modelA1},{condition.modelA2})";
  private static final String KEEP =
      "ECONOMIC_LIFE("
          + TERMS
          + ",{condition.a1},{condition.a2},{costs.age},{machines.meter},{costs.new})";

  /** Calls under one and the same condition share their workings. */
  private static final String COSTED = "{costs.price}<>\"\"";

  private RenewalPage() {}

  static void layOut(TemplateBuilder builder) {
    Page hidden = builder.design().hiddenPage("costs");
    CostFactors.layOut(hidden);
    costs(hidden.table("costs", "machines"));
    Page page = ResultPages.of(builder, "renewal");
    outlays(hidden.table("outlays", MachineSheets.BUDGET_YEARS));
    showBudget(page.heading("renewal.budget").table("budget", "outlays"));
    page.heading("renewal.machines").remark(builder.design().words().get("renewal.defaults"));
    show(page.table("renewal", "machines"));
  }

  private static void costs(Table costs) {
    costs
        .when(
            "{machines.activeIn}>0",
            active ->
                active.when(
                    "OR(N({prices.kind@machines.curve})>0,{prices.ownFactors@machines.curve}=5)",
                    RenewalPage::findTerms))
        .when("COUNT({downtimeCost},{interest})=2", RenewalPage::copyTerms)
        .when(COSTED, RenewalPage::keep)
        .when(
            "{downtime.cost}<>\"\"",
            advised -> advised.column("due", "1+IF({kept}=\"\",{prospects.goodSeasons},{kept})"))
        .publish("due", "price", "resale", "downtimeCost")
        .publishAs("renewal", "keep", "new");
  }

  private static void findTerms(Table costs) {
    costs
        .rowOf("models", "modelRow", "{pools.modelRow@machines.curve}")
        .column("downtimeCost", "{downtime.cost}")
        .column("interest", "{farms.realRate@machines.farmId}");
  }

  private static void copyTerms(Table costs) {
    costs.column("price", "{models.newPrice@modelRow}");
    CostFactors.NAMES.forEach(name -> costs.column(name, CostFactors.of(name)));
    costs.column(
        "age",
        "IF({machines.years}=\"\",{machines.meter}/{machines.seasonHours},{machines.years})");
  }

  private static void keep(Table costs) {
    for (int part = 0; part < PARTS.size(); part++) {
      costs.column("keep" + PARTS.get(part), "INDEX(%s,1,%s)".formatted(KEEP, part + 3));
    }
    for (int part = 0; part < PARTS.size(); part++) {
      costs.column("new" + PARTS.get(part), "INDEX(%s,1,%s)".formatted(BUY, part + 3));
    }
    costs
        .column("keep", "SUM({keepRepairs:keepDowntime})")
        .column("new", "SUM({newRepairs:newDowntime})")
        .column("kept", "INDEX(" + KEEP + ",1,7)")
        .column(
            "resale",
            """
            RESALE_VALUE({price},{c1},{c2},{c3},{age}+{kept},
              IF({age}+{kept}<1, {machines.seasonHours}, ({machines.meter}+{kept}*{machines.seasonHours})/({age}+{kept})))\
            """);
  }

  private static void outlays(Table outlays) {
    outlays
        .column("season", "{#}")
        .column("price", "SUMIF([costs.due],{season},[costs.price])")
        .column("resale", "SUMIF([costs.due],{season},[costs.resale])")
        .column("outlay", "{price}-{resale}");
  }

  private static void showBudget(Table budget) {
    budget.when(
        "COUNT([costs.due])>0",
        advised ->
            advised
                .column("season", GENERAL, "{outlays.season}+{years.before}")
                .column("count", WHOLE, "COUNTIF([costs.due],{outlays.season})")
                .column(
                    "unpriced",
                    WHOLE,
                    "{count}-COUNTIFS([costs.due],{outlays.season},[costs.price],\">0\")")
                .column("price", WHOLE, Money.rough("{outlays.price}"))
                .column("resale", WHOLE, Money.rough("{outlays.resale}"))
                .column("outlay", WHOLE, Money.rough("{outlays.outlay}"))
                .labelledBy(WHOLE, Money.label("budget.outlay")));
  }

  private static void show(Table renewal) {
    renewal
        .column("farm", TEXT, "{machines.farm}")
        .width(16)
        .column("machine", TEXT, "{machines.machine}")
        .width(24)
        .column(
            "due",
            GENERAL,
            """
            IF({costs.due}="", "", IF({costs.due}>%1$s, SAY(afterSeason,%1$s+{years.before}), {costs.due}+{years.before}))\
            """
                .formatted(MachineSheets.SEASONS))
        .mark(
            Tone.WARNING,
            "IF(ISNUMBER({this}),{this}<=INDEX([budget.season],%s),FALSE)"
                .formatted(MachineSheets.WATCHED_SEASONS))
        .when(COSTED, RenewalPage::showCosts)
        .when("{machines.used}=1", RenewalPage::showNote)
        .filtered();
  }

  private static void showCosts(Table renewal) {
    for (String choice : List.of("keep", "new")) {
      showMoney(renewal, choice).labelledBy(WHOLE, Money.label("renewal." + choice));
    }
    for (String choice : List.of("keep", "new")) {
      PARTS.forEach(part -> showMoney(renewal, choice + part));
    }
    showMoney(renewal, "downtimeCost");
  }

  private static Table showMoney(Table renewal, String name) {
    return renewal.column(name, WHOLE, Money.rough("{costs." + name + "}"));
  }

  private static void showNote(Table renewal) {
    renewal
        .column(
            "note",
            MESSAGE,
            """
            IF({machines.ok}=0, {machines.problem}, IF({machines.retired}=1, SAY(retired),
            IF({costs.due}="", IF({farmState.incomplete@machines.farmId}=1, SAY(incompleteFarm),
              IF({farmState.underWay@machines.farmId}=1, SAY(underWay.noRenewal), SAY(assumed.noRenewal))),
            IF({prices.kind@machines.curve}="", SAY(byLimit,{seasons.replace}),
            IF({costs.modelRow}="", SAY(noFactors),
              TRIM(IF({prices.ownFactors@machines.curve}<5, SAY(defaults.factors)&" ", "")
                & IF({prices.isResaleAssumed@machines.curve}=1, SAY(defaults.resale)&" ", "")
                & IF({machines.years}="", SAY(defaults.age)&" ", "")
                & IF({farms.interest@machines.farmId}="", SAY(defaults.interest), "")))))))\
            """)
        .width(52);
  }
}
