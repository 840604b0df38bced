package org.fieldready.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.fieldready.testing.Cli;
import org.junit.jupiter.api.Test;

class EvalCommandTest {
  @Test
  void labelsThePartsOfAResult() {
    assertThat(Cli.ok("eval", "=DOWNTIME_SPEC(0.5,0.5,4)").out().lines())
        .containsExactly("a1  1", "a2  0.25");
  }

  @Test
  void givesTheReasonForAnError() {
    Cli run = Cli.run("eval", "KG_CONFIDENCE(120,6,10,90)");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("#NUM!", "confidence is 90", "90% is 0.9");
  }

  @Test
  void printsOneLineForEachLine() {
    assertThat(
            Cli.withInput("=1/3\n\n{1,2;3,4}\nSUM(\n\"a\"&CHAR(10)&\"b\"\nSQRT(-1)\n", "eval", "-")
                .out()
                .lines())
        .containsExactly("0.3333333333333333", "", "1,2;3,4", "#NAME?", "a b", "#NUM!");
  }

  @Test
  void explainsAFunction() {
    assertThat(Cli.ok("functions", "delay_loss").out())
        .contains("DELAY_LOSS(days, loss_per_day, [free_days])", "Example: =DELAY_LOSS(");
    assertThat(Cli.run("functions", "nothing").exitCode()).isEqualTo(2);
  }
}
