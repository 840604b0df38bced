package org.fieldready.records.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a record was read.
 *
 * @param source the file, and the sheet if it has any
 * @param row counted from 1
 * @param columns for each field, where it stands, as a phrase such as {@code column C "meter"}
 * @param mayBeUnfinished whether missing values are to be filled in later, and so are no reason to
 *     refuse it
 * @param details by header, the row's cells in the columns that are not used
 */
public record Origin(
    String source,
    int row,
    Map<String, String> columns,
    boolean mayBeUnfinished,
    Map<String, String> details) {
  public static final Origin NONE = new Origin("the presets", 0, Map.of(), true);

  /** The detail that numbers the rows of one source, and means nothing in another. */
  public static final String ROW_NUMBER = "#";

  public Origin(String source, int row, Map<String, String> columns, boolean mayBeUnfinished) {
    this(source, row, columns, mayBeUnfinished, Map.of());
  }

  public String place() {
    return row == 0 ? source : source + ", row " + row;
  }

  public String place(String field) {
    return columns.containsKey(field) ? place() + ", " + columns.get(field) : place();
  }

  /** The same place, with one more detail. */
  Origin with(String header, String text) {
    Map<String, String> more = new HashMap<>(details);
    more.put(header, text);
    return new Origin(source, row, columns, mayBeUnfinished, more);
  }

  /** The headers of the unused columns that both rows have, and in which they differ. */
  public List<String> differences(Origin other) {
    return details.keySet().stream()
        .filter(header -> source.equals(other.source) || !header.equals(ROW_NUMBER))
        .filter(other.details::containsKey)
        .filter(
            header ->
                !String.valueOf(details.get(header)).equalsIgnoreCase(other.details.get(header)))
        .sorted()
        .toList();
  }
}
