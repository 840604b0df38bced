package org.fieldready.records.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Runs;
import org.fieldready.records.table.FieldRules;
import org.fieldready.records.table.HeaderBlock;
import org.fieldready.records.table.Preamble;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.records.weather.Readings.Reading;
import org.fieldready.support.Plurals;

/** Makes a series for each place of the rows under one header, in millimetres and °C by the day. */
final class WeatherFile {
  private final WeatherHeader header;
  private final Preamble preamble;
  private final Rules rules;
  private final Remarks remarks;
  private final WeatherRows rows;
  private final Map<Variable, Map<String, Readings>> readings;
  private final Map<Variable, Unit> units = new HashMap<>();
  private final Map<String, Series> places = new LinkedHashMap<>();

  /** Its rows go up to {@code end}. */
  WeatherFile(WeatherHeader header, int end, Preamble preamble, Rules rules, Remarks remarks) {
    this.header = header;
    this.preamble = preamble;
    this.rules = rules;
    this.remarks = remarks;
    rows = new WeatherRows(header, end, rules, remarks);
    readings = rows.read();
  }

  /** Whether it has neither a dated row nor a problem. */
  boolean isEmpty() {
    return rows.count() == 0 && !rows.hasProblems();
  }

  boolean isWithinDays() {
    return readings.values().stream()
        .flatMap(each -> each.values().stream())
        .anyMatch(Readings::isWithinDays);
  }

  /** None if it has problems. */
  List<Series> read() {
    markRulesUsed();
    List<Variable> temperatures =
        readings.keySet().stream()
            .filter(it -> it.measure().isTemperature() && days(it, Reading::value).length > 0)
            .toList();
    Optional<Variable> rain =
        readings.keySet().stream().filter(it -> it.measure() == Measure.RAIN).findFirst();
    boolean isSettled =
        !rows.hasProblems()
            && rain.map(this::settleRain).orElse(true)
            && settle(temperatures, rain.map(units::get));
    account(isSettled ? rain : Optional.empty(), isSettled ? temperatures : List.of());
    if (isSettled) {
      readings.forEach(
          (variable, byPlace) ->
              byPlace.forEach(
                  (place, own) ->
                      places
                          .computeIfAbsent(place, this::series)
                          .days()
                          .put(variable.measure(), own.days(it -> converted(variable, it)))));
    }
    return List.copyOf(places.values());
  }

  private boolean settleRain(Variable rain) {
    UnitChoice choice = choice(rain);
    Optional<Unit> unit =
        mappedUnit(rain)
            .or(() -> statedUnit(rain))
            .or(
                () ->
                    choice.ofRain(
                        rain.name(),
                        days(rain, Reading::value),
                        isWhole(rain) ? 0 : Math.max(1, rows.decimals(rain))));
    unit.ifPresent(
        it -> {
          units.put(rain, it);
          choice.checkRain(days(rain));
        });
    return unit.isPresent();
  }

  private boolean settle(List<Variable> temperatures, Optional<Unit> rain) {
    // In NOAA's files, °F go with inches and tenths with tenths.
    Unit usual =
        rain.map(
                it ->
                    it == Unit.TENTHS
                        ? it
                        : it == Unit.INCHES || it == Unit.HUNDREDTHS ? Unit.F : Unit.C)
            .orElse(Unit.C);
    Optional<Unit> shared =
        temperatures.stream().flatMap(it -> statedUnit(it).stream()).findFirst();
    Map<Optional<Unit>, List<Variable>> byStatedUnit = new LinkedHashMap<>();
    for (Variable variable : temperatures) {
      mappedUnit(variable)
          .ifPresentOrElse(
              unit -> units.put(variable, unit),
              () ->
                  byStatedUnit
                      .computeIfAbsent(
                          statedUnit(variable).or(() -> shared), unused -> new ArrayList<>())
                      .add(variable));
    }
    byStatedUnit.forEach(
        (stated, alike) ->
            choice(alike.get(0))
                .ofTemperature(
                    alike.stream().map(it -> days(it, Reading::value)).toList(),
                    alike.stream().allMatch(this::isWhole),
                    stated.orElse(usual),
                    stated.isPresent())
                .ifPresent(unit -> alike.forEach(it -> units.put(it, unit))));
    if (!units.keySet().containsAll(temperatures)) {
      return false;
    }
    check(temperatures);
    return true;
  }

