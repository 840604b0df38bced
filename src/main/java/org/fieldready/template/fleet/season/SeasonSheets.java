package org.fieldready.template.fleet.season;

import org.fieldready.layout.Design;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.InputTable;

/** Lays out the season, in three parts between which Operations gets its other checks. */
public final class SeasonSheets {
  private SeasonSheets() {}

  /** Adds each operation's crew, and {@code crews.alone}: the workable days that it needs. */
  public static void layOutCrews(TemplateBuilder builder, InputTable operations) {
    Fleet.layOut(builder.design());
    CrewLists.layOut(builder.design(), new Room(builder).rigs().all());
    Crews.layOut(builder.design(), operations);
  }

  /** Adds the order of work. Its checks must be the last, since they rest on all the others. */
  public static void layOutOrder(TemplateBuilder builder, InputTable operations) {
    WorkOrder.layOut(builder.design(), operations);
  }

  /** Adds the times, the remedies and their pages. */
  public static void layOutResults(TemplateBuilder builder) {
    Design design = builder.design();
    Room room = new Room(builder);
    SeasonRun.layOut(design, room.seasonRows());
    Outcomes.layOut(design);
    Causes.layOut(design);
    Leverage.layOut(design, room);
    Trials.layOut(design, room);
    Swaps.layOut(design);
    PlanPage.layOut(builder);
    SharesPage.layOut(builder, room);
    RemediesPage.layOut(builder);
    DowntimeCosts.layOut(design, room);
    CalendarPage.layOut(builder, room);
  }
}
