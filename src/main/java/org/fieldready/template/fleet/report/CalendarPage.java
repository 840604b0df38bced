package org.fieldready.template.fleet.report;

import static org.fieldready.layout.Format.TEXT;

import java.util.List;
import org.fieldready.function.value.Empty;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.season.Room;
import org.fieldready.template.input.Keys;

/** The calendar of the farm that is chosen on its page, or else of the first that has work. */
public final class CalendarPage {
  private CalendarPage() {}

  public static void layOut(TemplateBuilder builder) {
    Room room = new Room(builder);
    Design design = builder.design();
    Page page =
        ResultPages.of(
            builder,
            "calendar",
            """
            IF({shown.farm}=0, IF({choice.farm}="","",SAY(calendar.unknownFarm)),
            IF(OR(MAX([shownOperations.place])>ROWS([bars.row]), MAX([shownMachines.count])>=ROWS([loaded.id])), SAY(calendar.noRoom), ""))\
            """);
    String help = design.words().get("choice.farm.help");
    page.facts("choice")
        .choice(
            "farm",
            Empty.BLANK,
            new Validation(
                new Validation.FromColumn("farmsSheet.farm"),
                design.words().get("farm"),
                help,
                help));

    page.caption("IF({shown.farm}=0,\"\",{farms.farm@shown.farm})");

    Page hidden = design.hiddenPage("calendar");
    hidden
        .table("shown", 1)
        .rowOf(
            "farms",
            "farm",
            "IF({choice.farm}=\"\",N(INDEX([queue.farm],1)),%s)"
                .formatted(Keys.find(Keys.of("TRIM({choice.farm})"), "farms.key")))
        .column("drivers", "IF({farm}=0,0,{farms.ok@farm}*N({farms.drivers@farm}))")
        .column("today", "IF({farm}=0,0,{farms.today@farm})");
    bars(hidden, room.operations().farm());
    loaded(hidden, room.machinesOfAFarm() + 1);
    hidden
        .table("uses", "named")
        .zeroUnless("AND({named.farm}={shown.farm},{parts.step}>0)", CalendarPage::use);
    SeasonCalendar.layOut(design, page);
  }

  private static void bars(Page hidden, int rows) {
    hidden
        .table("shownOperations", "operations")
        .column("sequence", "IF({order.farm}={shown.farm},SIGN({plan.step})*{order.sequence},0)")
        .column(
            "place", "IF({sequence}=0,0,COUNTIFS([sequence],\">0\",[sequence],\"<=\"&{sequence}))");
    hidden
        .table("bars", rows)
        .rowOf("operations", "row", Keys.find("{#}", "shownOperations.place"))
        .when(
            "{row}>0",
            bars -> {
              bars.column("name", TEXT, "{plan.name@row}");
              List.of("date", "window", "begin", "finish", "safeFinish", "chance")
                  .forEach(name -> bars.column(name, "{plan." + name + "@row}"));
            });
  }

  /** The drivers come first, if the farm says how many it has. */
  private static void loaded(Page hidden, int rows) {
    hidden
        .table("shownMachines", "machines")
        .column(
            "count", "N({count^})+IF({machines.farmId}={shown.farm},SIGN({machines.activeIn}),0)");
    hidden
        .table("loaded", rows)
        .rowOf(
            "machines",
            "id",
            "IF({partOfAll}>0,-1,IFERROR(MATCH({#}-SIGN({shown.drivers}),[shownMachines.count],0),-1))")
        .column("partOfAll", "IF({#}*SIGN({shown.drivers})=1,1/{shown.drivers},0)")
        .column(
            "name", TEXT, "IF({partOfAll}>0,SAY(drivers),IF({id}<0,\"\",{machines.machine@id}))")
        .rowOf("machines", "type", "IF({id}<0,-1,{machines.group@id})")
        .column("part", "IF({id}<0,0,1/{fleet.count@type})");
  }

  private static void use(Table uses) {
    uses.column("from", "{operations.from@rigs.row}")
        .column(
            "to",
            "IF({operations.daysLeft@rigs.row}>0,{from}+{operations.daysLeft@rigs.row},{plan.finish@rigs.row}+1)")
        .column("share", "{parts.days}/({to}-{from})");
  }
}
