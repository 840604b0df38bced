package org.fieldready.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import org.fieldready.support.Resources;
import org.fieldready.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final String PAGES = "org.fieldready.docs.Manual#pages";

  @ParameterizedTest
  @MethodSource(PAGES)
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : Manual.matches(page, "]\\((?!https:)([^)#]*)#?([^)]*)\\)")) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      assertThat(target.normalize().toString())
          .as("the release archive has no source")
          .doesNotStartWith("src");
      if (!link.group(2).isEmpty()) {
        assertThat(Manual.matches(target, "(?m)^#+ (.*)"))
            .map(
                heading ->
                    heading
                        .group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  /** A result is shown to the digits that it is given with. The functions page has its own test. */
  @ParameterizedTest
  @MethodSource(PAGES)
  void everyFormulaGivesWhatThePageSays(Path page) throws IOException {
    for (MatchResult example :
        page.endsWith("functions.md")
            ? List.<MatchResult>of()
            : Manual.matches(page, "`=([^`]+)`\\s(gives|дає)\\s`([^`]+)`")) {
      boolean isUkrainian = example.group(2).equals("дає");
      String formula =
          isUkrainian ? example.group(1).replace(',', '.').replace(';', ',') : example.group(1);
      String shown = isUkrainian ? example.group(3).replace(',', '.') : example.group(3);
      String result = Cli.eval(formula);

      assertThat(
              shown.startsWith("#")
                  ? result
                  : new BigDecimal(result)
                      .setScale(new BigDecimal(shown).scale(), RoundingMode.HALF_UP)
                      .toPlainString())
          .as(formula)
          .isEqualTo(shown);
    }
  }

  @Test
  void theJavaExamplesAreThoseThatCiCompilesAndRuns() throws IOException {
    assertThat(Files.readString(Path.of("src/it/consumer/src/test/java/com/example/ApiTest.java")))
        .contains(Manual.code(Path.of("docs/java.md"), "java"));
    assertThat(Files.readString(Path.of("src/it/consumer/pom.xml")))
        .contains(Manual.code(Path.of("docs/java.md"), "xml"))
        .contains("<version>" + Resources.version() + "</version>");
  }
}
