package org.fieldready.records.table;

import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;

/** Reads the texts over one column as the name of a field of one table. */
final class ColumnNames {
  private static final Pattern YEAR =
      Pattern.compile(
          "(?:\\b(?:in|for) |(?<!\\p{L})(?:за|у|в) )?(?<!\\d)((?:19|20)\\d\\d)(?!\\d)(?:"
              + " ?(?:рік|році|[рг])(?!\\p{L})\\.?)?");
  private static final Set<String> GUESSED_OF_MACHINES =
      Set.of("machine", "number", "plate", "serial", "meter", "pulledBy");

  private final RecordType type;

  ColumnNames(RecordType type) {
    this.type = type;
  }

  /**
   * The heading of a column. Where grouped rows put several fields in one column, all of them, from
   * the outermost group to the detail.
   */
  List<Heading> read(int column, List<String> parts) {
    String whole = String.join(" ", parts);
    int year = type.is(LOG) ? yearIn(whole) : 0;
    boolean hasYear = year > 0;
    List<String> words =
        parts.stream()
            .map(part -> hasYear ? withoutYear(part) : part)
            .filter(part -> !part.isEmpty())
            .toList();
    if (words.isEmpty()) {
      return List.of();
    }
    List<Heading> levels = levels(words);
    List<Heading> found = levels.isEmpty() ? single(words).stream().toList() : levels;
    return found.stream()
        .filter(heading -> heading.quantity() == Quantity.HOURS || !hasYear)
        .filter(heading -> heading.quantity() != Quantity.HOURS || !Heading.isMoney(whole))
        .map(heading -> heading.at(column, whole, year))
        .toList();
  }

  /** The year that a header names, or 0. */
  static int yearIn(String text) {
    Matcher year = YEAR.matcher(text);
    return year.find() ? Integer.parseInt(year.group(1)) : 0;
  }

  static String withoutYear(String text) {
    return YEAR.matcher(text).replaceFirst("").replaceAll("^[\\s,:_-]+|\\(\\s*\\)", "").strip();
  }

  private Optional<Heading> single(List<String> words) {
    String whole = String.join(" ", words);
    Optional<Heading> named = Heading.of(type, whole);
    if (words.size() == 1) {
      return named.or(() -> guess(whole));
    }
    String last = words.get(words.size() - 1);
    List<String> upper = words.subList(0, words.size() - 1);
    String unit = last.replaceAll("[()\\[\\]]", "");
    Optional<Heading> withUnit = single(upper).map(heading -> heading.in(unit));
    if (Vocabulary.isUnit(unit) && withUnit.isPresent()) {
      return withUnit;
    }
    String upperUnit = Heading.unitIn(upper.get(0));
    String bare = upper.get(0).replaceFirst("[(\\[,].*", "") + " " + last;
    return Heading.of(type, bare)
        .or(() -> Heading.of(type, last + " " + upper.get(0)).filter(unused -> !last.contains(",")))
        .or(() -> Heading.of(type, last).filter(unused -> !Heading.isRuledOut(whole)))
        .or(() -> guess(bare))
        .map(heading -> heading.unit().isEmpty() ? heading.in(upperUnit) : heading)
        .or(
            () ->
                withUnit.filter(
                    heading -> heading.factor().isPresent() && heading.quantity().isNumber()));
  }

  /** 1C stacks the names of its groups over one column: the machine, and below it the year. */
  private List<Heading> levels(List<String> words) {
    List<String> names = words.size() == 1 ? List.of(words.get(0).split(" ?[/\\\\] ?", -1)) : words;
    if (names.size() < 2 || Heading.of(type, String.join(" ", words)).isPresent()) {
      return List.of();
    }
    List<Heading> levels = new ArrayList<>();
    for (String name : names) {
      Heading.of(type, name)
          .or(() -> guess(name))
          .filter(heading -> levels.stream().noneMatch(outer -> outer.id().equals(heading.id())))
          .ifPresent(levels::add);
    }
    boolean isStack =
        levels.size() > 1
            && levels.subList(0, levels.size() - 1).stream()
                .allMatch(outer -> Set.of("farm", "machine", "type", "season").contains(outer.id()))
            && Set.of("machine", "operation", "season", "day")
                .contains(levels.get(levels.size() - 1).id());
    return isStack ? levels : List.of();
  }

  private Optional<Heading> guess(String text) {
    return type.is(LOG) || type.is(MACHINES)
        ? Heading.guess(type, text)
            .filter(heading -> type.is(LOG) || GUESSED_OF_MACHINES.contains(heading.id()))
        : Optional.empty();
  }
}
