package org.fieldready.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fieldready.testing.Cli;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions that need cells. Each answer is worked from the data; #NAME? stands for declined. */
class SheetFunctionsTest {
  private static Path file;

  @BeforeAll
  static void saveWorkbook(@TempDir Path folder) throws IOException {
    TestBook book = new TestBook();
    book.row("A1", "Type", "Hours", "Note")
        .row("A2", "Combine", 2, "belt")
        .row("A3", "Combine harvester", 4)
        .row("A4", "Tractor", 9, "a~b")
        .row("A5", "combine", 6, 1)
        .row("E1", "type", "Hours", "", "Type")
        .row("E2", "Combine", ">2", "=B2>3", "=\"=combine\"")
        .row("E3", "Tr?c")
        .put("J1", "=SUM(B2:B5) + _xlfn.STDEV.S(B2,B3)", "=B2:B5*2", "=_xlfn.SINGLE(B2:B5)")
        .array("K1:K2", "B2:B3*2")
        .spill("L1:L2", "B2:B3*3")
        .put("N3", 7, 8)
        .put("U1", 1.0 / 3, 2, 3)
        .put("V1", -1000, 600, 700)
        .put("W1", 45000, 45365, 45730)
        .table("Fleet", "A1:C5")
        .put("P5", "=INDIRECT(\"R[-1]C[-14]\",FALSE)");
    for (int row = 1; row <= 40; row++) {
      book.row("R" + row, 41 - row, row % 4, row / 41.0);
    }
    file = book.sheet("Other").put("A1", 5).save(folder.resolve("book.xlsx"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          DSUM(A1:C5,"hours",E1:E2) | 12
          DSUM(A:C,2,E1:F3) | 19
          DSUM(A1:C5,2,H1:H2) | 8
          DPRODUCT(A1:C5,2,E1:E2) | 48
          DSTDEV(A1:C5,2,E1:E2)+DVAR(A1:C5,2,E1:E2) | 6
          ROUND(DVARP(A1:C5,2,H1:H2)+DSTDEVP(A1:C5,2,H1:H2),9) | 6
          DCOUNT(A1:C5,3,E1:E2)&DCOUNTA(A1:C5,3,E1:E2)&DCOUNT(A1:C5,,E1:E2)&"." | 123.
          DCOUNT(A1:C9,,F1:F3) | 8
          DGET(A1:C5,1,E1:F2) | #NUM!
          DGET(A1:C2,3,E1:E2) | belt
          DGET(A1:C2,3,F1:F2) | #VALUE!
          DSUM(A1:C5,2,G1:G2) | #NAME?
          COUNTIF(C2:C5,"a~b") | 1
          FORMULATEXT(J1)="=SUM(B2:B5) + STDEV.S(B2,B3)" | TRUE
          FORMULATEXT(J2) | #NAME?
          FORMULATEXT(J3)="=@B2:B5" | TRUE
          FORMULATEXT(K2) | {=B2:B3*2}
          ISNA(FORMULATEXT(L1:L2)) | FALSE;TRUE
          ISFORMULA(J3:J4) | TRUE;FALSE
          SHEET(Other!A1)+10*SHEET("other")+100*SHEET(A1)+1000*SHEETS() | 2122
          SHEET("none") | #N/A
          SHEETS(Data:Other!A1)+10*SHEETS(A1:B2) | 12
          AREAS((A1,B2:C3)) | 2
          SUM(INDIRECT("R2C2:r3c2",FALSE))+INDIRECT("Other!R1C1",FALSE) | 11
          SUM(INDIRECT("C2",FALSE)) | 21
          P5 | 9
          INDIRECT("B2",FALSE) | #REF!
          INDIRECT("R0C1",FALSE) | #REF!
          TRIMRANGE(M:O) | 7;8
          ROWS(_xlfn._TRO_TRAILING(N1:N9)) | 4
          SMALL(R1:R40,{1,2,40})+LARGE(R:R,{1,2,40}) | 41,41,41
          SUMIF(R1:R40,"<="&{4,8,40},S1:S40) | 6,12,60
          COUNTIFS(S:S,{0,1,2},R:R,">"&{0,20,40}) | 10,5,0
          VLOOKUP(Z9,{0,5;1,6},2)&HLOOKUP(Z9,{-1,1;7,8},2)&LOOKUP(Z9,{0,1},{3,4})&"." | 573.
          MATCH(Z9,{4,3,2,1},-1)+10*MATCH(Z9,S1:S40,0) | 44
          MATCH(Z9,Z1:Z8,0) | #N/A
          XMATCH(Z9,{0,1},-1) | #NAME?
          MINIFS(U1:U3,U1:U3,"<>"&U1)+10*COUNTIF(U1:U3,"="&U1) | 12
          COUNTIF(T1:T40,""&T1:T3) | 1;1;1
          COUNTIF(W1:W4,"<31.12.2023") | 1
          ROUND(XIRR(V1:V5,W1:W5),6) | 0.188819
          INDIRECT("Nope[Col]") | #REF!
          INDIRECT("Fleet[Col]") | #REF!
          INDIRECT("Nope!A1") | #REF!
          INDIRECT("A1:B0") | #REF!
          INDIRECT("A1:") | #REF!
          SUM(INDIRECT("Fleet[Hours]"))+SUM(INDIRECT("Data!B2:Data!B3")) | 27
          INDIRECT("[other.xlsx]Data!A1") | #NAME?
          MATCH({40,1,3},R1:R40*1,0) | 1,40,38
          """)
  void answersAsWorkedOut(String formula, String expected) {
    assertThat(Cli.eval(formula, file)).isEqualTo(expected);
  }
}
