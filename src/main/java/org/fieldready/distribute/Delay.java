package org.fieldready.distribute;

import java.util.Locale;
import java.util.Optional;

/**
 * What holds an operation up.
 *
 * @param operation the other one that it waits for; empty if none
 * @param contested the machine or type that it waits for; empty if none, and in a plan of format 2
 */
public record Delay(Cause cause, String operation, String contested, Optional<Spare> spare) {
  /** A machine that is free to take the contested one's place; rank 1 is the farm's best swap. */
  public record Spare(String machine, int rank) {}

  /** The causes that a plan publishes. */
  public enum Cause {
    MACHINE,
    ABSENCE,
    PREDECESSOR,
    DRIVERS,
    TRACTORS,
    HAULAGE
  }

  /** The key of the sentence that tells of it. */
  String wording() {
    return cause == Cause.MACHINE && contested.isEmpty()
        ? "awaitsMachines"
        : "cause." + cause.name().toLowerCase(Locale.ROOT);
  }
}
