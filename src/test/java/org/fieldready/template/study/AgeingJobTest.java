package org.fieldready.template.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.assertj.core.data.Offset;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A job worked out by hand. The readings lie on 0.1t + 0.0001t². From meter 0, 100 operating hours
 * take 100 + 10 + 1 = 111 working hours; from meter 1,397.5, 80 take 80 + 8 + 22.36 + 0.64 = 111
 * too. At 2 and 5 ha an hour, that is 600 ha.
 */
class AgeingJobTest {
  private static final Offset<Double> CLOSE = within(1e-6);
  private static final String READINGS =
      "operating hours,accumulated downtime\n500,75\n1000,200\n2000,600\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"excel", "any"})
  void importedMachinesShareTheJob(String edition) throws IOException {
    Results book = imported(edition).stored();

    assertThat(book.fact("Job", "Time for the job (h)")).isCloseTo(111, CLOSE);
    assertThat(book.fact("Job", "With no repairs (h)")).isCloseTo(600.0 / 7, CLOSE);
    assertThat(book.numbers("Job", "Operating hours (h)"))
        .containsExactly(new double[] {100, 80}, CLOSE);
    assertThat(book.numbers("Job", "Mean availability"))
        .containsExactly(new double[] {100.0 / 111, 80.0 / 111}, CLOSE);
    assertThat(book.numbers("Job", "Share of the job"))
        .containsExactly(new double[] {1.0 / 3, 2.0 / 3}, CLOSE);
    assertThat(book.text("Job")).contains("111 working hours for 600 ha");
  }

  @ParameterizedTest
  @ValueSource(strings = {"excel", "any"})
  void blankRowsAndIdleMachinesChangeNothing(String edition) throws IOException {
    Results book =
        imported(edition)
            .type(
                typed ->
                    typed
                        .sheet("Machines")
                        .row("A4", null, null, null)
                        .row("A7", "Idle", 300, 0)
                        .row("A9", "New", 0, 2))
            .calculated();

    assertThat(book.fact("Job", "Time for the job (h)")).isCloseTo(111, CLOSE);
    assertThat(book.table("Job", "Machine"))
        .extracting(
            row -> row.get("Machine") + " " + Math.round((Double) row.get("Area done (ha)")))
        .containsExactly("Old 400", "Idle 0", "New 200");
  }

  @Test
  void theCallsStandInVisibleCells() throws IOException {
    TestBook book = TestBook.open(imported("excel").file()).sheet("Job");

    assertThat(book.cell("B7").getCellFormula()).contains("FLEET_DURATION(");
    assertThat(book.cell("D13").getCellFormula()).contains("FLEET_SHARES(");
  }

  @ParameterizedTest
  @CsvSource({
    "B4, -5, correct what is marked",
    "A4, Old, correct what is marked",
    "B4, 9000, far past the last reading"
  })
  void aDoubtfulMachineIsToldAndStopsNoOtherPage(String cell, String typed, String message)
      throws IOException {
    Object value = typed.matches("-?\\d+") ? Double.valueOf(typed) : typed;

    Results book = after(sheets -> sheets.sheet("Machines").put(cell, value));

    assertThat(book.text("Job")).contains(message);
    assertThat(book.fact("Fit", "a1")).isCloseTo(0.1, CLOSE);
  }

  @Test
  void whereThereIsNoAnswerItSaysWhy() throws IOException {
    assertThat(after(book -> book.sheet("Machines").put("C4", 0, 0)).text("Job"))
        .contains("every machine's rate is 0");
    assertThat(after(book -> book.sheet("Readings").put("C4", 100, 150, 180)).text("Job"))
        .contains("bends downward");
    assertThat(after(book -> book.sheet("Readings").put("C4", 0, 25, 225)).text("Machines"))
        .contains("falls at this meter");
    assertThat(
            Filled.of(folder, "ageing-curve", "--from", "examples/ageing/readings.csv")
                .stored()
                .text("Job"))
        .contains("list the machines");
  }

  private Results after(Consumer<TestBook> typing) throws IOException {
    Results book = imported("excel").type(typing).calculated();
    assertThat(book.errors()).isEmpty();
    return book;
  }

  private Filled imported(String edition) throws IOException {
    return Filled.of(
        folder,
        "ageing-curve",
        "--for",
        edition,
        "--from",
        Files.writeString(folder.resolve("readings.csv"), READINGS),
        Files.writeString(
            folder.resolve("machines.csv"),
            "Machine,Hour meter,Work rate\nNew,0,2\nOld,1397.5,5\n"));
  }
}
