package org.fieldready.distribute;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fieldready.distribute.mail.Letter;
import org.fieldready.layout.Phrases;
import org.fieldready.support.Words;

/** The letter that takes a farm its files. */
final class FarmLetter {
  private FarmLetter() {}

  static Letter to(
      Farm farm,
      List<String> addresses,
      Map<String, byte[]> files,
      Set<FormKind> forms,
      LocalDate today) {
    Words words = new Words(farm.language(), "forecast");
    LetterBody body = new LetterBody(farm, today, forms);
    return new Letter(
        new Letter.Identity(farm.name(), to -> key(farm, to, forms)),
        addresses,
        words.get("letter.subject", farm.name()),
        body.text(),
        Optional.of(body.html()),
        files);
  }

  /**
   * Stored journals hold this key, so its recipe must stay. It leaves out the day and the look of
   * the sheet, and rounds the numbers, so that a later run or another edition of the plan gives the
   * same.
   */
  private static String key(Farm farm, List<String> addresses, Set<FormKind> forms) {
    boolean hasForm = forms.contains(FormKind.SEASON);
    List<Object> content =
        new ArrayList<>(
            List.of(farm.name(), String.join(",", addresses), farm.language().code(), hasForm));
    for (MachineForecast machine : farm.machines()) {
      Collections.addAll(
          content,
          machine.name(),
          rounded(machine.inputs().number("meter"), 0),
          rounded(machine.now(), 4),
          rounded(machine.limit(), 4));
      machine
          .range()
          .ifPresent(
              range ->
                  Collections.addAll(
                      content, rounded(range.lower(), 4), rounded(range.upper(), 4)));
      machine.seasons().forEach(season -> content.add(rounded(season, 4)));
    }
    for (OperationForecast operation : farm.operations()) {
      OperationForecast.Timing timing = operation.timing();
      Collections.addAll(
          content,
          operation.name(),
          operation.start(),
          operation.finish(),
          operation.clashes(),
          rounded(timing.window(), 2),
          rounded(timing.days(), 2),
          rounded(timing.chance(), 3),
          rounded(timing.newChance(), 3),
          rounded(operation.cropLost().orElse(-1), 1),
          rounded(operation.moneyLost().orElse(-1), 0));
    }
    // Nothing is added for a plan of format 1.
    farm.operations().stream()
        .flatMap(operation -> operation.course().stream())
        .forEach(course -> content.add(course.safeFinish()));
    for (MachineForecast.Costs costs : farm.costs()) {
      Collections.addAll(
          content, costs.due(), Phrases.about(costs.keep()), Phrases.about(costs.renew()));
    }
    for (FarmSeason.Offer offer : farm.season().map(FarmSeason::offers).orElse(List.of())) {
      Collections.addAll(
          content,
          offer.remedy(),
          offer.type(),
          Phrases.about(offer.worth().orElse(-1)),
          rounded(offer.days(), 1));
    }
    farm.season().ifPresent(season -> content.add(season.currency()));
    // Each week's letter is a new one.
    farm.fortnight().ifPresent(fortnight -> content.add(fortnight.firstDay()));
    if (forms.contains(FormKind.PROGRESS)) {
      content.add(FormKind.PROGRESS);
    }
    return Digest.of(content.stream().map(String::valueOf).collect(joining("\0")));
  }

  private static long rounded(double value, int decimals) {
    return Math.round(value * StrictMath.pow(10, decimals));
  }
}
