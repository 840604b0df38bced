package org.fieldready.layout;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontFamily;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.fieldready.support.Language;
import org.fieldready.workbook.xlsx.StoredText;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRElt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRPrElt;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRst;

/** The cell styles of one workbook, each made when it is first needed. */
final class Styles {
  /** What becomes of text that is too long for its cell. */
  private enum Fit {
    WRAP,
    SHRINK,
    OVERFLOW
  }

  private record Key(Role role, Format format, Fit fit, boolean hasBorders) {}

  private final XSSFWorkbook workbook;
  private final Language language;
  private final Map<Key, Integer> indexes = new HashMap<>();
  private final Map<Role, XSSFFont> fonts = new EnumMap<>(Role.class);

  Styles(XSSFWorkbook workbook, Language language) {
    this.workbook = workbook;
    this.language = language;
  }

  /**
   * The part with Excel's own defaults: its second fill, and the style that POI's small set of
   * schemas cannot write.
   */
  static String withExcelsDefaults(String part) {
    return part.replace("patternType=\"darkGray\"", "patternType=\"gray125\"")
        .replace(
            "</cellXfs>",
            """
            </cellXfs><cellStyles count="1">\
            <cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>\
            """);
  }

  /** A block's text under its title, each in its own font. */
  static XSSFRichTextString titled(ColumnBlock block) {
    CTRst text = CTRst.Factory.newInstance();
    addRun(text, Role.TITLE, block.title);
    addRun(text, block.role, "\n" + block.shown(0));
    return new XSSFRichTextString(text);
  }

  /** POI would put the parts of the font in an order that Microsoft's validator refuses. */
  private static void addRun(CTRst text, Role role, String content) {
    CTRElt run = text.addNewR();
    CTRPrElt font = run.addNewRPr();
    if (role.isBold) {
      font.addNewB();
    }
    font.addNewSz().setVal(role.points);
    font.addNewColor().setRgb(role.ink.xssf().getARGB());
    font.addNewRFont().setVal(XSSFFont.DEFAULT_FONT_NAME);
    run.setT(StoredText.encode(content));
    try (XmlCursor cursor = run.xgetT().newCursor()) {
      cursor.setAttributeText(new QName(XMLConstants.XML_NS_URI, "space"), "preserve");
    }
  }

  int indexOf(ColumnBlock block) {
    return indexes.computeIfAbsent(
        new Key(
            block.role, block.format, fitOf(block), block.role.isBody() && !block.isInputColumn()),
        this::create);
  }

  /** No row grows when a formula's text does, so wrapped results would overprint each other. */
  private static Fit fitOf(ColumnBlock block) {
    if (block.role == Role.NARROW) {
      return Fit.SHRINK;
    }
    if (block.role.isBody() && !block.formulas.isEmpty()) {
      return block.page.takesInput ? Fit.OVERFLOW : Fit.SHRINK;
    }
    return block.role == Role.INPUT && !block.format.isText() ? Fit.OVERFLOW : Fit.WRAP;
  }

  private int create(Key key) {
    Role role = key.role;
    Format format = key.format;
    XSSFCellStyle style = workbook.createCellStyle();
    style.setFont(fonts.computeIfAbsent(role, this::font));
    style.setDataFormat(workbook.createDataFormat().getFormat(format.code(language)));
    if (role.isNarrow()) {
      style.setAlignment(HorizontalAlignment.CENTER);
    } else {
      style.setAlignment(format.isText() ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
    }
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setWrapText(key.fit == Fit.WRAP);
    style.setShrinkToFit(key.fit == Fit.SHRINK);
    style.setLocked(role != Role.INPUT);
    Colour fill = role.fill;
    if (fill != null) {
      style.setFillForegroundColor(fill.xssf());
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (key.hasBorders) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(Colour.RULE.xssf());
    }
    if (key.hasBorders && role != Role.RESULT) {
      style.setBorderRight(BorderStyle.THIN);
      style.setRightBorderColor(Colour.RULE.xssf());
    }
    if (role == Role.HEADER || role == Role.NARROW_HEADER) {
      style.setBorderRight(BorderStyle.THIN);
      style.setRightBorderColor(Colour.WHITE.xssf());
    }
    boolean isInCell = role == Role.RESULT || role == Role.ASIDE || fill != null;
    if (role == Role.HEADER || (isInCell && format.isText() && !role.isNarrow())) {
      // Neighbours would otherwise touch.
      style.setIndention((short) 1);
    }
    return style.getIndex();
  }

  /** Microsoft's validator wants a font's parts in this order, which is not POI's. */
  private XSSFFont font(Role role) {
    XSSFFont font = new XSSFFont(CTFont.Factory.newInstance());
    font.setBold(role.isBold);
    font.setFontHeightInPoints((short) role.points);
    font.setColor(role.ink.xssf());
    font.setFontName(XSSFFont.DEFAULT_FONT_NAME);
    font.setFamily(FontFamily.SWISS);
    font.registerTo(workbook.getStylesSource());
    return font;
  }
}
