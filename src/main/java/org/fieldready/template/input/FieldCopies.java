package org.fieldready.template.input;

import java.util.List;
import java.util.Optional;
import org.fieldready.layout.ColumnBlock;
import org.fieldready.layout.Table;

/** The columns of an input table's hidden copy that hold its fields, tidied and filled in. */
record FieldCopies(Table sheet, Table copy, List<InputField> fields, Blanks blanks) {
  /** The fields come last and side by side, so that one can be picked by its number. */
  void add() {
    fields.stream()
        .filter(field -> blanks.fallbacks().containsKey(field.id()))
        .forEach(this::addTyped);
    for (InputField field : fields) {
      String fallback = blanks.fallbacks().get(field.id());
      if (fallback == null) {
        addTyped(field);
      } else {
        String formula =
            "IF({%1$s}=\"\",%2$s,{%1$s})".formatted(blanks.typed(field.id()), fallback);
        copy.when(InputTable.USED, used -> used.column(field.id(), formula));
      }
    }
  }

  private void addTyped(InputField field) {
    ColumnBlock column = sheet.block(field.id());
    String value = field.copyOf("INDEX(" + column.wholeColumnsTo(column) + ",{line})");
    copy.when("{line}>0", filled -> filled.column(blanks.typed(field.id()), value));
  }

  /** A formula for the number of the first field that is wrong in itself, or for a blank. */
  String firstFaultyField() {
    String first = "\"\"";
    for (int number = fields.size(); number > 0; number--) {
      Optional<String> isFaulty = fields.get(number - 1).isFaulty();
      if (isFaulty.isPresent()) {
        first = "IF(%s,%s,%s)".formatted(isFaulty.get(), number, first);
      }
    }
    return first;
  }
}
