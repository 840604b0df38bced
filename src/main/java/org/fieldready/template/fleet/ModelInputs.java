package org.fieldready.template.fleet;

import static org.fieldready.template.input.InputTable.USED;

import org.fieldready.records.schema.FleetTables;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/** The Models sheet, and what is checked. */
final class ModelInputs {
  private ModelInputs() {}

  static void layOut(TemplateBuilder builder) {
    InputTable models = builder.input(FleetTables.MODELS, Capacity.of(builder, FleetTables.MODELS));
    models
        .keyBy("model", USED)
        .requireUnique("model")
        .warn("model", "unusedModel", Keys.find("{key}", "machines.modelKey") + "=0")
        .finish();
  }
}
