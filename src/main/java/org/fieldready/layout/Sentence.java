package org.fieldready.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.support.Language;
import org.fieldready.support.Words;
import org.fieldready.workbook.formula.FunctionCall;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Rewriter;
import org.fieldready.workbook.formula.Token;

/**
 * Wording as a formula. TEXT is never used, since its masks depend on the language of Excel.
 *
 * <ul>
 *   <li><code>{0}</code> is the first value as it is, and <code>{0,2}</code> rounds it to two
 *       decimals.
 *   <li><code>{0,%}</code> makes it a percentage.
 *   <li><code>{0,whole}</code> is 117,688 and <code>{0,about}</code> is 120,000, with the wording's
 *       separator.
 *   <li><code>{0,date}</code> is 5 Jul 2027 or 05.07.2027, and <code>{0,day}</code> has no year.
 * </ul>
 */
public final class Sentence {
  static final Pattern VALUE = Pattern.compile("\\{(\\d)(?:,(\\d|%|[a-z]+))?}");

  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  /** Excel takes no more than 255 characters between a pair of quotes. */
  private static final int LONGEST_LITERAL = 240;

  private Sentence() {}

  /** The text as an operand of a formula. */
  public static String literal(String text) {
    return text.length() <= LONGEST_LITERAL
        ? '"' + text.replace("\"", "\"\"") + '"'
        : literal(text.substring(0, LONGEST_LITERAL))
            + "&"
            + literal(text.substring(LONGEST_LITERAL));
  }

  /** The formula's text, with each {@code SAY(key, values…)} written out. */
  static String expand(List<Token> tokens, Words words) {
    return Token.join(Rewriter.replaceCalls(tokens, call -> said(call, words)));
  }

  private static Optional<List<Token>> said(FunctionCall call, Words words) {
    if (!call.name().body().equals("SAY")) {
      return Optional.empty();
    }
    List<String> arguments =
        call.arguments().stream().map(argument -> expand(argument, words)).toList();
    List<String> values = arguments.subList(1, arguments.size());
    return Optional.of(Lexer.tokens(of(words.get(arguments.get(0)), values, words.language())));
  }

  static String of(String wording, List<String> values, Language language) {
    List<String> pieces = new ArrayList<>();
    int end = 0;
    for (Matcher found = VALUE.matcher(wording); found.find(); end = found.end()) {
      String value = values.get(Integer.parseInt(found.group(1)));
      String form = found.group(2);
      pieces.add(literal(wording.substring(end, found.start())));
      pieces.add(form == null ? value : shown(value, form, language));
    }
    pieces.add(literal(wording.substring(end)));
    pieces.removeIf(literal("")::equals);
    return String.join("&", pieces);
  }

  private static String shown(String value, String form, Language language) {
    return switch (form) {
      case "%" -> "ROUND(100*(" + value + "),1)&\"%\"";
      case "whole" -> grouped(value, language);
      case "about" ->
          grouped("ROUND(%1$s,1-INT(LOG10(MAX(1,ABS(%1$s)))))".formatted(value), language);
      case "day" -> day(value, language);
      case "date" ->
          day(value, language)
              + (language == Language.UK ? "&\".\"" : "&\" \"")
              + "&YEAR("
              + value
              + ")";
      default -> "ROUND(" + value + "," + Integer.parseInt(form) + ")";
    };
  }

  /** Pads the number to fifteen places, and puts a space after every third. */
  private static String grouped(String value, Language language) {
    String spaced = "RIGHT(REPT(\" \",15)&ROUND(" + value + ",0),15)";
    for (int place = 13; place > 1; place -= 3) {
      spaced = "REPLACE(" + spaced + "," + place + ",0,\" \")";
    }
    return "SUBSTITUTE(SUBSTITUTE(TRIM(%s),\"- \",\"-\"),\" \",\"%s\")"
        .formatted(spaced, language == Language.UK ? "\u00A0" : ",");
  }

  private static String day(String value, Language language) {
    return language == Language.UK
        ? "RIGHT(\"0\"&DAY(%1$s),2)&\".\"&RIGHT(\"0\"&MONTH(%1$s),2)".formatted(value)
        : "DAY(%1$s)&\" \"&MID(\"%2$s\",3*MONTH(%1$s)-2,3)".formatted(value, MONTHS);
  }
}
