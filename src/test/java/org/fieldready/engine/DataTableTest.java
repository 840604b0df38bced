package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fieldready.CellNote;
import org.fieldready.FieldReady;
import org.fieldready.function.value.Declined;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Parts;
import org.fieldready.testing.TestBook;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.DataTable;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What-if tables. Each answer is worked out by hand. */
class DataTableTest {
  @TempDir Path folder;
  private List<CellNote> notes;

  /** A margin of price × yield − cost, which is calculated on another sheet. */
  private static TestBook budget() {
    return new TestBook()
        .put("A1", 200, 5, 300, "=Sums!A2")
        .sheet("Sums")
        .put("A1", "=Data!A1*Data!A2", "=A1-Data!A3")
        .sheet("Data");
  }

  private static TestBook byPriceAndYield() {
    return budget().row("C1", "=A4", 100, 150, 250).put("C2", 4, 6).dataTable("D2:F3", "A1", "A2");
  }

  private TestBook calculated(TestBook book) throws IOException {
    return calculated(book.save(folder.resolve("book.xlsx")));
  }

  private TestBook calculated(Path file) throws IOException {
    notes = FieldReady.recalculate(file, file);
    return TestBook.open(file);
  }

  @Test
  void triesTwoInputsAndLeavesTheModelAsItWas() throws IOException {
    TestBook book = calculated(byPriceAndYield().put("H1", "=SUM(D2:F3)"));
    assertThat(book.printed("D2:F3")).isEqualTo("100.0,300.0,700.0;300.0,600.0,1200.0");
    assertThat(book.printed("A1:A4")).isEqualTo("200.0;5.0;300.0;700.0");
    assertThat(book.get("H1")).isEqualTo(3200.0);
    assertThat(notes).isEmpty();
    Path file = folder.resolve("book.xlsx");
    assertThat(Parts.of(file).text("xl/worksheets/sheet1.xml")).contains("t=\"dataTable\"");
    assertThat(Cli.run("recalc", file, "--check").exitCode()).isZero();
  }

  @Test
  void triesOneInputDownAColumnOrAlongARow() throws IOException {
    TestBook book =
        budget()
            .row("D1", "=A4", "=IF(A4>0,\"gain\",\"loss\")", "=A1")
            .put("C2", 50, "=A3/3", "text")
            .dataTable("D2:F4", null, "A1")
            .row("D7", 0, 1100)
            .put("C8", "=A4", "=1/A3")
            .dataTable("D8:E9", "A3", null)
            .put("A1", "=A3-100");
    // The price is now a formula, which only the first table sets aside.
    book = calculated(book);
    assertThat(book.printed("D2:F4"))
        .isEqualTo("-50.0,loss,50.0;200.0,gain,100.0;#VALUE!,#VALUE!,text");
    assertThat(book.printed("D8:E8")).isEqualTo("-500.0,3900.0");
    assertThat(book.get("D9")).isEqualTo("#DIV/0!");
  }

  @Test
  void noIndexOrCopyOfAListOutlivesItsInput() throws IOException {
    TestBook book = new TestBook().put("A1", 1);
    for (int row = 1; row <= 100; row++) {
      book.row(
          "H" + row,
          "=$A$1*" + row,
          1,
          "=SUMIF($I$1:$I$100,1,$H$1:$H$100)",
          "=MATCH(60,$H$1:$H$100,0)");
    }
    book.row("D1", "=SUM(J1:J100)", "=SUM(K1:K100)")
        .put("C2", 2, 3, 4)
        .dataTable("D2:E4", null, "A1");
    assertThat(calculated(book).printed("D2:E4"))
        .isEqualTo("1010000.0,3000.0;1515000.0,2000.0;2020000.0,1500.0");
  }

  @Test
  void noReadingOfARangeOutlivesItsInput() throws IOException {
    TestBook book = new TestBook().put("A1", 1);
    for (int row = 1; row <= 40; row++) {
      book.row("H" + row, "=$A$1*" + row, "=SUMPRODUCT($H$1:$H$40*2)");
    }
    book.row("D1", "=SUM(I1:I40)").put("C2", 2, 3).dataTable("D2:D3", null, "A1");
    // 40 rows of twice the input times 820.
    assertThat(calculated(book).printed("D2:D3")).isEqualTo("131200.0;196800.0");
  }

