package org.fieldready.function;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Generated;
import org.junit.jupiter.api.Test;

/** Writes docs/functions.md from the declarations. */
class FunctionsPageTest {
  @Test
  void isCurrent() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # Functions

            <!-- Generated from the declarations by `mvn test -Dregenerate`. -->

            [Arguments](arguments.md) has the rules that all functions share, and [Methods](methods.md) their mathematics.
            """);
    for (Catalog.Topic topic : Catalog.TOPICS) {
      page.append("\n## ").append(topic.title()).append('\n');
      topic.functions().forEach(function -> page.append(section(function)));
    }
    Generated.assertCurrent(Path.of("docs", "functions.md"), page.toString().getBytes(UTF_8));
  }

  private static String section(WorksheetFunction function) {
    String example = Cli.eval(function.example());
    assertThat(example).doesNotContain("#");
    return "\n### %s\n\n`%s`\n\n%s Result: %s.\n\n| Argument | Takes | Meaning |\n|---|---|---|\n%s\n`=%s` gives `%s`\n"
        .formatted(
            function.name(),
            function.signature(),
            function.summary(),
            function.result().describe(),
            function.parameters().stream()
                .map(
                    p ->
                        "| `%s` | %s | %s |\n"
                            .formatted(p.label(), p.kind().description(), p.help()))
                .collect(joining()),
            function.example(),
            Pattern.compile("[^,;]+")
                .matcher(example)
                .replaceAll(
                    number ->
                        new BigDecimal(number.group())
                            .round(new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString()));
  }
}
