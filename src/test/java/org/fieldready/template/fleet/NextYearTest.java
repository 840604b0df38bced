package org.fieldready.template.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.PublishedColumns;
import org.fieldready.testing.Results;
import org.fieldready.testing.TypedPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Carrying a plan into another year, and into another file. */
class NextYearTest {
  private static final String WORK =
      "operation,type,area,start date,window days,hours per day,workable share,done";

  @TempDir Path folder;

  @Test
  void datesAgesAndMetersMoveAndProgressIsCleared() throws IOException {
    TypedPlan plan =
        new TypedPlan(folder)
            .table("farms", "farm,as of", "Nyva,2028-07-18")
            .table(
                "machines",
                "machine,type,meter,season hours,rate,age,back on",
                "Aged,combine,1000,400,2,5,2028-07-20",
                "Dated,combine,2000,400,2,2020,",
                "Recorded,combine,3000,400,2,,",
                "Retired,combine,4000,400,0,,",
                "Unmetered,combine,,,2,,")
            .history("Recorded,2028,2650,350,20")
            .table(
                "operations",
                WORK,
                "Leap,combine,90,2028-02-29,9,10,1,all",
                "Wheat,combine,90,2028-07-12,9,10,1,30");
    assertThat(plan.results().numbers("machines_age")).startsWith(5, 9);
    Path next = folder.resolve("next.xlsx");

    Cli run =
        Cli.ok(
            "template",
            "fleet-plan",
            "--from",
            plan.file(),
            "--next-year",
            "--rows",
            0,
            "-o",
            next);

    PublishedColumns moved = PublishedColumns.of(next);
    assertThat(moved.numbers("plan_date"))
        .containsExactly(serial("2029-02-28"), serial("2029-07-12"));
    assertThat(moved.numbers("plan_left")).containsExactly(90, 90);
    assertThat(moved.numbers("machines_meter")).containsExactly(1400, 2400, 3000, 4000, 1500);
    assertThat(moved.numbers("machines_age")).startsWith(6, 9);
    assertThat(Results.of(next).numbers("Machines", "Age (years)")).containsExactly(6, 2020);
    assertThat(moved.texts("farms_asOf")).containsOnly("");
    assertThat(moved.texts("machines_backOn")).containsOnly("");
    assertThat(run.out())
        .contains(
            "from 2028 to 2029: 2 start dates",
            "Cleared \"Done\" of 2 operations",
            "Aged, age 5 → 6, meter 1000 → 1400",
            "Recorded, meter kept, as History has the season");
  }

  /** The others start from March to October of 2027. Autumn's work for next year is no mistake. */
  @ParameterizedTest
  @CsvSource({"2026-07-12, true", "2028-03-01, true", "2026-10-15, true", "2026-12-28, false"})
  void aStartDateThatIsAYearOutIsFlagged(String date, boolean isFlagged) throws IOException {
    Stream<String> dates =
        Stream.concat(
            Stream.of("03-01", "04-20", "06-10", "07-12", "10-10").map("2027-"::concat),
            Stream.of(date));
    Cli run =
        new TypedPlan(folder)
            .machines("A,combine,0,400,2")
            .table(
                "operations",
                WORK,
                dates.map("Work,combine,90,%s,9,10,1,"::formatted).toArray(String[]::new))
            .write();

    assertThat(run.out().matches("(?s).*row 7[^\n]*Check the year\\.\n.*")).isEqualTo(isFlagged);
  }

  @ParameterizedTest
  @CsvSource({"any, any", "libreoffice, libreoffice", "excel, excel", "values, excel"})
  void aFilledTemplateKeepsItsEdition(String edition, String kept) throws IOException {
    Path filled = Filled.of(folder, "machine-states", "--for", edition).file();

    assertThat(Filled.of(folder, "machine-states", "--from", filled).file())
        .hasSameBinaryContentAs(
            Filled.of(folder, "machine-states", "--from", filled, "--for", kept).file());
  }

  @Test
  void aFormDoesNotSetTheEdition() throws IOException {
    Path plan = Filled.smallPlan(folder, "excel").file();
    Cli.ok("distribute", plan, "--out", folder, "--forms", "--farm", "Dubrava");

    Filled merged =
        Filled.of(
            folder, "fleet-plan", "--rows", 0, "--from", plan, folder.resolve("Dubrava_form.xlsx"));

    assertThat(merged.stored().text("Start")).contains("This edition needs Excel 365");
  }

  private static double serial(String date) {
    return DateUtil.getExcelDate(LocalDate.parse(date));
  }
}
