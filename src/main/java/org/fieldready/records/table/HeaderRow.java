package org.fieldready.records.table;

import static org.fieldready.records.schema.FleetTables.HISTORY;
import static org.fieldready.records.schema.SourceTables.LOG;
import static org.fieldready.records.schema.SourceTables.NUMBERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;

/**
 * A block of rows read as the headers of one table.
 *
 * @param unitColumns by field, the column that gives each row's unit
 */
record HeaderRow(
    RecordType type,
    HeaderBlock block,
    List<Heading> headings,
    Map<String, Integer> unitColumns,
    FieldRules rules) {
  /** A template's settings stand below each other, under these headers. */
  static final RecordType SETTING_LIST =
      RecordType.of("list", Field.of("setting", Quantity.NAME), Field.of("value", Quantity.NAME));

  /** Each group tells one thing about a log's row. */
  private static final List<List<String>> FACTS_OF_A_LOG =
      List.of(
          List.of("machine"),
          List.of("farm"),
          List.of("day", "season", "opened"),
          List.of("meter", "worked", "end"),
          List.of("start"),
          List.of("repair", "labour", "closed", "closedTime"));

  private static final Set<String> USUAL =
      Set.of("machines.meter", "machines.seasonHours", "operations.area", "crops.area");

  private static final int NAMED_WEIGHT = 4;

  /** The heading of the first of these fields that has one. */
  Optional<Heading> heading(String... ids) {
    return Stream.of(ids)
        .flatMap(id -> headings.stream().filter(heading -> heading.id().equals(id)))
        .findFirst();
  }

  boolean has(String... ids) {
    return heading(ids).isPresent()
        || rules.defaults().keySet().stream().anyMatch(field -> List.of(ids).contains(field.id()));
  }

  /** The same, with the columns of one field taken for another. */
  HeaderRow with(String id, Field other) {
    return with(it -> it.id().equals(id) ? it.as(other) : it);
  }

  HeaderRow with(UnaryOperator<Heading> change) {
    return new HeaderRow(type, block, headings.stream().map(change).toList(), unitColumns, rules);
  }

  boolean hasYearColumns() {
    return headings.stream().anyMatch(heading -> heading.year() > 0);
  }

  boolean hasRepairs() {
    return has("repair", "labour") || (has("opened", "openedTime") && has("closed", "closedTime"));
  }

  /** The columns that are put to no use. */
  List<Integer> others() {
    return block.parts().keySet().stream()
        .filter(column -> headings.stream().noneMatch(heading -> heading.column() == column))
        .filter(column -> !unitColumns.containsValue(column))
        .toList();
  }

  /** Those of them that are worth a remark, by their headers. */
  List<String> unusedNames() {
    return others().stream()
        .map(block::name)
        .filter(name -> !Vocabulary.means("no-field", name))
        .toList();
  }

  /** A title such as "Farm" is no header, so one name is enough only for a table of one. */
  boolean isConvincing() {
    return headings.size() >= 2
        && score() >= 0
        && (headings.size() > 2
            || missing().isEmpty()
            || headings.stream().noneMatch(Heading::isGuessed));
  }

  boolean isComplete() {
    return missing().isEmpty() && doubled().isEmpty();
  }

  /** Whether it would be whole if the machine were named outside its columns. */
  boolean lacksOnlyMachine() {
    return (type.is(LOG) || type.is(HISTORY)) && missing().equals(List.of(type.field("machine")));
  }

  List<Field> missing() {
    List<Field> missing = new ArrayList<>(type.required());
    missing.removeIf(field -> has(field.id()));
    if (type.is(LOG)) {
      boolean hasDay = has("day", "opened", "closed") || hasYearColumns();
      boolean hasWhen = hasDay || has("season");
      if (!has("meter", "worked", "end") && !(hasRepairs() && hasWhen)) {
        missing.add(type.field("meter"));
      }
      if (!hasRepairs() && !(has("meter") ? hasDay : has("worked", "end") && hasWhen)) {
        missing.add(type.field("repair"));
      }
    }
    return missing;
  }

  /** The fields with no column that a table of its kind nearly always has, needed or not. */
  List<Field> expected() {
    List<Field> missing = missing();
    return type.fields().stream()
        .filter(
            field ->
                missing.contains(field)
                    || (USUAL.contains(type.id() + "." + field.id())
                        && !has(field.id())
                        && !rules.settles(field, block)))
        .toList();
  }

  /** The headings that claim the same field as an earlier one. */
  List<Heading> doubled() {
    return headings.stream().filter(heading -> !firstLike(heading).equals(heading)).toList();
  }

  Heading firstLike(Heading heading) {
    return headings.stream()
        .filter(it -> it.id().equals(heading.id()) && it.year() == heading.year())
        .findFirst()
        .orElseThrow();
  }

  /** How well the block fits the table. A guess counts for a little less than a name. */
  int score() {
    Stream<Heading> counted =
        type.is(LOG)
            ? FACTS_OF_A_LOG.stream().flatMap(ids -> heading(ids.toArray(String[]::new)).stream())
            : headings.stream().filter(it -> tellsTable(it) && !doubled().contains(it));
    return counted.mapToInt(it -> it.isGuessed() ? NAMED_WEIGHT - 1 : NAMED_WEIGHT).sum()
        + (hasYearColumns() ? NAMED_WEIGHT : 0)
        - NAMED_WEIGHT * expected().size()
        + (isComplete() ? 1 : 0);
  }

  /** Some columns stand in all kinds of tables, and so say nothing about which this is. */
  private static boolean tellsTable(Heading heading) {
    return !NUMBERS.contains(heading.id()) && !ColumnChoice.ONLY_AS_NUMBERS.contains(heading.id());
  }
}
