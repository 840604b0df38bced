package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Parts;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.fieldready.testing.TypedPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan in July. Two combines cut 20 ha a day each, and never fail. */
class UnderWayTest {
  @TempDir Path folder;

  /** From 18 July, 240 ha are left for 6 days. B is back on the 23rd, so they take 8.5. */
  @Test
  void aCombineOutInHarvestTakesThreeCells() throws IOException {
    Filled plan = new Filled(written("", "all", "", ""));

    plan.type(
        book ->
            book.under("Farms", "As of", 0, 46_586)
                .under("Operations", "Done (ha)", 1, 160)
                .under("Machines", "Back on", 1, 46_591));
    Cli.ok("recalc", plan.file(), "--in-place");

    Results shown = plan.stored();
    List<Map<String, Object>> rows = shown.table("Plan", "Operation");
    assertThat(rows.get(0)).containsEntry("Expected finish", "done").doesNotContainKey("Note");
    assertThat(rows.get(1))
        .containsEntry("Left (ha)", 240.0)
        .containsEntry("Needs (ha a workable day)", 40.0)
        .containsEntry("Crew does (ha a workable day)", 40.0)
        .containsEntry("Expected finish", 46_594.0)
        .containsEntry("Note", "Waits for a machine to come back.");
    assertThat(shown.text("Overview"))
        .contains("at risk in the work that is left", "needs a whole season")
        .doesNotContain("Spraying", "No machine is due");
    assertThat(shown.text("Calendar"))
        .contains("▼ is 18 Jul", "▼ 18 Jul")
        .doesNotContain("Spraying");
    assertThat(PublishedColumns.of(plan.file()).texts("costs_due")).containsOnly("");
    assertThat(shown.text("Renewal")).contains("needs a whole season");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 160, '', 2, Its window has passed with nothing done",
    "all, 160, 200, 4, More of it is done than of the operation that it follows",
    "all, 500, '', 3, More is done than the area"
  })
  void progressThatCannotBeRightIsFlagged(
      String sprayed, String cut, String disced, int row, String message) throws IOException {
    Cli run = plan("2027-07-18", sprayed, cut, disced).write();

    assertThat(run.out()).containsPattern("operations.csv, row " + row + ".*" + message);
  }

  @Test
  void aShareIsNotTakenForHectares() throws IOException {
    assertThat(plan("2027-07-18", "all", "0.4", "").write().err()).contains("not a share");
  }

  /** With 40 ha left, a day's work, no remedy can save the 8 days that have passed. */
  @Test
  void remediesCountOnlyWhatIsStillToCome() throws IOException {
    PublishedColumns plan = plan("2027-08-01", "усе", "360", "").results();

    assertThat(plan.numbers("plan_moneyLost")[1]).isCloseTo(40 * 1000 * 0.085, within(1.0));
    assertThat(plan.texts("offers_remedy").get(0)).isEqualTo("one_more");
    assertThat(plan.numbers("offers_worth")[0]).isCloseTo(40 * 1000 * 0.01 / 6, within(20.0));
  }

  @Test
  void noFormulaAsksForTheDay() throws IOException {
    Parts plan = Parts.of(written("2027-07-18", "all", "160", ""));

    assertThat(plan.byName().keySet().stream().map(plan::text))
        .noneMatch(part -> part.contains("TODAY(") || part.contains("NOW("));
  }

  private Path written(String asOf, String sprayed, String cut, String disced) throws IOException {
    TypedPlan plan = plan(asOf, sprayed, cut, disced);
    plan.results();
    return plan.file();
  }

  private TypedPlan plan(String asOf, String sprayed, String cut, String disced)
      throws IOException {
    return new TypedPlan(folder)
        .table("farms", "farm,as of", "Nyva," + asOf)
        .machines("A,combine,0,400,2", "B,combine,0,400,2", "T,tractor,0,400,5")
        .table("models", "model,initial availability,wear share", "combine,1,0", "tractor,1,0")
        .table(
            "operations",
            "operation,type,area,start date,window days,hours per day,workable share,"
                + "yield,price,loss per day,after,done",
            "Spraying,tractor,200,2027-05-01,7,10,1,5,200,0.01,," + sprayed,
            "Wheat,combine,400,2027-07-12,12,10,1,5,200,0.01,," + cut,
            "Discing,tractor,400,2027-07-14,40,10,1,,,,Wheat," + disced);
  }
}
