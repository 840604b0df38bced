package org.fieldready.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.workbook.formula.FunctionCall;
import org.fieldready.workbook.formula.FunctionPrefixes;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Token;

/**
 * Whether a formula must be entered as an array formula. Where a plain one meets several values in
 * the place of one, Excel 2010 and LibreOffice take only the value in the formula's own row. In
 * doubt, the answer is yes.
 */
public final class ArrayNeed {
  // What a parameter takes, by the letters of Excel's file format.
  private static final char REFERENCE = 'R';
  private static final char VALUE = 'V';
  private static final char ARRAY = 'A';

  /** Functions that POI's table lacks. */
  private static final Map<String, String> NEWER =
      Map.of("COUNTIFS", "RV", "SUMIFS", "RRV", "AVERAGEIFS", "RRV", "AVERAGEIF", "RVR");

  /** These do not go through an array item by item, not even within SUMPRODUCT. */
  private static final Set<String> NEVER_BY_ITEM =
      Set.of("IF", "IFERROR", "CHOOSE", "INDEX", "OFFSET", "VLOOKUP", "HLOOKUP", "TRANSPOSE");

  private static final Set<String> PASS_ON_SEVERAL =
      Set.of("IF", "CHOOSE", "ROW", "COLUMN", "N", "T");
  private static final Set<String> GIVE_SEVERAL =
      Set.of(
          "OFFSET",
          "INDIRECT",
          "TRANSPOSE",
          "MMULT",
          "MINVERSE",
          "FREQUENCY",
          "LINEST",
          "LOGEST",
          "TREND",
          "GROWTH");

  private final Predicate<Token> isOneCell;
  private boolean isNeeded;

  private ArrayNeed(Predicate<Token> isOneCell) {
    this.isOneCell = isOneCell;
  }

  /** For a formula of one cell, in which any name may stand for a range. */
  public static boolean of(List<Token> formula) {
    return of(formula, name -> false);
  }

  /** {@code isOneCell} is asked about names and the references to tables. */
  public static boolean of(List<Token> formula, Predicate<Token> isOneCell) {
    ArrayNeed need = new ArrayNeed(isOneCell);
    return need.givesSeveral(formula, false) || need.isNeeded;
  }

  /** {@code isForced} says whether the tokens are within a parameter such as SUMPRODUCT's. */
  private boolean givesSeveral(List<Token> tokens, boolean isForced) {
    boolean several = false;
    boolean computes = false;
    int position = 0;
    while (position < tokens.size()) {
      Token token = tokens.get(position);
      Optional<FunctionCall> call = FunctionCall.at(tokens, position);
      several |= call.isPresent() ? givesSeveral(call.get(), isForced) : isRange(token);
      computes |= token.kind() == Token.Kind.SYMBOL && !"():".contains(token.body());
      position = call.map(FunctionCall::end).orElse(position + 1);
    }
    isNeeded |= several && computes && !isForced;
    return several;
  }

  private boolean givesSeveral(FunctionCall call, boolean isForced) {
    String name = call.name().functionName();
    if (name.equals("COLUMN") && call.arguments().stream().allMatch(ArrayNeed::isOneColumn)) {
      return false;
    }
    Optional<WorksheetFunction> ours = Catalog.find(call.name().body());
    String takes = ours.map(ArrayNeed::parametersOf).orElseGet(() -> parametersOf(name));
    boolean goesByItem = isForced && ours.isEmpty() && !NEVER_BY_ITEM.contains(name);
    boolean several = givesSeveralItself(call, ours);
    for (int i = 0; i < call.arguments().size(); i++) {
      char kind = kindOf(takes, i);
      boolean picksFromArray = isForced && name.equals("INDEX") && i == 0;
      if (givesSeveral(call.arguments().get(i), kind == ARRAY || goesByItem || picksFromArray)) {
        isNeeded |= (kind == VALUE && !goesByItem) || name.equals("TRANSPOSE");
        several |= kind == VALUE || PASS_ON_SEVERAL.contains(name);
      }
    }
    return several;
  }

  /** Whether it may do so even if each argument is one value. */
  private boolean givesSeveralItself(FunctionCall call, Optional<WorksheetFunction> ours) {
    String name = call.name().functionName();
    return GIVE_SEVERAL.contains(name)
        || isUnknown(call.name())
        || ours.filter(function -> !function.result().isSingle()).isPresent()
        || (name.equals("INDEX") && mayPickALine(call));
  }

  private boolean isRange(Token token) {
    return switch (token.kind()) {
      case REFERENCE -> token.body().contains(":");
      case NAME ->
          !Set.of("TRUE", "FALSE").contains(token.functionName()) && !isOneCell.test(token);
      case TABLE -> !isOneCell.test(token);
      case ARRAY -> true;
      default -> token.is(":");
    };
  }

  /** Of the functions newer than Excel 2007, the dotted statistical ones give one value. */
  private static boolean isUnknown(Token function) {
    return (function.body().toLowerCase(Locale.ROOT).startsWith("_xlfn.")
            || FunctionPrefixes.isBare(function))
        && !function.functionName().contains(".");
  }

  private static boolean isOneColumn(List<Token> argument) {
    Reference reference = argument.size() == 1 ? argument.get(0).reference() : null;
    return reference != null && reference.left().equals(reference.right());
  }

  private static boolean mayPickALine(FunctionCall index) {
    return index.arguments().stream()
        .skip(1)
        .anyMatch(place -> place.isEmpty() || Token.join(place).equals("0"));
  }

  /** A list that ends in a range and its criterion repeats that pair. */
  private static char kindOf(String takes, int index) {
    int beyond = index - takes.length();
    if (beyond < 0) {
      return takes.charAt(index);
    }
    return takes.endsWith("RV") && beyond % 2 == 0 ? REFERENCE : takes.charAt(takes.length() - 1);
  }

  private static String parametersOf(WorksheetFunction function) {
    StringBuilder takes = new StringBuilder();
    function.parameters().forEach(each -> takes.append(each.kind().isSingle() ? VALUE : REFERENCE));
    return takes.toString();
  }

  private static String parametersOf(String builtin) {
    FunctionMetadata known = FunctionMetadataRegistry.getFunctionByName(builtin);
    if (known == null || known.getParameterClassCodes().length == 0) {
      return NEWER.getOrDefault(builtin, String.valueOf(VALUE));
    }
    StringBuilder takes = new StringBuilder();
    for (byte code : known.getParameterClassCodes()) {
      takes.append(
          switch (code) {
            case Ptg.CLASS_REF -> REFERENCE;
            case Ptg.CLASS_ARRAY -> ARRAY;
            default -> VALUE;
          });
    }
    return takes.toString();
  }
}
