package org.fieldready.distribute;

import java.util.ArrayList;
import java.util.List;

/** The next two weeks in sentences. */
record WeekSummary(Fortnight fortnight, Summary summary) {
  String heading() {
    return say("fortnight.heading", fortnight.firstDay(), fortnight.lastDay());
  }

  Summary.Verdict verdict() {
    int count = fortnight.operations().size();
    int behind = fortnight.behind().size();
    double money = fortnight.operations().stream().mapToDouble(OperationForecast::money).sum();
    String state =
        behind > 0
            ? say("fortnight.behind", behind, count)
            : say(count == 0 ? "fortnight.idle" : "fortnight.onTime", count);
    return new Summary.Verdict(
        money == 0 ? state : state + " " + say("fortnight.money", money, summary.suffix()),
        behind > 0);
  }

  /** What an operation needs a day, what it may lose, and what holds it up. */
  List<String> about(OperationForecast operation) {
    OperationForecast.Pace pace = operation.pace().orElseThrow();
    List<String> said = new ArrayList<>();
    said.add(
        pace.needs().isPresent()
            ? say(
                "fortnight.needs",
                pace.left(),
                operation.deadline(),
                pace.needs().getAsDouble(),
                pace.has())
            : say("fortnight.past", pace.left(), operation.deadline(), pace.has()));
    said.add(summary.inBrief(operation));
    said.add(summary.note(operation));
    said.removeIf(String::isEmpty);
    return said;
  }

  List<String> remedies() {
    return summary.remedies(fortnight.behind(), fortnight.isHelpedBy());
  }

  /** A word on the whole rest of the season; empty if it loses no money. */
  List<String> outlook() {
    double money = fortnight.farm().moneyLost();
    return money == 0 ? List.of() : List.of(say("lossAhead", money, summary.suffix()));
  }

  private String say(String key, Object... values) {
    return summary.phrases().say(key, values);
  }
}
