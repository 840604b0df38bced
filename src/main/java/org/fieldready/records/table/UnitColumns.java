package org.fieldready.records.table;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.source.Grid;

/** The columns that give the unit of each row's amount. */
final class UnitColumns {
  private static final Set<Quantity> MEASURED =
      EnumSet.of(
          Quantity.HOURS,
          Quantity.AREA,
          Quantity.RATE,
          Quantity.YIELD,
          Quantity.THROUGHPUT,
          Quantity.PRICE);

  private final HeaderBlock block;
  private final List<Heading> headings;

  private UnitColumns(HeaderBlock block, List<Heading> headings) {
    this.block = block;
    this.headings = headings;
  }

  /**
   * By field. A column of units is that of the field that its header names, or else of the nearest.
   */
  static Map<String, Integer> find(HeaderBlock block, List<Heading> headings, FieldRules rules) {
    UnitColumns search = new UnitColumns(block, headings);
    Map<String, Integer> units = new HashMap<>();
    for (int column : block.parts().keySet().stream().filter(search::isFree).toList()) {
      ColumnSample contents = ColumnSample.of(block, column);
      headings.stream()
          .filter(heading -> rules.unit(heading.field()).isEmpty())
          .filter(
              heading ->
                  MEASURED.contains(heading.quantity()) && contents.areUnitsOf(heading.quantity()))
          .filter(heading -> heading.quantity() != Quantity.AREA || search.names(column, heading))
          .filter(
              heading ->
                  Math.abs(heading.column() - column) == 1
                      || search.names(column, heading)
                      || !(search.isUnusedNumber(column - 1) || search.isUnusedNumber(column + 1)))
          .min(
              Comparator.<Heading, Boolean>comparing(heading -> !search.names(column, heading))
                  .thenComparingDouble(heading -> Math.abs(heading.column() - column + 0.25)))
          .filter(
              heading ->
                  search.names(column, heading)
                      || (heading.unit().isEmpty()
                          && (heading.column() < column || !search.isUnusedNumber(column - 1))))
          .ifPresent(
              heading ->
                  units.merge(
                      heading.id(),
                      column,
                      (first, next) ->
                          Math.abs(first - heading.column()) < Math.abs(next - heading.column())
                              ? first
                              : next));
    }
    return units;
  }

  /** Gives the amounts of each row the units that stand in it. */
  static void apply(HeaderRow header, List<Row> rows) {
    Grid grid = header.block().grid();
    header
        .unitColumns()
        .forEach(
            (field, column) -> {
              String unit = "";
              for (Row row : rows) {
                String own = grid.cell(row.index(), column).text();
                unit = TechnologyMap.isDitto(own) ? unit : own;
                Row.Item item = row.items().get(field);
                if (item != null && !unit.isEmpty()) {
                  row.put(item.heading().in(unit), item.cell());
                }
              }
            });
  }

  /** A technology map has one column for the unit in which each row's work is measured. */
  private boolean names(int column, Heading heading) {
    String name = block.text(column);
    String word = Vocabulary.plain(heading.text()).split(" ", 2)[0];
    return (!word.isEmpty() && (" " + Vocabulary.plain(name)).contains(" " + word))
        || (heading.quantity() == Quantity.AREA
            && (Vocabulary.means("measure", name)
                || ColumnSample.of(block, column).cells().stream()
                    .anyMatch(cell -> Vocabulary.factor(Quantity.AREA, cell.text()).isPresent())));
  }

  private boolean isFree(int column) {
    return column >= 0 && headings.stream().noneMatch(heading -> heading.column() == column);
  }

  private boolean isUnusedNumber(int column) {
    return isFree(column) && ColumnSample.of(block, column).areNumbers();
  }
}
