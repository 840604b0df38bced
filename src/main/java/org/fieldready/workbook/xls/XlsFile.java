package org.fieldready.workbook.xls;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.PrecisionRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.CellFormats;
import org.fieldready.workbook.Damage;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.WorkbookFile;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.jspecify.annotations.Nullable;

/** An Excel 97–2003 workbook, read and written through POI's user model. */
public final class XlsFile implements WorkbookFile {
  private final byte[] bytes;
  private final HSSFWorkbook workbook;
  private final Limits limits = new Limits();
  private final Book book;

  private XlsFile(byte[] bytes, HSSFWorkbook workbook) throws FileException {
    this.bytes = bytes;
    this.workbook = workbook;
    List<Worksheet> sheets = new ArrayList<>();
    for (Sheet sheet : workbook) {
      sheets.add(readSheet(sheet));
    }
    boolean roundsAsShown =
        workbook.getInternalWorkbook().findFirstRecordBySid(PrecisionRecord.sid)
                instanceof PrecisionRecord precision
            && !precision.getFullPrecision();
    book =
        new Book(
            sheets,
            readNames(),
            List.of(),
            new Book.Settings(
                SpreadsheetVersion.EXCEL97.getMaxRows(),
                workbook.getInternalWorkbook().isUsing1904DateWindowing(),
                roundsAsShown));
  }

  public static XlsFile read(byte[] bytes) throws FileException {
    try {
      POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes));
      if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw encrypted();
      }
      return new XlsFile(bytes, new HSSFWorkbook(container, true));
    } catch (FileException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw encrypted();
    } catch (OldExcelFormatException e) {
      throw new FileException(
          "it is a workbook of Excel 95 or older", "Save it from Excel as .xlsx.");
    } catch (IOException | RuntimeException e) {
      throw Damage.of("it is an older Office file with no readable sheets", e);
    }
  }

  @Override
  public Book book() {
    return book;
  }

  @Override
  public boolean isSigned() {
    return Stream.of("_signatures", "_xmlsignatures")
        .anyMatch(workbook.getDirectory()::hasEntryCaseInsensitive);
  }

  @Override
  public CellFormats formatsOf(Worksheet sheet) {
    Sheet source = workbook.getSheetAt(book.sheets().indexOf(sheet));
    return (row, column) ->
        Optional.ofNullable(source.getRow(row))
            .map(cells -> cells.getCell(column))
            .map(cell -> cell.getCellStyle().getDataFormatString())
            .orElse("");
  }

  @Override
  public byte[] edited(Map<Worksheet, List<CellEdit>> edits, boolean needsHost) throws IOException {
    boolean changed = edits.values().stream().anyMatch(cells -> !cells.isEmpty());
    if (!changed && !needsHost) {
      return bytes;
    }
    edits.forEach(
        (sheet, cells) -> {
          Sheet target = workbook.getSheetAt(book.sheets().indexOf(sheet));
          cells.forEach(
              edit ->
                  write(
                      CellUtil.getCell(CellUtil.getRow(edit.row(), target), edit.column()),
                      edit.value()));
        });
    workbook.forEach(sheet -> sheet.setForceFormulaRecalculation(needsHost));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      workbook.write(out);
      // POI writes the whole file anew, and can turn a slight flaw into one that nothing opens.
      return read(out.toByteArray()).bytes;
    } catch (FileException | RuntimeException e) {
      throw Damage.of("some of its records cannot be written back", e);
    }
  }

  private static FileException encrypted() {
    return new FileException(
        "the workbook is encrypted with a password",
        "Open it in Excel and save a copy without the password.");
  }

  private Worksheet readSheet(Sheet source) throws FileException {
    Worksheet sheet = new Worksheet(source.getSheetName());
    for (Formula table : DataTables.in((HSSFSheet) source)) {
      limits.addFormula();
      limits.addCells(table.area().size());
      sheet.add(table);
    }
    for (Row row : source) {
      if (row.getZeroHeight()) {
        sheet.hide(row.getRowNum());
      }
      for (Cell cell : row) {
        limits.addCells(1);
        if (cell.getCellType() != CellType.BLANK) {
          sheet.store(row.getRowNum(), cell.getColumnIndex(), value(cell));
        }
        if (cell.getCellType() == CellType.FORMULA
            && sheet.formulaNumber(row.getRowNum(), cell.getColumnIndex()) < 0) {
          limits.addFormula();
          sheet.add(formula(cell));
        }
      }
    }
    // 0x009B is the FILTERMODE record, for which POI has no class.
    if (((HSSFSheet) source).getSheet().findFirstRecordBySid((short) 0x009B) != null) {
      sheet.markFiltered();
    }
    return sheet;
  }

  private static Formula formula(Cell cell) {
    String text = textOrNone(cell::getCellFormula);
    if (!cell.isPartOfArrayFormulaGroup()) {
      return Formula.of(
          Formula.Kind.PLAIN, text, Area.cell(cell.getRowIndex(), cell.getColumnIndex()));
    }
    CellRangeAddress range = cell.getArrayFormulaRange();
    return Formula.of(
        Formula.Kind.ARRAY,
        text,
        new Area(
            range.getFirstRow(),
            range.getFirstColumn(),
            range.getLastRow(),
            range.getLastColumn()));
  }

  private List<DefinedName> readNames() {
    return workbook.getAllNames().stream()
        .filter(name -> !name.isFunctionName())
        .map(
            name ->
                new DefinedName(
                    name.getNameName(),
                    name.getSheetIndex(),
                    textOrNone(name::getRefersToFormula),
                    ""))
        .toList();
  }

  /** POI cannot spell every stored formula. An empty text makes the engine decline the cell. */
  private static String textOrNone(Supplier<@Nullable String> formula) {
    try {
      return requireNonNullElse(formula.get(), "");
    } catch (RuntimeException e) {
      return "";
    }
  }

  private static Scalar value(Cell cell) {
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC -> Num.of(cell.getNumericCellValue());
      case STRING -> new Text(cell.getStringCellValue());
      case BOOLEAN -> Bool.of(cell.getBooleanCellValue());
      case ERROR ->
          ErrorCode.parse(FormulaError.forInt(cell.getErrorCellValue()).getString())
              .orElse(ErrorCode.VALUE)
              .value();
      default -> Empty.BLANK;
    };
  }

  private static void write(Cell cell, Scalar value) {
    if (value instanceof Num number) {
      cell.setCellValue(number.value());
    } else if (value instanceof Text text) {
      cell.setCellValue(text.value());
    } else if (value instanceof Bool flag) {
      cell.setCellValue(flag.isTrue());
    } else if (value instanceof ErrorValue error) {
      ((HSSFCell) cell).setCellErrorValue(FormulaError.forString(error.code().text()));
    }
  }
}
