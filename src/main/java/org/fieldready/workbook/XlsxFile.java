package org.fieldready.workbook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fieldready.value.Text;

/** An Office Open XML workbook. Only the parts that change are ever written again. */
public final class XlsxFile implements WorkbookFile {
  private final byte[] bytes;
  private final Archive archive;
  private final Limits limits = new Limits();
  private final WorkbookPart workbook = new WorkbookPart(limits);
  private final Map<Worksheet, String> sheetParts = new HashMap<>();
  private final String workbookPart;
  private final Relationships links;
  private final Book book;

  private XlsxFile(byte[] bytes) throws IOException {
    this.bytes = bytes;
    archive = Archive.of(bytes);
    workbookPart = findWorkbookPart(archive, limits);
    links = Relationships.of(archive, workbookPart, limits);
    Xml.read(archive, workbookPart, limits, workbook);
    if (workbook.tabs().isEmpty()) {
      throw new WorkbookException(
          "it is an Office file with no sheets, such as a Word document",
          "Give an Excel workbook.");
    }
    book = readBook();
  }

  static XlsxFile read(byte[] bytes) throws IOException {
    return new XlsxFile(bytes);
  }

  @Override
  public Book book() {
    return book;
  }

  @Override
  public CellFormats formatsOf(Worksheet sheet) throws IOException {
    FormatReader formats = new FormatReader();
    String part = sheetParts.get(sheet);
    for (String styles : links.parts("styles")) {
      if (part != null && archive.has(styles)) {
        Xml.read(archive, styles, new Limits(), formats::visitStyles);
        Xml.read(archive, part, new Limits(), formats::visitSheet);
      }
    }
    return formats;
  }

  @Override
  public byte[] edited(Map<Worksheet, List<CellEdit>> edits, boolean needsHost) throws IOException {
    Map<String, Archive.Content> written = new LinkedHashMap<>();
    edits.forEach(
        (sheet, cells) -> {
          if (!cells.isEmpty()) {
            String part = requireNonNull(sheetParts.get(sheet));
            written.put(part, Xml.filtered(archive, part, new SheetPatcher(cells, 1)));
          }
        });
    if (needsHost != workbook.calculatesOnLoad()) {
      written.put(
          workbookPart, Xml.filtered(archive, workbookPart, new WorkbookPatcher(needsHost)));
    }
    return written.isEmpty() ? bytes : archive.with(written, Set.of());
  }

  private static String findWorkbookPart(Archive archive, Limits limits) throws IOException {
    if (archive.has("content.xml") && archive.has("mimetype")) {
      throw new WorkbookException(
          "it is an OpenDocument file (.ods)", "Save it from LibreOffice as .xlsx.");
    }
    List<String> parts = Relationships.of(archive, "", limits).parts("officeDocument");
    if (parts.isEmpty()) {
      throw new WorkbookException(
          "it is a zip archive with no workbook in it",
          "Unpack it, or save the workbook as .xlsx.");
    }
    if (parts.get(0).endsWith(".bin")) {
      throw new WorkbookException(
          "it is a binary workbook (.xlsb)", "Save it from Excel as .xlsx or .xlsm.");
    }
    return parts.get(0);
  }

  private Book readBook() throws IOException {
    List<Text> strings = readSharedStrings();
    List<Worksheet> sheets = new ArrayList<>();
    List<ExcelTable> tables = new ArrayList<>();
    for (WorkbookPart.Tab tab : workbook.tabs()) {
      Worksheet sheet = new Worksheet(tab.name());
      Optional<Relationships.Link> link = links.byId(tab.relationship());
      if (link.isEmpty() && !tab.relationship().isEmpty()) {
        throw WorkbookException.damaged("the sheet " + tab.name() + " is missing");
      }
      if (link.isPresent() && link.get().type().equals("worksheet")) {
        String part = link.get().part();
        sheetParts.put(sheet, part);
        Xml.read(
            archive,
            part,
            limits,
            new SheetReader(sheet, strings, workbook.settings().datesFrom1904(), limits));
        for (String table : Relationships.of(archive, part, limits).parts("table")) {
          Xml.read(archive, table, limits, new TableReader(sheets.size(), sheet, tables, limits));
        }
      }
      sheets.add(sheet);
    }
    return new Book(sheets, workbook.names(), tables, workbook.settings());
  }

  private List<Text> readSharedStrings() throws IOException {
    List<Text> strings = new ArrayList<>();
    for (String part : links.parts("sharedStrings")) {
      if (archive.has(part)) {
        Xml.read(
            archive,
            part,
            limits,
            element -> {
              if (element.getLocalName().equals("si")) {
                limits.addText("");
                strings.add(new Text(StoredText.readRuns(element, limits)));
              }
            });
      }
    }
    return strings;
  }
}
