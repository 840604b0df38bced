package org.fieldready.records.table;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;
import org.fieldready.workbook.formula.Area;

/**
 * A header that names a field.
 *
 * @param column −1 for a value that stands outside the table
 * @param unit what stands in brackets or after a comma; empty if nothing does
 * @param year that for which the column holds; 0 if it names none
 * @param rank {@link #MAPPED}, {@link #NAMED}, or more for a guess, the weaker the higher
 */
record Heading(Field field, int column, String text, String unit, int year, int rank) {
  private static final int MAPPED = -2;
  private static final int NAMED = -1;

  /** The rank of a column that is known only by what it holds. */
  static final int BY_CONTENT = 1_000;

  private static final PatternList GUESSES = new PatternList("header-guesses");
  private static final Pattern WITH_UNIT =
      Pattern.compile("([^(\\[,]*)[(\\[,](.*)", Pattern.DOTALL);

  private static final Pattern MULTIPLE = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?) (\\D+)");
  private static final Pattern SPACE = Pattern.compile(" ");
  private static final int LONGEST = 120;

  /** The field of the table that the text names by its label or a synonym, if any. */
  static Optional<Heading> of(RecordType type, String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher parts = WITH_UNIT.matcher(text);
    String name = Vocabulary.plain(parts.matches() ? parts.group(1) : text);
    return named(type, name)
        .map(field -> new Heading(field, -1, text, unitIn(text), 0, NAMED))
        .or(() -> withBareUnit(type, name, text));
  }

  /** The field that the text's words suggest, if any. */
  static Optional<Heading> guess(RecordType type, String text) {
    return Optional.of(text)
        .filter(words -> words.length() <= LONGEST)
        .flatMap(words -> GUESSES.find(words.replace("#", " no")))
        .flatMap(
            match ->
                type.find(match.meaning())
                    .map(
                        field ->
                            new Heading(field, -1, text, anyUnitIn(field, text), 0, match.rank())));
  }

  /** A field's column under a header that is not known, but may state a unit. */
  static Heading inUnitOf(Field field, String text) {
    return new Heading(field, -1, text, anyUnitIn(field, text), 0, NAMED);
  }

  static Heading implied(Field field, String place) {
    return new Heading(field, -1, place, "", 0, NAMED);
  }

  static boolean isMoney(String text) {
    return text.chars().anyMatch(sign -> Character.getType(sign) == Character.CURRENCY_SYMBOL)
        || GUESSES.meaning(text).equals("money");
  }

  /** Whether the words rule out that a column is any field, as "next service due" does. */
  static boolean isRuledOut(String text) {
    return GUESSES.meaning(text).equals("none");
  }

  static String unitIn(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? parts.group(2).replaceAll("[)\\]]", " ").strip() : "";
  }

  static String place(int column, String text) {
    return "column " + Area.columnName(column) + (text.isEmpty() ? "" : " \"" + text + "\"");
  }

  String id() {
    return field.id();
  }

  String place() {
    return column < 0 ? text : place(column, text);
  }

  /** The header without its unit. */
  String name() {
    return text.replaceFirst("[(\\[,].*", "");
  }

  /** A norm of output is for a shift, unless it says otherwise. */
  boolean isPerShift() {
    return field.quantity() == Quantity.RATE
        && (ShiftNorms.isUnit(unit)
            || (Vocabulary.means("shift-norm", name())
                && Vocabulary.factor(Quantity.AREA, stated().isEmpty() ? "ha" : stated()).orElse(0)
                    == 1));
  }

  /** The user has looked at the column, so a remark in brackets is no reason to refuse it. */
  Heading mapped() {
    boolean isRemark = factor().isEmpty() && !Vocabulary.isUnit(unit) && !unit.contains("/");
    return new Heading(field, column, text, isRemark ? "" : unit, year, MAPPED);
  }

  boolean isMapped() {
    return rank == MAPPED;
  }

  Quantity quantity() {
    return field.quantity();
  }

  boolean isGuessed() {
    return rank > NAMED;
  }

  Heading at(int newColumn, String newText, int newYear) {
    return new Heading(field, newColumn, newText, unit, newYear, rank);
  }

  Heading in(String newUnit) {
    return new Heading(field, column, text, newUnit, year, rank);
  }

  Heading as(Field other) {
    return new Heading(other, column, text, unit, year, rank);
  }

  /** What the column's numbers must be multiplied by; empty if its unit is not known. */
  OptionalDouble factor() {
    if (isPerShift()) {
      return OptionalDouble.of(1 / ShiftNorms.USUAL_HOURS);
    }
    if (unit.isEmpty()) {
      return OptionalDouble.of(1);
    }
    Quantity quantity = field.quantity();
    String stated = stated();
    if (Money.isHeldBy(field)) {
      return Money.factor(quantity, stated);
    }
    if (Vocabulary.plain(stated).isEmpty()
        || !quantity.isNumber()
        || EnumSet.of(Quantity.DATE, Quantity.WHOLE, Quantity.NUMBER).contains(quantity)) {
      return OptionalDouble.of(1);
    }
    Matcher multiple = MULTIPLE.matcher(stated);
    return multiple.matches()
        ? Vocabulary.factor(quantity, multiple.group(2)).stream()
            .map(factor -> factor * Double.parseDouble(multiple.group(1)))
            .findFirst()
        : Vocabulary.factor(quantity, stated);
  }

  private String stated() {
    return Arrays.stream(unit.split(",", -1))
        .filter(part -> !Vocabulary.means("no-unit", part))
        .collect(joining(" "))
        .strip();
  }

  /**
   * The unit in brackets, or else words such as min or km anywhere in the header, but not "per
   * day".
   */
  private static String anyUnitIn(Field field, String text) {
    if (!unitIn(text).isEmpty()) {
      return unitIn(text);
    }
    String words = Vocabulary.plain(text);
    Stream<String> endings =
        SPACE.matcher(words).results().map(space -> words.substring(space.end()));
    return Stream.concat(endings, SPACE.splitAsStream(words))
        .filter(
            unit ->
                !words.matches("(.* )?(per|a|на|за) " + Pattern.quote(unit) + "( .*)?")
                    || ShiftNorms.isUnit(unit))
        .filter(
            unit ->
                Vocabulary.factor(field.quantity(), unit).orElse(1) != 1
                    || (field.quantity() == Quantity.HOURS && Vocabulary.isOtherUnit(unit)))
        .findFirst()
        .orElse("");
  }

  /** Reads a header such as {@code area_ha}. */
  private static Optional<Heading> withBareUnit(RecordType type, String words, String text) {
    for (int space = words.lastIndexOf(' '); space > 0; space = words.lastIndexOf(' ', space - 1)) {
      String unit = words.substring(space + 1);
      Optional<Field> field =
          named(type, words.substring(0, space))
              .filter(found -> Vocabulary.factor(found.quantity(), unit).isPresent());
      if (field.isPresent()) {
        String stated = field.get().quantity() == Quantity.PRICE ? "/" + unit : unit;
        return Optional.of(new Heading(field.get(), -1, text, stated, 0, NAMED));
      }
    }
    return Optional.empty();
  }

  private static Optional<Field> named(RecordType type, String name) {
    if (!Vocabulary.isPhrase(name)) {
      return Optional.empty();
    }
    return type.fields().stream()
        .filter(field -> Vocabulary.phrases(type.id() + "." + field.id()).contains(name))
        .findFirst();
  }
}
