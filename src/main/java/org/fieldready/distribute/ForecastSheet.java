package org.fieldready.distribute;

import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.NONZERO;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.records.schema.Stamp;
import org.fieldready.template.fleet.FleetPlan;

/**
 * A farm's forecast: a new workbook of values, made from its {@link Farm} alone. What to act on
 * comes first.
 */
final class ForecastSheet {
  private final Farm farm;
  private final Summary summary;
  private final Design design;
  private final Page page;

  private ForecastSheet(Farm farm) {
    this.farm = farm;
    summary = new Summary(farm);
    design = new Design(summary.words(), farm.name(), List.of("forecast"));
    page = design.page("forecast");
  }

  static byte[] of(Farm farm, LocalDate today) throws IOException {
    return new ForecastSheet(farm).write(today);
  }

  private byte[] write(LocalDate today) throws IOException {
    MachineTables machines = new MachineTables(design, page, farm, summary);
    page.widths(36, 14, 14, 14, 15, 14, 14).title(farm.name()).remark(summary.dated(today));
    page.heading("overview.late");
    summary.alerts().forEach(page::alert);
    List<OperationForecast> worst = farm.worst(FleetPlan.OPERATIONS_SHOWN);
    state(page, summary.operations(worst));
    list(worst);
    summary.lossByCrop().ifPresent(page::paragraph);
    if (!summary.remedies().isEmpty()) {
      page.heading("overview.help");
      summary.remedies().forEach(page::statement);
    }
    state(page.heading("overview.replace"), summary.machines());
    machines.watched();
    if (!farm.machines().isEmpty()) {
      machines.chart();
      machines.all();
    }
    page.gap();
    summary.assumptions().forEach(page::remark);
    if (!farm.operations().isEmpty()) {
      Page plan = design.page("plan").title(farm.name());
      allOperations(plan);
      farm.season()
          .map(season -> season.progress().done())
          .filter(done -> !done.isEmpty())
          .ifPresent(
              done -> plan.gap().remark(summary.words().get("doneList", String.join("; ", done))));
      farm.season().ifPresent(season -> FarmCalendar.layOut(design, farm, season));
    }
    new Stamp(Stamp.FORECAST, farm.language()).putOn(design);
    design.calculateAsValues();
    return design.toBytes();
  }

  private void list(List<OperationForecast> worst) {
    if (worst.isEmpty()) {
      return;
    }
    Listing<OperationForecast> table =
        Listing.of(page, "risks", worst)
            .text("operation", OperationForecast::name)
            .money("moneyLost", summary.moneyLabel("moneyLost"), ForecastSheet::moneyLost)
            .number("chance", WHOLE_PERCENT, operation -> operation.timing().chance())
            .date("deadline", OperationForecast::deadline)
            .date("finish", OperationForecast::finish)
            .number("daysLate", NONZERO, OperationForecast::daysLate);
    if (farm.season().isPresent()) {
      table.date("safeFinish", OperationForecast::safeFinish);
    }
  }

  private void allOperations(Page plan) {
    Listing<OperationForecast> table =
        Listing.of(plan.widths(36), "all", farm.byStart())
            .text("operation", OperationForecast::name)
            .date("date", OperationForecast::start)
            .number("window", GENERAL, operation -> operation.timing().window());
    if (farm.season().isEmpty()) {
      addOutcome(table.number("duration", TENTHS, operation -> operation.timing().days()));
      table.number("newChance", WHOLE_PERCENT, operation -> operation.timing().newChance());
      return;
    }
    addOutcome(table.date("begin", OperationForecast::begin));
    if (farm.operations().get(0).pace().isPresent()) {
      table
          .number("left", WHOLE, operation -> operation.pace().orElseThrow().left())
          .optional(
              "needs",
              WHOLE,
              operation -> operation.pace().orElseThrow().needs().stream().boxed().findAny())
          .number("pace", WHOLE, operation -> operation.pace().orElseThrow().has());
    }
    table
        .optional("cropLost", TENTHS, operation -> operation.cropLost().stream().boxed().findAny())
        .number("waiting", TENTHS, days(OperationForecast.Days::waiting))
        .number("work", TENTHS, days(OperationForecast.Days::work))
        .number("repairs", TENTHS, days(OperationForecast.Days::repairs))
        .number("weather", TENTHS, days(OperationForecast.Days::weather))
        .column("note", MESSAGE, operation -> new Text(summary.note(operation)));
  }

  private void addOutcome(Listing<OperationForecast> table) {
    table.date("finish", OperationForecast::finish);
    if (farm.season().isPresent()) {
      table.date("safeFinish", OperationForecast::safeFinish);
    }
    table
        .number("chance", WHOLE_PERCENT, operation -> operation.timing().chance())
        .money("moneyLost", summary.moneyLabel("moneyLost"), ForecastSheet::moneyLost);
  }

  private static Optional<Double> moneyLost(OperationForecast operation) {
    return operation.moneyLost().stream().boxed().findAny();
  }

  private static ToDoubleFunction<OperationForecast> days(
      ToDoubleFunction<OperationForecast.Days> part) {
    return operation -> part.applyAsDouble(operation.course().orElseThrow().days());
  }

  private static void state(Page page, Summary.Verdict verdict) {
    if (verdict.isWarning()) {
      page.alert(verdict.text());
    } else {
      page.statement(verdict.text());
    }
  }
}
