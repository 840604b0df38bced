package org.fieldready.records.fleet;

import static org.fieldready.records.schema.FleetTables.HOURS_IN_A_YEAR;
import static org.fieldready.records.schema.FleetTables.MACHINES;

import java.util.List;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Labels;
import org.fieldready.records.table.SourceTable;
import org.fieldready.records.table.Vocabulary;

/** Looks for numbers that are allowed one by one, but together are not hours. */
final class HoursCheck {
  /** Few farm machines last a third as long. */
  private static final double OLDEST_METER = 50_000;

  private HoursCheck() {}

  /** {@code periods} are those that came of the table's source. */
  static void check(SourceTable table, List<Entry> periods, Remarks remarks) {
    if (table.type().is(MACHINES)) {
      warnOfKilometres(table, table.entries(), "meter", OLDEST_METER, remarks);
    } else if (table.hasRepairs()) {
      checkRepairs(table, periods, remarks);
      if (table.has("worked", "end")) {
        warnOfKilometres(
            table,
            periods.stream().filter(it -> it.has("season")).toList(),
            "worked",
            HOURS_IN_A_YEAR,
            remarks);
      }
    }
  }

  /** A header that is only "Repairs" may as well be money. */
  private static void checkRepairs(SourceTable table, List<Entry> periods, Remarks remarks) {
    double repairs = Entry.sum(periods, "repair");
    double worked = Entry.sum(periods, "worked");
    boolean isVague =
        !table.isMapped("repair") && Vocabulary.means("vague-repair", table.headerOf("repair"));
    String text =
        "it adds up to %s against %s hours worked, so it may be money or minutes, not hours."
            .formatted(Labels.amount(repairs), Labels.amount(worked));
    if (isVague && repairs > 0 && repairs >= worked) {
      remarks.problem(
          table.place("repair"),
          text
              + " If it is hours, "
              + Rules.advice("repair hours = " + table.headerOf("repair"))
              + ".");
    } else if (worked > 0 && repairs > worked) {
      remarks.warning(table.place("repair") + ": " + text);
    } else if (isVague) {
      remarks.warning(
          table.place("repair")
              + ": it names no unit, and is read as hours. Check that it is not money or a count.");
    }
  }

  private static void warnOfKilometres(
      SourceTable table, List<Entry> entries, String field, double most, Remarks remarks) {
    List<Integer> rows =
        entries.stream()
            .filter(it -> it.number(field) > most)
            .map(it -> it.origin().row())
            .toList();
    remarks.warning(
        table.place(field),
        rows,
        "over %s h is hard to believe. Check that it is not kilometres."
            .formatted(Labels.amount(most)));
  }
}
