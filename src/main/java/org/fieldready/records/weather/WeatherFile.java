package org.fieldready.records.weather;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.HeaderBlock;
import org.fieldready.records.table.Preamble;
import org.fieldready.support.Plurals;

/** Makes a series for each place of the rows under one header, in millimetres and °C by the day. */
final class WeatherFile {
  private final WeatherHeader header;
  private final Preamble preamble;
  private final Rules rules;
  private final Remarks remarks;
  private final WeatherRows rows;
  private final List<Track> tracks;
  private final boolean isReadable;

  /** Its rows go up to {@code end}. */
  WeatherFile(WeatherHeader header, int end, Preamble preamble, Rules rules, Remarks remarks) {
    this.header = header;
    this.preamble = preamble;
    this.rules = rules;
    this.remarks = remarks;
    int problems = remarks.problemCount();
    rows = new WeatherRows(header, end, rules, remarks);
    tracks = header.variables().stream().map(rows::read).toList();
    isReadable = remarks.problemCount() == problems;
    header.columns().applied(header.variables()).forEach(rules::markUsed);
  }

  /** Whether it has neither a dated row nor a problem. */
  boolean isEmpty() {
    return rows.count() == 0 && isReadable;
  }

  boolean isWithinDays() {
    return tracks.stream().anyMatch(Track::isWithinDays);
  }

  /** None if it has problems. */
  List<Series> read() {
    Optional<Track> rain =
        tracks.stream().filter(track -> track.measure() == Measure.RAIN).findFirst();
    List<Track> temperatures =
        tracks.stream()
            .filter(track -> track.measure().isTemperature() && track.written().length > 0)
            .toList();
    if (!isReadable || !settleUnits(rain, temperatures)) {
      account("", "");
      return List.of();
    }
    account(rain.map(WeatherFile::described).orElse(""), described(temperatures));
    Map<String, Series> places = new LinkedHashMap<>();
    for (Track track : tracks) {
      track
          .days()
          .forEach(
              (place, days) ->
                  places.computeIfAbsent(place, this::series).days().put(track.measure(), days));
    }
    return List.copyOf(places.values());
  }

  private boolean settleUnits(Optional<Track> rain, List<Track> temperatures) {
    int problems = remarks.problemCount();
    Units units = new Units(header, preamble, rules, remarks);
    rain.ifPresent(units::settleRain);
    if (remarks.problemCount() == problems) {
      units.settleTemperatures(temperatures, rain.map(Track::unit).orElse(Unit.MM));
    }
    return remarks.problemCount() == problems;
  }

  /** The mapping's {@code region} names a column, or else is the region of the whole record. */
  private Series series(String place) {
    WeatherColumns columns = header.columns();
    Optional<Integer> column = columns.column("region");
    Optional<String> region =
        columns
            .line("region")
            .filter(line -> columns.mapped("region").isEmpty())
            .or(() -> columns.preset("region").filter(line -> place.isEmpty() || column.isEmpty()))
            .map(line -> line.says("none") ? "" : line.value());
    return new Series(
        region.orElse(place),
        region.isPresent() || column.filter(it -> !header.block().sample(it).isEmpty()).isPresent(),
        Codes.site(preamble.text() + "\n" + header.block().text(header.dates().get(0))),
        new EnumMap<>(Measure.class),
        new Origin(header.grid().source(), 0, Map.of(), false),
        rules);
  }

  private void account(String rain, String temperatures) {
    HeaderBlock block = header.block();
    List<String> values =
        header.variables().stream()
            .filter(it -> !it.measure().isTemperature())
            .map(it -> it.described(block))
            .toList();
    String kind =
        header.isWeekly()
            ? "days suitable by week"
            : (isWithinDays() ? "hourly " : "daily ") + (values.isEmpty() ? "temperature" : "rain");
    remarks.account(
        "%s: %s%s; %s used."
            .formatted(header.grid().source(), kind, rain, Plurals.counted(rows.count(), "row")),
        (listed("Dates", header.dates().stream().map(block::place).toList())
                + " "
                + listed("Values", values))
            .strip(),
        temperatures,
        listed("Not used", rows.unusedColumns()),
        rows.leftOut().isEmpty()
            ? ""
            : "Left out: "
                + NumberSpans.rows(rows.leftOut())
                + ", with no date or about something else.");
  }

  private static String described(Track rain) {
    return String.format(
        Locale.ROOT, " in %s, %,.0f mm a year", rain.unit().word(), UnitGuess.yearly(rain.known()));
  }

  private String described(List<Track> temperatures) {
    return listed(
        "Temperature",
        temperatures.stream()
            .map(
                track ->
                    String.format(
                        Locale.ROOT,
                        "%s in %s, %.1f °C on average",
                        track.variable().described(header.block()),
                        track.unit().word(),
                        StatUtils.mean(track.known())))
            .toList());
  }

  private static String listed(String label, List<String> items) {
    return items.isEmpty() ? "" : label + ": " + NumberSpans.listed(items) + ".";
  }
}
