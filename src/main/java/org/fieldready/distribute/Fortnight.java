package org.fieldready.distribute;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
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

  /** Whether a remedy bears on work that is behind. A new machine would come too late. */
  boolean isHelpedBy(FarmSeason.Offer offer) {
    return switch (offer.remedy()) {
      case REPLACE_WORST -> false;
      case ONE_MORE_DRIVER -> isHeldUpBy(Delay.Cause.DRIVERS);
      case ENOUGH_HAULAGE ->
          behind().stream()
              .flatMap(each -> each.pace().stream())
              .anyMatch(OperationForecast.Pace::isHauled);
      default -> typesAtWork().stream().anyMatch(offer.type()::equalsIgnoreCase);
    };
  }

  private boolean isHeldUpBy(Delay.Cause cause) {
    return behind().stream()
        .flatMap(each -> each.delay().stream())
        .anyMatch(delay -> delay.cause() == cause);
  }

  /** The types in the rigs of what is behind, and of what that waits for. */
  private Set<String> typesAtWork() {
    Set<String> work =
        behind().stream()
            .flatMap(
                each ->
                    Stream.concat(
                        Stream.of(each.name()), each.delay().map(Delay::operation).stream()))
            .collect(Collectors.toSet());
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
