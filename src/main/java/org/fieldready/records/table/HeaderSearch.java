package org.fieldready.records.table;

import static org.fieldready.records.schema.FleetTables.FARMS;
import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.MODELS;
import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.source.Grid;

/** Finds the headers in a grid, past titles and blank rows, and the table that each begins. */
public final class HeaderSearch {
  private static final int DEEPEST = 3;
  private static final int MOST_WORDS_OVER_COLUMNS = 4;

  /** Trying each row of a huge file that holds no table would take minutes. */
  private static final int ROWS_BEFORE_A_TABLE = 10_000;

  private final Grid grid;
  private final boolean isTableGiven;
  private final Map<RecordType, FieldRules> types = new LinkedHashMap<>();
  private final Map<RecordType, FieldRules> withoutLetters = new LinkedHashMap<>();

  public HeaderSearch(Grid grid, List<RecordType> all, Rules rules) {
    this.grid = grid;
    Optional<Line> table = rules.get(Setting.TABLE);
    isTableGiven = table.isPresent();
    all.stream()
        .filter(type -> table.isEmpty() || table.get().says(type.id()))
        .map(type -> type.isSettings() ? HeaderRow.SETTING_LIST : type)
        .forEach(type -> types.put(type, new FieldRules(type, rules)));
    types.forEach((type, fields) -> withoutLetters.put(type, fields.withoutLetters()));
  }

  /**
   * How well the best row of a text file fits a table. A name with a "unit" is more likely two
   * columns, and one that stands alone is a title unless it is all that its table needs.
   */
  public int fit() {
    return candidates().stream()
        .filter(header -> grid.delimiter() != Grid.UNDIVIDED || header.isComplete())
        .filter(
            header ->
                header.headings().stream().anyMatch(it -> !it.isGuessed()) || header.isConvincing())
        .mapToInt(
            header ->
                header.headings().stream()
                    .mapToInt(it -> it.quantity().isText() && !it.unit().isEmpty() ? 1 : 2)
                    .sum())
        .max()
        .orElse(0);
  }

  List<HeaderRow> headers() {
    List<HeaderRow> named = byNames();
    List<Integer> letters = types.values().stream().flatMap(it -> it.letters().stream()).toList();
    if (letters.isEmpty()) {
      return named;
    }
    SortedMap<Integer, HeaderBlock> blocks = new TreeMap<>();
    named.stream()
        .filter(HeaderRow::isConvincing)
        .forEach(it -> blocks.put(it.block().top(), it.block()));
    HeaderBlock likeliest = HeaderBlock.likeliest(grid);
    if (blocks.headMap(likeliest.end() + 1).isEmpty()) {
      blocks.put(likeliest.top(), likeliest);
      List<String> texts = grid.texts(likeliest.top());
      // A printed report repeats its header on each page.
      IntStream.range(0, likeliest.depth() == 0 ? 0 : grid.rows())
          .filter(row -> grid.texts(row).equals(texts))
          .forEach(row -> blocks.put(row, HeaderBlock.of(grid, row, likeliest.depth())));
    }
    return blocks.values().stream()
        .flatMap(block -> best(block.with(letters), types).stream())
        .filter(header -> isTableGiven || header.isConvincing() || header.isComplete())
        .map(header -> withSubheaders(header, letters))
        .toList();
  }

  private HeaderRow withSubheaders(HeaderRow header, List<Integer> letters) {
    HeaderBlock block = header.block();
    return block.depth() < DEEPEST && mayBeHeader(block.end()) && isSubheader(header, block.end())
        ? withSubheaders(
            ColumnChoice.of(
                header.type(),
                HeaderBlock.of(grid, block.top(), block.depth() + 1).with(letters),
                header.rules()),
            letters)
        : header;
  }

  private List<HeaderRow> byNames() {
    List<HeaderRow> matches = candidates();
    // The first of these tests that any row passes decides: whole tables, then those that lack a
    // column.
    for (Predicate<HeaderRow> test :
        List.<Predicate<HeaderRow>>of(
            header -> header.isConvincing() && header.missing().isEmpty(),
            HeaderRow::isConvincing,
            header -> header.missing().isEmpty(),
            header -> isTableGiven)) {
      if (matches.stream().anyMatch(test)) {
        matches.removeIf(
            header ->
                !test.test(header)
                    && header.headings().stream().filter(it -> !it.isGuessed()).count() < 3);
        return matches;
      }
    }
    return List.of();
  }

  /** The header of a grid that has no known table, as that of the table that it most resembles. */
  Optional<HeaderRow> likeliest() {
    return readings(HeaderBlock.likeliest(grid), types).stream()
        .filter(header -> !header.block().parts().isEmpty())
        .min(Comparator.comparing(header -> -Resemblance.of(header)));
  }

  private List<HeaderRow> candidates() {
    List<HeaderRow> found = new ArrayList<>();
    int free = 0;
    int rows = grid.rows();
    for (int row = 0; row < rows && (row < ROWS_BEFORE_A_TABLE || !found.isEmpty()); row++) {
      Optional<HeaderRow> header =
          row >= free && mayBeHeader(row) && !isInRun(row) ? at(row, free) : Optional.empty();
      if (header.isPresent()) {
        found.add(header.get());
        free = header.get().isConvincing() ? header.get().block().end() : free;
      }
    }
    return found;
  }

