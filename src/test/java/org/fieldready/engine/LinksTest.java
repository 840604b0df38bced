package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fieldready.FieldReady;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Parts;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links to other workbooks, written as Excel stores them. */
class LinksTest {
  private static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String LINK_PART = "xl/externalLinks/externalLink1.xml";
  private static final String KEPT =
      """
      <externalLink xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="%s">
      <externalBook r:id="rId1">
      <sheetNames><sheetName val="Grain"/><sheetName val="Oil seed"/>
      <sheetName val="Lost"/><sheetName val="Unlisted"/></sheetNames>
      <definedNames><definedName name="Wheat" refersTo="='Grain'!$B$1"/>
      <definedName name="Wheat" refersTo="='Grain'!$B$2" sheetId="1"/>
      <definedName name="Gone" refersTo="#REF!"/><definedName name="Bare"/></definedNames>
      <sheetDataSet>
      <sheetData sheetId="0">
      <row r="1"><cell r="A1" t="str"><v>wheat</v></cell><cell r="B1"><v>200</v></cell></row>
      <row r="2"><cell r="A2" t="str"><v>maize</v></cell><cell r="B2"><v>170</v></cell>
      <cell r="C2" t="b"><v>1</v></cell><cell r="D2" t="e"><v>#N/A</v></cell></row>
      </sheetData>
      <sheetData sheetId="1"><row r="1"><cell r="B1"><v>450</v></cell></row></sheetData>
      <sheetData sheetId="2" refreshError="1"><row r="1"><cell r="A1"><v>3</v></cell></row></sheetData>
      </sheetDataSet></externalBook></externalLink>
      """
          .formatted(RELATIONSHIPS);

  @TempDir Path folder;

  private Path linked(TestBook book, String kept) throws IOException {
    Path file = book.save(folder.resolve("book.xlsx"));
    return Parts.of(file)
        .put(LINK_PART, kept)
        .put(
            "xl/externalLinks/_rels/externalLink1.xml.rels",
            """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="rId1" Type="%s/externalLinkPath" Target="Grain%%20prices.xlsx" TargetMode="External"/>
            </Relationships>
            """
                .formatted(RELATIONSHIPS))
        .replace(
            "xl/_rels/workbook.xml.rels",
            "</Relationships>",
            "<Relationship Id='link' Type='%s/externalLink' Target='/%s'/>$0"
                .formatted(RELATIONSHIPS, LINK_PART))
        .replace(
            "xl/workbook.xml",
            "</sheets>",
            "$0<externalReferences><externalReference r:id='link'/></externalReferences>")
        .save(file);
  }

  /** #NAME? stands for declined. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [1]Grain!B1+'[1]oil seed'!$B$1 | 650
          VLOOKUP("maize",[1]Grain!A:B,2,FALSE) | 170
          SUMIF([1]Grain!A1:A2,"w*",[1]Grain!B1:B2) | 200
          SUM('[1]Grain:Oil seed'!B1) | 650
          [1]Grain!C2:D2 | TRUE,#N/A
          ISBLANK([1]Grain!Z9) | TRUE
          [1]!Wheat-'[1]Oil seed'!Wheat | 30
          [1]!Gone | #REF!
          SUM([1]Lost!A1:B9) | 3
          [1]Lost!A2 | #NAME?
          [1]Unlisted!A1 | #NAME?
          [1]Other!A1 | #NAME?
          [1]!Bare | #NAME?
          [1]!Prices[Wheat] | #NAME?
          [2]Grain!B1 | #NAME?
          OFFSET([1]Grain!B1,1,0) | #NAME?
          SUMIF([1]Grain!A1:A2,"w*",[1]Grain!B1) | #NAME?
          SUBTOTAL(9,[1]Grain!B1:B2) | #NAME?
          ISFORMULA([1]Grain!B1) | #NAME?
          """)
  void answersFromTheKeptValuesOrDeclines(String formula, String expected) throws IOException {
    assertThat(Cli.eval(formula, linked(new TestBook(), KEPT))).isEqualTo(expected);
  }

  @Test
  void reportsOldValuesOnceAndNeverOpensTheOtherFile() throws IOException {
    new TestBook().sheet("Grain").put("B1", 999, 999).save(folder.resolve("Grain prices.xlsx"));
    Path file = linked(new TestBook().put("C1", "=[1]Grain!B1*2", "=[1]Grain!B2*2"), KEPT);
    Path report = folder.resolve("report.csv");
    assertThat(Cli.ok("recalc", file, "--in-place", "--report", report).out())
        .contains("1 link not updated");
    assertThat(Cli.eval("C1:C2", file)).isEqualTo("400;340");
    assertThat(Parts.of(file).text("xl/worksheets/sheet1.xml"))
        .contains("<v>400</v>", "<v>340</v>");
    assertThat(Parts.of(file).text(LINK_PART)).isEqualTo(KEPT);
    assertThat(Files.readAllLines(report))
        .hasSize(2)
        .last()
        .asString()
        .contains("Data,C1", "old values", "Grain prices.xlsx")
        .endsWith("link");
  }

  @Test
  void aDamagedLinkDeclinesOnlyWhatReadsIt() throws IOException {
    Path file = linked(new TestBook().put("A1", "=[1]Grain!B1", "=1+2"), KEPT.substring(0, 700));
    assertThat(FieldReady.recalculate(file, file))
        .singleElement()
        .asString()
        .contains("Data!A1", "cannot be read");
  }

  @Test
  void aLinkThatNothingReadsIsNotReported() throws IOException {
    Path file = linked(new TestBook().put("A1", "=IF(TRUE,1,[1]Grain!B1)"), KEPT);
    assertThat(FieldReady.recalculate(file, file)).isEmpty();
  }
}
