package org.fieldready.template.fleet;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.function.value.Text;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.Origin;
import org.fieldready.records.schema.Records;
import org.fieldready.records.weather.DefaultClimate;
import org.fieldready.support.Resources;
import org.fieldready.support.Words;
import org.fieldready.workbook.Dates;

/** The rows of the starter plan: a grain farm's year, without any figure of the farm's own. */
record Starter(int year, Words words) {
  private static final Entry BLANK =
      new Entry(Map.of(), new Origin("the starter plan", 0, Map.of(), true));

  private static final List<String> SELF_PROPELLED = List.of("tractor", "combine", "sprayer");

  /** A line of {@code starter.txt}, whose head explains it. */
  private record Line(List<String> cells) {
    String crop() {
      return cells.get(0);
    }

    String type() {
      return cells.get(2);
    }

    double number(int cell) {
      return cells.get(cell).isEmpty() ? Double.NaN : Double.parseDouble(cells.get(cell));
    }

    String basis(String figure) {
      return "basis." + figure + (cells.get(8).contains(figure) ? ".sourced" : ".assumed");
    }
  }

  void addTo(Records records) {
    List<Line> lines =
        Resources.text("template/starter.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> new Line(List.of(line.split("\\s*\\|\\s*", -1))))
            .toList();
    records.set(
        FleetTables.CROPS,
        lines.stream()
            .map(Line::crop)
            .distinct()
            .map(crop -> BLANK.with("crop", said("crop." + crop)))
            .toList());
    records.set(
        FleetTables.MACHINES,
        Stream.concat(SELF_PROPELLED.stream(), lines.stream().map(Line::type))
            .distinct()
            .map(this::machine)
            .toList());
    records.set(FleetTables.OPERATIONS, lines.stream().map(this::operation).toList());
    records.set(FleetTables.WEATHER, DefaultClimate.rows());
  }

  private Entry machine(String type) {
    String name = words.get("type." + type);
    Entry machine =
        BLANK
            .with(
                "machine",
                new Text(Character.toUpperCase(name.charAt(0)) + name.substring(1) + " 1"))
            .with("type", new Text(name));
    return SELF_PROPELLED.contains(type) ? machine : machine.with("pulledBy", said("type.tractor"));
  }

  private Entry operation(Line line) {
    LocalDate start = MonthDay.parse("--" + line.cells.get(3)).atYear(year);
    boolean hasLoss = Double.isFinite(line.number(6));
    String basis =
        words.get(line.basis("date"))
            + (hasLoss ? " " + words.get(line.basis("loss")) : "")
            + " "
            + words.get("basis.rest");
    Entry operation =
        BLANK
            .with("operation", name(line, line.cells.get(1)))
            .with("crop", said("crop." + line.crop()))
            .with("type", said("type." + line.type()))
            .with("date", Dates.FROM_1900.serial(start))
            .with("window", line.number(4))
            .with("dayHours", line.number(5))
            .with("loss", line.number(6) / 100)
            .with("workable", line.number(9))
            .with("basis", new Text(basis));
    String after = line.cells.get(7);
    return after.isEmpty() ? operation : operation.with("after", name(line, after));
  }

  private Text name(Line line, String work) {
    return new Text(words.get("name", words.get("crop." + line.crop()), words.get("work." + work)));
  }

  private Text said(String key) {
    return new Text(words.get(key));
  }
}
