package org.fieldready.records.fleet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.function.value.Num;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Repeats;

/** Merges progress forms into a plan, the oldest first. None overrides a newer one. */
final class ProgressMerge {
  private final Records plan;
  private final PlanEdits edits;
  private final Remarks remarks;
  private final OperationRows planned;

  ProgressMerge(Records plan, PlanEdits edits, Remarks remarks) {
    this.plan = plan;
    this.edits = edits;
    this.remarks = remarks;
    planned = new OperationRows(plan.of(OPERATIONS));
  }

  /** The plan must have each form's farm. */
  void merge(List<ReturnedForm> forms) {
    forms.stream()
        .filter(ReturnedForm::isAnswered)
        .filter(this::isCurrent)
        .collect(groupingBy(form -> form.date().number("asOf"), TreeMap::new, toList()))
        .values()
        .forEach(this::mergeOfOneDay);
  }

  private boolean isCurrent(ReturnedForm form) {
    Entry date = form.date();
    if (!date.has("asOf")) {
      remarks.problem(
          date.origin().source(), "it has no date. Fill in the day on which it reports.");
      return false;
    }
    Entry farm = plan.of(FARMS).get(rowOfFarm(date));
    boolean isOlder = date.number("asOf") < farm.number("asOf");
    if (isOlder) {
      remarks.warning(
          "%s: left out, since it is of %s and the plan has %s as of %s."
              .formatted(date.origin().source(), day(date), form.farm(), day(farm)));
    }
    return !isOlder;
  }

  /** Forms of one day must agree. */
  private void mergeOfOneDay(List<ReturnedForm> forms) {
    forms.forEach(form -> edits.update(FARMS, rowOfFarm(form.date()), form.date()));
    entered(forms, MACHINES, ReturnedForm::machines).forEach(edits::updateOrAddMachine);
    entered(forms, OPERATIONS, ReturnedForm::operations).forEach(this::updateOperation);
    forms.forEach(this::warnOfReplanning);
  }

  /** Areas and dates are the office's to change, so it must hear of those that a farm changed. */
  private void warnOfReplanning(ReturnedForm form) {
    OperationRows sent = new OperationRows(form.sentOperations());
    for (Entry entered : form.operations()) {
      List<Entry> known =
          Stream.concat(
                  sent.of(entered).map(form.sentOperations()::get).stream(),
                  planned.of(entered).map(plan.of(OPERATIONS)::get).stream())
              .toList();
      for (Field field : OPERATIONS.with("area", "date").fields()) {
        String id = field.id();
        if (entered.get(id) instanceof Num value
            && !known.isEmpty()
            && known.stream().noneMatch(row -> row.key(id).equals(entered.key(id)))) {
          remarks.warning(
              "%s: the change to %s is not taken from a progress form. If it is right, make it for %s on the plan's Operations sheet."
                  .formatted(
                      entered.origin().place(id),
                      PlanEdits.shown(field, value),
                      entered.text("operation")));
        }
      }
    }
  }

  private void updateOperation(Entry entered) {
    Optional<Integer> row = planned.of(entered);
    if (row.isPresent()) {
      edits.update(OPERATIONS, row.get(), entered.only("done"));
    } else {
      remarks.problem(
          entered.origin().place("operation"),
          "the plan has no such operation of that field and start date. Add it to the plan, or"
              + " give this row the name and date that it has there.");
    }
  }

  private List<Entry> entered(
      List<ReturnedForm> forms, RecordType table, Function<ReturnedForm, List<Entry>> rows) {
    return Repeats.merge(table, forms.stream().map(rows).flatMap(List::stream).toList(), remarks);
  }

  private int rowOfFarm(Entry entry) {
    return plan.of(FARMS).stream()
        .map(farm -> farm.key("farm"))
        .toList()
        .indexOf(entry.key("farm"));
  }

  private static String day(Entry entry) {
    return PlanEdits.shown(FARMS.field("asOf"), entry.get("asOf"));
  }
}
