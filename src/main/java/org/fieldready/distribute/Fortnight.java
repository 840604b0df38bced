package org.fieldready.distribute;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The next two weeks of a farm whose season has begun. */
record Fortnight(Farm farm, LocalDate firstDay) {
  private static final int DAYS = 14;

  LocalDate lastDay() {
    return firstDay.plusDays(DAYS - 1L);
  }

  /** The open operations that may begin by its last day. */
  List<OperationForecast> operations() {
    return farm.operations().stream().filter(each -> !each.start().isAfter(lastDay())).toList();
  }

  /** Those of them that are at risk, the costliest first. */
  List<OperationForecast> behind() {
    return operations().stream()
        .filter(OperationForecast::isAtRisk)
        .sorted(OperationForecast.WORST_FIRST)
        .toList();
  }

  /** Holds for the remedies that bear on work that is behind. A new machine would come too late. */
  Predicate<FarmSeason.Offer> isHelpedBy() {
    List<OperationForecast> behind = behind();
    Set<String> types = typesAtWork(behind);
    return offer ->
        switch (offer.remedy()) {
          case REPLACE_WORST -> false;
          case ONE_MORE_DRIVER ->
              behind.stream()
                  .flatMap(each -> each.delay().stream())
                  .anyMatch(delay -> delay.cause() == Delay.Cause.DRIVERS);
          case ENOUGH_HAULAGE ->
              behind.stream()
                  .flatMap(each -> each.pace().stream())
                  .anyMatch(OperationForecast.Pace::isHauled);
          default -> types.stream().anyMatch(offer.type()::equalsIgnoreCase);
        };
  }

  /** The types in the rigs of these operations, and of those that they wait for. */
  private Set<String> typesAtWork(List<OperationForecast> behind) {
    Set<String> work = new HashSet<>();
    for (OperationForecast operation : behind) {
      work.add(operation.name());
      operation.delay().map(Delay::operation).ifPresent(work::add);
    }
    return farm.season().stream()
        .flatMap(season -> season.uses().stream())
        .filter(use -> work.contains(use.operation().name()))
        .flatMap(use -> Stream.of(typeOf(use.lead()), typeOf(use.partner()), use.puller()))
        .collect(Collectors.toSet());
  }

  private String typeOf(String machine) {
    return farm.machines().stream()
        .filter(each -> each.name().equals(machine))
        .map(each -> each.inputs().text("type"))
        .findAny()
        .orElse("");
  }
}
