package org.fieldready.template.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.fieldready.model.AvailabilityEstimate;
import org.fieldready.model.AvailabilitySample;
import org.fieldready.model.CurveComparison;
import org.fieldready.model.DowntimeCurve;
import org.fieldready.model.DowntimeFit;
import org.fieldready.model.FailureRate;
import org.fieldready.model.Histogram;
import org.fieldready.model.MachineStates;
import org.fieldready.model.SeasonMode;
import org.fieldready.model.SeriesSystem;
import org.fieldready.model.Solution;
import org.fieldready.model.Subsystem;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The four smaller templates, with changed inputs, against the model classes. */
class StudiesTest {
  private static final Offset<Double> CLOSE = within(1e-8);

  @TempDir Path folder;

  @Test
  void ageingCurve() throws IOException {
    Results book = Filled.changed(folder, "ageing-curve", "excel").calculated();
    double[] hours = book.numbers("Readings", "Operating hours (h)");
    double[] downtime = book.numbers("Readings", "Accumulated downtime (h)");
    DowntimeFit fit = DowntimeFit.of(hours, downtime, DowntimeFit.Form.QUADRATIC);
    CurveComparison compared = CurveComparison.of(hours, downtime);

    assertThat(hours).hasSize(15);
    assertThat(book.fact("Fit", "a1")).isCloseTo(fit.curve().a1(), CLOSE);
    assertThat(book.fact("Fit", "Mean availability"))
        .isCloseTo(fit.curve().meanAvailability(1000, 5000), CLOSE);
    assertThat(book.fact("Fit", "Exponential")).isCloseTo(compared.exponential().rSquared(), CLOSE);
    assertThat(book.fact("Fit", "Power")).isCloseTo(compared.power().rSquared(), CLOSE);
    assertThat(book.numbers("Seasons", "Fixed work, exact")[9])
        .isCloseTo(
            fit.curve().seasonAvailability(6000, 650, 10, SeasonMode.WORK, Solution.EXACT), CLOSE);
    assertThat(book.numbers("Seasons", "Fixed window, approx")[4])
        .isCloseTo(
            fit.curve().seasonAvailability(6000, 650, 5, SeasonMode.WINDOW, Solution.APPROX),
            CLOSE);
    assertThat(book.numbers("Wear family", "Wear share 60%")[5])
        .isCloseTo(DowntimeCurve.fromSpecification(0.95, 0.6, 8000).availabilityAt(4000), CLOSE);

    int early =
        (int) Arrays.stream(hours).filter(reading -> reading <= 452 + 0.6 * (7000 - 452)).count();
    DowntimeFit before =
        DowntimeFit.of(
            Arrays.copyOf(hours, early),
            Arrays.copyOf(downtime, early),
            DowntimeFit.Form.QUADRATIC);
    assertThat(book.fact("Back-test", "Mean miss on the later ones (h)"))
        .isCloseTo(
            IntStream.range(early, hours.length)
                .mapToDouble(
                    i ->
                        Math.abs(
                            before.a0()
                                + (before.curve().a1() + before.curve().a2() * hours[i]) * hours[i]
                                - downtime[i]))
                .average()
                .orElseThrow(),
            CLOSE);
  }

  @Test
  void anAgeingCurveThatBendsDownIsAWarningAndNoForecast() throws IOException {
    Results book =
        Filled.of(folder, "ageing-curve", "--empty")
            .type(
                typed ->
                    typed.sheet("Readings").put("B4", 100, 200, 300, 400).put("C4", 30, 50, 60, 64))
            .calculated();

    assertThat(book.text("Fit")).contains("bends downward");
    assertThat(book.column("Seasons", "Fixed work, exact")).isEmpty();
    assertThat(book.errors()).isEmpty();
  }

  @Test
  void availabilityStudy() throws IOException {
    Results book = Filled.changed(folder, "availability-study", "excel").calculated();
    AvailabilityEstimate cab = new AvailabilityEstimate(260, 4, 2, 1);
    AvailabilitySample sample = AvailabilitySample.of(book.numbers("Observations", "Availability"));
    List<Map<String, Object>> units = book.table("Analytic", "Unit");

    assertThat((Double) units.get(4).get("Availability")).isCloseTo(cab.value(), CLOSE);
    assertThat((Double) units.get(4).get("Lower bound"))
        .isCloseTo(cab.interval(0.95, AvailabilityEstimate.Side.TWO).lower(), CLOSE);
    assertThat(book.fact("Analytic", "Availability"))
        .isCloseTo(
            SeriesSystem.availability(
                units.stream().mapToDouble(unit -> (Double) unit.get("Availability")).toArray()),
            CLOSE);
    assertThat(sample.size()).isEqualTo(17);
    assertThat(book.fact("Statistical", "Upper bound"))
        .isCloseTo(sample.interval(0.95).upper(), CLOSE);
    assertThat(book.fact("Statistical", "p"))
        .isCloseTo(
            Histogram.of(
                    book.numbers("Statistical", "Middle of the bin"),
                    book.numbers("Statistical", "Observed"))
                .normality(sample.mean(), sample.standardDeviation())
                .probability(),
            CLOSE);
  }