  private void check(List<Variable> temperatures) {
    List<double[]> known =
        temperatures.stream().map(this::days).filter(days -> days.length > 0).toList();
    if (!known.isEmpty()) {
      choice(temperatures.get(0)).checkTemperature(known);
    }
    for (Variable variable : temperatures) {
      long impossible = all(variable).filter(it -> Double.isNaN(converted(variable, it))).count();
      if (impossible > 0) {
        remarks.warning(
            "%s: no air is that hot or cold, so the temperature of %s is taken as missing."
                .formatted(
                    place(variable),
                    Plurals.counted(impossible, isWithinDays() ? "reading" : "day")));
      }
    }
  }

  private Optional<Unit> mappedUnit(Variable variable) {
    Optional<Line> own =
        header.columns().rules().unit(header.columns().type().field(variable.measure().field()));
    Optional<Unit> unit =
        own.flatMap(line -> Unit.named(line.value())).filter(variable.measure()::isIn);
    unit.flatMap(unused -> own).ifPresent(rules::markUsed);
    return unit.or(
        () ->
            rules
                .get(
                    variable.measure() == Measure.RAIN
                        ? Setting.RAIN_UNIT
                        : Setting.TEMPERATURE_UNIT)
                .flatMap(line -> Unit.named(line.value())));
  }

  /** By the header, a row of units, the values, or the lines above: the closest word first. */
  private Optional<Unit> statedUnit(Variable variable) {
    Measure measure = variable.measure();
    return header
        .unitOf(variable)
        .or(() -> all(variable).flatMap(reading -> reading.unit().stream()).findFirst())
        .or(
            () ->
                Stream.of(
                        Set.of(Unit.without(variable.name())),
                        Vocabulary.phrases(
                            measure == Measure.RAIN ? "rain.rain" : "rain.temperature"),
                        Vocabulary.phrases(
                            measure == Measure.RAIN ? "weather-liquid" : "weather-temperature"),
                        Vocabulary.phrases("measure"))
                    .flatMap(
                        names ->
                            preamble
                                .unit(
                                    names,
                                    text -> Unit.named(text).filter(measure::isIn).isPresent())
                                .stream())
                    .findFirst()
                    .flatMap(Unit::named));
  }

  private double converted(Variable variable, Reading reading) {
    double value =
        reading.unit().orElse(units.getOrDefault(variable, Unit.MM)).convert(reading.value());
    return variable.measure().isTemperature()
            && (value < UnitChoice.COLDEST || value > UnitChoice.HOTTEST)
        ? Double.NaN
        : value;
  }

  private Stream<Reading> all(Variable variable) {
    return readings.getOrDefault(variable, Map.of()).values().stream().flatMap(Readings::known);
  }

  private boolean isWhole(Variable variable) {
    return all(variable).allMatch(reading -> reading.value() % 1 == 0);
  }

  private double[] days(Variable variable) {
    return days(variable, reading -> converted(variable, reading));
  }

  /** The known days of all places. */
  private double[] days(Variable variable, ToDoubleFunction<Reading> valueOf) {
    return readings.getOrDefault(variable, Map.of()).values().stream()
        .flatMap(own -> own.days(valueOf).values().stream())
        .mapToDouble(value -> value)
        .filter(Double::isFinite)
        .toArray();
  }

  private UnitChoice choice(Variable variable) {
    return new UnitChoice(place(variable), remarks);
  }

