package org.fieldready.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

class ModelPropertiesTest {
  @Provide
  Arbitrary<List<Machine>> fleets() {
    return Combinators.combine(
            between(0, 0.4), between(0, 1e-4), between(0, 15_000), between(0.5, 9))
        .as((a1, a2, meter, rate) -> new Machine(new DowntimeCurve(a1, a2), meter, rate))
        .list()
        .ofMinSize(1)
        .ofMaxSize(12);
  }

  @Provide
  Arbitrary<MachineStates> chains() {
    Arbitrary<Subsystem> subsystems =
        Combinators.combine(between(5, 5000), between(0.01, 100), Arbitraries.of(true, false))
            .as(Subsystem::new);
    return Combinators.combine(
            between(0.001, 10), between(0.001, 10), subsystems.list().ofMinSize(1).ofMaxSize(20))
        .as(MachineStates::new);
  }

  @Property(seed = "1", tries = 200)
  void stateProbabilitiesSumToOne(
      @ForAll("chains") MachineStates chain, @ForAll @DoubleRange(max = 1e4) double time) {
    for (double[] probabilities : List.of(chain.longRun(), chain.after(time))) {
      assertThat(Arrays.stream(probabilities).min().orElseThrow()).isNotNegative();
      assertThat(Arrays.stream(probabilities).sum()).isCloseTo(1, within(1e-12));
    }
  }

  @Property(seed = "2", tries = 100)
  void theChainSettlesAtItsLongRun(@ForAll("chains") MachineStates chain) {
    assertThat(chain.after(1e5)).containsExactly(chain.longRun(), within(1e-9));
  }

  @Property(seed = "3")
  void sharesAddUpToTheJob(
      @ForAll("fleets") List<Machine> machines,
      @ForAll @DoubleRange(min = 1, max = 1e5) double work) {
    List<Fleet.Share> shares = Fleet.of(machines).shares(work, Solution.EXACT);
    assertThat(
            IntStream.range(0, machines.size())
                .mapToDouble(i -> machines.get(i).rate() * shares.get(i).operatingHours())
                .sum())
        .isCloseTo(work, withinPercentage(1e-9));
  }

  @Property(seed = "4")
  void approxConvergesOnExactAsTheJobShrinks(@ForAll("fleets") List<Machine> machines) {
    Fleet fleet = Fleet.of(machines);
    for (double work : new double[] {100, 10, 1}) {
      assertThat(fleet.duration(work, Solution.APPROX) / fleet.duration(work, Solution.EXACT))
          .isCloseTo(1, within(1e-7 * work * work));
    }
  }

  @Property(seed = "5")
  void theLiteraturesWindowAgreesToSecondOrder(
      @ForAll("fleets") List<Machine> machines,
      @ForAll @DoubleRange(min = 1, max = 1000) double window) {
    DowntimeCurve curve = machines.get(0).curve();
    double meter = machines.get(0).hoursNow();
    double share = curve.seasonAvailability(meter, window, 1, SeasonMode.WINDOW, Solution.EXACT);
    double gap = Math.pow(2 * curve.a2() * share * window * curve.availabilityAt(meter), 2) / 12;
    assertThat(curve.meanAvailability(meter, meter + share * window) / share - 1)
        .isCloseTo(gap, within(0.2 * gap + 1e-14));
  }

  private static Arbitrary<Double> between(double least, double most) {
    return Arbitraries.doubles().between(least, most).ofScale(9);
  }
}
