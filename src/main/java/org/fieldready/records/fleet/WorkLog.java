package org.fieldready.records.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Labels;

/** Turns one machine's hours by day or year, or its start and end meters, into periods. */
final class WorkLog {
  private final List<Entry> spans;
  private final HourMeter meter;
  private final Remarks remarks;

  /** The rows are in the order of time. */
  WorkLog(List<Entry> spans, HourMeter meter, Remarks remarks) {
    this.spans = new ArrayList<>(spans);
    this.meter = meter;
    this.remarks = remarks;
  }

  /** Whether any row gives a meter, so that none has to be assumed. */
  boolean hasMeter() {
    return spans.stream().anyMatch(row -> row.has("start") || row.has("end"));
  }

  /** Adds a repair from another table to the row of its season that is nearest in time. */
  void add(Entry repair) {
    Optional<Integer> nearest =
        IntStream.range(0, spans.size())
            .filter(i -> spans.get(i).key("season").equals(repair.key("season")))
            .boxed()
            .min(Comparator.comparingDouble(i -> distance(spans.get(i), repair)));
    if (nearest.isEmpty()) {
      remarks.warning(
          "%s: the repair is left out, since %s has no hours of work in that season."
              .formatted(repair.origin().place(), repair.text("machine")));
    }
    nearest.ifPresent(i -> spans.set(i, plus(spans.get(i), repair, "repair")));
  }

  /** With no meter in the rows, they end at the present meter, unless {@code fromNew}. */
  List<Entry> periods(boolean fromNew) {
    for (int i = 0; i < spans.size(); i++) {
      spans.set(i, withWorked(i));
    }
    List<Entry> periods = new ArrayList<>();
    double next = firstStart(fromNew);
    for (Entry span : spans) {
      double start = span.has("start") ? span.number("start") : next;
      int last = periods.size() - 1;
      // Days are summed by month, or a season of waybills would swamp the sheet.
      if (last >= 0
          && Math.abs(start - next) < 1e-6
          && MeterLog.month(span) == MeterLog.month(periods.get(last))) {
        periods.set(last, plus(plus(periods.get(last), span, "worked"), span, "repair"));
      } else {
        periods.add(span.with("start", start).with("repair", amount(span, "repair")));
      }
      next = start + amount(span, "worked");
    }
    return periods.stream()
        .map(it -> it.only("machine", "farm", "season", "start", "worked", "repair").numbered())
        .toList();
  }

  private Entry withWorked(int index) {
    Entry span = spans.get(index);
    double start = span.has("start") ? meter.lifetime(span.number("start"), span) : Double.NaN;
    double end = span.has("end") ? meter.lifetime(span.number("end"), span) : Double.NaN;
    double worked =
        span.has("worked") ? span.number("worked") : Math.rint((end - start) * 1e6) / 1e6;
    if (end < start) {
      meter.reportFall(span, span, "end", start, end);
      return span.with("worked", 0);
    }
    if (Math.abs(end - start - worked) > HourMeter.SLACK) {
      remarks.warning(
          "%s: the meters differ by %s h, but the hours worked, which are used, are %s."
              .formatted(span.origin().place(), Labels.amount(end - start), Labels.amount(worked)));
    }
    double from = span.has("start") ? start : end - worked;
    if (index > 0 && from < spans.get(index - 1).number("start")) {
      Entry before = spans.get(index - 1);
      meter.reportFall(
          before, span, "start", before.number("start") + before.number("worked"), from);
    }
    return span.with("start", from).with("worked", worked);
  }

  /** Counted back from the first start that is given, or else from the present meter. */
  private double firstStart(boolean fromNew) {
    double before = 0;
    for (Entry span : spans) {
      if (span.has("start")) {
        return Math.max(0, span.number("start") - before);
      }
      before += amount(span, "worked");
    }
    return fromNew || !(meter.present() > before)
        ? 0
        : Math.rint((meter.present() - before) * 1e6) / 1e6;
  }

  private static double distance(Entry span, Entry repair) {
    double days = ReadingOrder.day(span) - ReadingOrder.day(repair);
    return MeterLog.month(span) == MeterLog.month(repair) ? Math.abs(days) : 31 + Math.abs(days);
  }

  private static Entry plus(Entry row, Entry other, String field) {
    return row.with(field, amount(row, field) + amount(other, field));
  }

  private static double amount(Entry row, String field) {
    return row.has(field) ? row.number(field) : 0;
  }
}
