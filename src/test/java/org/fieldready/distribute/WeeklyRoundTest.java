package org.fieldready.distribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.fieldready.testing.Schemas;
import org.fieldready.testing.TestBook;
import org.fieldready.testing.TypedPlan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From plan to progress form to plan to letter. Two combines cut 20 ha a day each. */
class WeeklyRoundTest {
  private static final String DATE_CELL = "B13";
  private static final int JULY_18 = 46_586;

  @TempDir Path folder;
  private Path plan;
  private Path blank;

  @BeforeEach
  void sendTheForms() throws IOException {
    TypedPlan typed =
        new TypedPlan(folder)
            .table("farms", "farm,email,currency", "Nyva,nyva@example.com,EUR")
            .machines("A,combine,0,400,2", "B,combine,0,400,2", "T,tractor,0,400,5")
            .table("models", "model,initial availability,wear share", "combine,1,0", "tractor,1,0")
            .table(
                "operations",
                "operation,type,area,start date,window days,hours per day,workable share,"
                    + "yield,price,loss per day,done",
                "Spraying,tractor,200,2027-05-01,7,10,1,5,200,0.01,all",
                "Wheat,combine,400,2027-07-12,12,10,1,5,200,0.01,",
                "Ploughing,tractor,600,2027-09-01,10,10,1,5,200,0.01,");
    typed.results();
    plan = typed.file();
    Cli.ok("distribute", plan, "--out", folder.resolve("sent"), "--progress");
    blank = folder.resolve("sent/Nyva_progress.xlsx");
  }

  @Test
  void theFormHoldsOnlyOpenWorkAndMachines() throws IOException {
    Results form = Results.of(blank);

    Schemas.assertValid(blank);
    assertThat(form.column("Operations", "Operation")).containsExactly("Wheat", "Ploughing");
    assertThat(form.column("Machines", "Machine")).containsExactly("A", "B", "T");
    assertThat(form.text("Operations")).doesNotContain("Price", "⚠");
  }

  /** 240 ha in 6 days is 40 a day. B is back on the 23rd, so they take 8.5. */
  @Test
  void aReturnedFormMakesALetterAboutTheNextTwoWeeks() throws IOException {
    Path form =
        filled("a", JULY_18, 160, book -> book.under("Machines", "Back on", 1, JULY_18 + 5));

    Cli merged = merge(plan, "new", form);
    Cli.ok("distribute", folder.resolve("new.xlsx"), "--out", folder.resolve("out"));

    assertThat(merged.out()).contains("→ 2027-07-18", "Nyva, Wheat:", "→ 160", "3 changes");
    assertThat(Files.readString(folder.resolve("out/Nyva_forecast.html")))
        .containsSubsequence(
            "18 Jul to 31 Jul",
            "behind: 1 of 1",
            "240 ha left, by 23 Jul: it needs 40 ha a workable day, and the crew does 40.",
            "Waits for a machine to come back.",
            "What would help now",
            "One more combine",
            "The rest of the season")
        .doesNotContain("Spraying", "Ploughing", "(tractor)", "What to replace");
    assertThat(Files.readAllLines(folder.resolve("out/index.csv")).get(1))
        .matches(".*,2027-07-18,840,\\d+00");
  }

  @Test
  void anOlderFormNeverOverridesANewerOne() throws IOException {
    Path older = filled("older", JULY_18, 160, book -> {});
    Path newer = filled("newer", JULY_18 + 7, "all", book -> {});

    merge(plan, "both", newer, older);
    merge(plan, "first", newer);
    Cli late = merge(folder.resolve("first.xlsx"), "second", older);

    assertThat(late.out()).contains("older.xlsx: left out", "as of 2027-07-25");
    for (String name : new String[] {"both.xlsx", "second.xlsx"}) {
      PublishedColumns result = PublishedColumns.of(folder.resolve(name));
      assertThat(result.texts("plan_state")).containsExactly("done", "done", "open");
      assertThat(result.numbers("farms_asOf")[0]).isEqualTo(JULY_18 + 7);
    }
  }

