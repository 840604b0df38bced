package org.fieldready.workbook.xls;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.TableRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.workbook.DataTable;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;

/** Finds the what-if tables of a sheet, which POI's user model does not show. */
final class DataTables {
  private static final int FIRST_DELETED = 0x10;
  private static final int SECOND_DELETED = 0x20;

  private DataTables() {}

  static List<Formula> in(HSSFSheet sheet) {
    List<Formula> tables = new ArrayList<>();
    sheet
        .getSheet()
        .getRowsAggregate()
        .visitContainedRecords(
            found -> {
              if (found instanceof TableRecord table) {
                tables.add(formulaOf(table));
              }
            });
    return tables;
  }

  /** POI's names mislead: its "row" is the first input, and "one not two" means two. */
  private static Formula formulaOf(TableRecord table) {
    String first = input(table, FIRST_DELETED, table.getRowInputRow(), table.getColInputRow());
    String second = input(table, SECOND_DELETED, table.getRowInputCol(), table.getColInputCol());
    return DataTable.formula(
        new Area(
            table.getFirstRow(), table.getFirstColumn(), table.getLastRow(), table.getLastColumn()),
        first,
        table.isOneNotTwoVar() ? second : "",
        table.isRowOrColInpCell());
  }

  private static String input(TableRecord table, int deleted, int row, int column) {
    return (table.getFlags() & deleted) != 0
        ? ErrorCode.REF.text()
        : Area.cellName(row & 0xFFFF, column & 0xFF);
  }
}
