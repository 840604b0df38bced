package org.fieldready.edition.classic;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.model.numeric.Polynomial;

/** FAILURE_FIT: least squares on factors scaled to [−1, 1], refined, checked and scaled back. */
final class PolynomialFit {
  private static final int REFINEMENTS = 3;

  private PolynomialFit() {}

  static ResultCells recipe(RecipeCall call) {
    Steps steps = call.steps();
    int degree = call.shape("degree", 1, FailureRecipes.MOST_DEGREE);
    Map<String, Operand> lists = factors(call);
    List<String> factors = List.copyOf(lists.keySet());
    if (factors.size() > FailureRecipes.MOST_FACTORS) {
      return steps.result("#NUM!");
    }
    lists.put("rates", call.argument("rates"));
    Lists rows = call.lists(lists);
    List<List<Integer>> terms = Polynomial.terms(factors.size(), degree);
    steps.domain("{count}>=" + terms.size() + "," + rows.min("{rates}") + ">=0");
    for (int i = 0; i < factors.size(); i++) {
      String factor = "{" + factors.get(i) + "}";
      steps
          .let("centre" + i, "(" + rows.max(factor) + "+" + rows.min(factor) + ")/2")
          .let("half" + i, "(" + rows.max(factor) + "-" + rows.min(factor) + ")/2")
          .domain("{half" + i + "}>0")
          .inline("scaled" + i, "(" + factor + "-{centre" + i + "})/{half" + i + "}");
    }
    List<String> design = IntStream.range(0, terms.size()).mapToObj(i -> "term" + i).toList();
    steps.columns(
        "design",
        rows.rows(),
        design,
        terms.stream()
            .map(
                term ->
                    term.stream().map(i -> "*{scaled" + i + "}").collect(joining("", "{used}", "")))
            .toList());
    solve(steps, design);
    return steps.result(terms.stream().map(term -> List.of(unscaled(steps, term, terms))).toList());
  }

  private static Map<String, Operand> factors(RecipeCall call) {
    Operand given = call.argument("factors");
    Map<String, Operand> lists = new LinkedHashMap<>();
    if (given.columns() == 1 || (given.rows() == 1 && !call.argument("rates").isSingle())) {
      lists.put("factor0", given);
      return lists;
    }
    if (given.isCells()) {
      call.steps()
          .bind("factors", given.text())
          .require(ErrorCode.REF, "COLUMNS({factors})=" + given.columns());
    }
    for (int i = 0; i < given.columns(); i++) {
      String column = "INDEX(" + given.text() + ",0," + (i + 1) + ")";
      lists.put("factor" + i, new Operand(column, given.rows(), 1, given.isCut()));
    }
    return lists;
  }

  /** Adds the step {@code fitted}, by the normal equations of the columns of {@code design}. */
  private static void solve(Steps steps, List<String> design) {
    int terms = design.size();
    steps
        .grid(
            "products",
            design.stream()
                .map(
                    one ->
                        design.stream()
                            .map(other -> "SUMPRODUCT({" + one + "},{" + other + "})")
                            .toList())
                .toList())
        .column(
            "inverseDiagonal", terms, "IFERROR(ABS(INDEX(MINVERSE({products}),{row},{row})),1E+99)")
        // A huge inverse means that the factors depend on each other.
        .domain("MAX({inverseDiagonal})*{count}<1E+12")
        .column("fitted", terms, "0");
    for (int i = 0; i <= REFINEMENTS; i++) {
      steps
          .rename("before", "fitted")
          .grid(
              "moment",
              design.stream()
                  .map(
                      term ->
                          List.of("SUMPRODUCT({" + term + "}*({rates}-MMULT({design},{before})))"))
                  .toList())
          .column("fitted", terms, "{before}+INDEX(MMULT(MINVERSE({products}),{moment}),{row},1)");
    }
    steps
        .domain(
            Lists.largestOf("ABS({fitted}-{before})", terms)
                + "<=1E-9*"
                + Lists.largestOf("ABS({fitted})", terms))
        .column("fitted", terms, "IF(ABS({fitted})<=1E-14*MAX([rates]),0,{fitted})");
  }

  /** A term's coefficient: what each scaled term that contains it adds, by the binomial theorem. */
  private static String unscaled(Steps steps, List<Integer> term, List<List<Integer>> terms) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      List<Integer> scaled = terms.get(i);
      long ways = 1;
      for (int factor : Set.copyOf(term)) {
        int has = Collections.frequency(scaled, factor);
        int needs = Collections.frequency(term, factor);
        ways *= has < needs ? 0 : CombinatoricsUtils.binomialCoefficient(has, needs);
      }
      List<Integer> rest = new ArrayList<>(scaled);
      term.forEach(rest::remove);
      if (ways > 0) {
        parts.add(
            (rest.size() % 2 == 0 ? ways : -ways)
                + "*"
                + steps.cell("fitted", i, 0)
                + rest.stream().map(factor -> "*{centre" + factor + "}").collect(joining())
                + scaled.stream().map(factor -> "/{half" + factor + "}").collect(joining()));
      }
    }
    return String.join("+", parts);
  }
}
