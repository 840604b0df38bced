package org.fieldready.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A formula and its independently computed answer: columns joined by commas, rows by semicolons.
 */
public record ReferenceCase(String formula, String expected) {
  private static final double ZERO_WITHIN = 1e-12;

  public static List<ReferenceCase> all() {
    return read("reference-cases.tsv");
  }

  public static List<ReferenceCase> read(String resource) {
    try (InputStream in = ReferenceCase.class.getResourceAsStream("/" + resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(cells -> new ReferenceCase(cells[0], cells[1]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int rows() {
    return expected.split(";", -1).length;
  }

  public int columns() {
    return expected.split(";", -1)[0].split(",", -1).length;
  }

  public void check(String actual, double relativeError) {
    assertThat(accepts(actual, relativeError))
        .as("%s is %s, but should be %s", formula, actual, expected)
        .isTrue();
  }

  public boolean accepts(String actual, double relativeError) {
    String[] wanted = expected.split("[,;]", -1);
    String[] given = actual.split("[,;]", -1);
    return expected.replaceAll("[^,;]", "").equals(actual.replaceAll("[^,;]", ""))
        && IntStream.range(0, wanted.length)
            .allMatch(i -> agree(wanted[i], given[i], relativeError));
  }

  private static boolean agree(String wanted, String given, double relativeError) {
    try {
      double number = Double.parseDouble(wanted);
      return Math.abs(Double.parseDouble(given) - number)
          <= (number == 0 ? ZERO_WITHIN : relativeError * Math.abs(number));
    } catch (NumberFormatException e) {
      return wanted.equals(given);
    }
  }

  @Override
  public String toString() {
    return formula;
  }
}