  @Test
  void whatTheOfficeChangedSinceStays() throws IOException {
    Path form = filled("a", JULY_18, 160, book -> {});
    new Filled(plan)
        .type(
            book ->
                book.under("Operations", "Start date", 1, JULY_18 - 4)
                    .under("Operations", "Done (ha)", 2, 50));

    assertThat(merge(plan, "new", form).out()).doesNotContain("Warning:");

    PublishedColumns result = PublishedColumns.of(folder.resolve("new.xlsx"));
    assertThat(result.numbers("plan_left")).endsWith(240, 550);
    assertThat(result.numbers("plan_date")[1]).isEqualTo(JULY_18 - 4);
  }

  @Test
  void anAreaOrADateThatTheFarmChangedIsNotTakenButTold() throws IOException {
    Path form =
        filled(
            "a",
            JULY_18,
            160,
            book ->
                book.under("Operations", "Area (ha)", 0, 450)
                    .under("Operations", "Start date", 1, JULY_18 + 50));

    String told = merge(plan, "new", form).out();

    assertThat(told.lines().filter(line -> line.startsWith("Warning:")))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .contains(
                        "a.xlsx, sheet Operations, row 4, column C",
                        "to 450",
                        "for Wheat on the plan's"),
            line -> assertThat(line).contains("row 5, column B", "to 2027-09-06", "for Ploughing"));
    assertThat(PublishedColumns.of(folder.resolve("new.xlsx")).numbers("plan_left"))
        .endsWith(240, 600);
  }

  @Test
  void aFormWithNoDateOrAStrangeOperationIsRefused() throws IOException {
    Path undated = filled("undated", null, 160, book -> {});
    Path strange =
        filled("strange", JULY_18, 160, book -> book.under("Operations", "Operation", 0, "Rye"));

    assertThat(merge(plan, "a", undated).err()).contains("undated.xlsx");
    assertThat(merge(plan, "b", strange).err()).contains("strange.xlsx", "no such operation");
    assertThat(merge(plan, "c", blank).out()).contains("nothing changed", "have not answered");
  }

  /** The wheat has 400 ha. */
  @Test
  void theFormChecksDoneAsThePlanDoes() throws IOException {
    assertThat(shownWith(0.5)).contains("enter hectares, not a share");
    assertThat(shownWith(430)).contains("More is done");
    assertThat(shownWith(420) + shownWith("all")).doesNotContain("More is done", "not a share");
  }

  @Test
  void aFilledFormIsNotWrittenOver() throws IOException {
    new Filled(blank).type(book -> book.sheet("Date").put(DATE_CELL, JULY_18));

    assertThat(Cli.run("distribute", plan, "--out", blank.getParent(), "--progress").err())
        .contains("has been filled in");
  }

  private String shownWith(Object wheatDone) throws IOException {
    return new Filled(blank)
        .type(book -> book.under("Operations", "Done (ha)", 0, wheatDone))
        .calculated()
        .text("Operations");
  }

  private Path filled(String name, Integer day, Object wheatDone, Consumer<TestBook> more)
      throws IOException {
    return new Filled(Files.copy(blank, folder.resolve(name + ".xlsx")))
        .type(
            book ->
                more.accept(
                    book.sheet("Date")
                        .put(DATE_CELL, day)
                        .under("Operations", "Done (ha)", 0, wheatDone)))
        .file();
  }

  private Cli merge(Path into, String name, Path... forms) {
    return Cli.run(
        Stream.of(
                Stream.of(
                    "template", "fleet-plan", "--rows", 0, "-o", folder.resolve(name + ".xlsx")),
                Stream.of("--from", into),
                Stream.of(forms))
            .flatMap(part -> part)
            .toArray());
  }
}
