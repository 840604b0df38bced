package org.fieldready.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fieldready.workbook.xlsx.Archive;

/**
 * Writes a design as an {@code .xlsx} file. POI makes all but the cells, which are streamed into
 * its sheets afterwards: a large plan has a million of them.
 */
final class PackageWriter {
  private final Design design;

  PackageWriter(Design design) {
    this.design = design;
  }

  byte[] write() throws IOException {
    Map<String, SheetData> cells = new HashMap<>();
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    try (XSSFWorkbook workbook = new XSSFWorkbook()) {
      Styles styles = new Styles(workbook, design.words().language());
      design.pages().forEach(page -> workbook.createSheet(page.name));
      for (Page page : design.pages()) {
        XSSFSheet sheet = workbook.getSheet(page.name);
        RowHeights heights = new RowHeights(page);
        new SheetFrame(page, sheet).write();
        new Printing(page, sheet).setUp();
        page.chartRows.forEach(row -> ChartWriter.draw(page, row, sheet));
        cells.put(
            sheet.getPackagePart().getPartName().getName().substring(1),
            new SheetData(page, heights, styles, workbook.getSharedStringSource()));
      }
      describe(workbook);
      workbook.write(frame);
    }
    Archive archive = Archive.of(frame.toByteArray());
    // Every part is written anew, so that none keeps the time of day.
    Map<String, Archive.Content> parts = new HashMap<>();
    for (String name : archive.names()) {
      byte[] content =
          name.equals("xl/styles.xml")
              ? Styles.withExcelsDefaults(new String(archive.read(name), UTF_8)).getBytes(UTF_8)
              : archive.read(name);
      SheetData data = cells.get(name);
      parts.put(
          name,
          data == null
              ? out -> out.write(content)
              : out -> data.writeInto(new String(content, UTF_8), out));
    }
    return archive.with(parts, Set.of());
  }

  private void describe(XSSFWorkbook workbook) {
    design
        .published()
        .forEach(
            (name, formula) -> {
              XSSFName defined = workbook.createName();
              defined.setNameName(name);
              defined.setRefersToFormula(formula);
            });
    if (workbook.getCTWorkbook().isSetDefinedNames()) {
      workbook.getCTWorkbook().getDefinedNames().getDefinedNameList().stream()
          .filter(name -> name.getName().startsWith(Published.PREFIX))
          .forEach(name -> name.setHidden(true));
    }
    workbook.setActiveSheet(design.openingPage());
    workbook.setSelectedTab(design.openingPage());
    var properties = workbook.getProperties().getCoreProperties();
    properties.setCreator("FieldReady");
    properties.setTitle(design.title());
    properties.setCreated(Optional.empty());
  }
}
