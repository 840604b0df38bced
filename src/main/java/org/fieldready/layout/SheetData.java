package org.fieldready.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.xssf.model.SharedStringsTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.FormulaTexts;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Sharing;
import org.fieldready.workbook.xlsx.StoredText;

/**
 * The rows of one page, as XML. A formula that fills a column is stored once, where Excel would do
 * so.
 */
final class SheetData {
  private static final String NO_CELLS = "<sheetData/>";

  private final Page page;
  private final RowHeights heights;
  private final List<ColumnBlock> blocks;
  private final int[] styles;
  private final Set<ColumnBlock> sharing;
  private final FormulaTexts texts = new FormulaTexts();
  private final Map<Scalar, Integer> strings = new HashMap<>();
  private final Map<ColumnBlock, Integer> titled = new HashMap<>();

  /** Enters the page's styles and texts in the workbook. */
  SheetData(Page page, RowHeights heights, Styles allStyles, SharedStringsTable allStrings) {
    this.page = page;
    this.heights = heights;
    blocks = page.blocks.stream().sorted(Comparator.comparingInt(block -> block.column)).toList();
    styles = blocks.stream().mapToInt(allStyles::indexOf).toArray();
    sharing = blocks.stream().filter(this::sharesItsFormula).collect(toSet());
    for (ColumnBlock block : blocks) {
      if (block.title.isEmpty()) {
        block.values.forEach(value -> enter(value, allStrings));
      } else {
        titled.put(block, allStrings.addSharedStringItem(Styles.titled(block)));
      }
    }
  }

  /** Writes a sheet part that has no cells, with the cells put in. */
  void writeInto(String frame, OutputStream target) throws IOException {
    int rows = page.nextRow();
    String sized =
        frame.replace(
            "<dimension ref=\"A1\"/>",
            "<dimension ref=\"" + Area.sized(0, 0, rows, page.columnCount()) + "\"/>");
    int gap = sized.indexOf(NO_CELLS);
    Writer out = new OutputStreamWriter(target, UTF_8);
    out.append(sized, 0, gap).append("<sheetData>");
    StringBuilder xml = new StringBuilder();
    for (int row = 0; row < rows; row++) {
      xml.setLength(0);
      appendRow(row, xml);
      out.append(xml);
    }
    out.append("</sheetData>").append(sized, gap + NO_CELLS.length(), sized.length()).flush();
  }

  private void enter(Scalar value, SharedStringsTable allStrings) {
    if (value instanceof Text text) {
      strings.computeIfAbsent(
          text,
          unused ->
              allStrings.addSharedStringItem(
                  new XSSFRichTextString(StoredText.encode(text.value()))));
    }
  }

  private boolean sharesItsFormula(ColumnBlock block) {
    return block.formulas.size() < block.rows
        && page.cells
            .formulaAt(block.top, block.column)
            .filter(formula -> Sharing.isAllowedFor(formula.text()))
            .isPresent();
  }

  private void appendRow(int row, StringBuilder xml) {
    xml.append("<row r=\"").append(row + 1).append('"');
    if (heights.of(row) > 0) {
      xml.append(" ht=\"").append(heights.of(row)).append("\" customHeight=\"1\"");
    }
    xml.append('>');
    for (int i = 0; i < styles.length; i++) {
      ColumnBlock block = blocks.get(i);
      if (row >= block.top && row < block.top + block.rows) {
        xml.append("<c r=\"")
            .append(Area.cellName(row, block.column))
            .append("\" s=\"")
            .append(styles[i])
            .append('"');
        appendContent(i, row, xml);
        xml.append("</c>");
      }
    }
    xml.append("</row>");
  }

  private void appendContent(int number, int row, StringBuilder xml) {
    ColumnBlock block = blocks.get(number);
    Scalar value = page.cells.stored(row, block.column);
    Optional<Formula> formula = page.cells.formulaAt(row, block.column);
    String stored = value.describe();
    if (value instanceof Text text) {
      xml.append(formula.isPresent() ? " t=\"str\"" : " t=\"s\"");
      stored =
          formula.isPresent()
              ? escaped(text.value())
              : String.valueOf(titled.getOrDefault(block, strings.get(text)));
    } else if (value instanceof Bool flag) {
      xml.append(" t=\"b\"");
      stored = flag.isTrue() ? "1" : "0";
    } else if (value instanceof ErrorValue) {
      xml.append(" t=\"e\"");
    }
    xml.append('>');
    formula.ifPresent(found -> xml.append(element(found, block, number)));
    if (!(value instanceof Empty)) {
      xml.append(StoredText.hasOuterSpace(stored) ? "<v xml:space=\"preserve\">" : "<v>")
          .append(stored)
          .append("</v>");
    }
  }

  private String element(Formula formula, ColumnBlock block, int group) {
    if (formula.kind() == Formula.Kind.ARRAY) {
      return "<f t=\"array\" ref=\"" + formula.area() + "\">" + escaped(texts.of(formula)) + "</f>";
    }
    if (!sharing.contains(block)) {
      return "<f>" + escaped(texts.of(formula)) + "</f>";
    }
    return formula.row() == block.top
        ? "<f t=\"shared\" ref=\""
            + block.area()
            + "\" si=\""
            + group
            + "\">"
            + escaped(formula.text())
            + "</f>"
        : "<f t=\"shared\" si=\"" + group + "\"/>";
  }

  private static String escaped(String text) {
    return text.isEmpty()
        ? text
        : StoredText.encode(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
