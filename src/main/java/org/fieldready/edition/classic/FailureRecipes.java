package org.fieldready.edition.classic;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.model.numeric.Polynomial;

/** A failure rate that is a polynomial in age factors, and the life that it leaves. */
final class FailureRecipes {
  static final Map<String, Function<RecipeCall, ResultCells>> ALL =
      Map.of(
          "FAILURE_FIT",
          PolynomialFit::recipe,
          "FAILURE_RATE",
          call -> course(call, "factors").domain("{power0}>=0").result("{power0}"),
          "SURVIVAL_PROB",
          FailureRecipes::survival,
          "SERVICE_LIFE",
          FailureRecipes::serviceLife);

  static final int MOST_FACTORS = 6;
  static final int MOST_DEGREE = 3;

  /**
   * The search for a time covers this many natural logarithms, and each round cuts that into 64.
   */
  private static final int SEARCH_WIDTH = 300;

  private static final int SEARCH_ROUNDS = 8;
  private static final int SECTIONS = 64;

  private FailureRecipes() {}

  private static ResultCells survival(RecipeCall call) {
    turns(course(call, "now", "growth"));
    return call.numbers("duration")
        .domain(
            "{duration}>=0,"
                + Stream.of(
                        "0",
                        "{duration}",
                        "MIN({duration},{firstTurn})",
                        "MIN({duration},{secondTurn})")
                    .map(time -> rate("{power0}", time) + ">=0")
                    .collect(joining(",")))
        .result(
            "EXP(-{duration}*({power0}+{duration}*({power1}/2+{duration}*({power2}/3+{duration}*{power3}/4))))");
  }

  private static ResultCells serviceLife(RecipeCall call) {
    turns(course(call, "now", "growth"));
    Steps steps =
        call.numbers("limit_rate")
            .domain("{limit_rate}>=0")
            .let("excess", FitRecipes.total("{power0}", "-{limit_rate}"))
            // The rate crosses the limit just once before the first of these times that is not
            // below it.
            .let(
                "latest",
                "IF({excess}>=0,0,IF("
                    + rate("{excess}", "{firstTurn}")
                    + ">=0,{firstTurn},IF("
                    + rate("{excess}", "{secondTurn}")
                    + ">=0,{secondTurn},IF("
                    + rate("{excess}", "1E+60")
                    + ">=0,1E+60,-1))))")
            .require(ErrorCode.NA, "{latest}>=0");
    steps.shared().column("section", SECTIONS - 1, "{row}");
    for (int round = 1; round <= SEARCH_ROUNDS; round++) {
      String width = SEARCH_WIDTH + "/" + SECTIONS + "^" + round;
      steps
          .inline("trial", "{latest}/EXP(" + width + "*{section})")
          .let(
              "latest",
              "{latest}/EXP("
                  + width
                  + "*SUMPRODUCT(1*({excess}+{trial}*({power1}+{trial}*({power2}+{trial}*{power3}))>=0)))");
    }
    return steps.result("{latest}");
  }

  private static String rate(String start, String time) {
    return FitRecipes.total(
        start, "{power1}*" + time, "{power2}*" + time + "^2", "{power3}*" + time + "^3");
  }

  /**
   * The times at which the rate turns, 0 for each that it lacks, by the form of the formula that
   * keeps its digits.
   */
  private static void turns(Steps steps) {
    steps
        .let(
            "half",
            "IFERROR(-({power2}+IF({power2}<0,-1,1)*SQRT({power2}^2-3*{power3}*{power1})),0)")
        .inline("one", "MAX(0,IFERROR({half}/(3*{power3}),0))")
        .inline("other", "MAX(0,IFERROR({power1}/{half},0))")
        .let("firstTurn", "MIN({one},{other})")
        .let("secondTurn", "MAX({one},{other})");
  }

  /**
   * The rate along the path as steps {@code power0} to {@code power3}; only the first if there is
   * no growth.
   */
  private static Steps course(RecipeCall call, String... path) {
    Steps steps = call.steps();
    Lists coefficients = call.lists("coefficients");
    int terms =
        Math.max(2, Math.min(coefficients.rows(), Polynomial.termCount(MOST_FACTORS, MOST_DEGREE)));
    coefficients.compact(terms, "coefficients");
    steps.rename("termCount", "count");
    Lists factors = call.lists(path);
    int most = Math.min(factors.rows(), MOST_FACTORS);
    steps.require(
        ErrorCode.VALUE,
        "IF(AND({count}>=1,{count}<="
            + MOST_FACTORS
            + "),OR({termCount}={count}+1,{termCount}=ROUND(COMBIN({count}+2,2),0),{termCount}=ROUND(COMBIN({count}+3,3),0)),FALSE)");
    factors.number();
    steps.shared().grid("factorsOfTerms", factorsOfTerms(most, terms));
    for (int slot = 0; slot < MOST_DEGREE; slot++) {
      steps
          .inline("factor", "INDEX({factorsOfTerms},0," + MOST_DEGREE + "*{count}-" + slot + ")")
          .inline("at" + slot, "({factor}=0)+SUMIF({place},{factor},{" + path[0] + "})");
      if (path.length > 1) {
        steps.inline("by" + slot, "SUMIF({place},{factor},{" + path[1] + "})");
      }
    }
    List<String> products =
        List.of(
            "{at0}*{at1}*{at2}",
            "{by0}*{at1}*{at2}+{at0}*{by1}*{at2}+{at0}*{at1}*{by2}",
            "{at0}*{by1}*{by2}+{by0}*{at1}*{by2}+{by0}*{by1}*{at2}",
            "{by0}*{by1}*{by2}");
    for (int power = 0; power <= (path.length > 1 ? MOST_DEGREE : 0); power++) {
      steps
          .inline("terms", "{coefficients}*(" + products.get(power) + ")")
          .let("sum", "SUMPRODUCT({terms})")
          .let("power" + power, "IF(ABS({sum})<1E-13*SUMPRODUCT(ABS({terms})),0,{sum})");
    }
    return steps;
  }

  /**
   * For each term, the three factors that it multiplies, 0 for none. There are three such columns
   * for one factor, three for two, and so on.
   */
  private static List<List<String>> factorsOfTerms(int most, int terms) {
    List<List<String>> rows = Stream.<List<String>>generate(ArrayList::new).limit(terms).toList();
    for (int count = 1; count <= most; count++) {
      List<List<Integer>> all = Polynomial.terms(count, MOST_DEGREE);
      for (int term = 0; term < terms; term++) {
        List<Integer> factors = term < all.size() ? all.get(term) : List.of();
        for (int slot = 0; slot < MOST_DEGREE; slot++) {
          rows.get(term).add(String.valueOf(slot < factors.size() ? factors.get(slot) + 1 : 0));
        }
      }
    }
    return rows;
  }
}
