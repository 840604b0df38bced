package org.fieldready.distribute;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.fieldready.layout.Design;
import org.fieldready.records.fleet.ReturnedForm;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.Origin;
import org.fieldready.support.Words;
import org.fieldready.template.fleet.FleetPlan;
import org.fieldready.template.fleet.OperationInputs;
import org.fieldready.template.input.InputSheets;
import org.fieldready.template.input.InputTable;

/** The form in which a farm reports its week: the date, its open operations and its machines. */
final class ProgressForm {
  /** For a machine that is hired. */
  private static final int SPARE_MACHINES = 3;

  private ProgressForm() {}

  static byte[] of(Farm farm) throws IOException {
    Words words =
        new Words(farm.language(), "records", "common", FleetPlan.NAME, "form", "progress");
    Design design = new Design(words, farm.name(), List.of("settings", "operations", "machines"));
    InputSheets inputs = new InputSheets(design);
    design.page("settings").title(farm.name()).notice(InputSheets.STOP).steps().gap();
    inputs.settings(FleetTables.PROGRESS_DATE, List.of(new Entry(Map.of(), Origin.NONE)));

    List<Entry> operations = farm.form().operations();
    InputTable work =
        inputs.table(ReturnedForm.OPERATIONS, operations, Math.max(2, operations.size()));
    OperationInputs.checkDone(work, "N({area})").finish();

    List<Entry> machines = farm.form().machines();
    InputTable table =
        inputs.table(ReturnedForm.MACHINES_AT_WORK, machines, machines.size() + SPARE_MACHINES);
    table.keyBy("machine", InputTable.USED).requireUnique("machine").finish();

    InputForm.remember(design, ReturnedForm.SENT, ReturnedForm.MACHINES_AT_WORK, machines);
    InputForm.remember(design, ReturnedForm.SENT_WORK, ReturnedForm.OPERATIONS, operations);
    return InputForm.finish(design, inputs, farm);
  }
}
