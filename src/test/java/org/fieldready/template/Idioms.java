package org.fieldready.template;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fieldready.function.Catalog;
import org.fieldready.workbook.formula.FunctionCall;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Token;

/**
 * What a formula asks of the program that calculates it: each built-in function, each way of
 * searching, each shape of reference, and whatever it applies to an array item by item.
 */
final class Idioms {
  /** These take a range whole, and give one value. */
  private static final String TAKE_RANGES =
      "SUM.*|COUNT.*|AVERAGE.*|M(IN|AX|EDIAN|ATCH)|PRODUCT|SMALL|LARGE|RANK|ROWS|COLUMNS?|AND|OR"
          + "|[VH]?LOOKUP|STDEV|VAR|DEVSQ|SLOPE|INTERCEPT|INDEX|NPV";

  private final Set<String> found = new TreeSet<>();

  private Idioms() {}

  static Set<String> of(String formula) {
    Idioms idioms = new Idioms();
    idioms.givesArray(Lexer.tokens(formula));
    return idioms.found;
  }

  private boolean givesArray(List<Token> tokens) {
    boolean isArray = false;
    Set<String> operators = new TreeSet<>();
    int position = 0;
    while (position < tokens.size()) {
      Token token = tokens.get(position);
      Optional<FunctionCall> call = FunctionCall.at(tokens, position);
      if (call.isPresent()) {
        isArray |= givesArray(call.get());
      } else if (token.kind() == Token.Kind.SYMBOL && !"():".contains(token.body())) {
        operators.add(token.body());
      } else {
        isArray |= isRange(token);
      }
      position = call.map(FunctionCall::end).orElse(position + 1);
    }
    for (String operator : operators) {
      found.add(operator + (isArray ? " on an array" : ""));
    }
    return isArray;
  }

  private boolean givesArray(FunctionCall call) {
    String name = call.name().functionName();
    List<Boolean> arrays = call.arguments().stream().map(this::givesArray).toList();
    if (Catalog.find(name).isPresent()) {
      return false;
    }
    found.add(name);
    List<String> texts = call.arguments().stream().map(Token::join).toList();
    noteSearch(name, texts);
    if (name.matches("MAX|MIN")) {
      call.arguments().forEach(this::noteDoubtfulSpelling);
    }
    if (!name.matches(TAKE_RANGES)) {
      if (arrays.contains(true)) {
        found.add(name + " on an array");
      }
      return arrays.contains(true);
    }
    for (int i = 0; i < arrays.size(); i++) {
      if (arrays.get(i) && isCalculated(call.arguments().get(i))) {
        found.add(name + " of a calculated array");
      } else if (arrays.get(i) && isCriterion(name, i)) {
        found.add(name + " with an array of criteria");
      }
    }
    boolean picksALine = name.equals("INDEX") && texts.contains("0");
    if (picksALine) {
      found.add("INDEX of a whole line");
    }
    return picksALine;
  }

  /** Some programs get these wrong, but not {@code 0+N(x)} or {@code INDEX(a*b,0)}. */
  private void noteDoubtfulSpelling(List<Token> argument) {
    String function = FunctionCall.whole(argument).map(call -> call.name().body()).orElse("");
    if (function.equals("N")) {
      found.add("an extreme of N(x), not of 0+N(x)");
    } else if (!function.equals("INDEX") && givesArray(argument) && isCalculated(argument)) {
      found.add("an extreme of a*b, not of INDEX(a*b,0)");
    }
  }

  private void noteSearch(String name, List<String> arguments) {
    if (name.equals("MATCH")) {
      found.add(
          arguments.size() < 3 || !arguments.get(2).equals("0")
              ? "MATCH in sorted values"
              : arguments.get(0).matches("\"[^\"]*[*?][^\"]*\"")
                  ? "MATCH with wildcards"
                  : "MATCH of an equal value");
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (isCriterion(name, i) && arguments.get(i).matches("\"[<>=].*")) {
        found.add(name + " with a comparison");
      }
    }
  }

  private boolean isRange(Token token) {
    if (token.is(":")) {
      found.add("a range that ends in a function");
      return true;
    }
    if (token.kind() == Token.Kind.ARRAY) {
      found.add("an array constant");
      return true;
    }
    if (token.kind() != Token.Kind.REFERENCE) {
      return false;
    }
    String shape = shapeOf(token.body().replaceAll("\\$?[A-Z]+", "").replaceAll("\\d+", "1"));
    found.add(shape + (token.prefix().isEmpty() ? "" : " of another sheet"));
    return token.body().contains(":");
  }

  private static String shapeOf(String rows) {
    return switch (rows) {
      case "$1" -> "a fixed cell";
      case "1" -> "a moving cell";
      case ":" -> "a whole column";
      case "$1:$1" -> "a fixed range";
      case "1:1" -> "a moving range";
      default -> "a growing range";
    };
  }

  private static boolean isCriterion(String function, int argument) {
    return switch (function) {
      case "COUNTIF", "SUMIF", "AVERAGEIF" -> argument == 1;
      case "COUNTIFS" -> argument % 2 == 1;
      case "SUMIFS", "AVERAGEIFS" -> argument > 0 && argument % 2 == 0;
      default -> false;
    };
  }

  /** Whether an array is more than cells that are referred to. */
  private static boolean isCalculated(List<Token> array) {
    int position = 0;
    while (position < array.size()) {
      Token token = array.get(position);
      Optional<FunctionCall> call = FunctionCall.at(array, position);
      if (call.isPresent()
          ? !token.functionName().equals("INDEX") || isCalculated(call.get().arguments().get(0))
          : token.kind() == Token.Kind.SYMBOL && !"():".contains(token.body())) {
        return true;
      }
      position = call.map(FunctionCall::end).orElse(position + 1);
    }
    return false;
  }
}
