package org.fieldready.distribute;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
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

  Phrases phrases() {
    return phrases;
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
              : phrases.say(
                  count > 0 ? "onTime" : farm.isUnderWay() ? "allDone" : "noOperations", count),
          atRisk > 0);
    }
    double share = listed.stream().mapToDouble(OperationForecast::money).sum() / money;
    return new Verdict(
        phrases.say(farm.isUnderWay() ? "lossAhead" : "lossInMoney", money, suffix())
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
    String doubt = operation.pace().map(OperationForecast.Pace::doubt).orElse("");
    if (doubt.isEmpty()) {
      return operation.delay().map(this::sentence).orElse("");
    }
    return words.get("warning." + doubt)
        + operation
            .shortfall()
            .map(pace -> " " + phrases.say("needsAndHas", pace.bareNeed(), pace.has()))
            .orElse("");
  }

  /** The loss of each crop, the costliest first; empty if none loses anything. */
  Optional<String> lossByCrop() {
    Map<String, Double> losses = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    farm.operations().stream()
        .filter(operation -> !operation.crop().isEmpty() && operation.money() > 0)
        .forEach(operation -> losses.merge(operation.crop(), operation.money(), Double::sum));
    String list =
        losses.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(crop -> phrases.say("cropLoss", crop.getKey(), crop.getValue()))
            .collect(Collectors.joining("; "));
    return list.isEmpty() ? Optional.empty() : Optional.of(phrases.say("byCrop", list));
  }

  List<String> remedies() {
    return remedies(farm.operations(), offer -> true);
  }

  /** The best that is free for some work, if any is, and then the best few that cost money. */
  List<String> remedies(List<OperationForecast> work, Predicate<FarmSeason.Offer> isApt) {
    List<String> paid =
        farm.season().stream()
            .flatMap(season -> season.offers().stream())
            .filter(isApt)
            .limit(FleetPlan.REMEDIES_SHOWN)
            .map(this::sentence)
            .toList();
    boolean isDoubtful =
        !paid.isEmpty() && work.stream().anyMatch(each -> each.shortfall().isPresent());
    Optional<String> first = isDoubtful ? Optional.of(words.get("checkRates")) : bestSwap(work);
    return Stream.concat(first.stream(), paid.stream()).toList();
  }

  Verdict machines() {
    if (farm.isUnderWay()) {
      return new Verdict(words.get("underWay.noRenewal"), false);
    }
    List<MachineForecast> advised =
        farm.machines().stream().filter(MachineForecast::isAdvised).toList();
    int count = advised.size();
    int unmetered = farm.machines().size() - count;
    if (count == 0) {
      return new Verdict(phrases.say(unmetered > 0 ? "unmetered" : "noMachines", unmetered), false);
    }
    int watched = farm.watched().size();
    long assumed = advised.stream().filter(machine -> machine.farFrom().isEmpty()).count();
    double outlay =
        farm.costs().stream()
            .filter(costs -> costs.due() <= MachineSheets.BUDGET_YEARS)
            .mapToDouble(MachineForecast.Costs::outlay)
            .sum();
    return new Verdict(
        (watched > 0
                ? phrases.say("toGo", watched, count)
                : words.get(unmetered > 0 ? "noneToGoElsewhere" : "noneToGo"))
            + (outlay == 0 ? "" : " " + phrases.say("outlayAhead", outlay, suffix()))
            + (assumed == 0 ? "" : " " + phrases.say("assumedCurves", assumed, count))
            + (unmetered == 0 ? "" : " " + phrases.say("unmetered", unmetered)),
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
    farm.season()
        .map(season -> season.progress().leftOut())
        .filter(names -> !names.isEmpty())
        .ifPresent(names -> said.add(0, phrases.say("leftOut", names.size(), names.get(0))));
    if (!farm.costs().isEmpty()) {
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

  private Optional<String> bestSwap(List<OperationForecast> work) {
    return work.stream()
        .filter(operation -> operation.spare().isPresent())
        .min(Comparator.comparingInt(operation -> operation.spare().orElseThrow().rank()))
        .map(
            best ->
                phrases.say(
                    "swap",
                    best.name(),
                    best.delay().orElseThrow().contested(),
                    best.spare().orElseThrow().machine()));
  }

  /** What follows an amount of money. */
  String suffix() {
    return currency.isEmpty() ? "" : " " + currency;
  }
}
