package org.fieldready.engine;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Num;
import org.fieldready.workbook.DataTable;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Token;
import org.fieldready.workbook.formula.Variables;

/**
 * How far two programs may differ on a formula, though both are right. A total that cancels is only
 * as exact as its terms are, and a rate as the search that found it.
 */
final class RoundingNoise {
  /** A difference that could show in a figure is never noise, and is not looked into. */
  static final double MOST = 1e-3;

  /** Of a term's size. It allows for the rounding of the formulas that led to the term. */
  private static final double OF_A_TERM = 1e-11;

  /** Excel stops its search for a rate within this, or a tenth of it. */
  private static final double OF_A_RATE = 1e-7;

  private final FormulaContext frame;
  private final Linker linker;

  private RoundingNoise(FormulaContext frame, boolean inArray) {
    this.frame = frame;
    this.linker = new Linker(inArray, Variables.NONE);
  }

  /** The noise in a cell that a formula fills, once the whole workbook is calculated. */
  static double at(Calculation calculation, LiveSheet sheet, int row, int column) {
    Formula formula = sheet.sheet().formulaAt(row, column).orElse(null);
    if (formula == null) {
      return 0;
    }
    if (formula.kind() == Formula.Kind.DATA_TABLE) {
      Area source = DataTable.of(formula).sourceOf(row, column);
      return at(calculation, sheet, source.top(), source.left());
    }
    FormulaContext frame = new FormulaContext(calculation, sheet, formula.area());
    List<Token> tokens =
        formula.tokens().stream()
            .map(token -> token.moved(-formula.row(), -formula.column()))
            .toList();
    return new RoundingNoise(frame, formula.kind() != Formula.Kind.PLAIN).of(Syntax.parse(tokens));
  }

  private double of(Syntax part) {
    List<Syntax> arguments = part.arguments();
    double size = size(part);
    double inherited =
        switch (arguments.isEmpty() ? "" : part.token().functionName()) {
          case "*" ->
              of(arguments.get(0)) * size(arguments.get(1))
                  + of(arguments.get(1)) * size(arguments.get(0));
          case "/" ->
              size(arguments.get(1)) == 0 ? 0 : of(arguments.get(0)) / size(arguments.get(1));
          case "+",
              "-",
              "SUM",
              "AVERAGE",
              "SUMPRODUCT",
              "NPV",
              "FV",
              "PV",
              "PMT",
              "IPMT",
              "PPMT",
              "NORM.INV",
              "NORMINV" ->
              largest(arguments.stream());
          case "SUBTOTAL", "AGGREGATE" ->
              largest(arguments.stream().filter(terms -> terms.constant() == null));
          case "SUMIFS", "AVERAGEIFS" -> of(arguments.get(0));
          case "SUMIF", "AVERAGEIF" -> of(arguments.get(arguments.size() > 2 ? 2 : 0));
          case "XNPV" -> largest(arguments.stream().limit(2));
          case "XIRR", "IRR", "RATE" -> OF_A_RATE * Math.max(1, size);
          default -> handedOn(arguments, size);
        };
    return Math.max(inherited, OF_A_TERM * size);
  }

  /** IF, MAX, ABS, brackets and the like give back one of their arguments, with its noise. */
  private double handedOn(List<Syntax> arguments, double result) {
    double most = 0;
    for (Syntax argument : arguments) {
      double noise = of(argument);
      most = Math.abs(size(argument) - result) <= noise ? Math.max(most, noise) : most;
    }
    return most;
  }

  private double largest(Stream<Syntax> terms) {
    return terms.mapToDouble(this::of).max().orElse(0);
  }

  /** The largest magnitude in a part's value. */
  private double size(Syntax part) {
    double[] largest = {0};
    try {
      AggregatedValues.forEach(
          linker.link(part).evaluate(frame),
          item ->
              largest[0] =
                  Math.max(largest[0], item instanceof Num number ? Math.abs(number.value()) : 0));
    } catch (Declined
        | MathIllegalStateException
        | MathIllegalArgumentException
        | ArithmeticException e) {
      // It is a branch that the formula did not take.
    }
    return largest[0];
  }
}
