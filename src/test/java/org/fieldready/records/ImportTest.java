package org.fieldready.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fieldready.records.schema.StudyTables.OBSERVATIONS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  private static final String MACHINES = "machine,type,meter,season hours,rate\n";
  private static final String CLEAN =
      MACHINES + "Комбайн 1,комбайн,2840.5,380,3.2\nТрактор,трактор,6900,950,3\n";

  @TempDir Path folder;

  static Stream<Arguments> filesAsPeopleSaveThemReadLikeCleanOnes() {
    String ukrainian =
        "Парк машин\r\n\r\n"
            + "Тип;МАШИНА;Наробіток (мотогод);Сезонний наробіток;Продуктивність, га/год\r\n"
            + "комбайн;Комбайн 1;2 840,5;380;3,2\r\n"
            + ";;;;\r\n"
            + "трактор;Трактор;6\u00A0900;950;3\r\n"
            + ";Разом;9 740,5;1330;\r\n";
    return Stream.of(
        Arguments.of("\uFEFF" + CLEAN, "UTF-8"),
        Arguments.of(CLEAN.replace(',', '\t'), "UTF-16"),
        Arguments.of(CLEAN, "UTF-16LE"),
        Arguments.of(ukrainian, "windows-1251"),
        Arguments.of(ukrainian, "UTF-8"),
        Arguments.of(
            CLEAN.replace(
                MACHINES, "Техника,Тип,Наработка,Сезонная наработка,Производительность\n"),
            "windows-1251"),
        Arguments.of(CLEAN + "Трактор,трактор,6900,950,3\n", "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource
  @Tag("slow")
  void filesAsPeopleSaveThemReadLikeCleanOnes(String text, String charset) throws IOException {
    assertMachines(Files.write(folder.resolve("park.csv"), text.getBytes(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"park.xls", "park.xlsx"})
  void readsWorkbooks(String name) throws IOException {
    TestBook book =
        new TestBook(WorkbookFactory.create(name.endsWith("x")))
            .put("B2", "Our machines")
            .row("B4", "Rate", "Machine", "Type", "Meter", "Season hours")
            .row("B5", 3.2, "Комбайн 1", "комбайн", "2 840,5", 380)
            .row("B6", 3, "Трактор", "трактор", 6900, 950);

    assertMachines(book.save(folder.resolve(name)));
  }

  @Test
  void namesEveryProblemWithItsPlaceAndWritesNothing() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("park.csv"),
            MACHINES
                + "A,combine,much,380,3\n"
                + "B,combine,\"1,500\",380,3.5\n"
                + "C,combine,10,380,-1\n"
                + "D,combine,10,380,3\n"
                + "D,combine,20,380,3\n");

    Cli run = Cli.run("template", "fleet-plan", "--from", file, "-o", folder.resolve("plan.xlsx"));

    assertThat(run.exitCode()).isOne();
    assertThat(run.err())
        .contains(
            "park.csv, row 2, column C \"meter\": \"much\" is not a number",
            "row 3, column C \"meter\": \"1,500\" is ambiguous",
            "row 4, column E \"rate\": -1 is not allowed",
            "row 6, column C \"meter\": 20 conflicts with 10",
            "4 problems");
    assertThat(folder.resolve("plan.xlsx")).doesNotExist();
  }

  @Test
  void textStaysTextAndDatesHaveTheDayFirst() throws IOException {
    Files.writeString(folder.resolve("park.csv"), MACHINES + "=1+1,combine,0,380,3\n");
    Files.writeString(
        folder.resolve("work.csv"),
        "operation;type;area;start date;window days;hours per day;workable share\n"
            + "@SUM(A1);combine;100;05.07.2027;10;10;85%\n");

    TestBook plan = TestBook.open(Filled.of(folder, "fleet-plan", "--from", folder).file());

    assertThat(plan.sheet("Machines").cell("A4").getCellType()).isEqualTo(CellType.STRING);
    assertThat(plan.sheet("Forecast").get("B5")).isEqualTo("=1+1");
    assertThat(plan.sheet("Operations").cell("G4").getLocalDateTimeCellValue().toLocalDate())
        .isEqualTo("2027-07-05");
    assertThat(plan.get("J4")).isEqualTo(0.85);
  }

  @Test
  void aRepairLogBecomesThePeriodsBetweenItsReadings() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"), "machine,meter,repair hours\nA,400,3\nA,900,7\nA,1500,11\n");

    Results opened = Filled.of(folder, "fleet-plan", "--from", log).stored();
    Results fromNew = Filled.of(folder, "fleet-plan", "--from", log, "--from-new").stored();

    assertThat(opened.numbers("History", "Start meter (h)")).containsExactly(400, 900);
    assertThat(opened.numbers("History", "Repair hours (h)")).containsExactly(7, 11);
    assertThat(fromNew.numbers("History", "Hours worked (h)")).containsExactly(400, 500, 600);
  }

  @Test
  void theEarthMovingRecordsImportAsARepairLog() throws IOException {
    List<String> rows = Files.readAllLines(Needs.shared("data/earthmoving_machineh.csv"));
    rows.set(0, "machine,meter,repair hours,event");
    double labour =
        rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row.split(",")[2])).sum();

    Results plan =
        Filled.of(
                folder,
                "fleet-plan",
                "--from",
                Files.write(folder.resolve("log.csv"), rows),
                "--from-new")
            .stored();

    assertThat(plan.column("Machines", "Machine")).hasSize(23);
    assertThat(Arrays.stream(plan.numbers("History", "Repair hours (h)")).sum())
        .isCloseTo(labour, within(1e-6));
    assertThat(plan.text("History")).contains("All are in order.");
  }

  @Test
  void itSaysWhatItUnderstoodAndItsPlanOpensWhole() throws IOException {
    Path records = Files.createDirectory(folder.resolve("records"));
    Files.writeString(records.resolve("park.csv"), MACHINES + "A,combine,900,380,3\n");
    Path log =
        Files.writeString(
            records.resolve("log.csv"),
            "order,machine,meter,Gap\n1,A,100,0\n2,A,500,60\n3,A,500,60\n4,A,500,60\n");
    String[] mapping = {"log.csv: repair hours = Gap", "repair hours unit = min"};
    Path plan = folder.resolve("plan.xlsx");

    Cli run =
        Cli.ok(
            "template",
            "fleet-plan",
            "--from",
            records,
            "--map",
            mapping[0],
            "--map",
            mapping[1],
            "--for",
            "libreoffice",
            "--rows",
            0,
            "-o",
            plan);

    assertThat(run.out())
        .contains(
            "log.csv: a log of repairs, 4 rows used; in all, Repair hours (h) 3.",
            "D \"Gap\" in min → Repair hours (h)",
            "Not used: order.",
            "Warning: The hours from the last reading");
    assertThat(Imported.from(plan).history())
        .isEqualTo("A 100 400 1; A 500 0 1; A 500 0 1; A 500 400 0");

    // A longer log takes the place of the hours that were counted as trouble-free.
    Files.writeString(log, Files.readString(log) + "5,A,700,120\n");
    Files.move(plan, records.resolve("plan.xlsx"));
    assertThat(Imported.from(records, mapping).history())
        .isEqualTo("A 100 400 1; A 500 0 1; A 500 0 1; A 500 200 2; A 700 200 0");
  }

  @Test
  void inAFileOfOneColumnACommaIsADecimalComma() throws IOException {
    Path file = Files.writeString(folder.resolve("shifts.csv"), "availability\n0,85\n0,9\n");

    assertThat(Imported.as(List.of(OBSERVATIONS), file).printed(OBSERVATIONS, "availability"))
        .isEqualTo("0.85; 0.9");
  }

  @Test
  void theFirstHeaderIsSoughtInTenThousandRows() throws IOException {
    Path near = Files.writeString(folder.resolve("a.csv"), "lorem,ipsum\n".repeat(9_999) + CLEAN);
    Path far = Files.writeString(folder.resolve("b.csv"), "lorem,ipsum\n".repeat(10_000) + CLEAN);

    assertThat(Imported.from(near).rows(FleetTables.MACHINES)).hasSize(2);
    assertThat(Imported.from(far).problems()).contains("no known table");
  }

  @Test
  void aWorkbookOfALaterFormatIsRefused() throws IOException {
    Path later =
        Parts.of(Path.of("templates/en/fleet-plan_excel-365.xlsx"))
            .replace("xl/workbook.xml", "(FieldReady_format[^>]*>)\\d+", "$199")
            .save(folder.resolve("later.xlsx"));

    assertThat(
            Cli.run("template", "fleet-plan", "--from", later, "-o", folder.resolve("plan.xlsx"))
                .err())
        .contains("a later FieldReady, in format 99");
  }

  private void assertMachines(Path file) throws IOException {
    TestBook plan =
        TestBook.open(Filled.of(folder, "fleet-plan", "--from", file, "--rows", 0).file());
    assertThat(plan.sheet("Machines").printed("A4:G5"))
        .isEqualTo(
            "Комбайн 1,My farm,комбайн,null,2840.5,380.0,3.2;Трактор,My"
                + " farm,трактор,null,6900.0,950.0,3.0");
    assertThat(plan.get("A6")).isNull();
  }

  @Test
  void aSeasonIsAYearInAnySpellingButAnExportedErrorIsNoName() throws IOException {
    String history = "machine;season;start meter;hours worked;repair hours\n";
    Path file =
        Files.writeString(
            folder.resolve("history.csv"), history + "A;2,024E+03;0;400;9\nA;2 025;400;400;9\n");

    assertThat(
            Filled.of(folder, "fleet-plan", "--from", file).stored().numbers("History", "Season"))
        .containsExactly(2024, 2025);

    Files.writeString(file, history + "#Н/Д;#REF!;0;400;9\n");
    assertThat(
            Cli.run("template", "fleet-plan", "--from", file, "-o", folder.resolve("plan.xlsx"))
                .err())
        .contains("\"#Н/Д\" is an error value", "\"#REF!\" is an error value");
  }
}
