package org.fieldready.template.fleet.remedy;

import org.fieldready.layout.Design;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.season.Room;

/** Lays out what would help, once the season is there. */
public final class RemedySheets {
  private RemedySheets() {}

  public static void layOut(TemplateBuilder builder) {
    Design design = builder.design();
    Room room = new Room(builder);
    Leverage.layOut(design, room);
    Trials.layOut(design, room);
    Swaps.layOut(design);
    RemediesPage.layOut(builder);
    DowntimeCosts.layOut(design, room);
  }
}
