package org.fieldready.engine.lambda;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.support.Resources;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.formula.FunctionCall;
import org.fieldready.workbook.formula.Lexer;

/**
 * The names that the Excel edition embeds: one for each function, and the helpers that they call.
 */
public final class Lambdas {
  private static final String MARK = "FieldReady";
  private static final String HELPER_PREFIX = "FR_";
  private static final Pattern HELPER_CALL =
      Pattern.compile("\\b" + HELPER_PREFIX + "[A-Z]+(?=\\()");
  private static final int LONGEST_COMMENT = 255;

  private Lambdas() {}

  public static List<DefinedName> names() {
    Map<String, DefinedName> names = new TreeMap<>();
    Catalog.FUNCTIONS.forEach(
        function -> add(function.name(), function.name(), help(function), names));
    return List.copyOf(names.values());
  }

  /**
   * Whether some version of FieldReady wrote the name. LibreOffice drops comments, and leaves only
   * a broken start of a definition that it cannot read.
   */
  public static boolean isOurs(DefinedName name) {
    String formula = name.formula().toUpperCase(Locale.ROOT);
    boolean isHelper = name.name().startsWith(HELPER_PREFIX) && formula.contains("LAMBDA");
    return isHelper
        || (Catalog.find(name.name()).isPresent()
            && (name.comment().startsWith(MARK) || HELPER_CALL.matcher(formula).find()));
  }

  /** The function whose name someone has given to a LAMBDA of their own. */
  public static Optional<WorksheetFunction> redefinedBy(DefinedName name) {
    return isOurs(name) || !name.holdsLambda() ? Optional.empty() : Catalog.find(name.name());
  }

  /** Whether a LAMBDA takes as many arguments as the function, and so passes for a copy of it. */
  public static boolean hasParametersOf(DefinedName name, WorksheetFunction function) {
    return FunctionCall.whole(Lexer.tokens(name.formula().strip()))
        .filter(call -> call.arguments().size() == function.parameters().size() + 1)
        .isPresent();
  }

  private static void add(
      String name, String file, String comment, Map<String, DefinedName> names) {
    if (!names.containsKey(name)) {
      String formula = StoredForm.of(Resources.text("addin/excel/" + file + ".lambda"));
      names.put(name, new DefinedName(name, DefinedName.GLOBAL, formula, comment));
      HELPER_CALL
          .matcher(formula)
          .results()
          .map(MatchResult::group)
          .forEach(
              helper ->
                  add(
                      helper,
                      "helpers/" + helper,
                      MARK + ": a part of its functions. Leave it as it is.",
                      names));
    }
  }

  private static String help(WorksheetFunction function) {
    String help = MARK + ": " + function.summary() + " Gives " + function.result().describe() + ".";
    return help.substring(0, Math.min(help.length(), LONGEST_COMMENT));
  }
}
