package org.fieldready.records.table;

import static org.fieldready.records.schema.SourceTables.LOG;
import static org.fieldready.records.schema.SourceTables.SHIFT;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.source.Grid;

/** What a table's title, sheet or file says about all its rows. */
final class Surroundings {
  private static final int TITLE_ROWS = 4;

  private Surroundings() {}

  /**
   * The machine of a table that has no column for it.
   *
   * @param hasSiblings whether other tables share its grid, and so its sheet's name
   */
  static Optional<Row.Item> machine(HeaderBlock block, boolean hasSiblings) {
    Grid grid = block.grid();
    for (int row = block.top() - 1; row >= Math.max(0, block.top() - TITLE_ROWS); row--) {
      List<String> texts = grid.texts(row);
      List<String> parts = texts.size() == 1 ? List.of(texts.get(0).split(": *", 2)) : texts;
      if (parts.size() == 2 && Vocabulary.means("log.machine", parts.get(0))) {
        return item("machine", "row " + (row + 1), parts.get(1));
      }
      if (hasSiblings && texts.size() == 1) {
        return item("machine", "row " + (row + 1), texts.get(0));
      }
    }
    return Stream.of(Grid.titleOf(grid.source()), grid.fileTitle())
        .filter(name -> !hasSiblings && !isGeneral(name))
        .findFirst()
        .flatMap(name -> item("machine", "the name \"" + name + "\"", name));
  }

  /** The header, with the units that the lines above it give to columns that state none. */
  static HeaderRow withUnits(HeaderRow header, Preamble preamble) {
    return header.with(
        heading -> {
          Quantity quantity = heading.quantity();
          Set<String> names = new HashSet<>(Vocabulary.phrases("preamble." + heading.id()));
          names.add(Vocabulary.plain(heading.name()));
          return heading.unit().isEmpty()
              ? preamble
                  .unit(
                      names,
                      unit ->
                          Vocabulary.factor(quantity, unit).isPresent()
                              || (quantity == Quantity.HOURS && Vocabulary.means("distance", unit)))
                  .map(heading::in)
                  .orElse(heading)
              : heading;
        });
  }

  /** The length of a shift, where the lines above a table of rates state it. */
  static Optional<Row.Item> shift(Preamble preamble) {
    return preamble
        .number(Vocabulary.phrases("operations.shift"))
        .map(hours -> Row.Item.implied(SHIFT, "the title's " + hours + " h", hours));
  }

  /** The year of a sheet or a file that is named for one. */
  static Optional<Row.Item> season(Grid grid) {
    String name = Grid.titleOf(grid.source());
    return ColumnSample.year(name) > 0
        ? item("season", "the name \"" + name + "\"", name.substring(0, 4))
        : Optional.empty();
  }

  private static boolean isGeneral(String name) {
    return Stream.of(Vocabulary.plain(name).replaceAll("\\d+", " ").split(" ", -1))
            .anyMatch(word -> Vocabulary.means("no-machine", word))
        || ColumnSample.year(name) > 0;
  }

  private static Optional<Row.Item> item(String field, String place, String value) {
    return Optional.of(Row.Item.implied(LOG.field(field), place, value));
  }
}
