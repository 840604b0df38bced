package org.fieldready.template.fleet.season;

import static org.fieldready.layout.Format.TEXT;

import java.util.List;
import org.fieldready.function.value.Empty;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Validation;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.input.Keys;

/** The calendar of the farm that is chosen on its page, or else of the first that has work. */
final class CalendarPage {
  private CalendarPage() {}

  static void layOut(TemplateBuilder builder, Room room) {
    Design design = builder.design();
    Page page =
        ResultPages.of(
            builder,
            "calendar",
            """
            IF({shown.farm}=0, IF({choice.farm}="","",SAY(calendar.unknownFarm)),
            IF(OR(MAX([shownOperations.place])>ROWS([bars.row]), MAX([shownTypes.count])>ROWS([kinds.id]),
              MAX([shownRigs.count])>ROWS([uses.rig])), SAY(calendar.noRoom), ""))\
            """);
    String help = design.words().get("choice.farm.help");
    page.caption("IF({shown.farm}=0,\"\",{farms.farm@shown.farm})")
        .facts("choice")
        .choice(
            "farm",
            Empty.BLANK,
            new Validation(
                new Validation.FromColumn("farmsSheet.farm"),
                design.words().get("farm"),
                help,
                help));

    Page hidden = design.hiddenPage("calendar");
    hidden
        .table("shown", 1)
        .rowOf(
            "farms",
            "farm",
            "IF({choice.farm}=\"\",N(INDEX([queue.farm],1)),%s)"
                .formatted(Keys.find(Keys.of("TRIM({choice.farm})"), "farms.key")));
    bars(hidden, room.operations().farm());
    kinds(hidden, room.types().farm());
    uses(hidden, room.rigs().farm());
    SeasonCalendar.layOut(design, page);
  }

  private static void bars(Page hidden, int rows) {
    hidden
        .table("shownOperations", "operations")
        .column("place", "IF({order.farm}={shown.farm},{order.byDate},0)");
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

  private static void kinds(Page hidden, int rows) {
    hidden
        .table("shownTypes", "machines")
        .column("count", "N({count^})+IF({machines.farmId}={shown.farm},SIGN(N({fleet.count})),0)");
    hidden
        .table("kinds", rows)
        .rowOf("machines", "id", Keys.find("{#}", "shownTypes.count"))
        .when(
            "{id}>0",
            kinds ->
                kinds
                    .column("name", TEXT, "{machines.type@id}")
                    .column("count", "{fleet.count@id}"));
  }

  private static void uses(Page hidden, int rows) {
    hidden
        .table("shownRigs", "named")
        .column("count", "N({count^})+IF({named.farm}={shown.farm},SIGN({parts.step}),0)");
    hidden
        .table("uses", rows)
        .rowOf("named", "rig", Keys.find("{#}", "shownRigs.count"))
        .zeroUnless("{rig}>0", CalendarPage::use);
  }

  private static void use(Table uses) {
    uses.rowOf("operations", "row", "{rigs.row@rig}")
        .column("lead", "{rigs.leadType@rig}")
        .column("partner", "{rigs.partnerType@rig}")
        .column("from", "INT({plan.date@row})")
        .column("to", "{from}+{plan.window@row}")
        .column("share", "{plan.days@row}/{plan.window@row}");
  }
}
