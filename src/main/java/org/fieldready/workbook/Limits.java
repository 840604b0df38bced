package org.fieldready.workbook;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.fieldready.support.FileException;

/**
 * How much one workbook may hold. The limits keep a hostile or runaway file from ending a batch.
 */
public final class Limits {
  public static final int FILE_BYTES = 200 << 20;
  private static final int UNPACKED_BYTES = 1_000 << 20;
  private static final int CELLS = 8_000_000;
  public static final int FORMULAS = 6_000_000;
  private static final int CHARACTERS = 60_000_000;
  public static final int ONE_TEXT = 1_000_000;
  public static final Duration TIME = Duration.ofMinutes(5);

  /** A shorter text counts as this long, since it costs more as an object than as letters. */
  public static final int SHORT_TEXT = 20;

  /** Threads that added to one total at every cell would keep each other waiting. */
  private static final int STEPS_PER_TOTAL = 1_000;

  private final Count unpacked;
  private final Count cells;
  private final Count formulas;
  private final Count characters;

  /** One thread's share of a total that has a limit. */
  private static final class Count {
    private final AtomicLong total;
    private final int limit;
    private long pending;

    Count(AtomicLong total, int limit) {
      this.total = total;
      this.limit = limit;
    }

    Count share() {
      return new Count(total, limit);
    }

    void settle() {
      total.addAndGet(pending);
      pending = 0;
    }

    boolean overflows(long amount) {
      pending += amount;
      if (pending >= limit / STEPS_PER_TOTAL) {
        settle();
      }
      return total.get() + pending > limit;
    }
  }

  public Limits() {
    unpacked = new Count(new AtomicLong(), UNPACKED_BYTES);
    cells = new Count(new AtomicLong(), CELLS);
    formulas = new Count(new AtomicLong(), FORMULAS);
    characters = new Count(new AtomicLong(), CHARACTERS);
  }

  /** The same totals, for one other thread to add to. */
  public Limits(Limits shared) {
    unpacked = shared.unpacked.share();
    cells = shared.cells.share();
    formulas = shared.formulas.share();
    characters = shared.characters.share();
  }

  public static FileException exceeded(long limit, String unit) {
    return new FileException(
        String.format(Locale.ROOT, "the workbook is beyond the limit of %,d %s", limit, unit),
        "Split it, or remove what it does not need.");
  }

  /** Lets the other threads see all that this one has added. */
  public void settle() {
    List.of(unpacked, cells, formulas, characters).forEach(Count::settle);
  }

  public void addUnpacked(int bytes) throws FileException {
    if (unpacked.overflows(bytes)) {
      throw exceeded(UNPACKED_BYTES >> 20, "MB unpacked");
    }
  }

  public void addCells(long count) throws FileException {
    if (cells.overflows(count)) {
      throw exceeded(CELLS, "filled cells");
    }
  }

  public void addFormula() throws FileException {
    if (formulas.overflows(1)) {
      throw exceeded(FORMULAS, "formulas");
    }
  }

  public String addText(String text) throws FileException {
    if (characters.overflows(Math.max(text.length(), SHORT_TEXT))) {
      throw exceeded(CHARACTERS, "characters of text and formulas");
    }
    return text;
  }
}
