package org.fieldready.engine;

import java.io.UncheckedIOException;
import java.time.Duration;
import org.fieldready.workbook.WorkbookException;

/** The time that one workbook may take. */
final class Deadline {
  static final Duration USUAL = Duration.ofMinutes(5);

  private final Duration allowed;
  private final long start = System.nanoTime();

  Deadline(Duration allowed) {
    this.allowed = allowed;
  }

  void check() {
    if (System.nanoTime() - start > allowed.toNanos()) {
      throw new UncheckedIOException(
          new WorkbookException(
              "its calculation is beyond the limit of " + allowed.toSeconds() + " seconds",
              "Split the workbook, or use smaller ranges."));
    }
  }
}
