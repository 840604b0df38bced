package org.fieldready.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.records.fleet.FleetSources;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Mapping;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.SourceTables;
import org.fieldready.records.source.Grid;
import org.fieldready.records.table.HeaderSearch;
import org.fieldready.records.table.MappingDraft;
import org.fieldready.records.table.SourceTable;
import org.fieldready.records.table.TableScanner;
import org.fieldready.records.weather.WeatherRecords;
import org.fieldready.support.FileException;

/** Reads the sheets and text files that others made, each as the table or record that it is. */
final class Grids {
  private final String template;
  private final List<RecordType> types;
  private final boolean takesWeather;
  private final Records records;
  private final Remarks remarks;
  private final WeatherRecords weather;
  private final List<SourceTable> tables = new ArrayList<>();

  Grids(String template, List<RecordType> types, Records records, Remarks remarks) {
    this.template = template;
    this.types = SourceTables.of(types);
    this.takesWeather = types.contains(FleetTables.WEATHER);
    this.records = records;
    this.remarks = remarks;
    this.weather = new WeatherRecords(remarks);
  }

  /** How well a trial reading of a text file shows known headers. */
  int fit(Grid trial, Rules rules) {
    return new HeaderSearch(trial, types, rules).fit()
        + (takesWeather && WeatherRecords.isWeather(trial, rules) ? 4 : 0);
  }

  /** Whether the mapping says to leave out a file or sheet, which is then noted. */
  boolean isLeftOut(String source, List<Mapping> mapping) {
    boolean isLeftOut =
        new Rules(mapping, source).get(Setting.TABLE).filter(line -> line.says("none")).isPresent();
    if (isLeftOut) {
      remarks.account(source + ": left out, as the mapping says.");
    }
    return isLeftOut;
  }

  /** Reads the grids of one file, of which at least one must hold a table. */
  void read(List<Grid> grids, List<Mapping> mapping, boolean mayBeProse) throws FileException {
    Grid.checkExtent(grids);
    List<Grid> unknown = new ArrayList<>();
    boolean isAnyKnown = false;
    for (Grid grid : grids) {
      if (isLeftOut(grid.source(), mapping)
          || read(grid, new Rules(mapping, grid.source()), mayBeProse)) {
        isAnyKnown = true;
      } else if (grid.rows() > 0) {
        unknown.add(grid);
      }
    }
    if (!isAnyKnown) {
      if (!mayBeProse) {
        unknown.forEach(
            grid ->
                remarks.help(MappingDraft.of(grid, allTypes(), new Rules(mapping, grid.source()))));
      }
      throw new FileException(
          "it is no known table: no row in it has the headers of a table of " + template,
          "Rename its columns, map them, or " + Rules.advice("table = none") + " for it.");
    }
    unknown.forEach(
        grid ->
            remarks.warning(
                grid.source()
                    + ": left out, since it holds no table that is known. To get a draft of its"
                    + " mapping, "
                    + Rules.advice(Grid.titleOf(grid.source()) + ": table = NAME")
                    + "."));
  }

  void finish(boolean logsFromNew) {
    weather.addTo(records);
    new FleetSources(tables, records, remarks).join(logsFromNew);
    tables.clear();
  }

  private boolean read(Grid grid, Rules rules, boolean mayBeProse) {
    Optional<Line> stated = rules.get(Setting.TABLE);
    if (stated.isPresent() && names().stream().noneMatch(stated.get()::says)) {
      remarks.problem(
          stated.get().place(),
          "%s has no table \"%s\". Write one of these: %s."
              .formatted(template, stated.get().value(), String.join(", ", names())));
      return true;
    }
    if (takesWeather
        && weather.read(
            grid, rules, () -> new TableScanner(grid, types, rules, remarks).hasSureTable())) {
      return true;
    }
    TableScanner scanner = new TableScanner(grid, types, rules, remarks);
    if (!scanner.hasTable() && stated.filter(line -> isAboutOnly(line, grid)).isPresent()) {
      remarks.problem(
          grid.source(),
          "no row in it has the headers of the table "
              + stated.get().value()
              + ". Map its columns.");
      remarks.help(MappingDraft.of(grid, allTypes(), rules));
      return true;
    }
    boolean needsProof = mayBeProse && stated.isEmpty();
    if (!scanner.hasTable() || (needsProof && !scanner.hasSureTable())) {
      return false;
    }
    for (SourceTable table : scanner.read()) {
      tables.add(table);
      if (!FleetSources.isLog(table)) {
        records.of(table.type()).addAll(table.entries());
      }
    }
    return true;
  }

  /** A line about a whole workbook may well not hold for its sheet of notes. */
  private static boolean isAboutOnly(Line line, Grid grid) {
    return !line.scope().isEmpty() && grid.source().endsWith(line.scope());
  }

  private List<String> names() {
    return Stream.concat(allTypes().stream().map(RecordType::id), Stream.of("none")).toList();
  }

  private List<RecordType> allTypes() {
    return Stream.concat(
            types.stream(), SourceTables.WEATHER_RECORDS.stream().filter(unused -> takesWeather))
        .toList();
  }
}
