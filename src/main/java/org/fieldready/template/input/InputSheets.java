package org.fieldready.template.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.Words;

/**
 * All the input sheets of a workbook. If one of them has lost its shape, none is read: every table
 * counts as empty, verdicts are blank, and {@link #STOP} says why.
 */
public final class InputSheets {
  /** A formula for the reason why there are no results; blank while all is well. */
  public static final String STOP = "{workbook.stop}";

  static final String STOPPED = STOP + "<>\"\"";

  private final Design design;
  private final List<String> ids = new ArrayList<>();
  private final List<String> widths = new ArrayList<>();
  private final List<String> problemCounts = new ArrayList<>();
  private final List<BiConsumer<Words, Remarks>> reports = new ArrayList<>();

  public InputSheets(Design design) {
    this.design = design;
    design.silenceVerdictsWhen(STOPPED);
  }

  public InputTable table(RecordType type, List<Entry> entries, int rows) {
    return table(type, entries, rows, type.fields(), Blanks.STAY);
  }

  /** A table of prefilled rows, each of which counts only once it has an awaited field. */
  public InputTable table(
      RecordType type, List<Entry> entries, int rows, List<Field> awaited, Blanks blanks) {
    InputTable table = new InputTable(design, type, entries, rows, awaited, blanks);
    add(type, table.problemCount(), table::report);
    widths.add("COLUMNS(" + table.wholeColumns() + ")");
    return table;
  }

  /** {@code entries} has one for each field, in their order. */
  public void settings(RecordType type, List<Entry> entries) {
    add(type, Settings.PROBLEM_COUNT, new Settings(design, type, entries)::report);
  }

  /** A formula for the number of things to correct on the sheets so far. */
  public String problemCount() {
    return String.join("+", problemCounts);
  }

  /** A formula for the number of rows with a warning on the sheets so far. */
  public String warningCount() {
    return ids.stream().map(id -> "{" + id + "Status.warnings}").collect(joining("+"));
  }

  /**
   * Adds {@link #STOP}, once all the sheets are there.
   *
   * @param distrust a formula for a message that blames the program, unless it is blank. It comes
   *     first, since such a program may misjudge the sheets too.
   */
  public void finish(String distrust) {
    String reason = "\"\"";
    for (int i = ids.size() - 1; i >= 0; i--) {
      reason = "IF({%1$sStatus.lost}<>\"\",{%1$sStatus.lost},%2$s)".formatted(ids.get(i), reason);
    }
    design
        .hiddenPage("checks")
        .table("workbook", 1)
        .column("distrust", Format.TEXT, distrust)
        .column("stop", Format.TEXT, "IF({distrust}<>\"\",{distrust}," + reason + ")")
        .publish("stop");
    Table edits = design.hiddenPage("checks").table("edits", 2);
    edits.column("reach", "IFERROR(%s,1)".formatted(String.join("+", widths)));
    design.reachedFirstByAnEdit(edits.block("reach"));
  }

  /** Reports what is wrong with the imported records, once the design is calculated. */
  public void report(Words english, Remarks remarks) {
    reports.forEach(report -> report.accept(english, remarks));
  }

  private void add(RecordType type, String problemCount, BiConsumer<Words, Remarks> report) {
    ids.add(type.id());
    problemCounts.add(problemCount);
    reports.add(report);
  }
}
