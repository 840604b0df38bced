package org.fieldready.records.source;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Limits;

/** Reads a CSV or TSV file into cells. */
final class TextFile {
  private static final List<Character> DELIMITERS = List.of(';', '\t', ',', '|');

  private static final Pattern DECLARED_DELIMITER = Pattern.compile("\"?sep=.\"?(?=[\r\n])");

  /** A table that is copied from a chat or a wiki comes between such lines. */
  private static final Pattern CODE_FENCE = Pattern.compile("(?m)^```\\w*\\h*$");

  private static final int ROWS_BEFORE_A_HEADER = 60;

  private TextFile() {}

  /**
   * The cells, parted by whichever delimiter shows the most known headers. Under a header that
   * stands alone, a line is one cell, such as "Nyva; North" or "0,85".
   */
  static Grid read(String name, String content, ToIntFunction<Grid> fitOf) throws IOException {
    // The lines stay, so that rows keep their numbers.
    String bare = CODE_FENCE.matcher(content).replaceAll("");
    String text = DECLARED_DELIMITER.matcher(bare).replaceFirst("").replace("\u001A", "");
    String head = text.lines().limit(ROWS_BEFORE_A_HEADER).collect(joining("\n"));
    char best = bestDelimiter(name, head, fitOf);
    boolean isOneColumn =
        fitOf.applyAsInt(trial(name, lines(head, false), Grid.UNDIVIDED)) > 0
            && fitOf.applyAsInt(trial(name, lines(head, true), best)) == 0;
    return parse(name, text, format(isOneColumn ? Grid.UNDIVIDED : best).get());
  }

  private static char bestDelimiter(String name, String head, ToIntFunction<Grid> fitOf)
      throws IOException {
    char best = DELIMITERS.get(0);
    long bestFit = 0;
    List<Character> present =
        DELIMITERS.stream().filter(it -> it == ';' || head.indexOf(it) >= 0).toList();
    for (char delimiter : present.size() > 1 ? present : List.<Character>of()) {
      Grid trial = trial(name, head, delimiter);
      // Where no header is known, the right delimiter gives most rows one number of cells.
      long fit = fitOf.applyAsInt(trial) * (ROWS_BEFORE_A_HEADER + 1L) + evenRows(head, delimiter);
      if (fit > bestFit) {
        bestFit = fit;
        best = delimiter;
      }
    }
    return best;
  }

  /** Those that hold a delimiter, or those that hold none. */
  private static String lines(String text, boolean areDivided) {
    return text.lines()
        .filter(line -> DELIMITERS.stream().anyMatch(it -> line.indexOf(it) >= 0) == areDivided)
        .collect(joining("\n"));
  }

  private static Grid trial(String name, String head, char delimiter) throws IOException {
    return parse(name, head, format(delimiter).setLenientEof(true).get());
  }

  private static long evenRows(String head, char delimiter) throws IOException {
    try (CSVParser parser = CSVParser.parse(head, format(delimiter).setLenientEof(true).get())) {
      return parser.stream()
          .filter(line -> line.size() > 1)
          .collect(groupingBy(CSVRecord::size, counting()))
          .values()
          .stream()
          .max(Long::compare)
          .orElse(0L);
    }
  }

  private static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true);
  }

  private static Grid parse(String name, String text, CSVFormat format) throws IOException {
    GridBuilder cells = new GridBuilder(name, new Limits());
    int row = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord line : parser) {
        for (int column = 0; column < line.size(); column++) {
          cells.put(row, column, new Text(line.get(column)), "");
        }
        row++;
      }
    } catch (UncheckedIOException e) {
      throw new FileException(
          "a quotation mark in row " + (row + 1) + " is never closed", "Close it, or remove it.");
    }
    return cells.build(Dates.FROM_1900, format.getDelimiterString().charAt(0));
  }
}
