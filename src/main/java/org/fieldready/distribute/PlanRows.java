package org.fieldready.distribute;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.model.Interval;
import org.fieldready.records.schema.Entry;
import org.fieldready.template.fleet.machine.MachineSheets;
import org.fieldready.template.fleet.remedy.Remedy;
import org.fieldready.workbook.Dates;

/**
 * The published columns of a plan, and what a row of them means. Their names are repeated here on
 * purpose: they are a stored format, which must not follow a change in the template.
 */
record PlanRows(Dates dates, int format) {
  private static final List<String> SEASONS =
      IntStream.rangeClosed(1, MachineSheets.SEASONS).mapToObj(season -> "s" + season).toList();

  static Stream<String> columns(String table, String names) {
    return Stream.of(names.split(" ", -1)).map(name -> table + "_" + name);
  }

  boolean hasSeason() {
    return format > 1;
  }

  Stream<String> farmColumns() {
    return Stream.of(
            since(1, "farms", "email language"),
            since(3, "farms", "incomplete underWay defaultClimate drivers asOf"))
        .flatMap(List::stream);
  }

  Stream<String> crewColumns() {
    return Stream.of(since(2, "crew", "row lead partner output"), since(3, "crew", "puller days"))
        .flatMap(List::stream);
  }

  Stream<String> machineColumns() {
    return Stream.of(
            since(1, "machines", "machine type model meter seasonHours rate farFrom"),
            since(1, "forecast", "now lower upper"),
            since(1, "seasons", "replace " + String.join(" ", SEASONS)),
            since(2, "machines", "age retired isWorse"),
            since(2, "forecast", "observed"),
            since(2, "costs", "due price resale"),
            since(2, "renewal", "keep new"),
            since(3, "machines", "pulledBy backOn meterTyped seasonHoursTyped"))
        .flatMap(List::stream);
  }

  Stream<String> operationColumns() {
    return Stream.of(
            since(1, "operations", "clash"),
            since(
                1, "plan", "operation date window days finish chance cropLost moneyLost newChance"),
            since(
                2,
                "plan",
                "field begin safeFinish waiting work repairs weather awaited awaitsMachines"),
            since(3, "plan", "name state cause contested spare spareRank left needs pace doubt"),
            since(3, "operations", "area done crop haulage"))
        .flatMap(List::stream);
  }

  /** Format 3 keeps rows that are done or left out, with no results. */
  boolean isOpen(Entry operation) {
    return format < 3 || List.of("open", "missing").contains(operation.text("state"));
  }

  /** A machine as its farm typed it, with nothing that the plan assumes. */
  Entry asTyped(Entry machine) {
    return format < 3
        ? machine
        : withPlainDate(machine, "backOn")
            .with("meter", machine.get("meterTyped"))
            .with("seasonHours", machine.get("seasonHoursTyped"));
  }

  /** Forms count days from 1900, whatever the plan does. */
  Entry withPlainDate(Entry row, String field) {
    return row.has(field)
        ? row.with(field, Dates.FROM_1900.serial(dates.date(row.number(field))))
        : row;
  }

  MachineForecast machine(Entry row) {
    return new MachineForecast(
        row.only("machine", "type", "meter"),
        format >= 3 && !row.has("meterTyped"),
        format < 3 || row.has("due"),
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
        row.has("name")
            ? row.text("name")
            : row.text("operation") + (row.has("field") ? ", " + row.text("field") : ""),
        row.text("crop"),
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
        cause(row).map(cause -> delay(cause, row)),
        having(row, "pace").map(PlanRows::pace));
  }

  private static OperationForecast.Pace pace(Entry row) {
    return new OperationForecast.Pace(
        row.number("left"),
        row.number("pace"),
        optional(row, "needs"),
        row.number("area") / row.number("window"),
        row.has("haulage"),
        row.text("doubt"));
  }

  private static Delay delay(Delay.Cause cause, Entry row) {
    return new Delay(
        cause,
        row.text("awaited"),
        row.text("contested"),
        having(row, "spare")
            .map(r -> new Delay.Spare(r.text("spare"), (int) r.number("spareRank"))));
  }

  /** Format 2 names no cause, and knows only two. */
  private static Optional<Delay.Cause> cause(Entry row) {
    if (row.has("cause")) {
      return Optional.of(Delay.Cause.valueOf(row.text("cause").toUpperCase(Locale.ROOT)));
    }
    return having(row, "awaited")
        .map(r -> r.number("awaitsMachines") == 1 ? Delay.Cause.MACHINE : Delay.Cause.PREDECESSOR);
  }

  /** Those of a table's columns that came with a format; none for a plan that is older. */
  private List<String> since(int first, String table, String names) {
    return format < first ? List.of() : columns(table, names).toList();
  }

  private static Optional<Entry> having(Entry row, String field) {
    return Optional.of(row).filter(found -> found.has(field));
  }

  static OptionalDouble optional(Entry row, String field) {
    return row.has(field) ? OptionalDouble.of(row.number(field)) : OptionalDouble.empty();
  }
}