  @Test
  void theAvailabilitySampleGivesThePublishedForestryFigures() throws IOException {
    Results book = Filled.of(folder, "availability-study").stored();

    assertThat(
            Stream.of(
                    "Mean",
                    "Standard deviation",
                    "Lower bound",
                    "Upper bound",
                    "Analytic estimate",
                    "Student's t",
                    "p, one-sided",
                    "Pearson's χ²",
                    "p")
                .mapToDouble(label -> book.fact("Statistical", label))
                .toArray())
        .containsExactly(
            new double[] {0.57, 0.16, 0.50, 0.64, 0.54, 0.75, 0.233, 2.005, 0.37}, within(0.005));
    assertThat(book.numbers("Statistical", "Observed")).containsExactly(2, 6, 4, 2, 2);
  }

  @Test
  void serviceLife() throws IOException {
    Results book = Filled.changed(folder, "service-life", "excel").calculated();
    FailureRate rate =
        FailureRate.fit(
            book.numbers("Inspections", "Failure rate (per year)"),
            List.of(
                book.numbers("Inspections", "Age (years)"), book.numbers("Inspections", "Mileage")),
            2);
    double[] now = {1, 30};
    double[] growth = {1, 33};

    assertThat(book.numbers("Fit", "Coefficient")).containsExactly(rate.coefficients(), CLOSE);
    assertThat(book.numbers("Life", "Failure rate now")[6]).isCloseTo(rate.at(now), CLOSE);
    assertThat(book.numbers("Life", "Chance of a failure-free job")[6])
        .isCloseTo(rate.survivalProbability(now, growth, 30 / 365.0), CLOSE);
    assertThat(book.numbers("Life", "Time left (years)")[6])
        .isCloseTo(rate.timeToReach(now, growth, 9).orElseThrow(), CLOSE);
  }

  /**
   * What a parabola leaves of five even steps is their cubic and quartic contrasts: here (−1, 2, 0,
   * −2, 1) + (1, −4, 6, −4, 1)/7. So it is below 0 at the ages 2 and 3.
   */
  @ParameterizedTest
  @ValueSource(strings = {"excel", "any"})
  void aPolynomialIsJudgedWhereItIsNegativeToo(String edition) throws IOException {
    Path inspections =
        Files.writeString(
            folder.resolve("inspections.csv"), "age,failure rate\n1,0\n2,0\n3,0\n4,0\n5,10\n");

    Results book =
        Filled.of(folder, "service-life", "--from", inspections, "--for", edition).calculated();

    assertThat(book.fact("Fit", "R²")).isCloseTo(6.0 / 7, CLOSE);
    assertThat(book.fact("Fit", "Standard error (per year)")).isCloseTo(Math.sqrt(40.0 / 7), CLOSE);
  }

  @Test
  void machineStates() throws IOException {
    Results book = Filled.changed(folder, "machine-states", "excel").calculated();
    MachineStates states =
        new MachineStates(
            0.2,
            0.35,
            List.of(
                new Subsystem(150, 4, false),
                new Subsystem(260, 6, true),
                new Subsystem(90, 2.5, false),
                new Subsystem(120, 3, false),
                new Subsystem(300, 5, true)));

    assertThat(book.fact("States", "Output per shift"))
        .isCloseTo(8 * states.longRun()[1] / 0.35 * 4.5, CLOSE);
    assertThat(book.numbers("States", "Share under repair"))
        .containsExactly(Arrays.copyOfRange(states.longRun(), 2, 7), CLOSE);
    assertThat(book.fact("States", "Approach time for the target (h)"))
        .isCloseTo(states.approachTimeFor(0.58).orElseThrow(), CLOSE);
    assertThat(book.numbers("Shift", "Working")[6]).isCloseTo(states.after(2)[1], CLOSE);
  }
}
