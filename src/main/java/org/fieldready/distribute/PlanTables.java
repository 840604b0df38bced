package org.fieldready.distribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.engine.Recalculation;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Published;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Origin;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;

/** The calculated tables of a fleet plan, found by the hidden names that its template published. */
final class PlanTables {
  static final String REMAKE =
      "Make it again from its inputs: fieldready template fleet-plan --from PLAN.xlsx -o NEW.xlsx.";

  private final Published names;
  private final Recalculation results;

  PlanTables(Book book) throws IOException {
    names = new Published(book);
    results = Recalculation.of(book);
  }

  /**
   * The rows of an input table that are in use, with these columns, which are named as {@code
   * table_column}.
   */
  List<Entry> rows(String input, Stream<String> columns) throws FileException {
    Published.Place header = place("input_" + input);
    List<Entry> all = all(Stream.concat(Stream.of(input + "_farm", input + "_problem"), columns));
    return IntStream.range(0, all.size())
        .mapToObj(
            row ->
                new Entry(
                    all.get(row).values(),
                    new Origin(
                        header.sheet().name(), header.area().top() + row + 2, Map.of(), false)))
        .filter(row -> row.has("farm") || row.has("machine") || row.has("problem"))
        .toList();
  }

  /** All the rows of columns that stand side by side, the blank ones too. */
  List<Entry> all(Stream<String> columns) throws FileException {
    List<Map<String, Scalar>> rows = new ArrayList<>();
    for (String column : columns.toList()) {
      List<Scalar> values = values(column);
      if (rows.isEmpty()) {
        values.forEach(unused -> rows.add(new HashMap<>()));
      } else if (values.size() != rows.size()) {
        throw new FileException("rows were added to or deleted from its results", REMAKE);
      }
      String field = column.substring(column.indexOf('_') + 1);
      for (int row = 0; row < values.size(); row++) {
        if (!values.get(row).equals(Text.EMPTY) && !values.get(row).equals(Empty.BLANK)) {
          rows.get(row).put(field, values.get(row));
        }
      }
    }
    return rows.stream().map(values -> new Entry(values, Origin.NONE)).toList();
  }

  /** Refuses a plan that has stopped its results, in its own words. */
  void requireRunning() throws FileException {
    if (values("workbook_stop").get(0) instanceof Text reason && !reason.value().isEmpty()) {
      throw new FileException(
          "its overview says: " + reason.value().replaceAll("\\.$", ""),
          "Then run this command again.");
    }
  }

  /** Refuses a plan with entries that its formulas do not read, since they could be any farm's. */
  void requireAllCounted() throws FileException {
    if (!values("totals_beyond").equals(List.of(Num.of(0)))) {
      throw new FileException("it has entries below the last row that its formulas count", REMAKE);
    }
  }

  private List<Scalar> values(String name) throws FileException {
    Published.Place place = place(name);
    List<Scalar> values = new ArrayList<>();
    for (int row = place.area().top(); row <= place.area().bottom(); row++) {
      int column = place.area().left();
      Optional<Formula> formula = place.sheet().formulaAt(row, column);
      if (formula.isEmpty() || !results.isCalculated(place.sheet(), formula.get())) {
        throw new FileException(
            place.sheet().name()
                + "!"
                + Area.cellName(row, column)
                + (formula.isEmpty()
                    ? " holds no formula, so its result may be stale"
                    : " cannot be calculated; recalc --check says why"),
            REMAKE);
      }
      values.add(results.valueAt(place.sheet(), row, column));
    }
    return values;
  }

  private Published.Place place(String name) throws FileException {
    return names
        .place(name)
        .orElseThrow(() -> new FileException("a sheet or a column of it was deleted", REMAKE));
  }
}
