package org.fieldready.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.support.Tasks;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.CellFormats;
import org.fieldready.workbook.Damage;
import org.fieldready.workbook.ExcelTable;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.LinkedBook;
import org.fieldready.workbook.WorkbookFile;
import org.fieldready.workbook.Worksheet;

/** An Office Open XML workbook. Only the parts that change are ever written again. */
public final class XlsxFile implements WorkbookFile {
  private static final String METADATA = "sheetMetadata";

  /** Where Office puts a signature, and where .NET does. */
  private static final Pattern SIGNATURE =
      Pattern.compile("(?i)_xmlsignatures/[^/]+\\.xml|.*\\.psdsxs");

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
      throw new FileException(
          "it is an Office file with no sheets, such as a Word document",
          "Give an Excel workbook.");
    }
    book = readBook();
  }

  public static XlsxFile read(byte[] bytes) throws IOException {
    return new XlsxFile(bytes);
  }

  @Override
  public Book book() {
    return book;
  }

  @Override
  public boolean isSigned() {
    return archive.names().stream().anyMatch(SIGNATURE.asMatchPredicate());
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
    int spillMark = spillMark();
    Map<String, Archive.Content> written = new LinkedHashMap<>();
    edits.forEach(
        (sheet, cells) -> {
          if (!cells.isEmpty()) {
            String part = requireNonNull(sheetParts.get(sheet));
            written.put(
                part, Xml.filtered(archive, part, new SheetPatcher(sheet, cells, spillMark)));
          }
        });
    if (needsHost != workbook.calculatesOnLoad()) {
      written.put(
          workbookPart, Xml.filtered(archive, workbookPart, new WorkbookPatcher(needsHost)));
    }
    return written.isEmpty() ? bytes : archive.with(written, Set.of(), archive.isLarge());
  }

  /**
   * Whether formulas can be marked as spilling. They cannot if the package has metadata of other
   * kinds only.
   */
  public boolean canSpill() throws IOException {
    return spillMark() > 0;
  }

  /** By the name of each sheet, the formulas of its conditional formats and validations. */
  public Map<String, List<String>> formulasOutsideCells() throws IOException {
    Map<String, List<String>> formulas = new TreeMap<>();
    for (Map.Entry<Worksheet, String> sheet : sheetParts.entrySet()) {
      Xml.read(
          archive,
          sheet.getValue(),
          new Limits(),
          element -> {
            if (element.getLocalName().equals("sheetData")) {
              element.skipElement();
            } else if (element.getLocalName().matches("f|formula[12]?")
                && element.next() == XMLStreamConstants.CHARACTERS) {
              formulas
                  .computeIfAbsent(sheet.getKey().name(), unused -> new ArrayList<>())
                  .add(element.getText());
            }
          });
    }
    return formulas;
  }

  /** The bytes of the file with changes to its formulas, names and sheets. */
  public byte[] revised(Revision revision) throws IOException {
    PackageEdit edit = new PackageEdit(archive, workbookPart, links);
    int spillMark = spillMark();
    List<WorkbookPart.Tab> newTabs = new ArrayList<>();
    revision
        .edits()
        .forEach(
            (sheet, cells) -> {
              String part = sheetParts.get(sheet);
              SheetPatcher patcher = new SheetPatcher(sheet, cells, spillMark);
              if (part != null) {
                edit.write(part, Xml.filtered(archive, part, patcher));
              } else {
                int id =
                    workbook.tabs().stream().mapToInt(WorkbookPart.Tab::id).max().orElse(0)
                        + newTabs.size()
                        + 1;
                newTabs.add(
                    new WorkbookPart.Tab(
                        sheet.name(),
                        id,
                        edit.add(
                            "worksheets/sheet" + id,
                            "worksheet",
                            Xml.filtered(
                                new ByteArrayInputStream(edit.frame("workings.xml")),
                                sheet.name(),
                                patcher))));
              }
            });
    boolean spills =
        revision.edits().values().stream()
            .flatMap(List::stream)
            .map(CellEdit::formula)
            .anyMatch(formula -> formula != null && formula.kind() == Formula.Kind.SPILL);
    if (spills && links.parts(METADATA).isEmpty()) {
      edit.add("metadata", METADATA, out -> out.write(edit.frame("metadata.xml")));
    }
    edit.removeAll("calcChain");
    edit.write(
        workbookPart,
        Xml.filtered(
            archive, workbookPart, new WorkbookReviser(workbook.names(), revision, newTabs)));
    return edit.toBytes();
  }

  /**
   * The number that marks a formula as spilling: 1 in the part that is added where there is none.
   */
  private int spillMark() throws IOException {
    List<String> parts = links.parts(METADATA).stream().filter(archive::has).toList();
    SpillMark mark = new SpillMark();
    for (String part : parts) {
      Xml.read(archive, part, new Limits(), mark);
    }
    return parts.isEmpty() ? 1 : mark.number();
  }

  private static String findWorkbookPart(Archive archive, Limits limits) throws IOException {
    if (archive.has("content.xml") && archive.has("mimetype")) {
      throw new FileException(
          "it is an OpenDocument file (.ods)", "Save it from LibreOffice as .xlsx.");
    }
    List<String> parts = Relationships.of(archive, "", limits).parts("officeDocument");
    if (parts.isEmpty()) {
      throw new FileException(
          "it is a zip archive with no workbook in it",
          "Unpack it, or save the workbook as .xlsx.");
    }
    if (parts.get(0).endsWith(".bin")) {
      throw new FileException(
          "it is a binary workbook (.xlsb)", "Save it from Excel as .xlsx or .xlsm.");
    }
    return parts.get(0);
  }

  private Book readBook() throws IOException {
    List<Text> strings = readSharedStrings();
    List<Worksheet> sheets = new ArrayList<>();
    List<Tasks.Work<List<ExcelTable>>> readings = new ArrayList<>();
    for (WorkbookPart.Tab tab : workbook.tabs()) {
      Worksheet sheet = new Worksheet(tab.name());
      Optional<Relationships.Link> link = links.byId(tab.relationship());
      if (link.isEmpty() && !tab.relationship().isEmpty()) {
        throw Damage.of("the sheet " + tab.name() + " is missing");
      }
      if (link.isPresent() && link.get().type().equals("worksheet")) {
        String part = link.get().part();
        sheetParts.put(sheet, part);
        int index = sheets.size();
        readings.add(() -> readSheet(part, index, sheet, strings));
      }
      sheets.add(sheet);
    }
    List<ExcelTable> tables =
        Tasks.runAll(readings, archive.isLarge()).stream().flatMap(List::stream).toList();
    List<LinkedBook.Source> others =
        workbook.links().stream()
            .<LinkedBook.Source>map(
                id ->
                    new LinkPart(
                        archive,
                        links.byId(id).map(Relationships.Link::part).orElse(id),
                        workbook.settings(),
                        limits))
            .toList();
    return new Book(sheets, workbook.names(), tables, workbook.settings(), others);
  }

  /** Fills the sheet, and gives its tables. */
  private List<ExcelTable> readSheet(String part, int index, Worksheet sheet, List<Text> strings)
      throws IOException {
    Limits share = new Limits(limits);
    Xml.read(
        archive,
        part,
        share,
        new SheetReader(sheet, strings, workbook.settings().datesFrom1904(), share));
    List<ExcelTable> tables = new ArrayList<>();
    for (String table : Relationships.of(archive, part, share).parts("table")) {
      Xml.read(archive, table, share, new TableReader(index, sheet, tables, share));
    }
    share.settle();
    return tables;
  }

  private List<Text> readSharedStrings() throws IOException {
    List<Text> strings = new ArrayList<>();
    ElementText content = new ElementText();
    for (String part : links.parts("sharedStrings")) {
      if (archive.has(part)) {
        Xml.read(
            archive,
            part,
            limits,
            element -> {
              if (element.getLocalName().equals("si")) {
                limits.addText("");
                strings.add(new Text(content.ofRuns(element, limits)));
              }
            });
      }
    }
    return strings;
  }
}
