package org.fieldready.records.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.SourceTables.LOG;
import static org.fieldready.records.schema.SourceTables.NUMBERS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;

/** Chooses a column for each field of one table: by the mapping, then by names, then by guesses. */
final class ColumnChoice {
  /** Of two columns that mean one of these, the first serves as well as the second. */
  private static final Set<String> ANY_WILL_DO =
      Set.of("number", "plate", "serial", "opened", "closed", "status", "jobType", "labour");

  /** Work orders and waybills use these names too, for words such as "High" or for people. */
  static final Set<String> ONLY_AS_NUMBERS = Set.of("priority", "drivers", "haulage");

  private final RecordType type;
  private final HeaderBlock block;
  private final FieldRules rules;
  private final List<Heading> headings = new ArrayList<>();

  private ColumnChoice(RecordType type, HeaderBlock block, FieldRules rules) {
    this.type = type;
    this.block = block;
    this.rules = rules;
  }

  static HeaderRow of(RecordType type, HeaderBlock block, FieldRules rules) {
    ColumnChoice choice = new ColumnChoice(type, block, rules);
    block.parts().forEach(choice::name);
    if (choice.headings.isEmpty()) {
      return new HeaderRow(type, block, List.of(), Map.of(), rules);
    }
    choice.checkGuesses();
    choice.dropNamesakes();
    if (type.is(LOG)) {
      new LogColumns(block, choice.headings, rules).settle();
    }
    choice.keepBest();
    choice.preferNumber();
    choice.standIn("machine", NUMBERS);
    choice.standIn("model", List.of("make"));
    choice.headings.replaceAll(
        heading -> rules.unit(heading.field()).map(heading::in).orElse(heading));
    return new HeaderRow(type, block, choice.headings, choice.unitColumns(), rules);
  }

  private void name(int column, List<String> parts) {
    List<Field> mapped = rules.at(block, column);
    String text = block.text(column);
    for (Field field : mapped) {
      int year = rules.year(field, text);
      headings.add(
          Heading.mapped(field, column, year > 0 ? ColumnNames.withoutYear(text) : text)
              .at(column, text, year));
    }
    if (mapped.isEmpty()) {
      new ColumnNames(type)
          .read(column, parts).stream()
              .filter(heading -> !rules.settles(heading.field(), block))
              .forEach(headings::add);
    }
  }

  /** A column called "Unit" may hold machines or their units, and one called "Meter type" words. */
  private void checkGuesses() {
    headings.removeIf(
        heading -> {
          if (!heading.isGuessed()) {
            return false;
          }
          Contents contents = Contents.of(block, heading.column());
          return heading.field().quantity() == Quantity.HOURS
              ? !contents.areAmounts() || contents.areDays()
              : heading.id().equals("machine") && contents.areUnitsOf(Quantity.HOURS);
        });
  }

  private void dropNamesakes() {
    headings.removeIf(
        heading ->
            ONLY_AS_NUMBERS.contains(heading.id())
                && heading.rank() != Heading.MAPPED
                && !Contents.of(block, heading.column()).areAmounts());
  }

  /** Equal claims on a field stay, to be reported. */
  private void keepBest() {
    Comparator<Heading> strength =
        Comparator.<Heading, Boolean>comparing(it -> it.rank() != Heading.MAPPED)
            .thenComparing(it -> Vocabulary.isOtherUnit(it.unit()))
            .thenComparingInt(Heading::rank);
    headings.stream()
        .collect(groupingBy(it -> it.id() + it.year(), LinkedHashMap::new, toList()))
        .values()
        .forEach(
            rivals -> {
              Heading best = rivals.stream().min(strength).orElseThrow();
              boolean firstWins =
                  ANY_WILL_DO.contains(best.id())
                      || (best.isGuessed() && best.field().quantity() != Quantity.HOURS);
              headings.removeAll(
                  rivals.stream()
                      .filter(
                          it -> !it.equals(best) && (firstWins || strength.compare(it, best) > 0))
                      .toList());
            });
  }

  /** An inventory number names a machine more surely than a column that is only called "Name". */
  private void preferNumber() {
    boolean hasNumber =
        headings.stream()
            .anyMatch(
                it -> it.id().equals("number") && Vocabulary.means("readings.machine", it.text()));
    if (type.is(MACHINES)
        && hasNumber
        && headings.stream().anyMatch(it -> it.id().equals("machine") && it.isGuessed())) {
      headings.removeIf(it -> it.id().equals("serial"));
      headings.replaceAll(it -> it.id().equals("machine") ? it.as(type.field("serial")) : it);
    }
  }

  /** Where a field has no column, the first of these others serves for it. */
  private void standIn(String id, List<String> others) {
    Optional<Heading> stand =
        others.stream()
            .flatMap(other -> headings.stream().filter(heading -> heading.id().equals(other)))
            .min(Comparator.comparing(Heading::isGuessed));
    if (stand.isPresent() && headings.stream().noneMatch(heading -> heading.id().equals(id))) {
      headings.replaceAll(it -> it.id().equals(stand.get().id()) ? it.as(type.field(id)) : it);
    }
  }

  /** A column of units is that of the field that its header names, or else of the nearest. */
  private Map<String, Integer> unitColumns() {
    Map<String, Integer> units = new HashMap<>();
    for (int column : block.parts().keySet()) {
      if (headings.stream().anyMatch(heading -> heading.column() == column)) {
        continue;
      }
      Contents contents = Contents.of(block, column);
      String name = " " + Vocabulary.plain(block.text(column));
      headings.stream()
          .filter(heading -> rules.unit(heading.field()).isEmpty())
          .filter(
              heading ->
                  Stream.of(Quantity.HOURS, Quantity.AREA, Quantity.RATE, Quantity.YIELD)
                      .anyMatch(it -> heading.field().quantity() == it && contents.areUnitsOf(it)))
          .filter(
              heading ->
                  Math.abs(heading.column() - column) == 1
                      || isIn(name, heading)
                      || !hasNumberBeside(column))
          .min(
              Comparator.<Heading, Boolean>comparing(heading -> !isIn(name, heading))
                  .thenComparingDouble(heading -> Math.abs(heading.column() - column + 0.25)))
          .filter(heading -> isIn(name, heading) || heading.unit().isEmpty())
          .filter(
              heading ->
                  isIn(name, heading) || heading.column() < column || !isUnusedNumber(column - 1))
          .ifPresent(heading -> units.put(heading.id(), column));
    }
    return units;
  }

  private boolean hasNumberBeside(int column) {
    return isUnusedNumber(column - 1) || isUnusedNumber(column + 1);
  }

  private boolean isUnusedNumber(int column) {
    return column >= 0
        && headings.stream().noneMatch(heading -> heading.column() == column)
        && Contents.of(block, column).areNumbers();
  }

  private static boolean isIn(String name, Heading heading) {
    return name.contains(" " + Vocabulary.plain(heading.text()).split(" ", 2)[0]);
  }
}
