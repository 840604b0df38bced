package org.fieldready.template;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.support.Resources;

/** A formula that tries an idiom, and what it must give. They are in {@code known-answers.txt}. */
record KnownAnswer(String name, Scalar answer, String formula) {
  /** Those for the idioms that a template relies on. */
  static List<KnownAnswer> of(String template) {
    List<KnownAnswer> answers = new ArrayList<>();
    boolean applies = false;
    boolean appliesIfClassic = false;
    for (String line : Resources.text("template/known-answers.txt").lines().toList()) {
      if (line.startsWith("[")) {
        applies = line.equals("[all]") || line.contains(template);
        appliesIfClassic = line.contains("classic");
      } else if ((applies || appliesIfClassic) && !line.isBlank() && !line.startsWith("#")) {
        answers.add(parse(line, !applies));
      }
    }
    return answers;
  }

  private static KnownAnswer parse(String line, boolean onlyIfClassic) {
    String[] parts = line.split(" \\| ", 3);
    Scalar answer =
        parts[1].matches("[\\d.]+") ? Num.of(Double.parseDouble(parts[1])) : new Text(parts[1]);
    return new KnownAnswer(
        parts[0],
        answer,
        onlyIfClassic ? "IF({near.isClassic}=0,%s,%s)".formatted(parts[1], parts[2]) : parts[2]);
  }
}
