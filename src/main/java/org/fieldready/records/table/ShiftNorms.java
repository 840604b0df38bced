package org.fieldready.records.table;

import static java.util.stream.Collectors.toSet;
import static org.fieldready.records.schema.SourceTables.SHIFT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fieldready.function.value.Empty;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.NumberSpans;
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
    table
        .entries()
        .replaceAll(
            entry -> {
              double hours = entry.number(SHIFT.id());
              Entry plain = entry.with(SHIFT.id(), Empty.BLANK);
              if (!norms.contains(entry.origin().row())) {
                return plain;
              }
              if (Double.isNaN(hours)) {
                assumed.add(entry.origin().row());
                return plain;
              }
              if (hours < SHIFT.least() || hours > SHIFT.most()) {
                remarks.problem(
                    entry.origin().place(SHIFT.id()), "a shift has 1 to 24 hours. Correct it.");
                return plain;
              }
              return plain.with(
                  "rate", Math.rint(entry.number("rate") * USUAL_HOURS / hours * 1e9) / 1e9);
            });
    if (!assumed.isEmpty()) {
      remarks.warning(
          "%s, %s: it is read as hectares in a shift of 7 hours. If that is wrong, %s, or \"rate unit = ha/h\"."
              .formatted(
                  table.place("rate"),
                  NumberSpans.rows(assumed),
                  Rules.advice("shift length default = 8")));
    }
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
