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

class StalenessTest {
  @TempDir Path folder;

  /** The rate of B1:B3 is 0.18881944173…, the root of −1000 + 600v + 700v². */
  private static TestBook data() {
    return new TestBook()
        .put("A1", 1e6, 0.1, 1_000_000.1, 1e-16)
        .put("B1", -1000, 600, 700)
        .put("C1", 45000, 45365, 45730);
  }

  private Cli checked(TestBook book) throws IOException {
    return Cli.run("recalc", book.save(folder.resolve("book.xlsx")), "--check");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A3-A1-A2 | 0 | false
          A3-(A1+A2) | 2.3E-10 | false
          ABS(A3-A1-A2)*100 | 0 | false
          IF(A2>0,SUM(A3,-A1,-A2)/2,0) | 0 | false
          XIRR(B1:B3,C1:C3) | 0.188819447 | false
          100*XIRR(B1:B3,C1:C3) | 18.8819436 | false
          XIRR(B1:B3,C1:C3) | 0.18882 | true
          A3-A1-A2 | 0.0001 | true
          A4*2 | 0 | true
          A4/A1 | 2E-22 | true
          (A3-A1)/1E12 | 0 | true
          IF(A1>0,A4,A1) | 0 | true
          NORMSDIST(-8) | 0 | true
          """)
  void onlyMoreThanRoundingIsStale(String formula, double stored, boolean isStale)
      throws IOException {
    Cli check = checked(data().put("E1", "=" + formula).stored("E1", stored));
    assertThat(check.exitCode()).as(check.out()).isEqualTo(isStale ? 1 : 0);
  }

  @Test
  void whatFollowsFromNoiseIsJudgedByTheStoredNoise() throws IOException {
    TestBook book =
        data()
            .put("E1", "=A3-A1-A2", "=E1*1E12", "=IF(E1=0,1,2)", "=E1+5")
            .stored("E1", 0)
            .stored("E2", 0)
            .stored("E3", 1)
            .stored("E4", 6);
    assertThat(checked(book).out()).contains("Data!E4", "1 result stale");
  }
}
