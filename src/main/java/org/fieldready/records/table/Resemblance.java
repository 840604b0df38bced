package org.fieldready.records.table;

import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.NumberText;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;

/** How much a header and the cells below it look like a table, though its headers are not known. */
final class Resemblance {
  /**
   * This is added to the score of a header that lacks the field, and leaves half a name's worth.
   */
  private static final int REQUIRED_FOUND = 6;

  /** Few columns are all shares, or names that do not repeat. */
  private static final int TELLING = 2;

  private static final int UNEXPLAINED_DATES = 3;
  private static final int NAMED_AS_FILE = 8;

  /** A log has so many optional fields that any column would fit one. */
  private static final Set<String> TELLING_IN_A_LOG = Set.of("day", "season", "farm", "jobType");

  /** The fields whose usual values are far narrower than those that are allowed. */
  private static final Map<String, List<Double>> USUAL =
      Map.of(
          "dayHours",
          List.of(4.0, 24.0),
          "window",
          List.of(1.0, 90.0),
          "seasonHours",
          List.of(20.0, 4_000.0));

  private static final Map<String, Integer> DAYS_APART = Map.of("observed", 1, "week", 7);

  private final RecordType type;
  private final List<ColumnSample> free = new ArrayList<>();

  private Resemblance(HeaderRow header) {
    type = header.type();
    header.others().forEach(column -> free.add(ColumnSample.of(header.block(), column)));
    free.removeIf(column -> column.cells().isEmpty());
  }

  static int of(HeaderRow header) {
    RecordType type = header.type();
    Resemblance columns = new Resemblance(header);
    List<Field> optional =
        type.fields().stream()
            .filter(field -> !header.has(field.id()) && !header.expected().contains(field))
            .filter(field -> !type.is(LOG) || TELLING_IN_A_LOG.contains(field.id()))
            .toList();
    String title = " " + Vocabulary.plain(Grid.titleOf(header.block().grid().source())) + " ";
    return header.score()
        + header.headings().size()
        + columns.take(header.expected(), REQUIRED_FOUND)
        + columns.take(optional, 1)
        - (columns.free.stream().anyMatch(ColumnSample::areWhens) ? UNEXPLAINED_DATES : 0)
        + (Vocabulary.phrases("title-" + type.id().replace(' ', '-')).stream()
                .anyMatch(word -> title.contains(" " + word))
            ? NAMED_AS_FILE
            : 0);
  }

  /**
   * Gives each field a column that fits it, the choosiest field first, and scores those that got
   * one.
   */
  private int take(List<Field> fields, int points) {
    int taken = 0;
    for (Field field :
        fields.stream().sorted(Comparator.comparing(it -> fitting(it).count())).toList()) {
      Optional<ColumnSample> column = fitting(field).findFirst();
      column.ifPresent(free::remove);
      boolean isTelling =
          isListed(field)
              || (field.quantity() == Quantity.SHARE && field.need() == Field.Need.REQUIRED);
      taken += column.isEmpty() ? 0 : points + (isTelling ? TELLING : 0);
    }
    return taken;
  }

  private Stream<ColumnSample> fitting(Field field) {
    return free.stream().filter(column -> fits(field, column));
  }

  private boolean fits(Field field, ColumnSample column) {
    return switch (field.quantity()) {
      case NAME, NAMES -> field.id().equals("value") || isName(field, column);
      case ADDRESS -> column.most(cell -> cell.text().contains("@"));
      case LANGUAGE ->
          column.most(
              cell -> Vocabulary.means("en", cell.text()) || Vocabulary.means("uk", cell.text()));
      case YES_NO ->
          column.most(
              cell -> Vocabulary.means("yes", cell.text()) || Vocabulary.means("no", cell.text()));
      case SEASON -> column.most(cell -> ColumnSample.year(cell.text()) > 0);
      case DATE ->
          DAYS_APART.containsKey(field.id())
              ? followsEvery(DAYS_APART.getOrDefault(field.id(), 0), column)
              : column.areDays();
      default -> !column.areWhens() && column.areAmounts() && isWithin(field, column);
    };
  }

  private boolean isListed(Field field) {
    return !type.key().isEmpty()
        && type.key().get(type.key().size() - 1).equals(field.id())
        && field.quantity().isText()
        && field.need() == Field.Need.REQUIRED;
  }

  /** A list has a name once, or once for each farm, and a log has it again and again. */
  private boolean isName(Field field, ColumnSample column) {
    boolean recurs = field.id().equals("machine") && (type.is(LOG) || type.is(HISTORY));
    return !column.areAmounts()
        && !column.areDays()
        && (isListed(field)
            ? type.key().size() * column.cells().stream().map(Cell::text).distinct().count()
                >= column.cells().size()
            : !recurs || column.repeat() || column.cells().size() < 3);
  }

  private static boolean isWithin(Field field, ColumnSample column) {
    List<Double> bounds = USUAL.getOrDefault(field.id(), List.of(field.least(), field.most()));
    return field.most() == 0
        || column.cells().stream()
            .flatMapToDouble(cell -> NumberText.parse(Amounts.withoutUnit(cell.text())).stream())
            .allMatch(
                number ->
                    number >= bounds.get(0)
                        && number <= bounds.get(1)
                        && (field.quantity() != Quantity.WHOLE || number % 1 == 0));
  }

  /**
   * Whether most dates follow the one before after so many days, or on the same day by the clock.
   */
  private static boolean followsEvery(int days, ColumnSample column) {
    List<Double> moments =
        column.cells().stream()
            .flatMap(
                cell ->
                    cell.value() instanceof Num number && ColumnSample.isDay(cell)
                        ? Stream.of(number.value())
                        : DateText.parse(cell.text(), false)
                            .or(() -> DateText.parse(cell.text(), true))
                            .stream()
                            .map(it -> it.day().toEpochDay() + it.time()))
            .toList();
    long steps =
        IntStream.range(1, moments.size())
            .filter(i -> Math.ceil(Math.abs(moments.get(i) - moments.get(i - 1))) == days)
            .count();
    return steps > 2 && 2 * steps > column.cells().size();
  }
}
