package org.fieldready.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.fieldready.support.FileException;
import org.fieldready.support.Tasks;

/** The time that one workbook may take. */
final class Deadline {
  /** Reading the clock costs as much as a small formula. */
  private static final int CHECKS_PER_READING = 64;

  /** Memory is taken only for the part that is used. */
  private static final long STACK_BYTES = 64 << 20;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "calculation", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private final Duration allowed;
  private long start = System.nanoTime();
  private int checks;

  Deadline(Duration allowed) {
    this.allowed = allowed;
  }

  /**
   * Does the work on a thread with a stack for deep recursion. The caller waits no longer than the
   * time allows, even if the work is slow to notice.
   */
  <T> T run(Supplier<T> work) throws IOException {
    Future<T> task = THREADS.submit(work::get);
    try {
      return task.get(allowed.toNanos() - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw exceeded();
    } catch (InterruptedException e) {
      throw Tasks.interrupted();
    } catch (ExecutionException e) {
      throw Tasks.failureOf(e);
    }
  }

  /** Allows the whole time again, for further work. */
  void restart() {
    start = System.nanoTime();
  }

  /** Whether so much of the time is gone that work which can be declined should be. */
  boolean isNear() {
    return System.nanoTime() - start > allowed.toNanos() * 0.8;
  }

  void check() {
    if (checks++ % CHECKS_PER_READING == 0 && System.nanoTime() - start > allowed.toNanos()) {
      throw new UncheckedIOException(exceeded());
    }
  }

  private FileException exceeded() {
    return new FileException(
        "its calculation is beyond the limit of " + allowed.toSeconds() + " seconds",
        "Split the workbook, or use smaller ranges.");
  }
}
