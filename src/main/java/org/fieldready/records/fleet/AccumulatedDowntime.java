package org.fieldready.records.fleet;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.fieldready.function.value.Text;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.StudyTables;
import org.fieldready.records.table.Repeats;

/** Turns repair logs and periods into readings of accumulated downtime. */
public final class AccumulatedDowntime {
  private AccumulatedDowntime() {}

  public static void addTo(Records records, Remarks remarks) {
    Repeats.mergeIn(records, FleetTables.HISTORY, remarks);
    Collection<List<Entry>> machines =
        records.grouped(FleetTables.HISTORY, "farm", "machine").values();
    for (List<Entry> periods : machines) {
      periods.sort(
          Comparator.<Entry>comparingDouble(period -> period.number("start"))
              .thenComparingDouble(period -> period.number("worked")));
      Entry first = periods.get(0);
      if (machines.size() > 1 && first.number("start") > 0) {
        remarks.problem(
            first.origin().place("machine"),
            "downtime can be accumulated over several machines only from meter 0. Give --from-new"
                + " if the logs start there, import one machine, or use fleet-plan.");
        return;
      }
      accumulate(periods, records.of(StudyTables.READINGS), remarks);
    }
  }

  private static void accumulate(List<Entry> periods, List<Entry> readings, Remarks remarks) {
    double meter = periods.get(0).number("start");
    double downtime = 0;
    if (meter > 0) {
      readings.add(reading(periods.get(0), meter, 0));
    }
    for (Entry period : periods) {
      if (!(Math.abs(period.number("start") - meter) <= 1
          && period.number("worked") >= 0
          && period.number("repair") >= 0)) {
        remarks.problem(
            period.origin().place(),
            "to accumulate downtime, each period must begin where the last one ended, and have all"
                + " its hours. Correct it, or use fleet-plan, which allows gaps.");
        return;
      }
      meter = period.number("start") + period.number("worked");
      downtime += period.number("repair");
      readings.add(reading(period, meter, downtime));
    }
  }

  private static Entry reading(Entry period, double meter, double downtime) {
    return period
        .only()
        .with("machine", new Text((period.text("machine") + " " + period.text("farm")).strip()))
        .with("hours", meter)
        .with("downtime", downtime);
  }
}
