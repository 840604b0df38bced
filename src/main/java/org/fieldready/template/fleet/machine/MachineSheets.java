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
    ForecastPage.layOut(builder);
    RenewalPage.layOut(builder);
  }
}
