package org.fieldready.template.fleet.season;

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

  /** Adds when each operation begins and ends, what it loses, and why. */
  public static void layOutTimes(TemplateBuilder builder) {
    SeasonRun.layOut(builder.design(), new Room(builder).seasonRows());
    Outcomes.layOut(builder.design());
    Causes.layOut(builder.design());
  }
}
