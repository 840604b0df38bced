package org.fieldready.template.input;

import static java.util.stream.Collectors.joining;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Format;
import org.fieldready.layout.Sentence;
import org.fieldready.layout.Validation;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Language;
import org.fieldready.support.Words;

/**
 * One field as a sheet has it: its look, its validation, its hidden copy and the rules for its own
 * value.
 */
record InputField(RecordType type, Field field) {
  private static final String NO_BREAK_SPACE = "\u00A0";
  private static final double SMALL_SHARE = 0.1;

  /** In the copy, each stands for the largest number that the field allows. */
  private static final List<String> ALL =
      List.of("all", "done", "усе", "все", "готово", "виконано");

  String id() {
    return field.id();
  }

  String label(Words words) {
    return words.get(type.id() + "." + id());
  }

  String help(Words words) {
    return words.get(type.id() + "." + id() + ".help");
  }

  Format format() {
    return switch (field.quantity()) {
      case NAME, NAMES, ADDRESS, LANGUAGE -> Format.TYPED_TEXT;
      case DATE -> Format.DATE;
      case SHARE -> field.most() < SMALL_SHARE ? Format.FINE_PERCENT : Format.PERCENT;
      default -> Format.GENERAL;
    };
  }

  /** The value as a person would type it. */
  Scalar typed(Scalar value, Words words) {
    return value instanceof Bool flag
        ? new Text(words.get(field.takesAll() ? "all" : flag.isTrue() ? "yes" : "no"))
        : value;
  }

  Validation validation(Words words) {
    if (field.takesAll()) {
      return validation(new Validation.OneOf(List.of(words.get("all")), false), words);
    }
    Validation.Allowed allowed =
        switch (field.quantity()) {
          case YES_NO -> new Validation.OneOf(List.of(words.get("yes"), words.get("no")), true);
          case LANGUAGE ->
              new Validation.OneOf(
                  Arrays.stream(Language.values()).map(Language::code).toList(), true);
          default ->
              field.quantity().isNumber()
                  ? new Validation.Between(field.least(), field.most())
                  : new Validation.Anything();
        };
    return validation(allowed, words);
  }

  Validation validation(Validation.Allowed allowed, Words words) {
    return new Validation(allowed, label(words), help(words), refusal(words));
  }

  /**
   * A formula for the cell's value, tidied: {@code ""} if it is blank, and text if it is an error.
   */
  String copyOf(String cell) {
    String text = "TRIM(SUBSTITUTE(" + cell + ",\"" + NO_BREAK_SPACE + "\",\" \"))";
    if (field.takesAll()) {
      String isAll = ALL.stream().map(word -> text + "=\"" + word + "\"").collect(joining(","));
      return "IFERROR(IF(ISNUMBER(%1$s),%1$s,IF(OR(%2$s),%3$s,%4$s)),\"?\")"
          .formatted(cell, isAll, Decimals.exact(field.most()), text);
    }
    String tidy =
        field.quantity() == Quantity.YES_NO
            ? "IF(OR(T=\"yes\",T=\"так\",T=\"1\"),1,IF(OR(T=\"no\",T=\"ні\",T=\"0\"),0,T))"
                .replace("T", text)
            : field.quantity().isText()
                ? text
                : "IF(ISNUMBER(" + cell + ")," + cell + "," + text + ")";
    return "IFERROR(" + tidy + ",\"?\")";
  }

  /**
   * A condition on the copy that formulas know as {@code table.field}, unless any value will do.
   */
  Optional<String> isFaulty() {
    boolean isOptional = field.need() == Field.Need.OPTIONAL;
    // Any text, a blank too, is greater than any number.
    String isOutside = "V<" + Decimals.exact(field.least()) + ",V>" + Decimals.exact(field.most());
    String isWrong =
        switch (field.quantity()) {
          case YES_NO -> "ISTEXT(V)";
          case LANGUAGE -> "AND(V<>\"en\",V<>\"uk\")";
          case WHOLE -> "OR(" + isOutside + ",N(V)<>INT(N(V)))";
          default -> field.quantity().isNumber() ? "OR(" + isOutside + ")" : "";
        };
    if (isWrong.isEmpty()) {
      return isOptional ? Optional.empty() : Optional.of(value() + "=\"\"");
    }
    return Optional.of(
        (isOptional ? "IF(V=\"\",FALSE," + isWrong + ")" : isWrong).replace("V", value()));
  }

