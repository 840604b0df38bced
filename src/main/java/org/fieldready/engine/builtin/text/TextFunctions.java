package org.fieldready.engine.builtin.text;

import java.util.List;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import org.fieldready.engine.call.AggregatedValues;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Coerce;
import org.fieldready.engine.call.Ordering;
import org.fieldready.engine.call.Ranges;
import org.fieldready.engine.call.Registry;
import org.fieldready.engine.call.Wildcards;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Matrix;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;

/** Functions that cut, join and search text. */
public final class TextFunctions {
  private static final Pattern WORD_START = Pattern.compile("(?<!\\p{L})\\p{L}");

  private TextFunctions() {}

  public static void register(Registry functions) {
    functions.number("LEN", "value", call -> call.text(0).length());
    functions.text("LEFT", "value, [value]", call -> end(call, true));
    functions.text("RIGHT", "value, [value]", call -> end(call, false));
    functions.text(
        "MID", "value, value, value", call -> part(call.text(0), start(call, 1), length(call, 2)));
    functions.text("LOWER", "value", call -> mapLetters(call.text(0), Character::toLowerCase));
    functions.text("UPPER", "value", call -> mapLetters(call.text(0), Character::toUpperCase));
    functions.text(
        "PROPER",
        "value",
        call ->
            WORD_START
                .matcher(Ordering.fold(call.text(0)))
                .replaceAll(first -> mapLetters(first.group(), Character::toUpperCase)));
    functions.text("TRIM", "value", call -> trim(call.text(0)));
    functions.text("CLEAN", "value", call -> call.text(0).replaceAll("[\\x00-\\x1F]", ""));
    functions.flag("EXACT", "value, value", call -> call.text(0).equals(call.text(1)));
    functions.number(
        "FIND",
        "value, value, [value]",
        call -> position(call, (text, from) -> text.indexOf(call.text(0), from)));
    functions.number(
        "SEARCH",
        "value, value, [value]",
        call -> position(call, new Wildcards(call.text(0), call.site())::find));
    functions.text("REPLACE", "value, value, value, value", TextFunctions::replace);
    functions.text("SUBSTITUTE", "value, value, value, [value]", TextFunctions::substitute);
    functions.text("REPT", "value, value", TextFunctions::repeat);
    functions.text("CONCATENATE", "value, [value]...", TextFunctions::concatenate);
    functions.text("CONCAT", "range, [range]...", TextFunctions::concatenate);
    functions.text("TEXTJOIN", "range, value, range, [range]...", TextFunctions::join);
    functions.text("CHAR", "value", call -> character(call.integer(0)));
    functions.number("CODE", "value", call -> ascii(firstLetter(call)));
    functions.number("UNICODE", "value", TextFunctions::firstLetter);
    functions.text("UNICHAR", "value", call -> unicodeCharacter(call.integer(0)));
    for (String name : List.of("LEN", "LEFT", "RIGHT", "MID", "FIND", "SEARCH", "REPLACE")) {
      functions.variant(name + "B", name, TextFunctions::requireSingleBytes);
    }
  }

  /** East Asian editions of Excel count other letters twice, Cyrillic ones among them. */
  private static void requireSingleBytes(BuiltinCall call) {
    for (Value argument : call.values()) {
      if (argument.first() instanceof Text text && text.value().chars().anyMatch(c -> c > 0x7F)) {
        throw new Declined(
            "the bytes in a national letter depend on the language of Windows",
            "Use the function without the B in its name.");
      }
    }
  }

  static String part(String text, int start, int length) {
    int from = Math.min(start, text.length());
    return text.substring(from, from + Math.min(length, text.length() - from));
  }

  /** Unlike MID and LEN, LEFT and RIGHT take an emoji for one character. */
  private static String end(BuiltinCall call, boolean isLeft) {
    String text = call.text(0);
    int count = Math.min(length(call, 1), text.codePointCount(0, text.length()));
    return isLeft
        ? text.substring(0, text.offsetByCodePoints(0, count))
        : text.substring(text.offsetByCodePoints(text.length(), -count));
  }

  private static int length(BuiltinCall call, int index) {
    double length = index < call.count() ? call.number(index) : 1;
    ErrorCode.VALUE.unless(length >= 0);
    return (int) length;
  }

