package org.fieldready.template;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Table;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.schema.RecordType;

/** Tells whether the invented sample is still there: half the rows of any table, in any order. */
final class SampleTrace {
  private final Design design;
  private final List<String> conditions = new ArrayList<>();

  SampleTrace(Design design) {
    this.design = design;
  }

  /** Keeps a hidden copy of a table's sample. Names alone would not tell it from real rows. */
  void remember(RecordType type, List<Entry> sample) {
    List<Field> telling =
        type.fields().stream()
            .filter(field -> field.quantity().isNumber() || field.quantity() == Quantity.NAME)
            .filter(field -> sample.stream().allMatch(entry -> entry.has(field.id())))
            .toList();
    if (sample.isEmpty()
        || telling.stream()
            .noneMatch(
                field -> field.quantity().isNumber() && field.need() != Field.Need.OPTIONAL)) {
      return;
    }
    String id = type.id() + "Sample";
    Table copy = design.hiddenPage("checks").table(id, sample.size());
    for (Field field : telling) {
      copy.values(
          field.id(), Format.GENERAL, sample.stream().map(entry -> entry.get(field.id())).toList());
    }
    copy.column(
        "isThere",
        telling.stream()
            .map(field -> "[%1$s.%2$s],{%2$s}".formatted(type.id(), field.id()))
            .collect(joining(",", "MIN(1,COUNTIFS(", "))")));
    conditions.add("AVERAGE([" + id + ".isThere])>=0.5");
  }

  String condition() {
    return conditions.isEmpty() ? "FALSE" : "OR(" + String.join(",", conditions) + ")";
  }
}
