package org.fieldready.template.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the fleet plan's input sheets say about mistakes that look like data. */
class InputChecksTest {
  private static Path sample;

  @TempDir Path folder;

  @BeforeAll
  static void writeTheSample(@TempDir Path shared) {
    sample = Filled.smallPlan(shared, "excel").file();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Machines   | C5 | combain     | Row 5: No operation uses this type, so the machine is left out of all. It resembles: combine.
          Machines   | C8 | tarctor     | It resembles: tractor.
          Machines   | C5 | сombine     | differ only in Latin and Cyrillic
          Machines   | D5 | Коlos 9     | differ only in Latin and Cyrillic
          Farms      | A7 | Dubrаva     | differ only in Latin and Cyrillic
          Operations | K5 | 55          | Row 5: This yield is very high for grain
          Operations | G5 | 47580       | Check the year
          Machines   | G4 | 320         | Rate (ha/h): 0 to 80 is usual
          History    | F4 | 900         | Are the two swapped?
          """)
  @Tag("slow")
  void aDoubtfulValueGetsAWarning(String sheet, String cell, String typed, String message)
      throws IOException {
    Results plan = typed(sheet, cell, typed.matches("\\d+") ? Double.valueOf(typed) : typed);

    assertThat(plan.text(sheet)).contains("⚑ Rows worth a second look", message);
    assertThat(plan.text("Overview")).contains("worth a second look");
    assertThat(plan.errors()).isEmpty();
  }

  @Test
  void anUnusedTypeOfItsOwnAndAHeavyCropGetNone() throws IOException {
    Results plan =
        copy()
            .type(
                book -> {
                  book.sheet("Machines").put("C5", "spreader", "trailer");
                  book.sheet("Operations")
                      .put("B5", "Sugar beet harvest")
                      .put("K5", 55)
                      .put("F6", 400);
                })
            .calculated();

    assertThat(plan.text("Machines") + plan.text("Operations")).doesNotContain("⚑", "⚠");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Machines   | G4 | 3,2        | Row 4: Rate: enter a number from 0 to 1,000. It is stored as text
          Operations | G4 | 22.04.2027 | It is stored as text
          Operations | A4 | Dubrаva    | Row 4: This name only looks like a listed one
          History    | A5 | Соmbine 1  | Row 5: This name only looks like a listed one
          """)
  void theStatusNamesTheFirstFault(String sheet, String cell, String typed, String message)
      throws IOException {
    assertThat(typed(sheet, cell, typed).text(sheet)).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"Zeleny Hai", "''"})
  void aMachineWithNoFarmMarksTheFarmsThatHaveItsType(String farm) throws IOException {
    Filled plan = copy().type(book -> book.sheet("Machines").put("B15", farm));

    Cli.ok("recalc", plan.file(), "--in-place");

    // Only the second farm has no seeder.
    assertThat(PublishedColumns.of(plan.file()).numbers("farms_incomplete")).startsWith(1, 0, 1);
  }

  @Test
  void aColumnOutOfPlaceStopsAllResults() throws IOException {
    Filled swapped = copy().type(book -> book.sheet("Machines").row("C3", "Model", "Type"));

    Results plan = swapped.calculated();

    assertThat(plan.text("Overview"))
        .contains("the column “Type” on the sheet Machines was deleted");
    assertThat(plan.text("Overview") + plan.text("Plan")).doesNotContain("Wheat", "Combine");
    assertThat(plan.errors()).isEmpty();
    assertThat(Cli.run("distribute", swapped.file(), "--out", folder.resolve("out")).err())
        .contains("“Type” on the sheet Machines was deleted, moved or renamed");
  }

  @Test
  void anImportTellsEachWarningOnce() throws IOException {
    Path times =
        Files.writeString(
            folder.resolve("times.csv"),
            "unit,up time,repair time\nCab,300,4\nCab,200,720\nCab,250,900\n");

    Cli run =
        Cli.run(
            "template",
            "availability-study",
            "--lang",
            "uk",
            "--from",
            times,
            "-o",
            folder.resolve("a.xlsx"));

    assertThat(run.exitCode()).isZero();
    assertThat(run.out() + run.err())
        .containsOnlyOnce("0 to 500 is usual")
        .contains("row 3", "Rows like it: 1 more.");
  }

  private Results typed(String sheet, String cell, Object value) throws IOException {
    return copy().type(book -> book.sheet(sheet).put(cell, value)).calculated();
  }

  private Filled copy() throws IOException {
    return new Filled(Files.copy(sample, folder.resolve("plan.xlsx")));
  }
}
