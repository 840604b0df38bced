package org.fieldready.distribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormsTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aWholeSeasonFromPlanToPlan() throws IOException {
    Filled plan = Filled.smallPlan(folder, "excel");
    Cli.ok("distribute", plan.file(), "--out", out(), "--forms");
    Path returned = Files.createDirectory(folder.resolve("returned"));
    Filled form =
        new Filled(Files.copy(out().resolve("Dubrava_form.xlsx"), returned.resolve("ours.xlsx")));
    Files.copy(out().resolve("Zelenyi Hai_form.xlsx"), returned.resolve("untouched.xlsx"));
    Files.copy(out().resolve("Dubrava_forecast.xlsx"), returned.resolve("forecast.xlsx"));
    form.type(
        book ->
            book.sheet("History")
                .row("D4", 310, 90)
                .sheet("Machines")
                .put("F5", 2.5)
                .put("G4", 7)
                .row("A7", "Baler", "baler", null, 0, 200, 4));
    // What the office has changed since must outlast the form's untouched copy of it.
    plan.type(book -> book.sheet("Machines").put("F12", 333));
    Path next = folder.resolve("next.xlsx");

    Cli merge = Cli.ok("template", "fleet-plan", "--from", plan.file(), returned, "-o", next);

    Results merged = new Filled(next).calculated();
    assertThat(merge.out())
        .contains(
            "Dubrava, Combine 1: season 2027, 310 h worked from 2150 with 90 h of repairs",
            "2150 → 2460",
            "Baler: added",
            "have not answered, or sent their form back untouched: Zelenyi Hai; Stepova Nyva.");
    assertThat(merged.numbers("Machines", "Meter (h)"))
        .containsExactly(2840, 1660, 740, 6900, 2750, 3620, 1190, 1450, 2460, 9400, 620, 940, 0);
    assertThat(merged.table("Machines", "Machine").get(8))
        .containsEntry("Season hours (h)", 333.0)
        .containsEntry("Age (years)", 7.0);
    assertThat(merged.table("Machines", "Machine").get(9)).containsEntry("Rate (ha/h)", 2.5);
    assertThat(merged.column("History", "Machine")).hasSize(37);
    assertThat(merged.numbers("Forecast", "Next season")[8])
        .isLessThan(plan.stored().numbers("Forecast", "Next season")[8]);

    Path again = folder.resolve("again.xlsx");
    assertThat(Cli.ok("template", "fleet-plan", "--from", next, returned, "-o", again).out())
        .contains("nothing changed");
    assertThat(again).hasSameBinaryContentAs(next);
    Cli.ok("distribute", next, "--out", out(), "--forms");
    assertThat(TestBook.open(out().resolve("Dubrava_form.xlsx")).sheet("History").printed("A4:C4"))
        .isEqualTo("Combine 1,2028.0,2460.0");
  }

  @Test
  void aFormSpeaksOnlyForItsOwnFarmAndWinsThere() throws IOException {
    Filled plan = Filled.smallPlan(folder, "excel");
    Cli.ok("distribute", plan.file(), "--out", out(), "--forms", "--farm", "dubrava");
    Filled form = new Filled(out().resolve("Dubrava_form.xlsx"));
    Object[] merging = {
      "template",
      "fleet-plan",
      "--from",
      plan.file(),
      form.file(),
      "-o",
      folder.resolve("next.xlsx")
    };

    form.type(book -> book.sheet("History").row("A6", "Sprayer 1", 2027, 1450, 200, 5));
    assertThat(Cli.run(merging).err())
        .contains("Dubrava_form.xlsx, sheet History, row 6", "No such machine");

    form.type(
        book ->
            book.sheet("History")
                .row("A6", "Combine 1", 2026, 1847, 303, 11)
                .sheet("Machines")
                .row("A5", null, null, null, null, null, null));
    Cli merge = Cli.ok(merging);
    assertThat(merge.out()).contains("Tractor 1: the farm took it off its form");
    assertThat(Results.of(folder.resolve("next.xlsx")).table("History", "Machine"))
        .hasSize(36)
        .filteredOn(
            row -> row.get("Farm").equals("Dubrava") && row.get("Start meter (h)").equals(1847.0))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("Repair hours (h)", 11.0));
  }

  @Test
  void aFormThatWasFilledInIsNotOverwritten() throws IOException {
    Path plan = Filled.smallPlan(folder, "excel").file();
    Cli.ok("distribute", plan, "--out", out(), "--forms");
    Filled form =
        new Filled(out().resolve("Dubrava_form.xlsx"))
            .type(book -> book.sheet("History").row("D4", 310, 90));

    assertThat(Cli.run("distribute", plan, "--out", out(), "--forms").err())
        .contains("has been filled in");
    assertThat(TestBook.open(form.file()).sheet("History").get("D4")).isEqualTo(310.0);
  }

  @Test
  void aFormCarriesWhatPullsAndAReleasedOneLeavesItAlone() throws IOException {
    Filled plan =
        Filled.smallPlan(folder, "excel")
            .type(book -> book.sheet("Machines").put("I15", "tractor"));
    Cli.ok("distribute", plan.file(), "--out", out(), "--forms", "--farm", "Dubrava");
    Filled form = new Filled(out().resolve("Dubrava_form.xlsx"));

    assertThat(form.stored().table("Machines", "Machine").get(2))
        .containsEntry("Pulled by", "tractor");
    form.type(book -> book.sheet("Machines").put("H6", "Tractor 9"));
    assertThat(form.calculated().text("Machines")).contains("Pulled by: name a machine");
    form.type(book -> book.sheet("Machines").put("H6", "Тrасtоr 1"));
    assertThat(form.calculated().text("Machines")).contains("Cyrillic");
    form.type(book -> book.sheet("Machines").put("H6", "Tractor 1"));
    assertThat(form.calculated().text("Machines")).doesNotContain("Pulled by: name a machine");
    assertThat(seederAfter(plan, form.file())).containsEntry("Pulled by", "Tractor 1");
    form.type(book -> book.sheet("Machines").row("H6", (Object) null));
    assertThat(seederAfter(plan, form.file())).doesNotContainKey("Pulled by");
    for (String format : List.of("format-1", "format-2")) {
      assertThat(seederAfter(plan, Path.of("src/test/resources", format, "form_dubrava.xlsx")))
          .containsEntry("Pulled by", "tractor");
    }
  }

  private Map<String, Object> seederAfter(Filled plan, Path form) throws IOException {
    return Filled.of(folder, "fleet-plan", "--rows", 0, "--from", plan.file(), form)
        .stored()
        .table("Machines", "Machine")
        .get(11);
  }

  private Path out() {
    return folder.resolve("out");
  }
}
