package org.fieldready.records.fleet;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fieldready.function.value.Num;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Repeats;
import org.fieldready.support.Plurals;

/**
 * Merges returned forms into a plan's records. A form wins, for its own farm, by machine and
 * season.
 */
public final class FormMerge {
  private final Records plan;
  private final Remarks remarks;
  private final PlanEdits edits;

  public FormMerge(Records plan, Remarks remarks) {
    this.plan = plan;
    this.remarks = remarks;
    this.edits = new PlanEdits(plan, remarks);
  }

  public void merge(List<ReturnedForm> forms) {
    Set<List<String>> farms = plan.grouped(FARMS, "farm").keySet();
    Records entered = new Records();
    List<ReturnedForm> progress = new ArrayList<>();
    for (ReturnedForm form : forms) {
      if (!farms.contains(Entry.keyOf(form.farm()))) {
        remarks.problem(
            "the form of " + form.farm(),
            "the plan has no such farm. Give the plan too, as in --from plan.xlsx returned.");
      } else if (form.reportsProgress()) {
        progress.add(form);
      } else {
        entered.of(MACHINES).addAll(form.machines());
        entered.of(HISTORY).addAll(form.periods());
      }
    }
    new ProgressMerge(plan, edits, remarks).merge(progress);
    Repeats.mergeIn(entered, MACHINES, remarks);
    Repeats.mergeIn(entered, HISTORY, remarks);
    Map<List<String>, List<Entry>> before = plan.grouped(HISTORY, "farm", "machine");
    entered.of(MACHINES).forEach(edits::updateOrAddMachine);
    replaceSeasons(entered);
    moveMeters(entered, before);
    report(forms);
  }

  private void replaceSeasons(Records entered) {
    Map<List<String>, List<Entry>> history = plan.grouped(HISTORY, "farm", "machine", "season");
    Set<Entry> replaced = new HashSet<>();
    List<Entry> added = new ArrayList<>();
    entered
        .grouped(HISTORY, "farm", "machine", "season")
        .forEach(
            (key, periods) -> {
              List<Entry> old = history.getOrDefault(key, List.of());
              Entry first = periods.get(0);
              if (!first.has("season")) {
                remarks.problem(
                    first.origin().place("season"), "it is blank. Fill in the season's year.");
              } else if (!hours(old).equals(hours(periods))) {
                replaced.addAll(old);
                added.addAll(periods);
                edits.tell(
                    first,
                    "season "
                        + first.text("season")
                        + ", "
                        + hours(periods)
                        + (old.isEmpty() ? "" : " (was " + hours(old) + ")"));
              }
            });
    plan.of(HISTORY).removeAll(replaced);
    plan.of(HISTORY).addAll(added);
  }

  /**
   * A meter that stood at the end of its history follows it, even back; one that the farm entered
   * stays.
   */
  private void moveMeters(Records entered, Map<List<String>, List<Entry>> before) {
    Map<List<String>, List<Entry>> after = plan.grouped(HISTORY, "farm", "machine");
    Set<List<String>> read =
        entered.of(MACHINES).stream()
            .filter(machine -> machine.has("meter"))
            .map(machine -> machine.key("farm", "machine"))
            .collect(toSet());
    entered
        .grouped(HISTORY, "farm", "machine")
        .forEach(
            (key, periods) -> {
              int row = edits.rowOfMachine(key).orElse(-1);
              if (row >= 0 && !read.contains(key)) {
                double meter = plan.of(MACHINES).get(row).number("meter");
                double end = FleetRecords.lastReading(after.getOrDefault(key, List.of()));
                if (meter < end
                    || meter == FleetRecords.lastReading(before.getOrDefault(key, List.of()))) {
                  edits.set(
                      MACHINES, row, MACHINES.field("meter"), Num.of(end), periods.get(0).origin());
                }
              }
            });
  }

  private void report(List<ReturnedForm> forms) {
    for (ReturnedForm form : forms) {
      for (String machine : form.removed()) {
        if (edits.rowOfMachine(Entry.keyOf(form.farm(), machine)).isPresent()) {
          remarks.notice(
              form.farm()
                  + ", "
                  + machine
                  + ": the farm took it off its form, but it stays in the plan. If it is gone, set"
                  + " its rate to 0 or delete its rows.");
        }
      }
    }
    remarks.notice(
        "Merged "
            + Plurals.counted(forms.size(), "form")
            + ": "
            + (edits.count() == 0
                ? "nothing changed."
                : Plurals.counted(edits.count(), "change") + "."));
    Set<List<String>> answered =
        forms.stream()
            .filter(ReturnedForm::isAnswered)
            .map(form -> Entry.keyOf(form.farm()))
            .collect(toSet());
    List<String> silent =
        plan.of(FARMS).stream()
            .map(farm -> farm.text("farm"))
            .filter(farm -> !answered.contains(Entry.keyOf(farm)))
            .toList();
    if (!silent.isEmpty()) {
      remarks.notice(
          "These farms have not answered, or sent their form back untouched: "
              + String.join("; ", silent)
              + ".");
    }
  }

  private static String hours(List<Entry> periods) {
    return periods.stream()
        .map(
            period ->
                period.text("worked")
                    + " h worked from "
                    + period.text("start")
                    + " with "
                    + period.text("repair")
                    + " h of repairs")
        .sorted()
        .collect(joining(" and "));
  }
}
