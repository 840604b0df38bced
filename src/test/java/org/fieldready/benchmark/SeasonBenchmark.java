package org.fieldready.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.testing.LibreOffice;
import org.fieldready.testing.Needs;
import org.fieldready.testing.OpenWorkbook;
import org.fieldready.testing.season.Row;
import org.fieldready.testing.season.SmallFarms;
import org.fieldready.testing.season.TestFarm;

/** How the cost of a fleet plan grows: writing it, and an edit in LibreOffice. */
record SeasonBenchmark(Path work) {
  private static final int EDITS = 5;
  private static final int FIELDS = 6;

  /** Farms of about 8 machines and 11 operations, half of them with sets. */
  String writing() throws IOException, InterruptedException {
    StringJoiner figures = new StringJoiner("; ");
    for (String edition : List.of("excel", "any")) {
      Measurement few = write(farms(4), edition);
      Measurement many = write(farms(40), edition);
      figures.add(
          String.format(
              Locale.ROOT,
              "%s: 4 farms %s, 40 farms %s (%.1f×)",
              edition,
              few,
              many,
              many.seconds() / few.seconds()));
    }
    return figures
        .add("5,000 machines " + write(Workloads.records(work.resolve("5000"), 5_000), "excel"))
        .toString();
  }

  String editing() throws IOException, InterruptedException {
    StringJoiner figures = new StringJoiner("; ");
    figures.add(
        "opening the empty plan " + opening("templates/en/fleet-plan_empty_any-spreadsheet.xlsx"));
    for (Path records : List.of(Needs.shared("cases/season/map"), oneLargeFarm(), farms(40))) {
      figures.add(records.getFileName() + ", any " + edit(records, "any", LibreOffice.BARE));
      figures.add("libreoffice " + edit(records, "libreoffice", LibreOffice.EXTENDED));
    }
    return figures.toString();
  }

  /** The second time, since the first also starts LibreOffice. */
  private static String opening(String file) throws IOException {
    LibreOffice.BARE.open(Path.of(file)).close();
    long start = System.nanoTime();
    OpenWorkbook book = LibreOffice.BARE.open(Path.of(file));
    double seconds = (System.nanoTime() - start) / 1e9;
    book.close();
    return String.format(Locale.ROOT, "%.1f s", seconds);
  }

  /** The technology map, field by field: 324 operations. */
  private Path oneLargeFarm() throws IOException {
    TestFarm map = TestFarm.read(Needs.shared("cases/season/map")).get(0);
    List<Row> operations =
        IntStream.rangeClosed(1, FIELDS)
            .boxed()
            .flatMap(
                field ->
                    map.operations().stream()
                        .map(
                            row ->
                                row.with("field", "F" + field)
                                    .with("area", row.number("area") / FIELDS)))
            .toList();
    return TestFarm.write(
        List.of(new TestFarm(map.farm(), map.machines(), operations)),
        work.resolve("324 operations"));
  }

  /** The time from typing an area until all results can be read. */
  private String edit(Path records, String edition, LibreOffice office)
      throws IOException, InterruptedException {
    write(records, edition);
    double[] seconds = new double[EDITS];
    long opening = System.nanoTime();
    try (OpenWorkbook book = office.open(plan())) {
      double opened = (System.nanoTime() - opening) / 1e9;
      for (int edit = 0; edit < EDITS; edit++) {
        long start = System.nanoTime();
        book.type("Operations!F4", 300 + 10 * edit);
        List.of("plan_moneyLost", "plan_newChance", "offers_worth", "costs_due")
            .forEach(name -> book.read("FieldReady_" + name));
        seconds[edit] = (System.nanoTime() - start) / 1e9;
      }
      double first = seconds[0];
      Arrays.sort(seconds);
      return String.format(
          Locale.ROOT,
          "%.2f s (the first %.2f s, opening %.0f s)",
          seconds[EDITS / 2],
          first,
          opened);
    }
  }

  private Measurement write(Path records, String edition) throws IOException, InterruptedException {
    return Measurement.of(
        1,
        Map.of(),
        "./fieldready",
        "template",
        "fleet-plan",
        "--from",
        records,
        "--for",
        edition,
        "-o",
        plan(),
        "--force");
  }

  private Path farms(int count) throws IOException {
    SmallFarms farms = new SmallFarms(1);
    return TestFarm.write(
        Stream.generate(() -> farms.next(operation -> 0.7)).limit(count).toList(),
        work.resolve(count + " farms"));
  }

  private Path plan() {
    return work.resolve("plan.xlsx");
  }
}
