package org.fieldready.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PaperSize;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFPrintSetup;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Reference;

/**
 * How a page goes on paper.
 *
 * <p>Excel follows a print area that is a formula, so it can end at the last filled row.
 * LibreOffice ignores such an area, but leaves out every page with no formula, value or border on
 * it. So a table of inputs is printed without its column of checks, and has no borders of its own.
 */
final class Printing {
  private static final int WIDEST_PORTRAIT = 150;

  /** A row is about as high as this many characters are wide. */
  private static final int CHARACTERS_PER_ROW = 3;

  private static final double POINTS_PER_CHARACTER = 5.7;
  private static final int MOST_ROWS_ON_ONE_PAGE = 80;
  private static final double MARGIN_INCHES = 0.5;
  private static final double FOOTER_INCHES = 0.25;

  private final Page page;
  private final XSSFSheet sheet;
  private final List<ColumnBlock> inputs;

  Printing(Page page, XSSFSheet sheet) {
    this.page = page;
    this.sheet = sheet;
    inputs = page.blocks.stream().filter(ColumnBlock::isInputColumn).toList();
  }

  void setUp() {
    XSSFPrintSetup setup = sheet.getPrintSetup();
    setup.setPaperSize(PaperSize.A4_PAPER);
    // A page break must not cut a chart in two.
    boolean isOneSheet =
        page.oneSheet != null
            || (!page.chartRows.isEmpty() && page.nextRow() <= MOST_ROWS_ON_ONE_PAGE);
    Optional<PaperFit> fit = isOneSheet ? Optional.empty() : foot().flatMap(this::fitOnPaper);
    setup.setLandscape(
        fit.map(found -> found.orientation() == Orientation.LANDSCAPE)
            .orElse(isLandscape(isOneSheet)));
    setup.setFitWidth((short) 1);
    setup.setFitHeight(fit.map(PaperFit::sheets).orElse(isOneSheet ? 1 : 0).shortValue());
    page.chartRows.stream()
        .filter(charts -> !isOneSheet && charts.top() > MOST_ROWS_ON_ONE_PAGE / 2)
        .forEach(charts -> sheet.setRowBreak(charts.top() - 1));
    sheet.setFitToPage(true);
    List.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP, PageMargin.BOTTOM)
        .forEach(side -> sheet.setMargin(side, MARGIN_INCHES));
    sheet.setMargin(PageMargin.FOOTER, FOOTER_INCHES);
    sheet.getFooter().setCenter("&A · &P");
    Table main = page.mainTable;
    if (main != null) {
      sheet.setRepeatingRows(new CellRangeAddress(main.headerRow(), main.headerRow(), -1, -1));
    }
    area().ifPresent(this::setArea);
  }

  private boolean isLandscape(boolean isOneSheet) {
    if (page.oneSheet != null) {
      return page.oneSheet == Orientation.LANDSCAPE;
    }
    int width = page.width(0, lastColumn());
    return width > WIDEST_PORTRAIT
        && (isOneSheet ? width > CHARACTERS_PER_ROW * page.nextRow() : page.chartRows.isEmpty());
  }

  private Optional<String> area() {
    if (!inputs.isEmpty() && !page.design.isForExcelAlone) {
      return Optional.of(address(Area.sized(0, 0, Area.MAX_ROWS, lastColumn() + 1)));
    }
    return foot().map(this::downToLastFilledRow);
  }

  /** The first column of the table with which the page ends, if it ends with one. */
  private Optional<ColumnBlock> foot() {
    return page.blocks.stream()
        .filter(block -> !page.isHidden && block.rows > 1)
        .filter(block -> block.top + block.rows == page.nextRow())
        .findFirst();
  }

  private Optional<PaperFit> fitOnPaper(ColumnBlock foot) {
    int filled =
        (int) IntStream.range(0, foot.rows).filter(row -> !foot.shown(row).isEmpty()).count();
    if (!inputs.isEmpty() || page.design.isForExcelAlone || filled == foot.rows) {
      return Optional.empty();
    }
    RowHeights heights = new RowHeights(page);
    return PaperFit.of(
        new PaperFit.Size(
            page.width() * POINTS_PER_CHARACTER,
            heights.above(page.nextRow()),
            heights.above(foot.top + filled),
            heights.of(foot.top - 1)));
  }

  private String downToLastFilledRow(ColumnBlock foot) {
    String cells = address(Area.sized(foot.top, 0, foot.rows, lastColumn() + 1));
    return "%s:INDEX(%s,MAX(ROW(%s),(%4$s<>\"\")*ROW(%4$s)))"
        .formatted(
            address(Area.cell(0, 0)),
            address(Area.sized(0, lastColumn(), Area.MAX_ROWS, 1)),
            foot.header(),
            cells);
  }

  private int lastColumn() {
    return inputs.isEmpty() ? page.columnCount() - 1 : inputs.get(inputs.size() - 1).column;
  }

  private String address(Area area) {
    return page.prefix() + Reference.fixed(area);
  }

  private void setArea(String formula) {
    XSSFName name = sheet.getWorkbook().createName();
    name.setSheetIndex(sheet.getWorkbook().getSheetIndex(sheet));
    name.setNameName(XSSFName.BUILTIN_PRINT_AREA);
    name.setRefersToFormula(formula);
  }
}
