package org.fieldready.distribute;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fieldready.records.schema.Entry;
import org.fieldready.support.Language;

/**
 * All that a plan says about one farm, and nothing about any other.
 *
 * @param email as it was typed; empty if there is none
 * @param form what its input form is filled with
 * @param year that of the coming season
 * @param machines those that are not retired
 * @param operations those that are still to do
 * @param season empty for a plan of format 1
 * @param problems what must be corrected before it gets a sheet, each with its place
 */
public record Farm(
    String name,
    String email,
    Language language,
    Form form,
    int year,
    List<MachineForecast> machines,
    List<OperationForecast> operations,
    Optional<FarmSeason> season,
    List<String> problems) {
  /** The rows of all its machines and its open operations, and the year that it is to report on. */
  public record Form(List<Entry> machines, List<Entry> operations, int nextSeason) {}

  /** Empty until the plan has the farm's {@code as of}. */
  Optional<Fortnight> fortnight() {
    return season.flatMap(found -> found.progress().asOf()).map(day -> new Fortnight(this, day));
  }

  boolean isUnderWay() {
    return season.filter(found -> found.progress().isUnderWay()).isPresent();
  }

  double moneyLost() {
    return operations.stream().mapToDouble(OperationForecast::money).sum();
  }

  List<OperationForecast> byStart() {
    return operations.stream().sorted(Comparator.comparing(OperationForecast::start)).toList();
  }

  List<OperationForecast> atRisk() {
    return operations.stream().filter(OperationForecast::isAtRisk).toList();
  }

  /** Those that lose most money, or if none loses any, the latest of those at risk. */
  List<OperationForecast> worst(int count) {
    return (moneyLost() > 0
            ? operations.stream().filter(each -> each.money() > 0)
            : atRisk().stream())
        .sorted(OperationForecast.WORST_FIRST)
        .limit(count)
        .toList();
  }

  /** The year of a season, of which the coming one is 1. */
  int yearOf(int season) {
    return year + season - 1;
  }

  /** The first to go comes first. */
  List<MachineForecast> byWear() {
    return machines.stream().sorted(MachineForecast.BY_WEAR).toList();
  }

  /** Those of the machines whose model has a price. */
  List<MachineForecast.Costs> costs() {
    return machines.stream().flatMap(machine -> machine.costs().stream()).toList();
  }

  List<MachineForecast> watched() {
    return byWear().stream().filter(MachineForecast::isWatched).toList();
  }
}
