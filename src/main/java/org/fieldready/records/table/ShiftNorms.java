package org.fieldready.records.table;

import static java.util.stream.Collectors.toSet;
import static org.fieldready.records.schema.SourceTables.SHIFT;

import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.Set;
import org.fieldready.function.value.Empty;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Remarks;

/** Rates that are given for a shift. They are read as for the usual one, and corrected here. */
final class ShiftNorms {
  /** The shift for which Ukraine's norms of field work are drawn up. */
  static final double USUAL_HOURS = 7;

  private ShiftNorms() {}

  static boolean isUnit(String unit) {
    return Vocabulary.means("unit-rate-1/7", unit);
  }

  static void settle(SourceTable table, List<Row> rows, Remarks remarks) {
    Set<Integer> norms =
        rows.stream().filter(ShiftNorms::isPerShift).map(row -> row.index() + 1).collect(toSet());
    List<Integer> assumed = new ArrayList<>();
    for (ListIterator<Entry> entries = table.entries().listIterator(); entries.hasNext(); ) {
      Entry entry = entries.next();
      double hours = entry.number(SHIFT.id());
      if (norms.contains(entry.origin().row())) {
        if (Double.isNaN(hours)) {
          assumed.add(entry.origin().row());
        } else if (hours < SHIFT.least() || hours > SHIFT.most()) {
          remarks.problem(
              entry.origin().place(SHIFT.id()), "a shift has 1 to 24 hours. Correct it.");
        } else {
          entry =
              entry.with("rate", Math.rint(entry.number("rate") * USUAL_HOURS / hours * 1e9) / 1e9);
        }
      }
      entries.set(entry.with(SHIFT.id(), Empty.BLANK));
    }
    remarks.warning(
        table.place("rate"),
        assumed,
        "it is read as hectares in a shift of 7 hours. If that is wrong, %s, or \"rate unit = ha/h\"."
            .formatted(Rules.advice("shift length default = 8")));
  }

  private static boolean isPerShift(Row row) {
    Row.Item rate = row.items().get("rate");
    if (rate == null || !row.has("rate")) {
      return false;
    }
    String own = Amounts.unitOf(rate.cell().text());
    return own.isEmpty() ? rate.heading().isPerShift() : isUnit(own);
  }
}
