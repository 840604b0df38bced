package org.fieldready.engine.batch;

import static org.fieldready.support.Plurals.counted;

import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import org.fieldready.engine.Finding;

/** The running totals of a batch. */
public final class Tally {
  private final Map<Finding.Kind, Long> findings = new EnumMap<>(Finding.Kind.class);
  private int done;
  private int failed;
  private long formulas;

  public void add(Outcome outcome) {
    if (outcome.failure() == null) {
      done++;
    } else {
      failed++;
    }
    formulas += outcome.formulas();
    outcome.findings().forEach(finding -> findings.merge(finding.kind(), 1L, Long::sum));
  }

  /** Whether every workbook was read and every formula calculated, and no result found stale. */
  public boolean isClean() {
    return failed == 0 && count(Finding.Kind.DECLINED) == 0 && count(Finding.Kind.STALE) == 0;
  }

  public String summary(String verb) {
    StringJoiner parts = new StringJoiner("; ", "", ".");
    parts.add(verb + " " + counted(done, "workbook") + " with " + counted(formulas, "formula"));
    addIfAny(parts, failed, "file", "failed");
    addIfAny(parts, count(Finding.Kind.DECLINED), "formula", "not calculated");
    addIfAny(parts, count(Finding.Kind.ERROR), "error value", "from FieldReady's functions");
    addIfAny(parts, count(Finding.Kind.RESIZED), "spill", "resized");
    addIfAny(parts, count(Finding.Kind.STALE), "result", "stale");
    addIfAny(parts, count(Finding.Kind.LINK), "link", "not updated");
    addIfAny(parts, count(Finding.Kind.SIGNATURE), "signature", "voided");
    return parts.toString();
  }

  private static void addIfAny(StringJoiner parts, long count, String noun, String state) {
    if (count > 0) {
      parts.add(counted(count, noun) + " " + state);
    }
  }

  private long count(Finding.Kind kind) {
    return findings.getOrDefault(kind, 0L);
  }
}
