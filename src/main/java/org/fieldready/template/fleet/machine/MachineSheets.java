package org.fieldready.template.fleet.machine;

import org.fieldready.template.TemplateBuilder;

/** Lays out all that the plan works out for its machines. */
public final class MachineSheets {
  public static final int SEASONS = 10;

  /** A machine is one to watch when it is to be replaced within this many seasons. */
  public static final int WATCHED_SEASONS = 3;

  /** The renewal budget runs this far. */
  public static final int BUDGET_YEARS = 5;

  private MachineSheets() {}

  /** Adds the models' curves, and the table {@code condition} with each machine's own. */
  public static void layOutCurves(TemplateBuilder builder) {
    Curves.layOut(builder);
    OwnRecords.layOut(builder.design());
  }

  /** Adds the pages, once the season has put a price on downtime in {@code downtime.cost}. */
  public static void layOutPages(TemplateBuilder builder) {
    // What turns a season's number into its year: 0 while the plan has no dates.
    builder
        .design()
        .hiddenPage("condition")
        .table("years", 1)
        .column(
            "before",
            """
            MAX(IF({usualDate.count}=0,0,YEAR({usualDate.middle})-1),
              IF(MEDIAN(1900,MAX([history.season]),2100)=MAX([history.season]),INT(MAX([history.season])),0))\
            """)
        .publish("before");
    ForecastPage.layOut(builder);
    RenewalPage.layOut(builder);
  }
}