  private static int start(BuiltinCall call, int index) {
    ErrorCode.VALUE.unless(length(call, index) >= 1);
    return length(call, index) - 1;
  }

  private static String mapLetters(String text, IntUnaryOperator change) {
    int[] letters = text.codePoints().map(change).toArray();
    return new String(letters, 0, letters.length);
  }

  private static String trim(String text) {
    StringJoiner words = new StringJoiner(" ");
    for (StringTokenizer each = new StringTokenizer(text, " "); each.hasMoreTokens(); ) {
      words.add(each.nextToken());
    }
    return words.toString();
  }

  private static double position(BuiltinCall call, ToIntBiFunction<String, Integer> search) {
    call.valid(0);
    String text = call.text(1);
    int from = start(call, 2);
    int found = from <= text.length() ? search.applyAsInt(text, from) : -1;
    ErrorCode.VALUE.unless(found >= 0);
    return found + 1;
  }

  private static String replace(BuiltinCall call) {
    String text = call.text(0);
    String head = part(text, 0, start(call, 1));
    int removed = part(text, head.length(), length(call, 2)).length();
    return head + call.text(3) + text.substring(head.length() + removed);
  }

  private static String substitute(BuiltinCall call) {
    String text = call.text(0);
    String old = call.text(1);
    String replacement = call.text(2);
    int only = call.count() > 3 ? start(call, 3) : -1;
    StringBuilder result = new StringBuilder();
    int copied = 0;
    int count = 0;
    for (int at = text.indexOf(old);
        at >= 0 && !old.isEmpty();
        at = text.indexOf(old, at + old.length())) {
      if (only < 0 || only == count) {
        Registry.requireFitsCell(result.append(text, copied, at).append(replacement).length());
        copied = at + old.length();
      }
      count++;
    }
    return result + text.substring(copied);
  }

  private static String repeat(BuiltinCall call) {
    Registry.requireFitsCell((long) call.text(0).length() * length(call, 1));
    return call.text(0).repeat(length(call, 1));
  }

  private static String concatenate(BuiltinCall call) {
    StringBuilder text = new StringBuilder();
    call.values()
        .forEach(
            value ->
                AggregatedValues.forEach(
                    value,
                    item -> Registry.requireFitsCell(text.append(Coerce.text(item)).length())));
    return text.toString();
  }

  private static String join(BuiltinCall call) {
    Value separators = call.value(0);
    boolean skipsEmpty = !call.has(1) || call.flag(1);
    StringBuilder text = new StringBuilder();
    long joined = 0;
    for (Value argument : call.valuesFrom(2)) {
      for (Value part : Ranges.partsOf(argument)) {
        Value items =
            Matrix.of(
                skipsEmpty ? AggregatedValues.filledRows(part) : part.rows(),
                part.columns(),
                part::at);
        for (int i = 0; i < items.size(); i++) {
          String item = Coerce.text(items.item(i));
          if (!(skipsEmpty && item.isEmpty())) {
            text.append(
                joined == 0
                    ? ""
                    : Coerce.text(separators.item((int) ((joined - 1) % separators.size()))));
            Registry.requireFitsCell(text.append(item).length());
            joined++;
          }
        }
      }
    }
    return text.toString();
  }

  private static int firstLetter(BuiltinCall call) {
    ErrorCode.VALUE.unless(!call.text(0).isEmpty());
    return call.text(0).codePointAt(0);
  }

  private static String character(int code) {
    ErrorCode.VALUE.unless(code >= 1 && code <= 255);
    return Character.toString(ascii(code));
  }

  /** Code pages agree on ASCII alone. */
  private static int ascii(int letter) {
    if (letter > 0x7F) {
      throw new Declined(
          "CHAR and CODE above 127 depend on the computer's code page", "Use UNICHAR or UNICODE.");
    }
    return letter;
  }

  private static String unicodeCharacter(int code) {
    ErrorCode.VALUE.unless(code >= 1 && Character.isValidCodePoint(code));
    ErrorCode.NA.unless(Character.getType(code) != Character.SURROGATE);
    return Character.toString(code);
  }
}
