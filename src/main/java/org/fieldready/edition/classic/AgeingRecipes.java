package org.fieldready.edition.classic;

import java.util.Map;
import java.util.function.Function;

/** Availability from the curve of accumulated downtime. */
final class AgeingRecipes {
  static final Map<String, Function<RecipeCall, ResultCells>> ALL =
      Map.of(
          "AVAIL_AT",
          call ->
              call.numbers("a1", "a2", "hours")
                  .domain("{hours}>=0," + rises("{hours}"))
                  .result(up("{hours}")),
          "AVAIL_MEAN",
          call ->
              mean(
                  call.numbers("a1", "a2", "from", "to").domain("{from}>=0,{to}>={from}"),
                  rises("{from}") + "," + rises("{to}")),
          "DOWNTIME_SPEC",
          AgeingRecipes::specification,
          "SEASON_FORECAST",
          AgeingRecipes::season);

  private static final int MOST_SEASONS = 100;

  private AgeingRecipes() {}

  /** Whether downtime does not fall at a meter reading, but for rounding. */
  static String rises(String meter) {
    return "{a1}+2*{a2}*" + meter + ">=-1E-15*ABS({a1})";
  }

  static String up(String meter) {
    return "1/(1+{a1}+2*{a2}*" + meter + ")";
  }

  /**
   * The share of a window that a machine spends working, if its availability is <code>{up}</code>
   * at the start.
   */
  static String share(String window, boolean isExact) {
    return isExact
        ? "2*{up}/(1+SQRT(1+4*{a2}*{up}^2*" + window + "))"
        : "{up}/(1+{a2}*{up}^2*" + window + ")";
  }

  /**
   * Near 0 the logarithm would lose its digits, and its series does not. What must hold of this
   * stretch of the meter is checked last, so that calls for other stretches share the other checks.
   */
  private static ResultCells mean(Steps steps, String domain) {
    return steps
        .let("growth", "2*{a2}*({to}-{from})*" + up("{from}"))
        .domain(domain)
        .result(
            up("{from}")
                + "*IF(ABS({growth})<0.0001,1-{growth}/2+{growth}^2/3,LN(1+{growth})/{growth})");
  }

  private static ResultCells specification(RecipeCall call) {
    return call.numbers("initial_availability", "wear_share", "life_hours")
        .domain(
            "{initial_availability}>0,{initial_availability}<=1,{wear_share}>=0,{wear_share}<1,{life_hours}>0")
        .inline("a1", "(1-{initial_availability})/{initial_availability}")
        .result("{a1}", "{a1}*{wear_share}/((1-{wear_share})*{life_hours})");
  }

  private static ResultCells season(RecipeCall call) {
    Steps steps = call.numbers("a1", "a2", "hours_now", "season_hours");
    boolean isWindow = call.word("mode", "work", "window").equals("window");
    boolean isExact = call.word("method", "exact", "approx").equals("exact");
    if (!isWindow && call.constant("season").isEmpty()) {
      call.numbers("season")
          .domain("{season}>=1,{season}<=" + MOST_SEASONS + ",{season}=INT({season})");
    } else {
      steps.inline("season", String.valueOf(call.shape("season", 1, MOST_SEASONS)));
    }
    steps.domain("{a2}>=0,{hours_now}>=0,{season_hours}>=0");
    if (!isWindow) {
      steps
          .inline("from", "{hours_now}+({season}-1)*{season_hours}")
          .inline("to", "{from}+{season_hours}");
      return isExact
          ? mean(steps, rises("{from}"))
          : steps.domain(rises("{from}")).result(up("{from}"));
    }
    steps.domain(rises("{hours_now}")).rename("meter", "hours_now");
    for (int earlier = 1; earlier < call.shape("season", 1, MOST_SEASONS); earlier++) {
      steps
          .inline("up", up("{meter}"))
          .let("meter", "{meter}+{season_hours}*" + share("{season_hours}", isExact));
    }
    return steps.inline("up", up("{meter}")).result(share("{season_hours}", isExact));
  }
}
