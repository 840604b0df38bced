package org.fieldready.records.table;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.Remarks;
import org.fieldready.workbook.formula.Area;

/** Reports what is wrong or doubtful in a table's header. */
final class HeaderCheck {
  private HeaderCheck() {}

  /** Whether the rows can be read. {@code missing} are the fields that nothing supplies. */
  static boolean passes(HeaderRow header, List<Field> missing, Remarks remarks) {
    HeaderBlock block = header.block();
    List<String> faults = new ArrayList<>();
    if (!missing.isEmpty()) {
      faults.add(
          "this looks like the %s table, but it has no column %s.%s Add it, correct its header, or map it."
              .formatted(
                  header.type().id(),
                  Labels.quoted(header.type(), missing),
                  missing.stream().anyMatch(field -> field.quantity() == Quantity.HOURS)
                      ? otherUnits(header)
                      : ""));
    }
    for (Heading heading : header.doubled()) {
      faults.add(
          "columns %s and %s both mean %s. Rename or remove one, or %s, or the other's letter."
              .formatted(
                  Area.columnName(header.firstLike(heading).column()),
                  Area.columnName(heading.column()),
                  Labels.quoted(header.type(), List.of(heading.field())),
                  Rules.advice(
                      Labels.key(header.type(), heading.id())
                          + " = column "
                          + Area.columnName(header.firstLike(heading).column()))));
    }
    for (Heading heading : header.headings()) {
      String key = Labels.key(header.type(), heading.id());
      if (heading.factor().isEmpty() && !TableBody.isAside(header, heading)) {
        faults.add(heading.place() + " " + Amounts.refusal(heading, heading.unit(), key));
      }
    }
    faults.forEach(
        fault -> remarks.problem(block.grid().source() + ", row " + (block.top() + 1), fault));
    if (faults.isEmpty()) {
      warnOfGuesses(header, remarks);
      warnOfWords(header, remarks);
      warnOfNumbers(header, remarks);
    }
    return faults.isEmpty();
  }

  /** The columns that may have been meant as the missing hours. */
  static String otherUnits(HeaderRow header) {
    StringBuilder text = new StringBuilder();
    for (int column : header.others()) {
      String name = header.block().text(column);
      boolean isDistance =
          Vocabulary.means("inspections.mileage", name.replaceFirst("[(,].*", ""))
              || Vocabulary.means("distance", Heading.unitIn(name));
      if (Heading.isMoney(name) || isDistance) {
        text.append(
            " Its %s is %s, not hours."
                .formatted(
                    Heading.place(column, name), isDistance ? "kilometres or miles" : "money"));
      }
    }
    return text.toString();
  }

  private static void warnOfWords(HeaderRow header, Remarks remarks) {
    HeaderBlock block = header.block();
    for (int column : header.others()) {
      Heading.of(header.type(), block.text(column))
          .filter(heading -> ColumnChoice.ONLY_AS_NUMBERS.contains(heading.id()))
          .filter(heading -> !header.rules().settles(heading.field(), block))
          .filter(heading -> !header.has(heading.id()))
          .ifPresent(
              heading ->
                  remarks.warning(
                      "%s: %s holds words, so it is not used. To use it, write numbers there."
                          .formatted(
                              block.grid().source(), Heading.place(column, heading.text()))));
    }
  }

  /** Where a usual column is lacking, one that is not known may well be it. */
  private static void warnOfNumbers(HeaderRow header, Remarks remarks) {
    HeaderBlock block = header.block();
    List<Field> lacking =
        header.expected().stream().filter(field -> field.quantity().isNumber()).toList();
    List<String> unused =
        header.others().stream()
            .filter(
                column -> ColumnSample.of(block, column).areNumbers() && !block.isRowNumber(column))
            .map(block::place)
            .toList();
    if (!lacking.isEmpty() && !unused.isEmpty()) {
      remarks.warning(
          "%s: no column is known as %s, and the numbers in %s are not used. If one is that, %s."
              .formatted(
                  block.grid().source(),
                  Labels.quoted(header.type(), lacking),
                  NumberSpans.listed(unused),
                  Rules.advice(Labels.key(header.type(), lacking.get(0).id()) + " = HEADER")));
    }
  }

  private static void warnOfGuesses(HeaderRow header, Remarks remarks) {
    List<String> guesses =
        header.headings().stream()
            .filter(it -> it.isGuessed() && !TableBody.isAside(header, it))
            .filter(it -> it.quantity() == Quantity.HOURS || it.rank() == Heading.BY_CONTENT)
            .map(it -> it.place() + " as " + Labels.key(header.type(), it.id()))
            .toList();
    if (!guesses.isEmpty()) {
      remarks.warning(
          "%s: by a guess, it reads %s. If that is wrong, %s."
              .formatted(
                  header.block().grid().source(),
                  String.join(", and ", guesses),
                  Rules.advice("FIELD = HEADER")));
    }
  }
}
