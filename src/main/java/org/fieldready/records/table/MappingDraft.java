package org.fieldready.records.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Mapping;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.source.Grid;
import org.fieldready.workbook.formula.Area;

/** Writes out the headers of a file that was not understood, and a mapping to start from. */
public final class MappingDraft {
  private static final int LONGEST = 120;
  private static final int MOST_HEADERS = 60;

  private MappingDraft() {}

  /** For a grid in which no table was found. */
  public static List<String> of(Grid grid, List<RecordType> types, Rules rules) {
    String others =
        "  # For the draft of another table, give only its name: %s."
            .formatted(types.stream().map(RecordType::id).collect(joining(", ")));
    return new HeaderSearch(grid, types, rules)
        .likeliest().stream()
            .flatMap(header -> Stream.concat(of(header, List.of()).stream(), Stream.of(others)))
            .toList();
  }

  /** {@code wanted} are the fields to ask for, besides those that the table cannot do without. */
  static List<String> of(HeaderRow header, List<String> wanted) {
    HeaderBlock block = header.block();
    RecordType type = header.type();
    List<String> lines = new ArrayList<>();
    lines.add("");
    lines.add(
        "The headers of %s are: %s%s."
            .formatted(
                block.grid().source(),
                block.parts().keySet().stream()
                    .limit(MOST_HEADERS)
                    .map(
                        column ->
                            Area.columnName(column) + " \"" + shortened(block.text(column)) + "\"")
                    .collect(joining(", ")),
                block.parts().size() > MOST_HEADERS ? ", …" : ""));
    lines.add(
        "Put these lines in %s beside it. Correct them, and for each ? write a header, a letter as in column C, or none."
            .formatted(Mapping.FILE_NAME));
    lines.add("  [" + Grid.nameOf(block.grid().source()) + "]");
    lines.add("  table = " + (type.is(HeaderRow.SETTING_LIST) ? "settings" : type.id()));
    List<String> optional = new ArrayList<>();
    for (Field field : type.fields()) {
      String key = Labels.key(type, field.id());
      Optional<Heading> heading =
          header.heading(field.id()).filter(it -> !Vocabulary.means("distance", it.unit()));
      if (header.heading(field.id()).isPresent()
          || header.expected().contains(field)
          || wanted.contains(field.id())) {
        lines.add("  " + key + " = " + heading.map(it -> nameOf(it, block)).orElse("?"));
        heading
            .filter(it -> it.factor().isEmpty())
            .ifPresent(it -> lines.add("  " + key + " unit = ?"));
      } else {
        optional.add(key);
      }
    }
    if (!optional.isEmpty()) {
      lines.add("  # It may also have: " + String.join(", ", optional));
    }
    if (!header.expected().isEmpty()) {
      lines.add("  # Where no column has it, write one value for all rows: FIELD default = VALUE");
    }
    return lines;
  }

  /** By its header, unless that would name no column or several. */
  private static String nameOf(Heading heading, HeaderBlock block) {
    String words = Vocabulary.plain(heading.text());
    if (heading.year() > 0) {
      return ColumnNames.withoutYear(heading.text());
    }
    return words.isEmpty()
            || block.parts().keySet().stream()
                    .filter(it -> Vocabulary.plain(block.text(it)).equals(words))
                    .count()
                > 1
        ? "column " + Area.columnName(heading.column())
        : heading.text();
  }

  private static String shortened(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
  }
}
