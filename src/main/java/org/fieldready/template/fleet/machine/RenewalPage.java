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
import org.fieldready.template.fleet.season.Money;
import org.fieldready.template.fleet.season.ResultPages;

/**
 * Keep or replace: by yearly cost where a model has a price, and else by its availability. The
 * hidden table {@code costs} has each machine's terms, and the season in which it is {@code due}.
 */
final class RenewalPage {
  /** In the order in which ECONOMIC_LIFE gives them, from its third column. */
  private static final List<String> PARTS = List.of("Repairs", "LostValue", "Interest", "Downtime");

  private record Factor(String name, String byKind) {}

  /** ASABE D497's: for a combine, and for tractors under 80 hp, under 150 hp, and above. */
  private static final List<Factor> DEFAULTS =
      List.of(
          new Factor("rf1", "0.04,0.007,0.007,0.007"),
          new Factor("rf2", "2.1,2,2,2"),
          new Factor("c1", "1.132,0.981,0.942,0.976"),
          new Factor("c2", "0.165,0.093,0.1,0.119"),
          new Factor("c3", "0.0079,0.0058,0.0008,0.0019"));

  private static final String TERMS =
      "{costs.price},{costs.rf1},{costs.rf2},{costs.c1},{costs.c2},{costs.c3},{machines.seasonHours},"
          + "{costs.interest},{costs.downtimeCost}";
  private static final String BUY =
      "ECONOMIC_LIFE(" + TERMS + ",{condition.modelA1},{condition.modelA2})";
  private static final String KEEP =
      "ECONOMIC_LIFE("
          + TERMS
          + ",{condition.a1},{condition.a2},{costs.age},{machines.meter},{renewal.new})";

  /** Calls under one and the same condition share their workings. */
  private static final String COSTED = "{costs.price}<>\"\"";

  private RenewalPage() {}

  static void layOut(TemplateBuilder builder) {
    Page hidden = builder.design().hiddenPage("costs");
    hidden
        .table("prices", "pools")
        .when(
            "IF({pools.ok}=1,{pools.modelRow}>0,FALSE)",
            listed -> listed.when("{models.newPrice@pools.modelRow}<>\"\"", RenewalPage::price));
    costs(hidden.table("costs", "machines"));
    Page page = ResultPages.of(builder, "renewal");
    budget(page.heading("renewal.budget").table("budget", MachineSheets.BUDGET_YEARS));
    page.heading("renewal.machines").remark(builder.design().words().get("renewal.defaults"));
    show(page.table("renewal", "machines"));
  }

  /** The kind is the place of a model's defaults in {@link #DEFAULTS}, or 0 if it has none. */
  private static void price(Table prices) {
    prices
        .column(
            "kind",
            """
            IF({pools.isCombine}=1, 1, IF({pools.isTractor}=0, 0, IF(POWER="", 4, IF(POWER<80, 2, IF(POWER<150, 3, 4)))))\
            """
                .replace("POWER", "{models.power@pools.modelRow}"))
        .column("ownFactors", "COUNT(INDEX([models.rf1:c3],{pools.modelRow},0))");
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
        // A priced machine has no season while the plan cannot put a price on its downtime.
        .when(
            "AND({machines.activeIn}>0,OR({modelRow}=\"\",{kept}<>\"\"))",
            advised -> advised.column("due", "1+IF({kept}=\"\",{prospects.goodSeasons},{kept})"))
        .publish("due", "price", "resale", "downtimeCost");
  }

  private static void findTerms(Table costs) {
    costs
        .rowOf("models", "modelRow", "{pools.modelRow@machines.curve}")
        .column("downtimeCost", "{downtime.cost}")
        .column("interest", "{farms.realRate@machines.farmId}");
  }

  private static void copyTerms(Table costs) {
    costs.column("price", "{models.newPrice@modelRow}");
    for (Factor factor : DEFAULTS) {
      costs.column(
          factor.name,
          "IF(%1$s=\"\",CHOOSE({prices.kind@machines.curve},%2$s),%1$s)"
              .formatted("{models." + factor.name + "@modelRow}", factor.byKind));
    }
    costs.column(
        "age", "IF({machines.age}=\"\",{machines.meter}/{machines.seasonHours},{machines.age})");
  }

  private static void keep(Table costs) {
    costs
        .column("kept", "INDEX(" + KEEP + ",1,7)")
        .column(
            "resale",
            """
            RESALE_VALUE({price},{c1},{c2},{c3},{age}+{kept},
              IF({age}+{kept}<1, {machines.seasonHours}, ({machines.meter}+{kept}*{machines.seasonHours})/({age}+{kept})))\
            """);
  }

  private static void budget(Table budget) {
    budget
        .column("season", GENERAL, "{#}")
        .column("count", WHOLE, "COUNTIF([costs.due],{season})")
        .column(
            "unpriced",
            WHOLE,
            "COUNTIFS([costs.due],{season})-COUNTIFS([costs.due],{season},[costs.price],\">0\")")
        .column("price", WHOLE, "SUMIF([costs.due],{season},[costs.price])")
        .column("resale", WHOLE, "SUMIF([costs.due],{season},[costs.resale])")
        .column("outlay", WHOLE, "{price}-{resale}")
        .labelledBy(WHOLE, Money.label("budget.outlay"));
  }

  private static void show(Table renewal) {
    renewal
        .column("farm", TEXT, "{machines.farm}")
        .width(16)
        .column("machine", TEXT, "{machines.machine}")
        .width(16)
        .column(
            "due",
            GENERAL,
            "IF(N({costs.due})>%s,SAY(afterTen),{costs.due})".formatted(MachineSheets.SEASONS))
        .mark(
            Tone.WARNING,
            "IF(ISNUMBER({this}),{this}<=%s,FALSE)".formatted(MachineSheets.WATCHED_SEASONS))
        .when(COSTED, RenewalPage::showCosts)
        .when("{machines.used}=1", RenewalPage::showNote)
        .publish("keep", "new")
        .filtered();
  }

  private static void showCosts(Table renewal) {
    renewal
        .column("keep", WHOLE, "SUM({keepRepairs:keepDowntime})")
        .labelledBy(WHOLE, Money.label("renewal.keep"))
        .column("new", WHOLE, "SUM({newRepairs:newDowntime})")
        .labelledBy(WHOLE, Money.label("renewal.new"));
    for (int part = 0; part < PARTS.size(); part++) {
      renewal.column("keep" + PARTS.get(part), WHOLE, "INDEX(%s,1,%s)".formatted(KEEP, part + 3));
    }
    for (int part = 0; part < PARTS.size(); part++) {
      renewal.column("new" + PARTS.get(part), WHOLE, "INDEX(%s,1,%s)".formatted(BUY, part + 3));
    }
    renewal.column("downtimeCost", WHOLE, "{costs.downtimeCost}");
  }

  private static void showNote(Table renewal) {
    renewal
        .column(
            "note",
            MESSAGE,
            """
            IF({machines.ok}=0, {machines.problem}, IF({machines.retired}=1, SAY(retired),
            IF({prices.kind@machines.curve}="", SAY(byLimit,{seasons.replace}),
            IF({costs.modelRow}="", SAY(noFactors), IF({costs.price}="",
              IF({costs.interest}="", {farms.problem@machines.farmId}, SAY(noDowntimeCost)),
              TRIM(IF({prices.ownFactors@machines.curve}<5, SAY(defaults.factors)&" ", "")
                & IF({machines.age}="", SAY(defaults.age)&" ", "")
                & IF({farms.interest@machines.farmId}="", SAY(defaults.interest), "")))))))\
            """)
        .width(52);
  }
}
