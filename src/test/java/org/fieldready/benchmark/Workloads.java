package org.fieldready.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fieldready.edition.Edition;
import org.fieldready.records.ImportOptions;
import org.fieldready.support.Language;
import org.fieldready.template.TemplateRequest;
import org.fieldready.template.fleet.FleetPlan;
import org.fieldready.template.generator.Generator;
import org.fieldready.workbook.xlsx.Archive;

/** Writes the benchmark's workbooks from seeded numbers. None holds a stored result. */
final class Workloads {
  private static final int SEASONS = 10;
  private static final int MACHINES_PER_FARM = 25;
  private static final int PERIODS_PER_MACHINE = 4;
  private static final String OURS = "AVAIL_MEAN(%1$s,%2$s,%3$s,%4$s)";
  private static final String NATIVE =
      "LN(1+2*%2$s*(%4$s-(%3$s))/(1+%1$s+2*%2$s*(%3$s)))/(2*%2$s*(%4$s-(%3$s)))";

  private Workloads() {}

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** A fleet, a log, and for each machine ten forecasts, a reference and an average. */
  static Path synthetic(Path folder, int count, int machines, int logRows, boolean isNative)
      throws IOException {
    Files.createDirectories(folder);
    for (int seed = 0; seed < count; seed++) {
      Random random = new Random(seed);
      try (SXSSFWorkbook book = new SXSSFWorkbook(new XSSFWorkbook(), 100, false, true);
          OutputStream out = Files.newOutputStream(folder.resolve("farm" + seed + ".xlsx"))) {
        Sheet fleet = book.createSheet("Fleet");
        Sheet log = book.createSheet("Log");
        Sheet forecast = book.createSheet("Forecast");
        for (int row = 0; row < machines; row++) {
          fill(
              fleet.createRow(row),
              "Machine " + row,
              0.02 + random.nextDouble() / 20,
              (1 + random.nextDouble()) / 1e5,
              random.nextInt(8000),
              200 + random.nextInt(800));
          forecast(forecast.createRow(row), isNative ? NATIVE : OURS);
        }
        for (int row = 0; row < logRows; row++) {
          fill(
              log.createRow(row),
              "Machine " + random.nextInt(machines),
              45_000 + random.nextInt(1000),
              random.nextInt(8000),
              random.nextInt(400) / 10.0);
        }
        book.write(out);
      }
    }
    return folder;
  }

  /**
   * Fleet plans with a model for each 100 machines, four periods for each machine, and ten
   * operations for each farm.
   */
  static Path fleetPlans(Path folder, int count, int machines, Edition edition) throws IOException {
    Files.createDirectories(folder);
    Path records =
        Files.createDirectories(folder.resolveSibling(folder.getFileName() + "-records"));
    for (int seed = 0; seed < count; seed++) {
      records(records, machines, new Random(seed));
      Files.write(folder.resolve("plan" + seed + ".xlsx"), plan(records, edition));
    }
    return folder;
  }

  static byte[] plan(Path records, Edition edition) throws IOException {
    Generator.Result plan =
        Generator.generate(
            new TemplateRequest(
                new FleetPlan(),
                edition,
                Language.EN,
                new TemplateRequest.Sources(List.of(records), ImportOptions.NONE, false),
                TemplateRequest.USUAL_SPARE_ROWS));
    return withoutResults(
        plan.workbook().orElseThrow(() -> new IOException(plan.remarks().problems().get(0))));
  }

  private static byte[] withoutResults(byte[] workbook) throws IOException {
    Archive archive = Archive.of(workbook);
    Map<String, Archive.Content> sheets =
        archive.names().stream()
            .filter(name -> name.startsWith("xl/worksheets/sheet"))
            .collect(
                toMap(
                    name -> name,
                    name ->
                        out ->
                            out.write(
                                new String(archive.read(name), UTF_8)
                                    .replaceAll("(</f>|<f [^>]*/>)<v(>[^<]*</v>|/>)", "$1")
                                    .replace(" t=\"str\"", "")
                                    .getBytes(UTF_8))));
    return archive.with(sheets, Set.of());
  }

  /** The files of one such plan. */
  static Path records(Path folder, int machines) throws IOException {
    records(Files.createDirectories(folder), machines, new Random(0));
    return folder;
  }

  private static void records(Path folder, int count, Random random) throws IOException {
    List<String> farms = new ArrayList<>(List.of("farm,email,language"));
    List<String> machines =
        new ArrayList<>(List.of("machine,farm,type,model,meter,season hours,rate"));
    List<String> history =
        new ArrayList<>(List.of("machine,farm,season,start meter,hours worked,repair hours"));
    List<String> operations =
        new ArrayList<>(
            List.of(
                "farm,operation,type,area,start date,window days,hours per day,workable"
                    + " share,yield,price,loss per day"));
    for (int i = 0; i < count; i++) {
      String farm = "Farm " + i / MACHINES_PER_FARM;
      String name = "Machine " + i % MACHINES_PER_FARM;
      int meter = random.nextInt(3000);
      for (int period = 0; period < PERIODS_PER_MACHINE; period++) {
        int hours = 300 + random.nextInt(200);
        history.add(
            line(
                name,
                farm,
                2023 + period,
                meter,
                hours,
                Math.round(hours * (0.04 + meter / 4e4) * (0.5 + random.nextDouble()))));
        meter += hours;
      }
      machines.add(
          line(
              name,
              farm,
              "type " + i % 5,
              "Model " + i % Math.max(2, count / 100),
              meter,
              400,
              2 + random.nextInt(4)));
      if (i % MACHINES_PER_FARM == 0) {
        farms.add(line(farm, "farm" + i + "@example.com", i % 2 == 0 ? "uk" : "en"));
      }
      if (i % MACHINES_PER_FARM < 10) {
        operations.add(
            line(
                farm,
                "Job " + i % MACHINES_PER_FARM,
                "type " + i % 5,
                600 + random.nextInt(1400),
                i % MACHINES_PER_FARM < 5 ? "2027-05-01" : "2027-08-01",
                12,
                12,
                0.8,
                5,
                9000,
                0.01));
      }
    }
    for (Map.Entry<String, List<String>> table :
        Map.of("farms", farms, "machines", machines, "history", history, "operations", operations)
            .entrySet()) {
      Files.write(folder.resolve(table.getKey() + ".csv"), table.getValue());
    }
  }

  private static void forecast(Row row, String mean) {
    int line = row.getRowNum() + 1;
    row.createCell(0).setCellFormula("Fleet!A" + line);
    for (int season = 1; season <= SEASONS; season++) {
      String meter = "Fleet!$D" + line + "+%d*Fleet!$E" + line;
      row.createCell(season)
          .setCellFormula(
              "IF(Fleet!$A"
                  + line
                  + "=\"\",\"\","
                  + mean.formatted(
                      "Fleet!$B" + line,
                      "Fleet!$C" + line,
                      meter.formatted(season - 1),
                      meter.formatted(season))
                  + ")");
    }
    row.createCell(SEASONS + 1).setCellFormula("AVERAGE(B" + line + ":K" + line + ")");
  }

  private static void fill(Row row, String name, double... numbers) {
    row.createCell(0).setCellValue(name);
    for (int i = 0; i < numbers.length; i++) {
      row.createCell(i + 1).setCellValue(numbers[i]);
    }
  }

  private static String line(Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(joining(","));
  }
}
