package org.fieldready.records.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.RecordType;

/** What a mapping says about the fields of one table: their columns, units and defaults. */
public final class FieldRules {
  private final Map<Field, Line> columns = new LinkedHashMap<>();
  private final Map<Field, Line> units = new HashMap<>();
  private final Map<Field, Line> defaults = new LinkedHashMap<>();

  private FieldRules(FieldRules all) {
    columns.putAll(all.columns);
    columns.values().removeIf(line -> line.column() >= 0);
    units.putAll(all.units);
    defaults.putAll(all.defaults);
  }

  public FieldRules(RecordType type, Rules rules) {
    for (Line line : rules.aboutFields()) {
      String key = line.key();
      field(type, key.replaceFirst("(?<=.) (unit|default)$", ""))
          .ifPresent(
              field ->
                  (key.endsWith(" unit") ? units : key.endsWith(" default") ? defaults : columns)
                      .put(field, line));
    }
  }

  /** Any row has a column C, so a letter says nothing about which row is the header. */
  public FieldRules withoutLetters() {
    return new FieldRules(this);
  }

  /** The columns that are named by their letters. */
  public List<Integer> letters() {
    return columns.values().stream().map(Line::column).filter(column -> column >= 0).toList();
  }

  /** The line about a field's column. */
  public Optional<Line> line(Field field) {
    return Optional.ofNullable(columns.get(field));
  }

  /** Whether the field's line names this column, by its header or as "column C". */
  public boolean names(Field field, int column, String header) {
    Line line = columns.get(field);
    return line != null
        && (line.column() == column
            || line.says(header)
            || year(field, header) > 0
            || (!Vocabulary.plain(header).isEmpty()
                && Vocabulary.plain(line.value()).equals(Vocabulary.plain(header))));
  }

  /** The fields whose line names this column. */
  List<Field> at(HeaderBlock block, int column) {
    return columns.keySet().stream()
        .filter(field -> names(field, column, block.text(column)))
        .toList();
  }

  /** Whether the field is to have no column but the one, if any, that its line names. */
  public boolean settles(Field field, HeaderBlock block) {
    return Optional.ofNullable(columns.get(field)).filter(line -> line.says("none")).isPresent()
        || block.parts().keySet().stream()
            .anyMatch(column -> names(field, column, block.text(column)));
  }

  public Optional<Line> unit(Field field) {
    return Optional.ofNullable(units.get(field));
  }

  public Map<Field, Line> defaults() {
    return defaults;
  }

  /** The lines that have an effect on a table with these headings. */
  List<Line> applied(HeaderBlock block, List<Heading> headings) {
    List<Line> lines = new ArrayList<>(defaults.values());
    columns.forEach(
        (field, line) -> {
          if (settles(field, block)) {
            lines.add(line);
          }
        });
    headings.stream()
        .map(Heading::field)
        .filter(units::containsKey)
        .map(units::get)
        .forEach(lines::add);
    return lines;
  }

  /** A line may name the columns of all years at once, by their header without its year. */
  int year(Field field, String header) {
    Line line = columns.get(field);
    return line != null && !line.says(header) && line.says(ColumnNames.withoutYear(header))
        ? ColumnNames.yearIn(header)
        : 0;
  }

  private static Optional<Field> field(RecordType type, String key) {
    return type.fields().stream()
        .filter(field -> Labels.key(type, field.id()).equals(key))
        .findFirst()
        .or(() -> Heading.of(type, key).map(Heading::field))
        .or(() -> type.find(key));
  }
}