  /** What follows the refusal of a number that is stored as text. */
  String remarkOnText(Words words) {
    return field.quantity().isNumber() ? " " + words.get("rule.isText") : "";
  }

  /** A formula for what is said of a faulty value. Each argument is a formula too. */
  static String complaint(String value, String missing, String refusal, String remarkOnText) {
    return "IF(%s=\"\",%s,%s&IF(%s,%s,\"\"))"
        .formatted(value, missing, refusal, isNumberAsText(value), remarkOnText);
  }

  /** A formula for the complaint about this field's copy, or else for a blank. */
  String problem(Words words) {
    String complaint =
        complaint(
            value(),
            Sentence.literal(missing(words)),
            Sentence.literal(refusal(words)),
            Sentence.literal(remarkOnText(words)));
    return isFaulty().map(fault -> "IF(" + fault + "," + complaint + ",\"\")").orElse("\"\"");
  }

  /** The warning of a value that is allowed, but seldom right. */
  Optional<Rule> warning() {
    return PlausibleRange.of(type.id(), id())
        .map(
            range ->
                new Rule(
                        id(),
                        isOutside(range),
                        words ->
                            words.get(
                                "warning.unusual",
                                label(words),
                                bound(range.least(), words),
                                bound(range.most(), words)))
                    .asWarning());
  }

  /**
   * Applies the same rules to an imported record. A sheet shows a row's first fault, and an import
   * all of them.
   */
  void check(Entry entry, Words words, Remarks remarks) {
    Origin origin = entry.origin();
    if (entry.get(id()) instanceof Num number && field.quantity().isNumber()) {
      double value = number.value();
      if (value < field.least()
          || value > field.most()
          || (field.quantity() == Quantity.WHOLE && value != Math.rint(value))) {
        remarks.problem(
            origin.place(id()),
            (field.quantity() == Quantity.DATE ? Format.DATE : Format.GENERAL).show(number)
                + " is not allowed. "
                + refusal(words));
      }
    } else if (entry.get(id()) instanceof Empty
        && field.need() != Field.Need.OPTIONAL
        && !origin.mayBeUnfinished()
        && !remarks.isUnreadable(origin, id())) {
      remarks.problem(origin.place(id()), "it is blank. " + missing(words));
    }
  }

  /** The value is known to be blank or allowed. */
  private String isOutside(PlausibleRange range) {
    String isHigh = "N(" + value() + ")>" + Decimals.exact(range.most());
    // A blank is text, which is greater than any number.
    return range.least() <= field.least()
        ? isHigh
        : "OR(" + isHigh + "," + value() + "<" + Decimals.exact(range.least()) + ")";
  }

  private String value() {
    return "{" + type.id() + "." + id() + "}";
  }

  /** Only digits are left to VALUE, since the marks between them depend on the locale. */
  private static String isNumberAsText(String value) {
    String digits = value;
    for (String mark : List.of(" ", ",", ".", "%", "/", "-")) {
      digits = "SUBSTITUTE(" + digits + ",\"" + mark + "\",\"\")";
    }
    return "IF(ISTEXT(" + value + "),ISNUMBER(VALUE(" + digits + ")),FALSE)";
  }

  String missing(Words words) {
    return words.get("rule.missing", bareLabel(words));
  }

  String refusal(Words words) {
    if (field.takesAll()) {
      return words.get("rule.orAll", bareLabel(words));
    }
    String kind =
        switch (field.quantity()) {
          case SHARE -> field.most() < SMALL_SHARE ? "smallShare" : "share";
          case DATE, WHOLE, YES_NO, LANGUAGE -> field.quantity().name().toLowerCase(Locale.ROOT);
          default ->
              field.most() < 1e8 ? "number" : field.least() < 0 ? "anyNumber" : "largeNumber";
        };
    return words.get(
        "rule." + kind, bareLabel(words), bound(field.least(), words), bound(field.most(), words));
  }

  private String bareLabel(Words words) {
    return label(words).replaceAll(" \\(.*", "");
  }

  private String bound(double value, Words words) {
    return new DecimalFormat(
            field.quantity() == Quantity.SHARE ? "0.#%" : "#,##0.###",
            DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value)
        .transform(
            text ->
                words.language() == Language.UK ? text.replace(',', ' ').replace('.', ',') : text);
  }
}
