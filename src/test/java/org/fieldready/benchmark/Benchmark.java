package org.fieldready.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.fieldready.FieldReady;
import org.fieldready.edition.Edition;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.testing.Needs;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.io.WorkbookFiles;

/**
 * Compares whole processes on the same work, and checks that their results agree. {@code
 * benchmark/run} starts it.
 */
public final class Benchmark {
  private static final Path HOME = Path.of("target", "benchmark").toAbsolutePath();
  private static final String LAUNCHER = "./fieldready";
  private static final int RUNS = 3;

  private final Path work;

  private record Round(Measurement ours, Measurement rival) {
    double ratio() {
      return rival.seconds() / ours.seconds();
    }
  }

  private Benchmark(Path work) {
    this.work = work;
  }

  /** Runs the parts that are named, or all. */
  public static void main(String[] args) throws Exception {
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.out.printf(
        "%d processors, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
    Files.createDirectories(HOME);
    // The launcher prepares its class archive at its first start.
    Measurement.of(1, Map.of(), LAUNCHER, "--version");
    for (String part :
        args.length > 0
            ? List.of(args)
            : List.of(
                "batch",
                "large",
                "cold",
                "plans",
                "scaling",
                "distribute",
                "memory",
                "classic",
                "writing",
                "editing")) {
      FileUtils.deleteDirectory(HOME.resolve(part).toFile());
      new Benchmark(Files.createDirectories(HOME.resolve(part))).run(part);
    }
    // A connection to LibreOffice has threads that would keep Java running.
    System.exit(0);
  }

  private void run(String part) throws Exception {
    System.out.println(
        part
            + ": "
            + switch (part) {
              case "batch" -> synthetic(100, 50, 1_000, "");
              case "large" -> synthetic(1, 10_000, 50_000, "-Xmx400m");
              case "cold" -> synthetic(1, 50, 1_000, "");
              case "plans" -> plans();
              case "scaling" -> scaling();
              case "distribute" ->
                  "200 farms with forms and drafts "
                      + Measurement.of(
                          RUNS,
                          Map.of(),
                          LAUNCHER,
                          "distribute",
                          Workloads.fleetPlans(work.resolve("in"), 1, 5_000, Edition.EXCEL)
                              .resolve("plan0.xlsx"),
                          "--forms",
                          "--out",
                          work.resolve("out"));
              case "memory" -> memory();
              case "writing" -> new SeasonBenchmark(work).writing();
              case "editing" -> new SeasonBenchmark(work).editing();
              case "classic" -> classic();
              default -> throw new IllegalArgumentException("there is no part " + part);
            });
  }

  private String synthetic(int count, int machines, int logRows, String options) throws Exception {
    Path input = Workloads.synthetic(work.resolve("in"), count, machines, logRows, false);
    Measurement ours = ours(input, options);
    return "FieldReady "
        + ours
        + floor(input, ours)
        + against("POI", poi(input), ours)
        + against(
            "LibreOffice",
            agreeing(
                libreOffice(
                    RUNS,
                    Workloads.filesIn(
                        Workloads.synthetic(
                            work.resolve("native"), count, machines, logRows, true))),
                "libreoffice"),
            ours);
  }

  /**
   * LibreOffice starts once for all five, as we do. It takes so long that the machine's speed may
   * change meanwhile, so the two take turns, and the round with the median ratio counts.
   */
  private String plans() throws Exception {
    byte[] plan = Workloads.plan(Needs.shared("cases/season/map"), Edition.ANY);
    Path input = Files.createDirectories(work.resolve("in"));
    for (int copy = 0; copy < 5; copy++) {
      Files.write(input.resolve("plan" + copy + ".xlsx"), plan);
    }
    List<Round> rounds = new ArrayList<>();
    while (rounds.size() < RUNS) {
      rounds.add(
          new Round(
              ours(input, ""), agreeing(libreOffice(1, Workloads.filesIn(input)), "libreoffice")));
    }
    rounds.sort(Comparator.comparingDouble(Round::ratio));
    Round median = rounds.get(RUNS / 2);
    return "FieldReady "
        + median.ours
        + floor(input, median.ours)
        + against("LibreOffice", median.rival, median.ours)
        + String.format(
            Locale.ROOT,
            "; rounds from %.1f× to %.1f×",
            rounds.get(0).ratio(),
            rounds.get(RUNS - 1).ratio());
  }

  private String scaling() throws Exception {
    Measurement small =
        ours(Workloads.fleetPlans(work.resolve("small"), 1, 500, Edition.EXCEL), "");
    return "500 machines "
        + small
        + against(
            "5,000 machines",
            ours(Workloads.fleetPlans(work.resolve("large"), 1, 5_000, Edition.EXCEL), ""),
            small);
  }

  private String memory() throws Exception {
    Path few = Workloads.synthetic(work.resolve("few"), 200, 50, 1_000, false);
    Path many = work.resolve("many");
    for (int copy = 0; copy < 10; copy++) {
      FileUtils.copyDirectory(few.toFile(), many.resolve("copy" + copy).toFile());
    }
    return "in a heap of 32 MB, 200 workbooks "
        + ours(few, "-Xmx32m")
        + "; 2,000 workbooks "
        + ours(many, "-Xmx32m");
  }

  /**
   * The values edition shows what LibreOffice needs to start, open and save with nothing to
   * calculate.
   */
  private String classic() throws Exception {
    Path plan = Path.of("templates/en/fleet-plan_any-spreadsheet.xlsx");
    FieldReady.convert(plan, work.resolve("values/plan.xlsx"), FieldReady.Host.VALUES);
    return "LibreOffice on the sample plan "
        + libreOffice(RUNS, List.of(plan))
        + "; on its values "
        + libreOffice(RUNS, List.of(work.resolve("values/plan.xlsx")));
  }

  private Measurement ours(Path input, String options) throws Exception {
    return Measurement.of(
        RUNS,
        Map.of("FIELDREADY_OPTS", options),
        LAUNCHER,
        "recalc",
        input,
        "--out",
        work.resolve("ours"));
  }

  private Measurement poi(Path input) throws Exception {
    return agreeing(java(List.of(), PlainPoi.class, input, work.resolve("poi")), "poi");
  }

  private String floor(Path input, Measurement ours) throws Exception {
    Measurement floor =
        java(List.of("-XX:+UseSerialGC"), Floor.class, input, work.resolve("floor"));
    return String.format(
        Locale.ROOT, "; floor %s (we take %.1f× that)", floor, ours.seconds() / floor.seconds());
  }

  private static Measurement java(List<String> options, Class<?> program, Path input, Path output)
      throws Exception {
    return Measurement.of(
        RUNS,
        Map.of(),
        Path.of(System.getProperty("java.home"), "bin", "java"),
        options,
        "-cp",
        System.getProperty("java.class.path"),
        program.getName(),
        input,
        output);
  }

  /** The profile says to calculate everything on loading. */
  private Measurement libreOffice(int runs, List<Path> files) throws Exception {
    Path profile = Files.createDirectories(work.resolve("profile/user"));
    Files.copy(
        Path.of("src/test/resources/always-recalculate.xcu"),
        profile.resolve("registrymodifications.xcu"),
        StandardCopyOption.REPLACE_EXISTING);
    List<String> start =
        List.of("soffice", "-env:UserInstallation=" + profile.getParent().toUri(), "--headless");
    Measurement.of(1, Map.of(), start, "--terminate_after_init");
    return Measurement.of(
        runs,
        Map.of(),
        start,
        "--convert-to",
        "xlsx",
        "--outdir",
        work.resolve("libreoffice"),
        files);
  }

  private Measurement agreeing(Measurement measurement, String rival) throws IOException {
    for (Path file : Workloads.filesIn(work.resolve("ours"))) {
      Book theirs = WorkbookFiles.read(work.resolve(rival).resolve(file.getFileName())).book();
      for (Worksheet sheet : WorkbookFiles.read(file).book().sheets()) {
        for (Formula formula : sheet.formulas()) {
          Scalar ours = sheet.stored(formula.row(), formula.column());
          Scalar other =
              theirs
                  .sheets()
                  .get(theirs.sheetIndex(sheet.name()))
                  .stored(formula.row(), formula.column());
          if (!(ours instanceof Num a && other instanceof Num b
              ? Math.abs(a.value() - b.value()) <= 1e-9 * Math.abs(a.value()) + 1e-13
              : ours.equals(other))) {
            throw new IllegalStateException(
                file
                    + ", "
                    + sheet.name()
                    + "!"
                    + formula.area()
                    + ": "
                    + rival
                    + " has "
                    + other
                    + " for "
                    + ours);
          }
        }
      }
    }
    return measurement;
  }

  private static String against(String name, Measurement other, Measurement base) {
    return String.format(
        Locale.ROOT, "; %s %s (%.1f×)", name, other, other.seconds() / base.seconds());
  }
}
