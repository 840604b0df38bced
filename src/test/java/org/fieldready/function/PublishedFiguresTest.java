package org.fieldready.function;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fieldready.model.AvailabilitySample;
import org.fieldready.model.Histogram;
import org.fieldready.model.Interval;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedFiguresTest {
  private static final String BINS = "{0.36;0.48;0.6;0.72;0.84}";

  @Test
  void forestryMachinesStudentInterval() {
    Interval interval = new AvailabilitySample(0.57, 0.16, 16).interval(0.9);
    assertThat(new double[] {interval.lower(), interval.upper()})
        .containsExactly(new double[] {0.50, 0.64}, within(0.005));
  }

  @Test
  void forestryMachinesAgreeWithTheAnalyticEstimate() {
    assertThat(evaluate("TDIST((0.57-0.54)/(0.16/SQRT(16)),15,1)")[0])
        .isCloseTo(0.233, within(0.001));
  }

  @Test
  void forestryMachinesNormality() {
    Histogram histogram =
        Histogram.of(new double[] {0.36, 0.48, 0.6, 0.72, 0.84}, new double[] {2, 6, 4, 2, 2});
    assertThat(histogram.expectedCounts(0.57, 0.16))
        .containsExactly(new double[] {2.0, 4.1, 4.7, 3.1, 1.2}, within(0.05));
    assertThat(evaluate("KG_NORMALITY(" + BINS + ",{2;6;4;2;2},0.57,0.16)"))
        .containsExactly(new double[] {2.005, 2, 0.37}, within(0.005));
    assertThat(evaluate("KG_NORMALITY(" + BINS + ",{6;18;12;6;6},0.57,0.16)"))
        .containsExactly(new double[] {6.02, 2, 0.049}, within(0.005));
  }

  /** The study prints 0.24 to 0.78, which does not follow from its inputs. */
  @Test
  void forestryMachinesFisherInterval() {
    assertThat(evaluate("KG_CONFIDENCE(54,46,16)"))
        .containsExactly(new double[] {0.54, 0.394, 0.679}, within(0.0005));
  }

  @Test
  void trivediExample() {
    assertThat(evaluate("KG_CONFIDENCE(999,1,1,0.95)"))
        .containsExactly(new double[] {0.999, 0.9624, 1}, within(0.00005));
    assertThat(evaluate("KG_CONFIDENCE(999,1,10,0.95)"))
        .containsExactly(new double[] {0.999, 0.9975, 0.9996}, within(0.00005));
  }

  @ParameterizedTest
  @CsvSource({"Norris, linear, B1", "Pontius, quadratic, B1 B2"})
  void nistCurvesToNineDigits(String dataset, String form, String slopes) throws IOException {
    double[] fit =
        evaluate(
            "DOWNTIME_FIT(%s,%s,\"%s\")"
                .formatted(columns(dataset, 1, 2), columns(dataset, 0, 1), form));
    for (String slope : slopes.split(" ")) {
      assertCertified(fit[slope.equals("B1") ? 0 : 1], dataset, slope);
    }
    assertCertified(fit[2], dataset, "B0");
    assertCertified(fit[3], dataset, "r_squared");
  }

  @Test
  void nistLongleyToNineDigits() throws IOException {
    double[] fit =
        evaluate(
            "FAILURE_FIT(%s,%s,1)".formatted(columns("Longley", 0, 1), columns("Longley", 1, 7)));
    assertThat(fit).hasSize(7);
    for (int i = 0; i < fit.length; i++) {
      assertCertified(fit[i], "Longley", "B" + i);
    }
  }

  private static double[] evaluate(String formula) {
    return Cli.numbers(Cli.eval(formula));
  }

  private static String columns(String dataset, int from, int to) throws IOException {
    return rows("nist_" + dataset.toLowerCase(Locale.ROOT) + ".csv")
        .map(row -> String.join(",", row.subList(from, to)))
        .collect(joining(";", "{", "}"));
  }

  private static void assertCertified(double actual, String dataset, String quantity)
      throws IOException {
    String certified =
        rows("nist_certified.csv")
            .filter(row -> row.subList(0, 2).equals(List.of(dataset, quantity)))
            .findFirst()
            .orElseThrow()
            .get(2);
    assertThat(actual)
        .as("%s %s", dataset, quantity)
        .isCloseTo(Double.parseDouble(certified), withinPercentage(1e-7));
  }

  private static Stream<List<String>> rows(String file) throws IOException {
    return Files.readAllLines(Needs.shared("data/" + file)).stream()
        .skip(1)
        .map(line -> List.of(line.split(",")));
  }
}
