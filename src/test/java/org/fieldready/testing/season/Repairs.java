package org.fieldready.testing.season;

import java.util.List;

/**
 * How much a machine or a rig stands.
 *
 * @param ratio repair hours per operating hour
 * @param mttr the hours of a mean repair
 */
record Repairs(double ratio, double mttr) {
  /** The mean over the machine's season hours. */
  static Repairs overSeason(Row machine) {
    return at(machine, machine.number("meter") + machine.number("season hours") / 2);
  }

  /** Blanks in the curve have the defaults that the manual gives. */
  static Repairs at(Row machine, double meter) {
    double life =
        switch (machine.text("type")) {
          case "tractor" -> 12_000;
          case "combine" -> 3_000;
          default -> 8_000;
        };
    double wear = machine.number("wear share", 0.5);
    double a1 = 1 / machine.number("initial availability", 0.95) - 1;
    double a2 = a1 * wear / (1 - wear) / machine.number("life hours", life);
    return new Repairs(a1 + 2 * a2 * meter, machine.number("mttr", 8));
  }

  /** Of machines that stand when any of them does. */
  static Repairs together(List<Repairs> parts) {
    double ratio = parts.stream().mapToDouble(Repairs::ratio).sum();
    double weighted = parts.stream().mapToDouble(part -> part.ratio * part.mttr).sum();
    return new Repairs(ratio, ratio == 0 ? 1 : weighted / ratio);
  }

  /** Of any one of these machines. */
  static Repairs mean(List<Row> machines) {
    Repairs all = together(machines.stream().map(Repairs::overSeason).toList());
    return new Repairs(all.ratio / machines.size(), all.mttr);
  }

  /** The machine with half the {@code a1}, {@code a2} and {@code mttr}. */
  static Row halved(Row machine) {
    Repairs whenNew = at(machine, 0);
    return machine
        .with("initial availability", 1 / (1 + whenNew.ratio / 2))
        .with("mttr", whenNew.mttr / 2);
  }
}
