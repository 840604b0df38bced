package org.fieldready.distribute;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.Multipart;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.testing.Schemas;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"excel", "any", "libreoffice"})
  void theSheetShowsThePlanAsItIsNowAndNothingOfOtherFarms(String edition) throws IOException {
    Filled plan =
        Filled.smallPlan(folder, edition).type(book -> book.sheet("Operations").put("F14", 400));
    Results expected = plan.calculated();

    Cli.ok("distribute", plan.file(), "--out", out(), "--forms");

    Path file = out().resolve("Dubrava_forecast.xlsx");
    Results sheet = Results.of(file);
    assertThat(sheet.table("Plan", "Operation").get(1))
        .containsAllEntriesOf(
            Stream.of(
                    "Expected start",
                    "Expected finish",
                    "Done by, in 9 seasons of 10",
                    "Chance in time",
                    "Rough loss (UAH)",
                    "Days: waiting",
                    "Days: weather",
                    "Note")
                .collect(
                    toMap(header -> header, expected.table("Plan", "Operation").get(11)::get)));
    Map<String, Object> best =
        expected.table("Remedies", "Farm").stream()
            .filter(row -> row.get("Farm").equals("Dubrava"))
            .findFirst()
            .orElseThrow();
    assertThat(sheet.text("Forecast"))
        .contains(
            String.format(
                Locale.ROOT,
                "%s: worth paying up to %,.0f UAH",
                best.get("Change"),
                best.get("Worth paying up to, a season (UAH)")));
    assertThat(sheet.text("Calendar")).contains("Barley harvest", "Seeder 1", "■", "!");
    List<Object> ranges = expected.column("Forecast", "90% range: from");
    assertThat(sheet.column("Forecast", "90% range: from"))
        .containsExactly(ranges.get(8), ranges.get(9), "too few records");
    assertThat(Results.of(out().resolve("Stepova Nyva_forecast.xlsx")).text("Прогноз"))
        .contains("замало даних", "замінити")
        .doesNotContain("too few");
    assertThat(allText(file)).doesNotContainPattern("<f[ >]").contains("<c:lineChart>");
    for (Path part : List.of(file, out().resolve("Dubrava_form.xlsx"))) {
      Schemas.assertValid(part);
      assertThat(allText(part))
          .doesNotContain(
              "Zelenyi",
              "Stepova",
              "zelenyi-hai@",
              "Sprayer",
              "Rosa 24",
              "Combine 2",
              "Sunflower",
              "Maize",
              ">3620<",
              ">2840<",
              "LAMBDA",
              "AVAIL_");
    }
  }

  @Test
  void aFarmWithAProblemLosesItsOldSheetAndTheOthersGoAhead() throws IOException {
    Filled plan = Filled.smallPlan(folder, "excel");
    Cli.ok("distribute", plan.file(), "--out", out());
    plan.type(
        book ->
            book.sheet("History")
                .put("E4", "lots")
                .sheet("Machines")
                .row("A16", "Baler", "Dubrawa", "baler", null, 0, 100, 1));

    Cli run = Cli.run("distribute", plan.file(), "--out", out());

    assertThat(run.exitCode()).isOne();
    assertThat(run.err())
        .contains(
            "Zelenyi Hai: no sheet: History, row 4: Hours worked: enter a number",
            "Machines, row 16: This farm is not on the Farms sheet");
    assertThat(out().toFile().list())
        .containsExactlyInAnyOrder(
            "Dubrava_forecast.xlsx",
            "Dubrava_forecast.html",
            "Stepova Nyva_forecast.html",
            "Dubrava_mail.eml",
            "Stepova Nyva_forecast.xlsx",
            "Stepova Nyva_mail.eml",
            "index.csv");
  }

  @Test
  void anyNameGivesASafeFileAndStaysText() throws Exception {
    List<String> names =
        List.of(
            "CON",
            "../up",
            "a/b",
            "a\\b",
            "A:B",
            "=HYPERLINK(\"x\")",
            "???",
            "я".repeat(190),
            "я".repeat(191),
            "x\r\nBcc: spy@example.com",
            "=?UTF-8?Q?a?=");
    Filled plan =
        Filled.of(folder, "fleet-plan", "--empty", "--rows", 12)
            .type(
                book -> {
                  for (int i = 0; i < names.size(); i++) {
                    book.sheet("Farms").cell("A" + (i + 4)).setCellValue(names.get(i));
                    book.put("B" + (i + 4), "farm@example.com");
                  }
                });

    Cli.ok("distribute", plan.file(), "--out", out());

    assertThat(Stream.of(out().toFile().list()).map(name -> name.toLowerCase(Locale.ROOT)))
        .hasSize(3 * names.size() + 1)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[^<>:\"/\\\\|?*.\\p{Cc}]{4,100}\\.(xlsx|html|eml|csv)"));
    List<CSVRecord> index =
        CSVFormat.EXCEL
            .parse(new StringReader(Files.readString(out().resolve("index.csv"))))
            .getRecords();
    assertThat(index.get(0).toList()).startsWith("\uFEFFfarm", "file", "address", "status");
    for (int i = 0; i < names.size(); i++) {
      String file = index.get(i + 1).get(1);
      MimeMessage draft =
          new MimeMessage(
              null,
              new ByteArrayInputStream(
                  Files.readAllBytes(out().resolve(file.replace("forecast.xlsx", "mail.eml")))));
      assertThat(index.get(i + 1).get(0)).doesNotStartWith("=");
      assertThat(TestBook.open(out().resolve(file)).get("A1")).isEqualTo(names.get(i));
      assertThat(draft.getSubject())
          .isEqualTo("Machine forecast – " + names.get(i).replace("\r\n", " "));
      assertThat(draft.getAllRecipients()).containsExactly(new InternetAddress("farm@example.com"));
      assertThat(draft.getHeader("X-Unsent")).containsExactly("1");
      assertThat(((Multipart) draft.getContent()).getBodyPart(1).getFileName()).isEqualTo(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nobody",
        "a@example.com\nBcc: spy@example.com",
        "Ann <a@example.com>",
        "a@example",
        "a@example.com, b"
      })
  void aBadAddressGetsASheetButNoLetter(String address) throws IOException {
    Filled plan =
        Filled.of(folder, "fleet-plan", "--empty", "--rows", 2)
            .type(book -> book.sheet("Farms").row("A4", "Nyva", address));

    assertThat(Cli.run("distribute", plan.file(), "--out", out()).err())
        .contains("is not an email address");
    assertThat(out().toFile().list())
        .containsExactlyInAnyOrder("Nyva_forecast.xlsx", "Nyva_forecast.html", "index.csv");
  }

  @Test
  void refusesWhatItCannotVouchFor() throws IOException {
    assertThat(
            Cli.run("distribute", Filled.smallPlan(folder, "values").file(), "--out", out()).err())
        .contains("holds no formula");
    assertThat(
            Cli.run("distribute", Filled.of(folder, "machine-states").file(), "--out", out()).err())
        .contains("not a fleet plan");
    assertThat(
            Cli.run(
                    "distribute",
                    Filled.smallPlan(folder, "excel")
                        .type(book -> book.sheet("Machines").put("A90", "Late"))
                        .file(),
                    "--out",
                    out())
                .err())
        .contains("below the last row");
    assertThat(
            Cli.run(
                    "distribute",
                    Filled.smallPlan(folder, "excel").file(),
                    "--out",
                    out(),
                    "--farm",
                    "Nowhere")
                .exitCode())
        .isEqualTo(2);
    assertThat(out()).doesNotExist();
  }

  private Path out() {
    return folder.resolve("out");
  }

  private static String allText(Path file) throws IOException {
    Parts parts = Parts.of(file);
    return parts.byName().keySet().stream().map(parts::text).collect(joining());
  }
}
