package org.fieldready.testing.season;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;

/** A row of an input table as it is typed, by its English headers. A missing cell is blank. */
public record Row(Map<String, String> cells) {
  public static final Row BLANK = new Row(Map.of());

  /** The rows under a line of headers, with {@code |} between cells. */
  public static List<Row> table(String text) {
    List<List<String>> lines =
        text.lines()
            .map(line -> Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            line -> {
              Map<String, String> cells = new LinkedHashMap<>();
              IntStream.range(0, line.size())
                  .forEach(i -> cells.put(lines.get(0).get(i), line.get(i)));
              return new Row(cells);
            })
        .toList();
  }

  public static List<Row> read(Path file) throws IOException {
    try (CSVParser rows =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      return rows.stream().map(row -> new Row(row.toMap())).toList();
    }
  }

  /** Writes the columns that have something in them. */
  public static void write(List<Row> rows, Path file) throws IOException {
    List<String> headers =
        rows.stream()
            .flatMap(row -> row.cells.keySet().stream().filter(row::has))
            .distinct()
            .toList();
    try (CSVPrinter out = CSVFormat.DEFAULT.print(Files.newBufferedWriter(file))) {
      out.printRecord(headers);
      for (Row row : rows) {
        out.printRecord(headers.stream().map(row::text));
      }
    }
  }

  public String text(String header) {
    return cells.getOrDefault(header, "");
  }

  public boolean has(String header) {
    return !text(header).isEmpty();
  }

  public boolean is(String header, String text) {
    return text(header).equals(text);
  }

  public double number(String header) {
    return Double.parseDouble(text(header));
  }

  public double number(String header, double whenBlank) {
    return has(header) ? number(header) : whenBlank;
  }

  public Row with(String header, Object value) {
    Map<String, String> changed = new LinkedHashMap<>(cells);
    changed.put(header, value.toString());
    return new Row(changed);
  }

  public Row without(List<String> headers) {
    Map<String, String> rest = new LinkedHashMap<>(cells);
    rest.keySet().removeAll(headers);
    return new Row(rest);
  }

  /** This row, and the other's cells in the columns that this one lacks. */
  public Row orElse(Row other) {
    Map<String, String> both = new LinkedHashMap<>(cells);
    other.cells.forEach(both::putIfAbsent);
    return new Row(both);
  }
}
