package org.fieldready.records.schema;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.model.numeric.Decimals;

/** One record: its values by field, and where it was read. */
public record Entry(Map<String, Scalar> values, Origin origin) {
  /** The records in groups that agree in these fields, in the order in which they come. */
  public static Map<List<String>, List<Entry>> grouped(List<Entry> entries, String... fields) {
    return entries.stream()
        .collect(
            groupingBy(
                entry -> entry.key(fields), LinkedHashMap::new, toCollection(ArrayList::new)));
  }

  /** The {@linkplain #key key} of a record that has these texts. */
  public static List<String> keyOf(String... texts) {
    return Arrays.stream(texts).map(text -> text.toLowerCase(Locale.ROOT)).toList();
  }

  /** The sum of a field, over the records that have a number in it. */
  public static double sum(List<Entry> entries, String field) {
    return entries.stream().mapToDouble(it -> it.number(field)).filter(Double::isFinite).sum();
  }

  public Scalar get(String field) {
    return values.getOrDefault(field, Empty.BLANK);
  }

  public boolean has(String field) {
    return values.containsKey(field);
  }

  /** The value as text; empty if there is none. */
  public String text(String field) {
    Scalar value = get(field);
    return value instanceof Text text
        ? text.value()
        : value instanceof Empty ? "" : value.describe();
  }

  /** The number; NaN if there is none. */
  public double number(String field) {
    return get(field) instanceof Num number ? number.value() : Double.NaN;
  }

  /** What is equal for all records that agree in these fields, whatever their letter case. */
  public List<String> key(String... fields) {
    return keyOf(Arrays.stream(fields).map(this::text).toArray(String[]::new));
  }

  public Entry with(String field, Scalar value) {
    Map<String, Scalar> changed = new HashMap<>(values);
    if (value instanceof Empty) {
      changed.remove(field);
    } else {
      changed.put(field, value);
    }
    return new Entry(changed, origin);
  }

  /** The number, at the digits that a sheet shows; none for NaN. */
  public Entry with(String field, double number) {
    return with(
        field, Double.isFinite(number) ? Num.of(Decimals.of(number).doubleValue()) : Empty.BLANK);
  }

  /** A record with only these of its fields. */
  public Entry only(String... fields) {
    return new Entry(
        Arrays.stream(fields).filter(this::has).collect(toMap(field -> field, this::get)), origin);
  }

  /** The same, as a row that is no repeat of any other in its source. */
  public Entry numbered() {
    return withDetail(Origin.ROW_NUMBER, String.valueOf(origin.row()));
  }

  /** The same, as if an unused column held this text. */
  public Entry withDetail(String header, String text) {
    return new Entry(values, origin.with(header, text));
  }

  public Entry unfinished() {
    return new Entry(
        values,
        new Origin(origin.source(), origin.row(), origin.columns(), true, origin.details()));
  }
}
