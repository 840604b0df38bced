package org.fieldready.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Makes and reads workbooks through POI's user model. Text that begins with = is a formula. */
public final class TestBook {
  private final Workbook workbook;
  private Sheet sheet;

  public TestBook() {
    this(new XSSFWorkbook());
  }

  public TestBook(Workbook workbook) {
    this.workbook = workbook;
    sheet =
        workbook.getNumberOfSheets() == 0 ? workbook.createSheet("Data") : workbook.getSheetAt(0);
    if (workbook instanceof XSSFWorkbook xssf) {
      xssf.setCellFormulaValidation(false);
    }
  }

  public static TestBook open(Path file) throws IOException {
    return open(Files.readAllBytes(file));
  }

  /** Opens a workbook with its hidden sheets empty, which in a template is far quicker. */
  public static TestBook openVisible(Path file) throws IOException {
    Parts parts = Parts.of(file);
    parts.takeHiddenSheets();
    return open(parts.toBytes());
  }

  static TestBook open(byte[] file) throws IOException {
    return new TestBook(WorkbookFactory.create(new ByteArrayInputStream(file)));
  }

  public Workbook poi() {
    return workbook;
  }

  public TestBook sheet(String name) {
    sheet = workbook.getSheet(name) == null ? workbook.createSheet(name) : workbook.getSheet(name);
    return this;
  }

  /** Fills cells downwards; null leaves one blank. */
  public TestBook put(String first, Object... values) {
    CellReference start = new CellReference(first);
    for (int i = 0; i < values.length; i++) {
      set(cell(start.getRow() + i, start.getCol()), values[i]);
    }
    return this;
  }

  /** Types into a row of an input table, counted from 0, under one of its labels. */
  public TestBook under(String sheetName, String label, int row, Object value) {
    for (Cell header : poi().getSheet(sheetName).getRow(2)) {
      if (header.getStringCellValue().equals(label)) {
        return sheet(sheetName)
            .put(new CellReference(3 + row, header.getColumnIndex()).formatAsString(), value);
      }
    }
    throw new IllegalArgumentException(sheetName + " has no column " + label);
  }

  public TestBook row(String first, Object... values) {
    CellReference start = new CellReference(first);
    for (int i = 0; i < values.length; i++) {
      set(cell(start.getRow(), start.getCol() + i), values[i]);
    }
    return this;
  }

  /** Gives a formula cell a stored result. */
  public TestBook stored(String address, double result) {
    cell(address).setCellValue(result);
    return this;
  }

  public TestBook array(String range, String formula) {
    sheet.setArrayFormula("0", CellRangeAddress.valueOf(range));
    ((XSSFCell) cell(range.split(":")[0])).getCTCell().getF().setStringValue(formula);
    return this;
  }

  public TestBook spill(String range, String formula) {
    ((XSSFCell) array(range, formula).cell(range.split(":")[0])).getCTCell().setCm(1);
    return this;
  }

  /** Makes a what-if table, as Excel stores one. Either input may be null. */
  public TestBook dataTable(String range, String rowInput, String columnInput) {
    CTCellFormula table = ((XSSFCell) cell(range.split(":")[0])).getCTCell().addNewF();
    table.setT(STCellFormulaType.DATA_TABLE);
    table.setRef(range);
    table.setDtr(rowInput != null);
    table.setR1(rowInput != null ? rowInput : columnInput);
    if (rowInput != null && columnInput != null) {
      table.setDt2D(true);
      table.setR2(columnInput);
    }
    return this;
  }

  public TestBook table(String name, String range) {
    XSSFTable table =
        ((XSSFSheet) sheet).createTable(new AreaReference(range, SpreadsheetVersion.EXCEL2007));
    table.setName(name);
    table.setDisplayName(name);
    return this;
  }

  public TestBook name(String name, String formula) {
    Name defined = workbook.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(formula);
    return this;
  }

  public Path save(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }

  /** What a cell stores: a Double, a String, a Boolean, an error's text, or null. */
  public Object get(String address) {
    return valueOf(cell(address));
  }

  public double number(String address) {
    assertThat(get(address)).as(address).isInstanceOf(Double.class);
    return (Double) get(address);
  }

  /** The stored values of a range, as {@code eval -} would print them. */
  public String printed(String range) {
    CellRangeAddress area = CellRangeAddress.valueOf(range);
    return IntStream.rangeClosed(area.getFirstRow(), area.getLastRow())
        .mapToObj(
            row ->
                IntStream.rangeClosed(area.getFirstColumn(), area.getLastColumn())
                    .mapToObj(column -> String.valueOf(valueOf(cell(row, column))))
                    .collect(joining(",")))
        .collect(joining(";"));
  }

  public Cell cell(String address) {
    CellReference reference = new CellReference(address);
    return cell(reference.getRow(), reference.getCol());
  }

  private Cell cell(int row, int column) {
    Row line = sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row);
    return line.getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
  }

  public static Object valueOf(Cell cell) {
    if (cell instanceof XSSFCell xssf
        && !xssf.getCTCell().isSetV()
        && !xssf.getCTCell().isSetIs()) {
      return null;
    }
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC -> cell.getNumericCellValue();
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue();
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> null;
    };
  }

  public static void set(Cell cell, Object value) {
    cell.setBlank();
    if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      cell.setCellValue(flag);
    } else if (value instanceof LocalDate date) {
      cell.setCellValue(date);
    } else if (value instanceof String text && text.startsWith("=")) {
      cell.setCellFormula(text.substring(1));
    } else if (value instanceof String text) {
      cell.setCellValue(text);
    }
  }
}
