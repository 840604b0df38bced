package org.fieldready.edition.classic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.function.value.ErrorCode;

/** How long a job takes a fleet, and what lateness costs. */
final class FleetRecipes {
  static final Map<String, Function<RecipeCall, ResultCells>> ALL =
      Map.of(
          "FLEET_DURATION",
          FleetRecipes::duration,
          "FLEET_SHARES",
          FleetRecipes::shares,
          "FLEET_ON_TIME",
          FleetRecipes::onTime,
          "DELAY_LOSS",
          FleetRecipes::delayLoss);

  private static final int ITERATIONS = 5;

  private FleetRecipes() {}

  private static ResultCells duration(RecipeCall call) {
    solve(call, machines(call, call::summedLists));
    return call.steps().result("{duration}");
  }

  private static ResultCells shares(RecipeCall call) {
    Lists machines = machines(call, call::lists);
    String share = "{used}*({rates}>0)*" + AgeingRecipes.share("{duration}", solve(call, machines));
    Steps steps = call.steps();
    // A whole column ends at its last used row.
    if (call.argument("hours_now").isCut()) {
      steps.let(
          "height",
          Lists.largestOf(
              "(1-ISBLANK({hours_nowGiven}))*ROW($A$1:$A$" + machines.rows() + ")",
              machines.rows()));
    } else {
      steps.let("height", "{length}");
    }
    return steps
        .columns("result", machines.rows(), List.of(), List.of("{duration}*" + share, share))
        .resultOfHeight("result", "height");
  }

  private static ResultCells onTime(RecipeCall call) {
    Lists machines = machines(call, call::summedLists);
    return call.numbers("total_work", "window", "mttr")
        .domain("{total_work}>=0,{window}>=0,{mttr}>0")
        .inline("share", AgeingRecipes.share("{window}", true))
        .let(
            "workLost",
            machines.sum(
                "{rates}*(1-{share})*({window}-{share}*{mttr}*(1-EXP(-{window}/({share}*{mttr}))))"))
        .let("variance", "2*{mttr}*{window}*" + machines.sum("({rates}*{share})^2*(1-{share})"))
        .let("slack", "{window}*{totalRate}-{total_work}")
        .inline("skew", "{variance}/(9*{workLost}^2)")
        .result(
            "IF({slack}<0,0,IF({workLost}<=0,1,NORMSDIST((({slack}/{workLost})^(1/3)-1+{skew})/SQRT({skew}))))");
  }

  private static ResultCells delayLoss(RecipeCall call) {
    call.numberOr("free_days", "0");
    return call.numbers("days", "loss_per_day")
        .domain("{days}>=0,{loss_per_day}>=0,{loss_per_day}<=1,{free_days}>=0")
        .inline("late", "{days}-{free_days}")
        .inline("rising", "MIN({late},1/{loss_per_day})")
        .result(
            "IF(OR({late}<=0,{loss_per_day}=0),0,({loss_per_day}*{rising}^2/2+{late}-{rising})/{days})");
  }

  /** A machine that does not work, or whose curve is wrong, gets one that is harmless in sums. */
  private static Lists machines(RecipeCall call, Function<String[], Lists> reading) {
    List<String> lists = new ArrayList<>(List.of("hours_now"));
    for (String parameter : List.of("a1", "a2", "rates")) {
      if (!call.argument(parameter).isSingle()) {
        lists.add(parameter);
      }
    }
    Lists machines = reading.apply(lists.toArray(String[]::new));
    call.steps()
        .require(ErrorCode.NA, "{count}>0")
        .inline("rates", lists.contains("rates") ? "{rates}" : "1");
    call.numbers(
            Stream.of("a1", "a2", "rates")
                .filter(name -> !lists.contains(name) && (call.has(name) || !name.equals("rates")))
                .toArray(String[]::new))
        .let("totalRate", machines.sum("{rates}"));
    machines.shared(
        "isWrong",
        "1*OR({hours_now}<0,{a2}<0,{rates}<0,AND({rates}>0,NOT("
            + AgeingRecipes.rises("{hours_now}")
            + ")))");
    call.steps()
        .domain("{totalRate}>0," + machines.sum("{isWrong}") + "=0")
        .inline("works", "AND({isWrong}=0,{rates}>0)");
    machines.shared("up", "IF({works}," + AgeingRecipes.up("{hours_now}") + ",1)");
    machines.shared("a2", "IF({works},{a2},0)");
    return machines;
  }

  /** Adds the step {@code duration}, and says whether it is exact. */
  private static boolean solve(RecipeCall call, Lists machines) {
    boolean isExact = call.word("method", "exact", "approx").equals("exact");
    Steps steps =
        call.numbers("total_work")
            .domain("{total_work}>=0")
            .let("outputNow", machines.sum("{rates}*{up}"));
    if (!isExact) {
      steps
          .let(
              "discriminant", "{outputNow}^2-4*{total_work}*" + machines.sum("{rates}*{a2}*{up}^3"))
          .domain("{discriminant}>=0")
          .let("duration", "2*{total_work}/({outputNow}+SQRT({discriminant}))");
      return false;
    }
    String output = machines.sum("{rates}*" + AgeingRecipes.share("{duration}", true));
    steps.let("duration", "{total_work}/{outputNow}");
    // Newton's method on logarithms, where the work done is nearly a straight line in time.
    for (int i = 0; i < ITERATIONS; i++) {
      steps
          .let("meanOutput", output)
          .let(
              "duration",
              "IF({total_work}=0,0,{duration}*({total_work}/({duration}*{meanOutput}))^({meanOutput}/"
                  + machines.sum("{rates}*{up}/SQRT(1+4*{a2}*{up}^2*{duration})")
                  + "))");
    }
    steps.domain("ABS({duration}*" + output + "-{total_work})<=1E-9*{total_work}");
    return true;
  }
}
