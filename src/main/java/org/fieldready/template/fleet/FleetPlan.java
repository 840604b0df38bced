package org.fieldready.template.fleet;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.records.fleet.FleetRecords;
import org.fieldready.records.fleet.FormMerge;
import org.fieldready.records.fleet.NextYear;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.template.Template;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.TemplateRequest;
import org.fieldready.template.fleet.machine.MachineSheets;
import org.fieldready.template.fleet.remedy.RemedySheets;
import org.fieldready.template.fleet.report.CalendarPage;
import org.fieldready.template.fleet.report.PlanPage;
import org.fieldready.template.fleet.report.SharesPage;
import org.fieldready.template.fleet.season.SeasonSheets;

/**
 * Will the machines get the work done in time, what does lateness cost, and which machine should
 * go?
 */
public final class FleetPlan implements Template {
  public static final String NAME = "fleet-plan";

  /** The overview and each farm's sheet lead with this many remedies. */
  public static final int REMEDIES_SHOWN = 3;

  /** They list this many of the costliest operations. */
  public static final int OPERATIONS_SHOWN = 8;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<String> pages() {
    return List.of(
        "overview",
        "start",
        "farms",
        "crops",
        "machines",
        "operations",
        "history",
        "models",
        "weather",
        "plan",
        "calendar",
        "shares",
        "remedies",
        "forecast",
        "renewal");
  }

  @Override
  public List<RecordType> tables() {
    return FleetTables.ALL;
  }

  @Override
  public List<String> sample() {
    return Stream.of("farms", "machines", "history", "operations", "models", "weather")
        .map(table -> "farm/" + table + ".csv")
        .toList();
  }

  @Override
  public void complete(TemplateBuilder builder) {
    TemplateRequest.Filling filling = builder.request().filling();
    if (filling instanceof TemplateRequest.Starter starter) {
      new Starter(starter.year(), builder.design().words()).addTo(builder.records());
      return;
    }
    new FleetRecords(builder.records(), builder.remarks())
        .complete(builder.design().words().get("soleFarm"));
    if (!builder.forms().isEmpty()) {
      new FormMerge(builder.records(), builder.remarks()).merge(builder.forms());
    }
    if (filling instanceof TemplateRequest.Sources sources && sources.movesOn()) {
      new NextYear(builder.records(), builder.remarks()).moveOn();
    }
    nameRetiredMachines(builder);
  }

  @Override
  public void layOut(TemplateBuilder builder) throws IOException {
    FarmInputs.layOut(builder);
    CropInputs.layOut(builder);
    MachineInputs.layOut(builder);
    HistoryInputs.layOut(builder);
    ModelInputs.layOut(builder);
    WeatherInputs.layOut(builder);
    OperationInputs.layOut(builder);
    MachineSheets.layOutCurves(builder);
    builder.finishInputs();
    SeasonSheets.layOutTimes(builder);
    RemedySheets.layOut(builder);
    PlanPage.layOut(builder);
    SharesPage.layOut(builder);
    CalendarPage.layOut(builder);
    FarmState.layOut(builder.design());
    MachineSheets.layOutPages(builder);
    FleetOverview.layOut(builder);
  }

  /** In format 1, a rate of 0 also stood for a machine with no rate of its own. */
  private static void nameRetiredMachines(TemplateBuilder builder) {
    List<String> retired =
        builder.records().of(FleetTables.MACHINES).stream()
            .filter(machine -> machine.number("rate") == 0)
            .map(machine -> machine.text("machine") + " (" + machine.text("farm") + ")")
            .toList();
    if (!retired.isEmpty()) {
      builder
          .remarks()
          .warning(
              "A machine with a rate of 0 is retired, and takes part in nothing: "
                  + String.join("; ", retired)
                  + ". To keep one at work in a set or at an operation's rate, clear its rate.");
    }
  }
}
