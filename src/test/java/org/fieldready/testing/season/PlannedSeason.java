package org.fieldready.testing.season;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.fieldready.testing.Cli;
import org.fieldready.testing.PublishedColumns;

/** One fleet plan for any number of test farms, read by its published names alone. */
public record PlannedSeason(Path file, PublishedColumns columns) {
  /** One row of a table and of those beside it. */
  public record Line(PublishedColumns columns, int index) {
    /** NaN if the cell holds no number. */
    public double number(String name) {
      return columns.numbers(name)[index];
    }

    public String text(String name) {
      return columns.texts(name).get(index);
    }

    public LocalDate date(String name) {
      return DateUtil.getLocalDateTime(number(name)).toLocalDate();
    }

    /** From an operation's start date to its mean end. */
    public double daysTaken() {
      return Stream.of("plan_waiting", "plan_work", "plan_repairs", "plan_weather")
          .mapToDouble(this::number)
          .sum();
    }
  }

  public static PlannedSeason of(Path folder, List<TestFarm> farms) throws IOException {
    return of(folder, farms, "", List.of());
  }

  /** With the rows of one more table. */
  public static PlannedSeason of(Path folder, List<TestFarm> farms, String table, List<Row> rows)
      throws IOException {
    Path records = TestFarm.write(farms, Files.createTempDirectory(folder, "records"));
    if (!rows.isEmpty()) {
      Row.write(rows, records.resolve(table + ".csv"));
    }
    Path file = records.resolveSibling(records.getFileName() + ".xlsx");
    Cli.ok("template", "fleet-plan", "--from", records, "--rows", 0, "-o", file);
    return new PlannedSeason(file, PublishedColumns.of(file));
  }

  /** The plan once its file has been edited. */
  public PlannedSeason recalculated() throws IOException {
    Cli.ok("recalc", file, "--in-place");
    return new PlannedSeason(file, PublishedColumns.of(file));
  }

  public Line farm(TestFarm farm) {
    return linesOf("farms_farm", farm).get(0);
  }

  public List<Line> machines(TestFarm farm) {
    return linesOf("machines_farm", farm);
  }

  public List<Line> operations(TestFarm farm) {
    return linesOf("operations_farm", farm);
  }

  public List<Line> offers(TestFarm farm) {
    return linesOf("offers_farm", farm);
  }

  public List<Line> rigs(Line operation) {
    double[] rows = columns.numbers("crew_row");
    return IntStream.range(0, rows.length)
        .filter(index -> rows[index] == operation.index + 1)
        .mapToObj(index -> new Line(columns, index))
        .toList();
  }

  /** A remedy that is not offered is worth nothing. */
  public double worth(TestFarm farm, FarmChange remedy) {
    return offers(farm).stream()
        .filter(offer -> offer.text("offers_remedy").equals(remedy.kind().key()))
        .filter(offer -> offer.text("offers_type").equals(remedy.type()))
        .mapToDouble(offer -> offer.number("offers_worth"))
        .filter(Double::isFinite)
        .sum();
  }

  private List<Line> linesOf(String owners, TestFarm farm) {
    List<String> names = columns.texts(owners);
    return IntStream.range(0, names.size())
        .filter(index -> names.get(index).equals(farm.name()))
        .mapToObj(index -> new Line(columns, index))
        .toList();
  }
}
