package org.fieldready.template;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.records.Import;
import org.fieldready.records.fleet.ReturnedForm;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.Repeats;
import org.fieldready.support.Language;
import org.fieldready.template.input.Blanks;
import org.fieldready.template.input.InputSheets;
import org.fieldready.template.input.InputTable;

/** A template being filled and laid out. */
public final class TemplateBuilder {
  private final TemplateRequest request;
  private final Design design;
  private final Records records;
  private final List<ReturnedForm> forms;
  private final Remarks remarks;
  private final InputSheets inputs;
  private final SampleTrace sample;
  private final String anyFile;
  private boolean isFinished;

  /** {@code anyFile} names the edition to take where this one cannot be calculated. */
  public TemplateBuilder(
      TemplateRequest request, Design design, Import source, Remarks remarks, String anyFile) {
    this.anyFile = anyFile;
    this.request = request;
    this.design = design;
    this.records = source.records();
    this.forms = source.forms();
    this.remarks = remarks;
    inputs = new InputSheets(design);
    sample = new SampleTrace(design);
  }

  public TemplateRequest request() {
    return request;
  }

  public Design design() {
    return design;
  }

  public Records records() {
    return records;
  }

  public List<ReturnedForm> forms() {
    return forms;
  }

  public Remarks remarks() {
    return remarks;
  }

  /** An input table with the usual spare rows. */
  public InputTable input(RecordType type) {
    return input(type, records.of(type).size() + request.spareRows());
  }

  public InputTable input(RecordType type, int rows) {
    return input(type, rows, Blanks.STAY);
  }

  public InputTable input(RecordType type, int rows, Blanks blanks) {
    if (request.wantsSample()) {
      sample.remember(type, records.of(type));
    }
    return inputs.table(type, records.of(type), Math.max(2, rows), type.fields(), blanks);
  }

  public void settings(RecordType type) {
    inputs.settings(type, Repeats.settings(type, records.of(type), remarks));
  }

  /** A formula for the number of things to correct on all the input sheets so far. */
  public String problemCount() {
    return inputs.problemCount();
  }

  /** A page of results under its title and its note, or the reason why there are none. */
  public Page results(String id) {
    return design
        .page(id)
        .title(design.words().get("page." + id))
        .notice(notice("SAY(note." + id + ")"));
  }

  /**
   * A formula for the line under a title: why there are no results, or else the note, after a word
   * on the sample while that is there.
   */
  public String notice(String note) {
    return "IF(%1$s<>\"\",%1$s,{notices.sample}&%2$s)".formatted(InputSheets.STOP, note);
  }

  /** Adds what the whole workbook rests on, once the last input sheet is laid out. */
  public void finishInputs() {
    if (isFinished) {
      return;
    }
    isFinished = true;
    inputs.finish(new SelfCheck(design).layOut(request.template().name(), anyFile));
    design
        .hiddenPage("checks")
        .table("notices", 1)
        .column("sample", "IF(" + sample.condition() + ",SAY(sample.short)&\" \",\"\")")
        .column("warnings", "IF(%1$s>0,SAY(warnings,%1$s),\"\")".formatted(inputs.warningCount()));
  }

  public void reportProblems() {
    inputs.report(request.template().words(Language.EN), remarks);
  }
}
