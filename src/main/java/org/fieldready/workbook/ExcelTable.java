package org.fieldready.workbook;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.TableReference;
import org.fieldready.workbook.formula.TableReference.Part;

/** A table on a sheet, which formulas may refer to by the names of its columns. */
public record ExcelTable(
    String name, int sheet, Area area, int headerRows, int totalRows, List<String> columns) {
  /** The cells that a reference means in a formula on the given row. */
  public Area select(TableReference reference, int formulaRow) {
    Set<Part> parts = reference.parts();
    int firstData = area.top() + headerRows;
    int lastData = area.bottom() - totalRows;
    int top =
        parts.contains(Part.HEADERS)
            ? area.top()
            : parts.contains(Part.DATA) ? firstData : lastData + 1;
    int bottom =
        parts.contains(Part.TOTALS)
            ? area.bottom()
            : parts.contains(Part.DATA) ? lastData : firstData - 1;
    if (parts.contains(Part.THIS_ROW)) {
      ErrorCode.VALUE.unless(formulaRow >= firstData && formulaRow <= lastData);
      top = formulaRow;
      bottom = formulaRow;
    }
    ErrorCode.REF.unless(top <= bottom);
    IntSummaryStatistics picked =
        reference.columns().stream().mapToInt(this::column).summaryStatistics();
    return picked.getCount() == 0
        ? new Area(top, area.left(), bottom, area.right())
        : new Area(top, picked.getMin(), bottom, picked.getMax());
  }

  /** Whether it has all the columns that a reference names. */
  public boolean has(TableReference reference) {
    return reference.columns().stream().allMatch(title -> find(title).isPresent());
  }

  private int column(String title) {
    return area.left()
        + find(title)
            .orElseThrow(
                () ->
                    new Declined(
                        "the table " + name + " has no column \"" + title + "\"",
                        "Correct the column's name."));
  }

  private OptionalInt find(String title) {
    return IntStream.range(0, Math.min(columns.size(), area.columns()))
        .filter(i -> columns.get(i).strip().equalsIgnoreCase(title.strip()))
        .findFirst();
  }
}