  @Test
  void followsALongChainAndABranchThatOnlySomeInputsTake() throws IOException {
    Object[] chain = IntStream.rangeClosed(2, 5_001).mapToObj(next -> "=H" + next + "+1").toArray();
    TestBook book =
        new TestBook()
            .put("H1", chain)
            .put("H5001", "=A1")
            .put("D1", "=IF(A1>1,H1,-1)")
            .put("C2", 1, 2, 0, 3)
            .dataTable("D2:D5", null, "A1");
    assertThat(calculated(book).printed("D2:D5")).isEqualTo("-1.0;5002.0;-1.0;5003.0");
  }

  @Test
  void drawsAgainForEachTrialOfASimulation() throws IOException {
    TestBook book =
        calculated(
            new TestBook().put("B1", "=RAND()").put("D1", "=B1").dataTable("D2:D4", null, "A1"));
    assertThat(List.of(book.number("D2"), book.number("D3"), book.number("D4")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C2 | =A2*0.8 | the value in C2, which changes
          C1 | =IF(A1=150,MYSTERY(),1) | Data!C1: FieldReady does not calculate the function MYSTERY
          C1 | =E3 | a data table that another one reads
          """)
  void isDeclinedWithItsReason(String cell, String formula, String reason) throws IOException {
    TestBook book = calculated(byPriceAndYield().put("E3", 7).put(cell, formula));
    assertThat(book.get("E3")).isEqualTo(7.0);
    assertThat(notes)
        .filteredOn(note -> note.cell().equals("D2"))
        .singleElement()
        .asString()
        .contains(reason);
  }

  @Test
  void isDeclinedIfASpillOutgrowsItsCells() throws IOException {
    calculated(byPriceAndYield().spill("H1:H5", "_xlfn.SEQUENCE(A2)").put("C1", "=SUM(H:H)"));
    assertThat(notes).singleElement().asString().contains("a spill that changes its size");
  }

  @Test
  void isDeclinedIfAnInputWasDeleted() throws IOException {
    Path file = byPriceAndYield().save(folder.resolve("book.xlsx"));
    calculated(
        Parts.of(file).replace("xl/worksheets/sheet1.xml", " r2=", " del2=\"1\" r2=").save(file));
    assertThat(notes).singleElement().asString().contains("Data!D2", "lost an input cell");
  }

  @Test
  void givesWayWhenTheTimeIsNearlyUp() {
    DataTable table = new DataTable(Area.cell(1, 1), Area.cell(5, 5), null);
    Trial trial = new Trial(Book.of(new Worksheet("Data")), 0, false, new Deadline(Limits.TIME));
    assertThatThrownBy(new WhatIf(table, trial, new Deadline(Duration.ZERO))::results)
        .isInstanceOf(Declined.class)
        .hasMessageContaining("too long");
  }

  @ParameterizedTest
  @EnumSource(FieldReady.Host.class)
  void survivesConversion(FieldReady.Host host) throws IOException {
    Path file =
        byPriceAndYield().put("C1", "=A4*AVAIL_AT(1,0,1)").save(folder.resolve("book.xlsx"));
    FieldReady.convert(file, file, host);
    assertThat(calculated(file).printed("D2:F2")).isEqualTo("50.0,150.0,350.0");
    assertThat(Parts.of(file).text("xl/worksheets/sheet1.xml").contains("dataTable"))
        .isEqualTo(host != FieldReady.Host.VALUES);
  }

  @Test
  void isReadFromAnXlsFile() throws IOException {
    TestBook source = new TestBook(new HSSFWorkbook()).put("A1", 200, 5);
    source.row("C1", "=A1*A2-A1", 100, 150).put("C2", 4, 6);
    source.poi().getSheetAt(0).setArrayFormula("0", CellRangeAddress.valueOf("D2:E3"));
    Path file = folder.resolve("book.xls");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      byte[] records = withArrayAsTable(((HSSFWorkbook) source.poi()).getBytes());
      container.createDocument(new ByteArrayInputStream(records), "Workbook");
      container.writeFilesystem(out);
    }
    assertThat(calculated(file).printed("D2:E3")).isEqualTo("300.0,450.0;500.0,750.0");
    assertThat(calculated(TestBook.open(file).put("C2", 2).save(file)).get("D2")).isEqualTo(100.0);
  }

  /** POI writes no tables, but an array differs from one only in a record and a token. */
  private static byte[] withArrayAsTable(byte[] records) {
    HexFormat hex = HexFormat.of();
    String cells = "010002000304";
    String table = "36021000" + cells + "0c00" + "00000000" + "01000000";
    return hex.parseHex(
        hex.formatHex(records)
            .replaceFirst("21021100" + cells + ".{22}", table)
            .replace("05000101000300", "05000201000300"));
  }
}
