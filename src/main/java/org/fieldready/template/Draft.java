package org.fieldready.template;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.fieldready.input.InputTable;
import org.fieldready.input.Settings;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.records.Import;
import org.fieldready.records.RecordType;
import org.fieldready.records.Records;
import org.fieldready.records.Remarks;
import org.fieldready.records.Repeats;
import org.fieldready.records.ReturnedForm;
import org.fieldready.resource.Language;
import org.fieldready.resource.Words;

/** A template being filled and laid out. */
public final class Draft {
  private final Order order;
  private final Design design;
  private final Records records;
  private final List<ReturnedForm> forms;
  private final Remarks remarks;
  private final List<BiConsumer<Words, Remarks>> reports = new ArrayList<>();
  private final List<String> problemCounts = new ArrayList<>();

  Draft(Order order, Design design, Import source, Remarks remarks) {
    this.order = order;
    this.design = design;
    this.records = source.records();
    this.forms = source.forms();
    this.remarks = remarks;
  }

  Order order() {
    return order;
  }

  Design design() {
    return design;
  }

  Records records() {
    return records;
  }

  List<ReturnedForm> forms() {
    return forms;
  }

  Remarks remarks() {
    return remarks;
  }

  /** An input table with the usual spare rows. */
  InputTable input(RecordType type) {
    return input(type, records.of(type).size() + order.spareRows());
  }

  InputTable input(RecordType type, int rows) {
    InputTable table = new InputTable(design, type, records.of(type), Math.max(2, rows));
    reports.add(table::report);
    problemCounts.add(table.problemCount());
    return table;
  }

  void settings(RecordType type) {
    reports.add(
        new Settings(design, type, Repeats.settings(type, records.of(type), remarks))::report);
    problemCounts.add(Settings.PROBLEM_COUNT);
  }

  /** A formula for the number of things to correct on all the input sheets so far. */
  String problemCount() {
    return String.join("+", problemCounts);
  }

  /** A page of results under its title and its note. */
  Page results(String id) {
    return design
        .page(id)
        .title(design.words().get("page." + id))
        .remark(design.words().get("note." + id));
  }

  void reportProblems() {
    reports.forEach(report -> report.accept(order.template().words(Language.EN), remarks));
  }
}
