package org.fieldready.distribute;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.model.Interval;
import org.fieldready.model.plan.Remedy;
import org.fieldready.records.fleet.ReturnedForm;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.template.fleet.machine.MachineSheets;
import org.fieldready.workbook.Dates;

/**
 * The published columns of a plan, and what a row of them means. Their names are repeated here on
 * purpose: they are a stored format, which must not follow a change in the template.
 *
 * @param hasSeason whether the plan is of a format after the first
 */
record PlanRows(Dates dates, boolean hasSeason) {
  private static final List<String> SEASONS =
      IntStream.rangeClosed(1, MachineSheets.SEASONS).mapToObj(season -> "s" + season).toList();

  static Stream<String> columns(String table, String names) {
    return Stream.of(names.split(" ", -1)).map(name -> table + "_" + name);
  }

  Stream<String> machineColumns() {
    return joined(
        Stream.of(
            columns("machines", "machine type model meter seasonHours rate farFrom"),
            columns("forecast", "now lower upper"),
            columns("seasons", "replace " + String.join(" ", SEASONS))),
        Stream.of(
            columns("machines", "age retired isWorse"),
            columns("forecast", "observed"),
            columns("costs", "due price resale"),
            columns("renewal", "keep new")));
  }

  Stream<String> operationColumns() {
    return joined(
        Stream.of(
            columns("operations", "clash"),
            columns(
                "plan", "operation date window days finish chance cropLost moneyLost newChance")),
        Stream.of(
            columns(
                "plan",
                "field begin safeFinish waiting work repairs weather awaited awaitsMachines")));
  }

  static Entry formRow(Entry machine) {
    return machine.only(
        ReturnedForm.MACHINES.fields().stream().map(Field::id).toArray(String[]::new));
  }

  static MachineForecast machine(Entry row) {
    return new MachineForecast(
        formRow(row),
        row.number("now"),
        having(row, "upper").map(r -> new Interval(r.number("lower"), r.number("upper"))),
        SEASONS.stream().map(row::number).toList(),
        row.number("replace"),
        optional(row, "farFrom"),
        having(row, "observed")
            .map(
                r -> new MachineForecast.OwnRecord(r.number("observed"), r.number("isWorse") == 1)),
        having(row, "keep")
            .map(
                r ->
                    new MachineForecast.Costs(
                        r.number("keep"),
                        r.number("new"),
                        (int) r.number("due"),
                        r.number("price") - r.number("resale"))));
  }

  OperationForecast operation(Entry row) {
    return new OperationForecast(
        row.text("operation") + (row.has("field") ? ", " + row.text("field") : ""),
        dates.date(row.number("date")),
        dates.date(row.number("finish")),
        new OperationForecast.Timing(
            row.number("window"),
            row.number("days"),
            row.number("chance"),
            row.number("newChance")),
        optional(row, "cropLost"),
        optional(row, "moneyLost"),
        row.number("clash") == 1,
        having(row, "begin").map(this::course));
  }

  static FarmSeason.Offer offer(Entry row) {
    return new FarmSeason.Offer(
        Remedy.valueOf(row.text("remedy").toUpperCase(Locale.ROOT)),
        row.text("type"),
        row.text("worst"),
        optional(row, "worth"),
        row.number("days"));
  }

  private OperationForecast.Course course(Entry row) {
    return new OperationForecast.Course(
        dates.date(row.number("begin")),
        dates.date(row.number("safeFinish")),
        new OperationForecast.Days(
            row.number("waiting"),
            row.number("work"),
            row.number("repairs"),
            row.number("weather")),
        row.text("awaited"),
        row.number("awaitsMachines") == 1);
  }

  private Stream<String> joined(Stream<Stream<String>> always, Stream<Stream<String>> withSeason) {
    return Stream.concat(always, hasSeason ? withSeason : Stream.empty()).flatMap(names -> names);
  }

  private static Optional<Entry> having(Entry row, String field) {
    return Optional.of(row).filter(found -> found.has(field));
  }

  private static OptionalDouble optional(Entry row, String field) {
    return row.has(field) ? OptionalDouble.of(row.number(field)) : OptionalDouble.empty();
  }
}
