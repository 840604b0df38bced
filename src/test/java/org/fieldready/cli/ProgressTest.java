package org.fieldready.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void messagesStayOnTheScreenAndTheBarDoesNot() {
    StringWriter written = new StringWriter();
    PrintWriter screen = new PrintWriter(written);

    try (Progress progress = new Progress("Calculating", 2, screen, true)) {
      progress.step();
      progress.print(screen, "plan.xlsx: failed");
      progress.step();
    }
    screen.print("Done.");

    assertThat(written.toString()).contains("Calculating 100%").doesNotContain("\u001B");
    assertThat(written.toString().split("\r?\n"))
        .extracting(ProgressTest::shown)
        .containsExactly("plan.xlsx: failed", "Done.");
  }

  /** A carriage return makes a terminal write over the start of the line. */
  private static String shown(String line) {
    StringBuilder shown = new StringBuilder();
    line.lines().forEach(stroke -> shown.replace(0, stroke.length(), stroke));
    return shown.toString().strip();
  }
}
