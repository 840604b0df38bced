package org.fieldready.distribute;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fieldready.layout.Phrases;
import org.fieldready.support.Words;
import org.fieldready.template.fleet.FleetPlan;
import org.fieldready.template.fleet.machine.MachineSheets;

/** A farm's forecast in sentences, for its sheet and its letter. */
final class Summary {
  /** A conclusion, and whether it calls for action. */
  record Verdict(String text, boolean isWarning) {}

  private final Farm farm;
  private final Words words;
  private final Phrases phrases;
  private final String currency;

  Summary(Farm farm) {
    this.farm = farm;
    words = new Words(farm.language(), "records", "common", FleetPlan.NAME, "forecast");
    phrases = new Phrases(words);
    currency = farm.season().map(FarmSeason::currency).orElse("");
  }

  Words words() {
    return words;
  }

  /** A column's label, with the currency if the plan has one. */
  String moneyLabel(String key) {
    return words.get(key) + (currency.isEmpty() ? "" : " (" + currency + ")");
  }

  String dated(LocalDate today) {
    return phrases.say("dated", today);
  }

  Verdict operations() {
    int count = farm.operations().size();
    int atRisk = farm.atRisk().size();
    String chances =
        atRisk > 0
            ? phrases.say("atRisk", atRisk, count)
            : phrases.say(count == 0 ? "noOperations" : "onTime", count);
    double tonnes = total(OperationForecast::cropLost);
    double money = total(OperationForecast::moneyLost);
    String loss =
        farm.season().isEmpty() || tonnes < 0.5
            ? ""
            : " "
                + phrases.say(money == 0 ? "lossInTonnes" : "lossInMoney", tonnes, money, suffix());
    return new Verdict(chances + loss, atRisk > 0);
  }

  /** In a plan of format 1, operations that need the same machines do not wait for each other. */
  List<String> clashes() {
    String names =
        farm.operations().stream()
            .filter(OperationForecast::clashes)
            .map(OperationForecast::name)
            .collect(Collectors.joining("; "));
    return farm.season().isPresent() || names.isEmpty()
        ? List.of()
        : List.of(phrases.say("clashing", names));
  }

  /** How late an operation will be, and why. */
  List<String> about(OperationForecast operation) {
    List<String> said = new ArrayList<>();
    said.add(
        phrases.say(
            "late.chance",
            (double) Math.round(100 * operation.timing().chance()),
            operation.deadline()));
    said.add(phrases.say("late.finish", operation.finish(), past(operation, operation.finish())));
    operation
        .course()
        .ifPresent(
            course ->
                said.add(
                    phrases.say(
                        "late.safe", course.safeFinish(), past(operation, course.safeFinish()))));
    said.add(awaited(operation));
    if (operation.moneyLost().orElse(0) >= 0.5) {
      said.add(phrases.say("late.money", operation.moneyLost().orElseThrow(), suffix()));
    } else if (operation.cropLost().orElse(0) >= 0.5) {
      said.add(phrases.say("late.tonnes", operation.cropLost().orElseThrow()));
    }
    said.removeIf(String::isEmpty);
    return said;
  }

  /** What an operation waits for; empty if nothing. */
  String awaited(OperationForecast operation) {
    return operation
        .course()
        .flatMap(OperationForecast.Course::delay)
        .map(delay -> phrases.say(delay.wording(), delay.operation(), delay.contested()))
        .orElse("");
  }

  /** The best few, in a sentence each. */
  List<String> remedies() {
    return farm.season().stream()
        .flatMap(season -> season.offers().stream())
        .limit(FleetPlan.REMEDIES_SHOWN)
        .map(this::sentence)
        .toList();
  }

  Verdict machines() {
    int count = farm.machines().size();
    int watched = farm.watched().size();
    double outlay =
        farm.machines().stream()
            .flatMap(machine -> machine.costs().stream())
            .filter(costs -> costs.due() <= MachineSheets.BUDGET_YEARS)
            .mapToDouble(MachineForecast.Costs::outlay)
            .sum();
    return new Verdict(
        (watched > 0
                ? phrases.say("toGo", watched, count)
                : words.get(count == 0 ? "noMachines" : "noneToGo"))
            + (outlay == 0 ? "" : " " + phrases.say("outlayAhead", outlay, suffix())),
        watched > 0);
  }

  /** When a machine should go, and why. */
  List<String> about(MachineForecast machine) {
    return List.of(
        phrases.say(machine.due() == 1 ? "go.now" : "go.later", machine.due()),
        machine
            .costs()
            .map(costs -> phrases.say("go.costs", costs.keep(), costs.renew(), suffix()))
            .orElseGet(() -> phrases.say("go.limit", machine.next(), machine.limit())));
  }

  /** What the figures rest on. */
  List<String> assumptions() {
    List<String> said = new ArrayList<>(List.of(words.get("assumption.records")));
    said.add(
        words.get(
            farm.season()
                .map(
                    season ->
                        season.isByStartDate() ? "assumption.byStartDate" : "assumption.season")
                .orElse("assumption.alone")));
    if (farm.season().filter(FarmSeason::hasDefaultClimate).isPresent()) {
      said.add(words.get("assumption.climate"));
    }
    if (farm.machines().stream().anyMatch(machine -> machine.costs().isPresent())) {
      said.add(words.get("assumption.costs"));
    }
    return said;
  }

  private String sentence(FarmSeason.Offer offer) {
    String change = phrases.say("remedy." + offer.remedy().key(), offer.type(), offer.worst());
    return offer.worth().orElse(0) >= 0.5
        ? phrases.say("helpsInMoney", change, offer.worth().orElseThrow(), suffix())
        : phrases.say("helpsInDays", change, offer.days());
  }

  private String past(OperationForecast operation, LocalDate day) {
    long days = ChronoUnit.DAYS.between(operation.deadline(), day);
    return days > 0 ? " " + phrases.say("late.by", days) : "";
  }

  private double total(Function<OperationForecast, OptionalDouble> loss) {
    return farm.operations().stream().map(loss).flatMapToDouble(OptionalDouble::stream).sum();
  }

  private String suffix() {
    return currency.isEmpty() ? "" : " " + currency;
  }
}
