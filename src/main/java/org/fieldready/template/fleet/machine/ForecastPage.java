package org.fieldready.template.fleet.machine;

import static org.fieldready.layout.Format.FINE;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.SCIENTIFIC;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import java.util.List;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.report.ResultPages;

/** Each machine's availability: as recorded, now, and in the coming seasons. */
final class ForecastPage {
  private static final String ACTIVE = "{machines.activeIn}>0";
  private static final String CURVE = "{condition.a1},{condition.a2},{machines.meter}";
  private static final String BELOW_LIMIT = "IF(ISNUMBER({this}),{this}<{replace},FALSE)";
  private static final List<Integer> LATER_SEASONS_SHOWN = List.of(2, 3, 5, 10);

  private ForecastPage() {}

  static void layOut(TemplateBuilder builder) {
    Page hidden = builder.design().hiddenPage("condition");
    hidden.table("seasons", "machines").when(ACTIVE, ForecastPage::seasons);
    hidden
        .table("prospects", "machines")
        .when(ACTIVE, ForecastPage::prospects)
        .when("IF({skew}=\"\",FALSE,{skew}<=2/9)", ForecastPage::reach)
        .publishAs("machines", "farFrom");
    show(ResultPages.of(builder, "forecast").mainTable("forecast", "machines"));
  }

  private static void seasons(Table seasons) {
    seasons.column("replace", "{pools.replace@machines.curve}").publish("replace");
    for (int season = 1; season <= MachineSheets.SEASONS; season++) {
      seasons
          .column(
              "s" + season,
              "SEASON_FORECAST(%s,{machines.seasonHours},%s)".formatted(CURVE, season))
          .publish("s" + season);
    }
  }

  private static void prospects(Table prospects) {
    prospects
        .column("goodSeasons", "SUMPRODUCT(1*({seasons.s1:s10}>={seasons.replace}))")
        // The first season that ends past one and a half times the oldest recorded meter.
        .column(
            "farFrom",
            """
            IF({pools.pooled@machines.curve}=0, "",
              MAX(1,INT((1.5*{pools.oldest@machines.curve}-{machines.meter})/{machines.seasonHours})+1))\
            """)
        .column(
            "modelRatio",
            "{condition.modelA1}+{condition.modelA2}*(2*{machines.meter}+{machines.seasonHours})")
        .when(
            "AND({pools.hasAges@machines.curve}=1,{condition.factor}*{modelRatio}>0)",
            ForecastPage::skew);
  }

  private static void skew(Table prospects) {
    prospects.column(
        "skew",
        """
        ({evidence.noise@machines.curve}/({condition.factor}*{modelRatio}*{machines.seasonHours})
         + ({evidence.spread@machines.curve}*{condition.doubt}
            + {condition.doubt}^2*{evidence.levelError@machines.curve}) / {condition.factor}^2
         + {evidence.slopeError@machines.curve}
           * (({machines.meter}+{machines.seasonHours}/2-{pools.meanAge@machines.curve})/{modelRatio})^2) / 9\
        """);
  }

  /** Of the coming season's range. It is blank where the evidence is too thin. */
  private static void reach(Table prospects) {
    prospects.column("reach", "{evidence.student@machines.curve}*SQRT({skew})");
  }

  private static void show(Table forecast) {
    forecast
        .column("farm", TEXT, "{machines.farm}")
        .width(16)
        .column("machine", TEXT, "{machines.machine}")
        .width(24)
        .frozen()
        .when(ACTIVE, ForecastPage::showFigures)
        .column(
            "note",
            MESSAGE,
            """
            IF({machines.ok}=0, {machines.problem}, IF({machines.retired}=1, SAY(retired),
              IF({machines.isAssumed}=1, IF({machines.meterTyped}="",SAY(assumed.meter)&" ","")
                & IF({machines.seasonHoursTyped}="",SAY(assumed.seasonHours,{machines.seasonHours})&" ",""), "")
              & IF({condition.isWorse}=1, SAY(worse,{condition.factor})&" ", "")
              & IF({pools.pooled@machines.curve}=1,
                  SAY(basis.trend,{pools.periods@machines.curve})
                    & IF({prospects.farFrom}<=10, " "&SAY(far,{prospects.farFrom}+{years.before}), ""),
                  IF({pools.hasDefaults@machines.curve}=1, SAY(basis.defaults), SAY(basis.given)))))\
            """)
        .width(72)
        .mark(Tone.WARNING, "LEFT({this},1)=SAY(warning.sign)")
        .mark(Tone.PROBLEM, "AND({this}<>\"\",{now}=\"\",{this}<>SAY(retired))")
        .publish("observed", "now", "lower", "upper")
        .filtered();
  }

  private static void showFigures(Table forecast) {
    String bound =
        "1/(1+{condition.factor}*{prospects.modelRatio}*MAX(%s,1-{prospects.skew}%s{prospects.reach})^3)";
    forecast
        .column("meter", WHOLE, "{machines.meter}")
        .mark(Tone.WARNING, "LEFT({note},LEN(SAY(assumed.meter)))=SAY(assumed.meter)")
        .column(
            "observed",
            PERCENT,
            "IF({records.worked}=0,\"\",{records.worked}/({records.worked}+{records.observed}))")
        .column("now", PERCENT, "AVAIL_AT(" + CURVE + ")")
        .column("next", PERCENT, "{seasons.s1}")
        .mark(Tone.WARNING, BELOW_LIMIT)
        .column(
            "lower",
            PERCENT,
            "IF({prospects.reach}=\"\",SAY(tooFew),%s)".formatted(bound.formatted(1, "+")))
        .width(16)
        .column(
            "upper",
            PERCENT,
            "IF({prospects.reach}=\"\",\"\",%s)".formatted(bound.formatted(0, "-")));
    for (int season : LATER_SEASONS_SHOWN) {
      forecast
          .column("s" + season, WHOLE_PERCENT, "{seasons.s" + season + "}")
          .labelledBy(WHOLE_PERCENT, "SAY(seasons.season,%s+{years.before})".formatted(season))
          .width(8)
          .mark(Tone.WARNING, BELOW_LIMIT);
    }
    forecast
        .column("replace", WHOLE_PERCENT, "{seasons.replace}")
        .column("a1", FINE, "{condition.a1}")
        .width(8)
        .column("a2", SCIENTIFIC, "{condition.a2}")
        .width(11);
  }
}
