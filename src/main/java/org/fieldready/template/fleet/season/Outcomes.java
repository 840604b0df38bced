package org.fieldready.template.fleet.season;

import org.fieldready.layout.Design;
import org.fieldready.layout.Table;

/**
 * The table {@code outcomes}: each step's chance and loss. Times count from its start date, or from
 * its farm's {@code as of}. Hectares are done evenly between its beginning and its end.
 */
final class Outcomes {
  private static final GammaTime BEGIN = new GammaTime("begin");
  private static final GammaTime END = new GammaTime("end");

  private Outcomes() {}

  static void layOut(Design design) {
    design.hiddenPage("outcomes").table("outcomes", "queue").when("{queue.fits}=1", Outcomes::of);
  }

  private static void of(Table outcomes) {
    for (String time : new String[] {"start", "begin", "earliest", "end"}) {
      outcomes.column(time, "{season.%s@queue.last}-{queue.date}".formatted(time));
    }
    outcomes.column("window", "{operations.daysLeft@queue.row}");
    END.addExcess(
        END.addTail(
            outcomes,
            "{window}-{earliest}",
            "{end}-{earliest}",
            "{season.variance@queue.last}/{endLag}"));
    // With a longer tail than the end's, the beginning would come after it in a bad season.
    BEGIN.addExcess(
        BEGIN.addTail(
            outcomes,
            "{window}-{start}",
            "{begin}-{start}",
            "MIN({endScale},{queue.spells}+{season.waitVariance@queue.last}/{beginLag})"));
    outcomes
        .column("chance", "1-{endTail}")
        .column("daysLate", "MAX(0,{endSquare}-{beginSquare})/2/MAX(1E-9,{end}-{begin})")
        .column("lateness", "{daysLate}*N({operations.loss@queue.row})")
        .column("shareLost", "MIN(1,{lateness})")
        .column(
            "cropValue",
            "{operations.left@queue.row}*N({operations.yield@queue.row})*N({operations.price@queue.row})*IF({operations.loss@queue.row}=\"\",0,1)")
        // The per cent by which lateness falls if all times fall by 1%.
        .column(
            "elasticity",
            """
            IF({daysLate}<1E-9, 1,
              MEDIAN(IF({window}<0,0.01,1), ({end}*{endExcess}-{begin}*{beginExcess})/{daysLate}/MAX(1E-9,{end}-{begin})-{endTail}, 50))\
            """);
  }
}
