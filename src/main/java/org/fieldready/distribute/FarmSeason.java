package org.fieldready.distribute;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fieldready.template.fleet.remedy.Remedy;

/**
 * What a plan says about a farm's season as a whole.
 *
 * @param currency empty if the plan names none
 * @param offers the remedies that gain anything, best first
 * @param isByStartDate whether machines take their work in that order, as in a plan of format 2
 * @param hasDefaultClimate whether its workable days come from the built-in table
 */
public record FarmSeason(
    String currency,
    List<Offer> offers,
    List<Use> uses,
    OptionalDouble drivers,
    Progress progress,
    boolean isByStartDate,
    boolean hasDefaultClimate) {
  /**
   * How far the season has come.
   *
   * @param done the names of the operations that are complete
   * @param leftOut the names of those whose machines are all retired
   */
  public record Progress(
      boolean isUnderWay, Optional<LocalDate> asOf, List<String> done, List<String> leftOut) {}

  /**
   * What a remedy would gain.
   *
   * @param type empty for one that concerns the whole farm
   * @param worst the type's machine with the lowest availability
   * @param worth empty where no crop has a price
   */
  public record Offer(
      Remedy remedy, String type, String worst, OptionalDouble worth, double days) {}

  /**
   * A rig at an operation, for so many calendar days.
   *
   * @param partner the second machine's name; empty if there is none
   * @param puller the type of which any one machine pulls it; empty if none does
   */
  public record Use(
      OperationForecast operation, String lead, String partner, String puller, double days) {}
}
