package org.fieldready.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFBorderFormatting;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFDataValidationConstraint;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.fieldready.model.numeric.Decimals;
import org.fieldready.workbook.formula.Area;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDataValidation;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STDataValidationType;

/** All that a sheet has besides its cells and charts: widths, panes, marks and validation. */
final class SheetFrame {
  private static final int LONGEST_PROMPT_TITLE = 32;

  private final Page page;
  private final XSSFSheet sheet;

  SheetFrame(Page page, XSSFSheet sheet) {
    this.page = page;
    this.sheet = sheet;
  }

  void write() {
    for (int column = 0; column < page.columnCount(); column++) {
      sheet.setColumnWidth(column, page.width(column, column) * 256);
    }
    for (ColumnBlock block : page.blocks) {
      if (block.lastColumn() > block.column) {
        for (int row = block.top; row < block.top + block.rows; row++) {
          sheet.addMergedRegionUnsafe(range(new Area(row, block.column, row, block.lastColumn())));
        }
      }
      addMarks(block);
      Optional.ofNullable(block.validation).ifPresent(rule -> addValidation(block, rule));
    }
    Table main = page.mainTable;
    if (main != null) {
      sheet.createFreezePane(page.frozenColumns, main.headerRow() + 1);
    }
    rankMarks();
    if (sheet.getCTWorksheet().isSetDataValidations()) {
      sheet
          .getCTWorksheet()
          .getDataValidations()
          .getDataValidationList()
          .forEach(SheetFrame::dropDefaults);
    }
    page.design.filterOf(page).ifPresent(area -> sheet.setAutoFilter(range(area)));
    sheet.setDisplayGridlines(page.isHidden);
    sheet.setTabColor((page.takesInput ? Colour.ORANGE : Colour.GREEN).xssf());
    if (page.isHidden) {
      sheet.getWorkbook().setSheetHidden(sheet.getWorkbook().getSheetIndex(sheet), true);
    }
    if (!page.takesInput && !page.cells.formulas().isEmpty()) {
      protect();
    }
  }

  /** Sorting or typing over results would part rows from their inputs. There is no password. */
  private void protect() {
    sheet.enableLocking();
    sheet.lockAutoFilter(false);
    sheet.lockFormatCells(false);
    sheet.lockFormatColumns(false);
    sheet.lockFormatRows(false);
  }

  private void addMarks(ColumnBlock block) {
    List<XSSFConditionalFormattingRule> rules = new ArrayList<>();
    block.marks.forEach(mark -> rules.add(markOf(block, mark)));
    if (block.isInputColumn()) {
      rules.add(grid());
    }
    if (!rules.isEmpty()) {
      // POI takes no more than three rules at once.
      var formatting = sheet.getSheetConditionalFormatting();
      int index =
          formatting.addConditionalFormatting(
              new CellRangeAddress[] {
                range(Area.sized(block.top, block.column, block.rows, block.markedColumns))
              },
              rules.get(0));
      rules.stream().skip(1).forEach(formatting.getConditionalFormattingAt(index)::addRule);
    }
  }

  /** Each rule of a sheet must have a priority of its own, which POI gives only to the first. */
  private void rankMarks() {
    int priority = 0;
    for (var formatting : sheet.getCTWorksheet().getConditionalFormattingList()) {
      for (var rule : formatting.getCfRuleList()) {
        rule.setPriority(++priority);
      }
    }
  }

  /** The borders of input cells, in the form that {@link Printing} needs. */
  private XSSFConditionalFormattingRule grid() {
    XSSFConditionalFormattingRule rule =
        sheet.getSheetConditionalFormatting().createConditionalFormattingRule("1=1");
    XSSFBorderFormatting borders = rule.createBorderFormatting();
    borders.setBorderRight(BorderStyle.THIN);
    borders.setRightBorderColor(Colour.RULE.xssf());
    borders.setBorderBottom(BorderStyle.THIN);
    borders.setBottomBorderColor(Colour.RULE.xssf());
    return rule;
  }

  private XSSFConditionalFormattingRule markOf(ColumnBlock block, ColumnBlock.Mark mark) {
    XSSFConditionalFormattingRule rule =
        sheet
            .getSheetConditionalFormatting()
            .createConditionalFormattingRule(new Notation(block, 0).resolve(mark.condition()));
    rule.createFontFormatting().setFontColor(mark.tone().ink.xssf());
    // POI drops the colour's first byte here, which the schema requires.
    rule.getFontFormatting().getFontColor().setRGB(mark.tone().ink.xssf().getARGB());
    rule.createPatternFormatting().setFillBackgroundColor(mark.tone().fill.xssf());
    return rule;
  }

  private void addValidation(ColumnBlock block, Validation rule) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    DataValidationConstraint constraint =
        new XSSFDataValidationConstraint(DataValidationConstraint.ValidationType.ANY, "");
    boolean refuses = false;
    if (rule.allowed() instanceof Validation.Between range) {
      constraint =
          helper.createDecimalConstraint(
              DataValidationConstraint.OperatorType.BETWEEN,
              Decimals.exact(range.least()),
              Decimals.exact(range.most()));
      refuses = true;
    } else if (rule.allowed() instanceof Validation.OneOf list) {
      constraint = helper.createExplicitListConstraint(list.words().toArray(String[]::new));
      refuses = list.isClosed();
    } else if (rule.allowed() instanceof Validation.FromColumn source) {
      constraint = helper.createFormulaListConstraint(page.design.block(source.column()).address());
    }
    DataValidation validation =
        helper.createValidation(
            constraint,
            new CellRangeAddressList(
                block.top, block.top + block.rows - 1, block.column, block.column));
    String title = rule.title().length() > LONGEST_PROMPT_TITLE ? "" : rule.title();
    validation.createPromptBox(title, rule.help());
    validation.setShowPromptBox(true);
    validation.createErrorBox(title, rule.refusal());
    validation.setShowErrorBox(refuses);
    sheet.addValidationData(validation);
  }

  /** POI spells out what Excel leaves unsaid. */
  private static void dropDefaults(CTDataValidation validation) {
    validation.unsetErrorStyle();
    if (validation.isSetOperator()) {
      validation.unsetOperator();
    }
    if (validation.getType() == STDataValidationType.NONE) {
      validation.unsetType();
    }
  }

  private static CellRangeAddress range(Area area) {
    return new CellRangeAddress(area.top(), area.bottom(), area.left(), area.right());
  }
}
