package org.fieldready.edition.classic;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.model.Ownership;

/** What a machine costs to own. A step for each year of a life runs across one row. */
final class CostRecipes {
  static final Map<String, Function<RecipeCall, ResultCells>> ALL =
      Map.of(
          "REPAIR_COST",
          call ->
              call.numbers("list_price", "rf1", "rf2", "hours")
                  .domain("MIN({list_price},{rf1},{hours})>=0,{rf2}>0,{rf2}<=5")
                  .result("{list_price}*{rf1}*({hours}/1000)^{rf2}"),
          "RESALE_VALUE",
          call ->
              call.numbers("list_price", "c1", "c2", "c3", "years", "yearly_hours")
                  .domain("MIN({list_price},{c1},{c2},{c3},{years},{yearly_hours})>=0")
                  .result(resale("{years}", "{yearly_hours}")),
          "ECONOMIC_LIFE",
          CostRecipes::economicLife);

  /** Near no interest the closed form would lose its digits, and its series does not. */
  private static final String ANNUITIES =
      """
      (({interest}<1E-6) * ({years}-{years}*({years}+1)/2*{interest})
       + ({interest}>=1E-6) * (1-1/(1+{interest})^{years})/MAX({interest},1E-6))\
      """;

  private CostRecipes() {}

  /** Only a life's yearly cost has a cell for each length. The rest are sums over a shared row. */
  private static ResultCells economicLife(RecipeCall call) {
    Steps steps = terms(call);
    steps.shared().grid("years", byYear(String::valueOf));
    steps
        .let("downtimeGrowth", "2*{downtime_cost}*{a2}*{yearly_hours}^2")
        .let("downtimeNow", "{downtime_cost}*{yearly_hours}*({a1}+2*{a2}*{hours_now})")
        .grid("costs", byYear(years -> yearlyCost(steps, years)))
        .let("life", "MATCH(MIN({costs}),{costs},0)")
        .let("annuity", "SUMPRODUCT(({years}<={life})/(1+{interest})^{years})")
        .let("sold", resaleAfter("{life}"))
        .inline("lostValue", "({worth}-{sold})/{life}");
    String keeping = call.has("new_cost") ? yearsWorthKeeping(steps) : "{life}";
    String yearly = "SUMPRODUCT(({years}<={life})*%s/(1+{interest})^{years})/{annuity}";
    return steps.result(
        "{life}",
        "MIN({costs})",
        yearly.formatted(repairsIn("{years}")),
        "{lostValue}",
        "IF({interest}=0,0,({worth}-{sold}/(1+{interest})^{life})/{annuity}-{lostValue})",
        yearly.formatted(downtimeIn("{years}")),
        keeping);
  }

  private static String yearlyCost(Steps steps, int years) {
    String each =
        steps.cell("years", 0, 0) + (years == 1 ? "" : ":" + steps.cell("years", 0, years - 1));
    String life = String.valueOf(years);
    return "({worth}-%s/(1+{interest})^%s+SUMPRODUCT(%s))/SUMPRODUCT(1/(1+{interest})^%s)"
        .formatted(resaleAfter(life), life, spentIn(each), each);
  }

  private static Steps terms(RecipeCall call) {
    call.numbers("list_price", "rf1", "rf2", "c1", "c2", "c3", "yearly_hours", "interest");
    List.of("downtime_cost", "a1", "a2", "age", "hours_now", "new_cost")
        .forEach(parameter -> call.numberOr(parameter, "0"));
    if (call.has("age") != call.has("hours_now")) {
      call.steps().require(ErrorCode.VALUE, "FALSE");
    }
    return call.steps()
        .domain(
            """
            MIN({rf1},{c1},{c2},{c3},{yearly_hours},{interest},{downtime_cost},{a1},{a2},{age},{hours_now},{new_cost})>=0,
            {list_price}>0, {rf2}>0, {rf2}<=5, {interest}<=1\
            """)
        .let(
            "worth",
            call.has("age")
                ? resale("{age}", "IF({age}<1,{yearly_hours},{hours_now}/{age})")
                : "{list_price}");
  }

  /** A machine that costs the same as a new one, but for rounding, is kept. */
  private static String yearsWorthKeeping(Steps steps) {
    int lives = Ownership.LONGEST_LIFE;
    steps
        .inline("savings", "({new_cost}*(1+1E-9)-{costs})*" + ANNUITIES)
        .let("mostSaved", Lists.largestOf("{savings}", lives));
    String shortest = Lists.largestOf("({savings}>={mostSaved})*(" + lives + "-{years})", lives);
    return "IF({mostSaved}>0," + lives + "-" + shortest + ",0)";
  }

  private static String spentIn(String year) {
    return "(%s+%s)/(1+{interest})^%s".formatted(repairsIn(year), downtimeIn(year), year);
  }

  private static String repairsIn(String year) {
    return """
    {list_price}*{rf1}*((({hours_now}+%1$s*{yearly_hours})/1000)^{rf2}
      - (({hours_now}+(%1$s-1)*{yearly_hours})/1000)^{rf2})\
    """
        .formatted(year);
  }

  private static String downtimeIn(String year) {
    return "({downtimeNow}+{downtimeGrowth}*(%s-0.5))".formatted(year);
  }

  private static String resaleAfter(String years) {
    return resale(
        "{age}+" + years, "({hours_now}+%1$s*{yearly_hours})/({age}+%1$s)".formatted(years));
  }

  private static String resale(String age, String yearlyHours) {
    return "{list_price}*MAX(0,MIN(1,{c1}-{c2}*SQRT(%s)-{c3}*SQRT(%s)))^2"
        .formatted(age, yearlyHours);
  }

  private static List<List<String>> byYear(IntFunction<String> formula) {
    return List.of(IntStream.rangeClosed(1, Ownership.LONGEST_LIFE).mapToObj(formula).toList());
  }
}
