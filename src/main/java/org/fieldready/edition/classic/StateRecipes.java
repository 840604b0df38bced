package org.fieldready.edition.classic;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.function.value.ErrorCode;

/** Where a machine's time goes. Subsystems are closed up first; the rows after them are zeros. */
final class StateRecipes {
  static final Map<String, Function<RecipeCall, ResultCells>> ALL =
      Map.of("STATE_PROBS", StateRecipes::probabilities, "STATE_TARGET", StateRecipes::target);

  private static final int MOST_SUBSYSTEMS = 20;
  private static final int SKIDDER_SUBSYSTEMS = 4;

  private StateRecipes() {}

  private static ResultCells probabilities(RecipeCall call) {
    int rows = subsystems(call);
    Steps steps = call.steps();
    // The subsystems, moved two rows down to stand beside their states.
    steps
        .shared()
        .columns(
            "byState",
            rows + 2,
            List.of("ownFailing", "ownMttr", "ownFlag"),
            Stream.of("failing", "mttr", "fails_idle")
                .map(name -> "IF({row}<3,0,INDEX([" + name + "],{row}-2))")
                .toList());
    if (call.has("time")) {
      StateCourse.addShares(call.numbers("time").domain("{time}>=0"));
    } else {
      steps
          .let("working", "1/(1+{idle}+SUMPRODUCT({repairs}*{exposure}))")
          .inline("waiting", "{idle}*{working}")
          .inline("repairing", "{working}*{ownMttr}*{ownFailing}*(1+{ownFlag}*{idle})");
    }
    return steps
        .column("result", rows + 2, "IF({row}=1,{waiting},IF({row}=2,{working},{repairing}))")
        .let("states", "{count}+2")
        .resultOfHeight("result", "states");
  }

  private static ResultCells target(RecipeCall call) {
    int rows = subsystems(call);
    call.steps().shared().column("place", rows, "{row}");
    return call.numbers("target", "which")
        .domain("{target}>0,{target}<=1,{which}>=0,{which}<={count},{which}=INT({which})")
        .inline("spare", "(1-{target})/{target}")
        .inline("isChosen", "1*({place}={which})")
        .let(
            "longest",
            """
            IF({which}=0,
              ({spare}-SUMPRODUCT({repairs})) / ((1+SUMPRODUCT({fails_idle}*{repairs}))*{stops}),
              ({spare}-{idle}-SUMPRODUCT((1-{isChosen})*{repairs}*{exposure}))
                / SUMPRODUCT({isChosen}*{exposure}) * SUMPRODUCT({isChosen}*{mtbf}))\
            """)
        .require(ErrorCode.NA, "{longest}>0")
        .result("{longest}");
  }

  /** Adds what both functions need, in hours per working hour, and gives the number of rows. */
  private static int subsystems(RecipeCall call) {
    Steps steps = call.numbers("approach_time", "cycle_time");
    String[] names =
        Stream.of("mtbf", "mttr", "fails_idle")
            .filter(name -> call.has(name) || !name.equals("fails_idle"))
            .toArray(String[]::new);
    Lists units = call.lists(names);
    int rows =
        call.has("fails_idle")
            ? Math.max(2, Math.min(units.rows(), MOST_SUBSYSTEMS))
            : SKIDDER_SUBSYSTEMS;
    if (!call.has("fails_idle")) {
      steps.require(ErrorCode.VALUE, "{count}=" + SKIDDER_SUBSYSTEMS);
    }
    steps.domain(
        "{approach_time}>0,{cycle_time}>0,{count}>=1,{count}<="
            + MOST_SUBSYSTEMS
            + ","
            + units.min("{mtbf}")
            + ">0,"
            + units.min("{mttr}")
            + ">0");
    units.compact(rows, names);
    if (!call.has("fails_idle")) {
      steps.shared().column("fails_idle", rows, "1*({row}=2)");
    }
    steps.shared().column("failing", rows, "IF({mtbf}>0,1/{mtbf},0)");
    steps
        .domain("SUMPRODUCT(ABS({fails_idle}*(1-{fails_idle})))=0")
        .let("stops", "1/{cycle_time}+SUM({failing})")
        .inline("idle", "{approach_time}*{stops}")
        .inline("repairs", "{mttr}*{failing}")
        .inline("exposure", "1+{fails_idle}*{idle}");
    return rows;
  }
}
