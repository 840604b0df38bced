package org.fieldready.template.input;

import java.util.List;
import java.util.function.BiFunction;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Table;
import org.fieldready.support.Words;

/**
 * What can be said beside a row of an input table. Each text is stored once, in a cell, since the
 * formulas that pick one are repeated in every row.
 */
record RowMessages(Design design, String id) {
  /** A formula for what is said of {@code value}, which is that of the row's first faulty field. */
  String complaint(List<InputField> fields, String value) {
    Table texts = design.hiddenPage("copies").table(id + "Faults", fields.size());
    return InputField.complaint(
        value,
        ofFaultyField(texts, "missing", fields, InputField::missing),
        ofFaultyField(texts, "refusal", fields, InputField::refusal),
        ofFaultyField(texts, "onText", fields, InputField::remarkOnText));
  }

  /** A formula for the message of the first rule that is broken, or else for a blank. */
  String firstBroken(String kind, List<Rule> rules) {
    if (!rules.isEmpty()) {
      design
          .hiddenPage("copies")
          .table(id + kind, rules.size())
          .values(
              "text",
              Format.TEXT,
              rules.stream().map(rule -> new Text(rule.message().apply(design.words()))).toList());
    }
    return Rule.firstBroken(
        rules,
        rule ->
            rule.field().isEmpty()
                ? "\"\""
                : "INDEX([%s%s.text],%s)".formatted(id, kind, rules.indexOf(rule) + 1));
  }

  private String ofFaultyField(
      Table texts,
      String column,
      List<InputField> fields,
      BiFunction<InputField, Words, String> text) {
    texts.values(
        column,
        Format.TEXT,
        fields.stream().map(field -> new Text(text.apply(field, design.words()))).toList());
    return "INDEX([%sFaults.%s],{fault})".formatted(id, column);
  }
}
