package org.fieldready.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fieldready.testing.Cli;
import org.fieldready.testing.RangeRules;
import org.fieldready.testing.ReferenceCase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RangeRulesTest {
  @TempDir static Path folder;
  private static Path workbook;

  @BeforeAll
  static void save() throws IOException {
    workbook =
        RangeRules.book()
            .sheet("Log")
            .row("A1", "start", "hours worked", "repairs")
            .row("A2", 0, "1 250,5", "125,05")
            .row("A3", 0, "1,500", "85%")
            .table("Periods", "A1:C2")
            .save(folder.resolve("rules.xlsx"));
  }

  @ParameterizedTest
  @MethodSource("org.fieldready.testing.RangeRules#cases")
  void holdInEveryHost(ReferenceCase rule) {
    rule.check(Cli.eval(rule.formula(), workbook), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DOWNTIME_TREND(A:A,B:B,C:C,D:D="Combine") | 0.1,0,2
          FLEET_SHARES(0.25,0,H:H,160) | 0,0;80,0.8;0,0;80,0.8
          DOWNTIME_TREND(Periods[start],Periods[hours worked],Periods[repairs]) | 0.1,0,1
          KG_SERIES(Log!C3) | 0.85
          AVAIL_AT(0,0,Log!B3) | #VALUE!
          AVAIL_AT(A3,0,0) | #VALUE!
          """)
  void holdInTheEngine(String formula, String expected) {
    new ReferenceCase(formula, expected).check(Cli.eval(formula, workbook), 1e-12);
  }

  @Test
  void anAmbiguousNumberIsExplained() {
    assertThat(Cli.run("eval", "KG_SERIES(Log!B2:B3)", "--in", workbook).out())
        .contains("#VALUE!", "row 2 of values", "\"1,500\"", "ambiguous");
  }
}
