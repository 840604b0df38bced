package org.fieldready.distribute;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.edition.Conversion;
import org.fieldready.edition.Edition;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.layout.Sentence;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.records.Import;
import org.fieldready.records.fleet.ReturnedForm;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Stamp;
import org.fieldready.support.Words;
import org.fieldready.template.fleet.FleetPlan;
import org.fieldready.template.input.Blanks;
import org.fieldready.template.input.InputSheets;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** The form in which a farm reports a season. It has classic formulas only, for its messages. */
final class InputForm {
  private static final int SPARE_ROWS = 10;

  private InputForm() {}

  static byte[] of(Farm farm) throws IOException {
    Words words = new Words(farm.language(), "records", "common", FleetPlan.NAME, "form");
    Design design = new Design(words, farm.name(), List.of("start", "history", "machines"));
    Page start =
        design
            .page("start")
            .widths(45, 45)
            .title(farm.name())
            .paragraph(words.get("purpose", farm.form().nextSeason()))
            .notice(InputSheets.STOP)
            .steps();
    start.gap().remark(words.get("history.repair") + ". " + words.get("history.repair.help"));

    List<Entry> machines = farm.form().machines();
    InputSheets inputs = new InputSheets(design);
    machines(inputs, machines);
    history(inputs, machines, farm.form().nextSeason());
    remember(design, ReturnedForm.SENT, ReturnedForm.MACHINES, machines);
    return finish(design, inputs, farm);
  }

  /** With this, the merge can tell what the farm changed from what the office has changed since. */
  static void remember(Design design, String id, RecordType table, List<Entry> rows) {
    Table sent = design.hiddenPage("copies").table(id, Math.max(1, rows.size()));
    for (Field field : table.fields()) {
      sent.values(
              field.id(), Format.GENERAL, rows.stream().map(row -> row.get(field.id())).toList())
          .publish(field.id());
    }
  }

  /** Marks a form as the farm's, and gives its file. */
  static byte[] finish(Design design, InputSheets inputs, Farm farm) throws IOException {
    inputs.finish(Sentence.literal(""));
    design
        .hiddenPage("copies")
        .table("form", 1)
        .values("farm", Format.TEXT, List.of(new Text(farm.name())))
        .publish("farm");
    new Stamp(Stamp.FORM, farm.language()).putOn(design);
    design.calculate();
    // Only this edition keeps its checks up to date in LibreOffice.
    return Conversion.ofOwn(design.toBytes(), Edition.ANY);
  }

  /** Whether a file can be replaced without losing what someone typed. */
  static boolean isUntouched(Path file) throws IOException {
    Remarks remarks = new Remarks();
    Import source = new Import(FleetPlan.NAME, FleetTables.ALL, remarks);
    source.read(file);
    return remarks.problems().isEmpty()
        && source.forms().size() == 1
        && !source.forms().get(0).isAnswered();
  }

  private static void machines(InputSheets inputs, List<Entry> machines) {
    InputTable table = inputs.table(ReturnedForm.MACHINES, machines, machines.size() + SPARE_ROWS);
    table
        .copy()
        .when(
            InputTable.USED,
            used ->
                used.column("key", Keys.of("{machine}"))
                    .column("first", Keys.find("{key}", "key"))
                    .column("typeKey", Keys.of("{type}")));
    String puller = Keys.of("{pulledBy}");
    String isUnknown =
        "IF({pulledBy}=\"\",FALSE,%s+%s=0)"
            .formatted(Keys.find(puller, "key"), Keys.find(puller, "typeKey"));
    table
        .rejectRepeats("machine", "machineTwice", "first")
        .warnOfLookAlikes("machine", "key", "first")
        .rejectLookAlike("pulledBy", isUnknown, "machineLook")
        .reject("pulledBy", "unknownPuller", isUnknown)
        .finish();
  }

  private static void history(InputSheets inputs, List<Entry> machines, int season) {
    List<Entry> periods =
        machines.stream()
            .map(
                machine ->
                    machine
                        .only("machine")
                        .with("season", Num.of(season))
                        .with("start", machine.get("meter")))
            .toList();
    String isUnknown = Keys.find(Keys.of("{machine}"), "machines.key") + "=0";
    inputs
        .table(
            ReturnedForm.HISTORY,
            periods,
            periods.size() + SPARE_ROWS,
            ReturnedForm.HISTORY.with("worked", "repair").fields(),
            Blanks.STAY)
        .offer("machine", new Validation.FromColumn("machinesSheet.machine"))
        .rejectLookAlike("machine", isUnknown, "machines.machineLook")
        .reject("machine", "unknownMachine", isUnknown)
        .reject("season", "noSeason", "{season}=\"\"")
        .finish();
  }
}
