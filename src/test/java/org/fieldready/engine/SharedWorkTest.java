package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.fieldready.testing.Cli;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Indexes and shared fits must never change a result. The lists are long enough to be indexed. */
class SharedWorkTest {
  private static final int ROWS = 60;

  @TempDir Path folder;

  /** Each count is worked by hand: the six values repeat ten times, and five blanks follow. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "SUM(1*(A1:A65=\"КОМБАЙН\")) | 20",
        "SUM(1*(2=A1:A65)) | 10",
        "SUM(1*(A:A=\"2\")) | 10",
        "SUM(1*(A1:A65=0)) | 15",
        "SUM(1*(A1:A65=\"\")) | 5",
        "SUM(1*(A1:A65=TRUE)) | 10",
        "SUM(1*(A1:A65=\"ком*\")) | 0",
        "SUM(N(A1:A65=2)) | 10",
        "SUM(1*(B1:B60=3)) | 60",
        "SUM(1*(C1:C60=1)) | #DIV/0!",
        "ISERROR(AGGREGATE(9,4,A1:A65=2))+ISERROR(AGGREGATE(9,4,A1:A65=2)) | 2",
        "ISERROR(AGGREGATE(9,4,B1:B60*2)) | TRUE",
        "LET(x,ISBLANK(A:A)*7,INDEX(x=7,500)+INDEX(x=7,500)) | 2",
        "LET(x,ISBLANK(A:A)*7,XMATCH(7,x,0,-1)+XMATCH(7,x,0,-1)) | 2097152",
        "MATCH(TRUE,A:A=2,0) | 3"
      })
  void aComparisonWithALongColumn(String formula, String expected) throws IOException {
    TestBook book = new TestBook();
    Object[] values = {"Комбайн", "комбайн", 2, "2", 0, true};
    for (int row = 0; row < ROWS; row++) {
      book.row(
          "A" + (row + 1), values[row % values.length], Math.nextUp(3.0), row == 7 ? "=1/0" : 1);
    }

    assertThat(Cli.eval(formula, book.save(folder.resolve("book.xlsx")))).isEqualTo(expected);
  }

  @Test
  void eachGroupGetsItsOwnFit() throws IOException {
    TestBook book = new TestBook();
    for (int row = 0; row < ROWS; row++) {
      int group = row % 3 + 1;
      book.row("A" + (row + 1), group, 0, 100, group == 3 ? "=1/0" : 10 * group, 5);
    }
    String trend = "=INDEX(DOWNTIME_TREND(B:B,C:C,%s,A:A=%d),1,1)";
    book.put(
        "G1",
        trend.formatted("D:D", 1),
        trend.formatted("D:D", 2),
        trend.formatted("E:E", 2),
        trend.formatted("D:D", 1),
        trend.formatted("D:D", 3),
        trend.formatted("D:D", 4));
    Path file = book.save(folder.resolve("book.xlsx"));

    Cli.ok("recalc", file, "--in-place");

    assertThat(TestBook.open(file).printed("G1:G6")).isEqualTo("0.1;0.2;0.05;0.1;#DIV/0!;#N/A");
  }
}