  /** More rows make a header only if they make a better one, or cannot be anything else. */
  private Optional<HeaderRow> at(int row, int free) {
    Optional<HeaderRow> best = best(HeaderBlock.of(grid, row, 1));
    if (best.isEmpty() || grid.filledColumns(row).size() < 2) {
      return best;
    }
    for (int depth = 2; depth <= DEEPEST && mayBeHeader(row + depth - 1); depth++) {
      Optional<HeaderRow> deeper = best(HeaderBlock.of(grid, row, depth));
      if (deeper.isPresent()
          && (isSubheader(best.get(), row + depth - 1) || isBetter(deeper.get(), best.get()))) {
        best = deeper;
      }
    }
    if (row > free && mayBeHeader(row - 1) && !isTitle(row - 1)) {
      HeaderRow lower = best.get();
      best =
          best(HeaderBlock.of(grid, row - 1, lower.block().depth() + 1))
              .filter(higher -> !lower.isComplete() && isBetter(higher, lower))
              .or(() -> Optional.of(lower));
    }
    return best.filter(header -> grid.isWords(row) || header.hasYearColumns());
  }

  /** A few bytes of a file may repeat one row by the hundred thousand. */
  private boolean isInRun(int row) {
    return row >= 2
        && grid.texts(row).equals(grid.texts(row - 1))
        && grid.texts(row).equals(grid.texts(row - 2));
  }

  private boolean isTitle(int row) {
    List<String> texts = grid.texts(row);
    return texts.size() == 1 && texts.get(0).split(" ", -1).length > MOST_WORDS_OVER_COLUMNS;
  }

  private static boolean isBetter(HeaderRow first, HeaderRow second) {
    return first.score() > second.score();
  }

  /** Words under a column of numbers are no record if they stand beside no name, or are units. */
  private boolean isSubheader(HeaderRow header, int row) {
    List<Heading> filled =
        header.headings().stream().filter(it -> !grid.text(row, it.column()).isEmpty()).toList();
    List<String> underNumbers =
        filled.stream()
            .filter(it -> it.quantity().isAmount())
            .map(it -> grid.text(row, it.column()))
            .toList();
    return !underNumbers.isEmpty()
        && underNumbers.stream()
            .noneMatch(text -> text.matches("\\d.*") && ColumnSample.year(text) == 0)
        && (underNumbers.stream().allMatch(Vocabulary::isUnit)
            || (header.headings().stream().anyMatch(it -> it.quantity().isText())
                && filled.stream().noneMatch(it -> it.quantity().isText())));
  }

  /** Years are the only numbers that a header has. */
  private boolean mayBeHeader(int row) {
    for (int column = 0; column < grid.cells().width(); column++) {
      if (grid.isNumber(row, column) && ColumnSample.year(grid.text(row, column)) == 0) {
        return false;
      }
    }
    return !grid.filledColumns(row).isEmpty();
  }

  private static List<HeaderRow> readings(HeaderBlock block, Map<RecordType, FieldRules> rules) {
    return rules.entrySet().stream()
        .map(type -> ColumnChoice.of(type.getKey(), block, type.getValue()))
        .toList();
  }

  private Optional<HeaderRow> best(HeaderBlock block) {
    return best(block, withoutLetters);
  }

  private Optional<HeaderRow> best(HeaderBlock block, Map<RecordType, FieldRules> rules) {
    List<HeaderRow> all =
        readings(block, rules).stream().filter(it -> !it.headings().isEmpty()).toList();
    return highest(
        all.stream()
            .filter(
                it -> isTableGiven || !(isLedger(it) || (it.type().is(LOG) && yields(it, all)))));
  }

  /** The earlier table wins a tie. */
  private static Optional<HeaderRow> highest(Stream<HeaderRow> headers) {
    return headers.reduce((best, next) -> isBetter(next, best) ? next : best);
  }

  /** A log has so many possible columns that it must leave the plainer tables their own. */
  private static boolean yields(HeaderRow log, List<HeaderRow> all) {
    boolean isPlainLog =
        Stream.of("machine", "meter", "repair")
            .allMatch(id -> log.heading(id).filter(it -> !it.isGuessed()).isPresent());
    boolean hasNamedDay = log.heading("day").filter(it -> !it.isGuessed()).isPresent();
    for (HeaderRow other : all) {
      boolean isWhole =
          other.isComplete() && other.expected().isEmpty() && other.type().required().size() > 1;
      if ((isWhole && (other.type().is(HISTORY) ? !log.has("jobType", "status") : !isPlainLog))
          || (other.type().is(MACHINES)
              && other.has("type", "rate", "seasonHours")
              && !log.hasRepairs()
              && !log.has("worked", "end")
              && !hasNamedDay)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isList(RecordType type) {
    return type.is(FARMS) || type.is(MODELS);
  }

  /** Any ledger may have a column of customers or makes. A list has each once, and no dates. */
  private static boolean isLedger(HeaderRow header) {
    if (!isList(header.type()) || header.others().size() < header.headings().size()) {
      return false;
    }
    List<ColumnSample> others =
        header.others().stream()
            .filter(column -> !header.block().isRowNumber(column))
            .map(column -> ColumnSample.of(header.block(), column))
            .toList();
    if (others.isEmpty()) {
      return false;
    }
    boolean isNameAlone = header.headings().size() == 1;
    return (isNameAlone && header.type().is(MODELS))
        || header.heading("farm", "model").stream()
            .anyMatch(name -> ColumnSample.of(header.block(), name.column()).repeat())
        || (isNameAlone
            && (others.stream().anyMatch(ColumnSample::areDays)
                || others.stream().filter(ColumnSample::areNumbers).count() > 2));
  }
}
