package org.fieldready.records.table;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.SourceTables.LOG;
import static org.fieldready.records.schema.SourceTables.NUMBERS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fieldready.records.mapping.Line;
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
        heading -> rules.unit(heading.field()).map(Line::value).map(heading::in).orElse(heading));
    return new HeaderRow(
        type, block, choice.headings, UnitColumns.find(block, choice.headings, rules), rules);
  }

  private void name(int column, List<String> parts) {
    List<Field> mapped = rules.at(block, column);
    String text = block.text(column);
    List<Heading> known = new ColumnNames(type).read(column, parts);
    if (known.size() > 1 && known.stream().map(Heading::field).toList().containsAll(mapped)) {
      // The header names the groups that share the column, and their order.
      mapped = List.of();
    }
    for (Field field : mapped) {
      int year = rules.year(field, text);
      // A line that only confirms a header must not change how it is read.
      Heading heading =
          known.stream()
              .filter(it -> it.field().equals(field))
              .findFirst()
              .orElseGet(
                  () -> Heading.inUnitOf(field, year > 0 ? ColumnNames.withoutYear(text) : text));
      headings.add(heading.mapped().at(column, text, year));
    }
    if (mapped.isEmpty()) {
      known.stream()
          .filter(
              heading ->
                  !rules.settles(heading.field(), block)
                      || rules.names(heading.field(), column, text))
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
          ColumnSample contents = ColumnSample.of(block, heading.column());
          return heading.quantity() == Quantity.HOURS
              ? !contents.areAmounts() || contents.areDays()
              : heading.id().equals("machine") && contents.areUnitsOf(Quantity.HOURS);
        });
  }

  private void dropNamesakes() {
    headings.removeIf(
        heading ->
            ONLY_AS_NUMBERS.contains(heading.id())
                && !heading.isMapped()
                && !ColumnSample.of(block, heading.column()).areAmounts());
  }

  /** Equal claims on a field stay, to be reported. */
  private void keepBest() {
    Comparator<Heading> strength =
        Comparator.<Heading, Boolean>comparing(it -> !it.isMapped())
            .thenComparing(it -> Vocabulary.isOtherUnit(it.unit()))
            .thenComparing(Heading::isPerShift)
            .thenComparingInt(Heading::rank)
            .thenComparing(it -> !Vocabulary.means("whole-outage", it.name()));
    headings.stream()
        .collect(groupingBy(it -> it.id() + it.year(), LinkedHashMap::new, toList()))
        .values()
        .forEach(
            rivals -> {
              Heading best = rivals.stream().min(strength).orElseThrow();
              boolean firstWins =
                  ANY_WILL_DO.contains(best.id())
                      || (best.isGuessed() && best.quantity() != Quantity.HOURS);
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
}
