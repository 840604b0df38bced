package org.fieldready.testing.season;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One machine, or two that work together.
 *
 * @param machines those that are named, the one of the operation's type first
 * @param pulledBy the type of which any free machine pulls it, or blank
 * @param rate hectares per operating hour
 */
record Rig(List<Row> machines, String pulledBy, double rate, Repairs repairs) {
  /** The rigs of an operation that can work. */
  static List<Rig> crew(TestFarm farm, Row operation) {
    return named(farm, operation).stream()
        .flatMap(machines -> of(farm, operation, machines).stream())
        .toList();
  }

  /** The machines of each item that the operation names, or else each machine of its type. */
  static List<List<Row>> named(TestFarm farm, Row operation) {
    return operation.has("machines")
        ? list(farm, operation.text("machines")).orElseThrow()
        : farm.activeOfType(operation.text("type")).stream().map(List::of).toList();
  }

  /** A type for each machine that it occupies. */
  Stream<String> types() {
    return Stream.concat(machines.stream().map(each -> each.text("type")), Stream.of(pulledBy))
        .filter(type -> !type.isEmpty());
  }

  private static Optional<Rig> of(TestFarm farm, Row operation, List<Row> named) {
    List<Row> machines = new ArrayList<>(named);
    if (!machines.get(0).is("type", operation.text("type"))) {
      machines.add(machines.remove(0));
    }
    Row lead = machines.get(0);
    String puller = machines.size() == 1 ? lead.text("pulled by") : "";
    machine(farm, puller).ifPresent(machines::add);
    String pullingType = machines.size() == 1 ? puller : "";
    List<Row> pullers = farm.activeOfType(pullingType);
    double rate = operation.number("rate", lead.number("rate", 0));
    if (rate == 0
        || machines.stream().anyMatch(TestFarm::isRetired)
        || (!pullingType.isEmpty() && pullers.isEmpty())) {
      return Optional.empty();
    }
    List<Repairs> parts = new ArrayList<>(machines.stream().map(Repairs::overSeason).toList());
    if (!pullers.isEmpty()) {
      parts.add(Repairs.mean(pullers));
    }
    return Optional.of(new Rig(machines, pullingType, rate, Repairs.together(parts)));
  }

  /** Whole names go first, since one may hold a comma or a plus. */
  private static Optional<List<List<Row>>> list(TestFarm farm, String text) {
    Optional<List<List<Row>>> found = item(farm, text).map(List::of);
    for (int at = 0; at < text.length() && found.isEmpty(); at++) {
      if (text.charAt(at) == ';' || text.charAt(at) == ',') {
        String rest = text.substring(at + 1);
        found =
            item(farm, text.substring(0, at))
                .flatMap(first -> list(farm, rest).map(others -> prepend(first, others)));
      }
    }
    return found;
  }

  private static Optional<List<Row>> item(TestFarm farm, String text) {
    Optional<List<Row>> found = machine(farm, text).map(List::of);
    for (int at = text.indexOf('+'); at >= 0 && found.isEmpty(); at = text.indexOf('+', at + 1)) {
      Optional<Row> second = machine(farm, text.substring(at + 1));
      found =
          machine(farm, text.substring(0, at))
              .flatMap(first -> second.map(other -> List.of(first, other)));
    }
    return found;
  }

  private static Optional<Row> machine(TestFarm farm, String name) {
    return farm.machines().stream().filter(each -> each.is("machine", name.strip())).findFirst();
  }

  private static <T> List<T> prepend(T first, List<T> others) {
    return Stream.concat(Stream.of(first), others.stream()).toList();
  }
}
