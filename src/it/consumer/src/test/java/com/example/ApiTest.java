package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fieldready.CellNote;
import org.fieldready.FieldReady;
import org.fieldready.model.DowntimeCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/java.md. A machine that needs 0.25 h of repair an hour is 80% available. */
class ApiTest {
  @Test
  void usesAModel() {
    DowntimeCurve curve = new DowntimeCurve(0.05, 0.000025);
    double availability = curve.availabilityAt(4000);

    assertEquals(0.8, availability, 1e-12);
  }

  @Test
  void addsTheFunctionsToPoi() throws IOException {
    try (Workbook workbook = new XSSFWorkbook()) {
      workbook.addToolPack(FieldReady.toolPack());
      Cell cell = workbook.createSheet().createRow(0).createCell(0);
      cell.setCellFormula("AVAIL_AT(0.05, 0.000025, 4000)");
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

      assertEquals(0.8, cell.getNumericCellValue(), 1e-12);
    }
  }

  @Test
  void calculatesAndConvertsFiles(@TempDir Path folder) throws IOException {
    Path plan = folder.resolve("plan.xlsx");
    Path classic = folder.resolve("classic.xlsx");
    try (Workbook workbook = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(plan)) {
      workbook.addToolPack(FieldReady.toolPack());
      workbook
          .createSheet()
          .createRow(0)
          .createCell(0)
          .setCellFormula("AVAIL_AT(0.05,0.000025,4000)");
      workbook.write(out);
    }

    List<CellNote> notes = FieldReady.recalculate(plan, plan);
    List<String> messages = FieldReady.convert(plan, classic, FieldReady.Host.ANY);

    assertEquals(List.of(), notes);
    assertEquals(List.of(), messages);
    for (Path file : List.of(plan, classic)) {
      try (InputStream in = Files.newInputStream(file);
          Workbook workbook = new XSSFWorkbook(in)) {
        assertEquals(0.8, workbook.getSheetAt(0).getRow(0).getCell(0).getNumericCellValue(), 1e-12);
      }
    }
  }

  @Test
  void aProgramsOwnXmlKeepsItsEntities() throws XMLStreamException {
    XMLStreamReader in =
        XMLInputFactory.newFactory()
            .createXMLStreamReader(new StringReader("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"));
    while (!in.isStartElement()) {
      in.next();
    }

    assertEquals("c", in.getElementText());
  }
}
