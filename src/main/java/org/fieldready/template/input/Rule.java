package org.fieldready.template.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import org.fieldready.layout.Sentence;
import org.fieldready.support.Words;

/**
 * A check on one row.
 *
 * @param field the column that it is about; empty for an exemption from the rules after it
 * @param condition the formula that holds when the row breaks the rule
 * @param message what is then said beside the row, in any language
 * @param detail a formula for what follows the message, or nothing
 */
record Rule(String field, String condition, Function<Words, String> message, String detail) {
  Rule(String field, String condition, Function<Words, String> message) {
    this(field, condition, message, "");
  }

  /** A formula for the message of the first rule that is broken, or else for a blank. */
  static String firstBroken(List<Rule> rules, Words words) {
    return firstBroken(rules, rule -> Sentence.literal(rule.message.apply(words)));
  }

  /** The same, where {@code message} gives the formula for a rule's message. */
  static String firstBroken(List<Rule> rules, Function<Rule, String> message) {
    return rules.stream()
            .map(rule -> "IF(" + rule.condition + "," + rule.detailed(message.apply(rule)) + ",")
            .collect(joining())
        + "\"\""
        + ")".repeat(rules.size());
  }

  /** The rule as one that stops nothing, with the sign that tells it from a problem. */
  Rule asWarning() {
    return new Rule(
        field, condition, words -> words.get("warning.sign") + " " + message.apply(words), detail);
  }

  private String detailed(String said) {
    return detail.isEmpty() ? said : said + "&" + detail;
  }
}