  private String place(Variable variable) {
    return header.grid().source() + ", " + variable.described(header.block());
  }

  /** {@code region} names a column, or else is the region of the whole record. */
  private Series series(String place) {
    WeatherColumns columns = header.columns();
    Field field = columns.type().field("region");
    Optional<String> region =
        columns
            .rules()
            .line(field)
            .filter(line -> columns.mapped("region").isEmpty())
            .or(
                () ->
                    Optional.ofNullable(columns.rules().defaults().get(field))
                        .filter(unused -> place.isEmpty() || columns.column("region").isEmpty()))
            .map(line -> line.says("none") ? "" : line.value());
    boolean hasRegions =
        columns
            .column("region")
            .filter(column -> !header.block().sample(column).isEmpty())
            .isPresent();
    return new Series(
        region.orElse(place),
        region.isPresent() || hasRegions,
        Codes.site(preamble.text() + "\n" + header.block().text(header.dates().get(0))),
        new EnumMap<>(Measure.class),
        new Origin(header.grid().source(), 0, Map.of(), false),
        rules);
  }

  private void markRulesUsed() {
    FieldRules fields = header.columns().rules();
    for (Field field : header.columns().type().fields()) {
      fields
          .line(field)
          .filter(
              line ->
                  fields.settles(field, header.block())
                      || (field.id().equals("region") && line.column() < 0 && !line.says("?"))
                      || header.variables().stream()
                          .anyMatch(it -> it.isItem() && line.says(it.name())))
          .ifPresent(rules::markUsed);
      Optional.ofNullable(fields.defaults().get(field))
          .filter(
              line ->
                  Set.of("region", "rainHours").contains(field.id())
                      || header.variables().stream()
                          .anyMatch(it -> it.measure().field().equals(field.id())))
          .ifPresent(rules::markUsed);
    }
  }

  private void account(Optional<Variable> rain, List<Variable> temperatures) {
    HeaderBlock block = header.block();
    boolean hasRain = header.variables().stream().anyMatch(it -> it.measure() == Measure.RAIN);
    String kind =
        header.isWeekly()
            ? "days suitable by week"
            : (isWithinDays() ? "hourly " : "daily ") + (hasRain ? "rain" : "temperature");
    List<Variable> values =
        header.variables().stream().filter(it -> !it.measure().isTemperature()).toList();
    remarks.account(
        "%s: %s%s; %s used."
            .formatted(
                header.grid().source(),
                kind,
                rain.map(
                        it ->
                            String.format(
                                Locale.ROOT,
                                " in %s, %,.0f mm a year",
                                wordFor(it),
                                UnitChoice.yearly(days(it))))
                    .orElse(""),
                Plurals.counted(rows.count(), "row")),
        "Dates: %s.%s"
            .formatted(
                Runs.listed(header.dates().stream().map(block::place).toList()),
                values.isEmpty()
                    ? ""
                    : " Values: "
                        + Runs.listed(values.stream().map(it -> it.described(block)).toList())
                        + "."),
        temperatures.isEmpty()
            ? ""
            : String.format(
                Locale.ROOT,
                "Temperature: %s; %.1f °C on average.",
                Runs.listed(
                    temperatures.stream()
                        .map(it -> it.described(block) + " in " + wordFor(it))
                        .toList()),
                temperatures.stream()
                    .map(this::days)
                    .flatMapToDouble(Arrays::stream)
                    .average()
                    .orElse(Double.NaN)),
        rows.unusedColumns().isEmpty()
            ? ""
            : "Not used: " + Runs.listed(rows.unusedColumns()) + ".",
        rows.leftOut().isEmpty()
            ? ""
            : "Left out: " + Runs.rows(rows.leftOut()) + ", with no date or about something else.");
  }

  private String wordFor(Variable variable) {
    return units.getOrDefault(variable, Unit.C).word();
  }
}
