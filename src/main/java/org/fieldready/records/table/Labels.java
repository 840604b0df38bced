package org.fieldready.records.table;

import static java.util.stream.Collectors.joining;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.RecordType;
import org.fieldready.support.Language;
import org.fieldready.support.Words;

/** Fields and amounts as messages show them. */
public final class Labels {
  private static final Words ENGLISH = new Words(Language.EN, "records");

  private Labels() {}

  public static String quoted(RecordType type, List<Field> fields) {
    return fields.stream().map(field -> '"' + of(type, field.id()) + '"').collect(joining(", "));
  }

  /** Such as 1,800 or 6.51. */
  public static String amount(double value) {
    return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }

  public static String total(List<Entry> entries, String field) {
    return amount(Entry.sum(entries, field));
  }

  static String of(RecordType type, String field) {
    return ENGLISH.get(type.id() + "." + field);
  }

  /** The field's key in a mapping. */
  public static String key(RecordType type, String field) {
    return of(type, field).replaceFirst(" \\(.*", "").toLowerCase(Locale.ROOT);
  }
}
