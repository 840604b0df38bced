package org.fieldready.distribute;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** What to read before all else: work that is likely mistyped, and what format 1 leaves out. */
  List<String> alerts() {
    List<OperationForecast> far =
        farm.operations().stream().filter(each -> each.shortfall().isPresent()).toList();
    if (far.isEmpty()) {
      return clashes();
    }
    OperationForecast.Pace pace = far.get(0).shortfall().orElseThrow();
    return List.of(
        phrases.say("outOfReach", far.get(0).name(), pace.bareNeed(), pace.has())
            + (far.size() > 1 ? " " + phrases.say("outOfReach.more", far.size() - 1) : ""));
  }

  /** The total, and how much of it these operations hold. */
  Verdict operations(List<OperationForecast> listed) {
    int count = farm.operations().size();
    int atRisk = farm.atRisk().size();
    double money = farm.moneyLost();
    if (money == 0) {
      return new Verdict(
          atRisk > 0
              ? phrases.say("atRisk", atRisk, count)
              : phrases.say(count == 0 ? "noOperations" : "onTime", count),
          atRisk > 0);
    }
    double share = listed.stream().mapToDouble(OperationForecast::money).sum() / money;
    return new Verdict(
        phrases.say("lossInMoney", money, suffix())
            + " "
            + phrases.say("lossShown", Math.rint(100 * share) / 100),
        atRisk > 0);
  }

  /** In a plan of format 1, operations that need the same machines do not wait for each other. */
  private List<String> clashes() {
    String names =
        farm.operations().stream()
            .filter(OperationForecast::clashes)
            .map(OperationForecast::name)
            .collect(Collectors.joining("; "));
    return farm.season().isPresent() || names.isEmpty()
        ? List.of()
        : List.of(phrases.say("clashing", names));
  }

  /** Its loss and its chance, in a line. */
  String inBrief(OperationForecast operation) {
    double percent = (double) Math.round(100 * operation.timing().chance());
    if (operation.money() > 0) {
      return phrases.say("late.money", operation.money(), suffix(), percent);
    }
    return operation.cropLost().orElse(0) >= 0.5
        ? phrases.say("late.tonnes", operation.cropLost().orElseThrow(), percent)
        : phrases.say("late.days", operation.daysLate(), percent);
  }

  /** How late an operation will be, and why. */
  List<String> about(OperationForecast operation) {
    List<String> said = new ArrayList<>();
    said.add(phrases.say("late.finish", operation.finish(), operation.deadline()));
    operation.course().ifPresent(course -> said.add(phrases.say("late.safe", course.safeFinish())));
    said.add(note(operation));
    said.removeIf(String::isEmpty);
    return said;
  }

  /** What costs an operation most; empty if nothing holds it up. */
  String note(OperationForecast operation) {
    return operation
        .shortfall()
        .map(
            pace ->
                words.get("warning.outOfReach")
                    + " "
                    + phrases.say("needsAndHas", pace.bareNeed(), pace.has()))
        .or(
            () ->
                operation
                    .course()
                    .flatMap(OperationForecast.Course::pace)
                    .filter(OperationForecast.Pace::hasFewDays)
                    .map(pace -> words.get("warning.fewWorkableDays")))
        .or(() -> operation.delay().map(this::sentence))
        .orElse("");
  }

  /** The best that is free, if any is, and then the best few that cost money. */
  List<String> remedies() {
    List<String> paid =
        farm.season().stream()
            .flatMap(season -> season.offers().stream())
            .limit(FleetPlan.REMEDIES_SHOWN)
            .map(this::sentence)
            .toList();
    if (!paid.isEmpty()
        && farm.operations().stream().anyMatch(each -> each.shortfall().isPresent())) {
      return Stream.concat(Stream.of(words.get("checkRates")), paid.stream()).toList();
    }
    return Stream.concat(farm.operations().stream().flatMap(this::bestSwap), paid.stream())
        .toList();
  }

  Verdict machines() {
    int count = farm.machines().size();
    int watched = farm.watched().size();
    long assumed = farm.machines().stream().filter(machine -> machine.farFrom().isEmpty()).count();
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
            + (outlay == 0 ? "" : " " + phrases.say("outlayAhead", outlay, suffix()))
            + (assumed == 0 ? "" : " " + phrases.say("assumedCurves", assumed, count)),
        watched > 0);
  }

  /** When a machine should go, and why. */
  List<String> about(MachineForecast machine) {
    return List.of(
        phrases.say("go", farm.yearOf(machine.due())),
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

  private String sentence(Delay delay) {
    return phrases.say(delay.wording(), delay.operation(), delay.contested())
        + delay.spare().map(spare -> " " + phrases.say("isFree", spare.machine())).orElse("");
  }

  private Stream<String> bestSwap(OperationForecast operation) {
    return operation.delay().stream()
        .flatMap(
            delay ->
                delay.spare().filter(spare -> spare.rank() == 1).stream()
                    .map(
                        spare ->
                            phrases.say(
                                "swap", operation.name(), delay.contested(), spare.machine())));
  }

  private String suffix() {
    return currency.isEmpty() ? "" : " " + currency;
  }
}
