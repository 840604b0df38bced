package org.fieldready.template.fleet.report;

import static org.fieldready.layout.Format.MESSAGE;
import static org.fieldready.layout.Format.PERCENT;
import static org.fieldready.layout.Format.TENTHS;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.fleet.season.Causes;
import org.fieldready.template.fleet.season.Room;

/** Each rig's part in each operation. The hidden table {@code parts} stands beside the rigs. */
public final class SharesPage {
  private SharesPage() {}

  public static void layOut(TemplateBuilder builder) {
    Room room = new Room(builder);
    Page hidden = builder.design().hiddenPage("outcomes");
    hidden
        .table("parts", "named")
        .rowOf("queue", "step", "IF({rigs.rate}=0,0,{plan.step@rigs.row})")
        .column("count", "N({count^})+SIGN({step})")
        .when("{step}>0", SharesPage::shareOut);
    hidden
        .table("listed", room.rigsShown())
        .when(
            "{#}<=INDEX([parts.count],ROWS([parts.count]))",
            listed ->
                listed
                    .rowOf("named", "rig", "IFERROR(MATCH({#}-0.5,[parts.count],1),0)+1")
                    .rowOf("operations", "row", "{rigs.row@rig}"));
    ResultPages.of(
            builder, "shares", "IF(MAX([parts.count])>ROWS([listed.rig]),SAY(shares.noRoom),\"\")")
        .mainTable("shares", "listed")
        .when("{listed.rig}<>\"\"", SharesPage::show)
        .filtered();
  }

  private static void shareOut(Table parts) {
    parts
        .rowOf("season", "asked", "{queue.first@step}+{rigs.count}-{queue.rigsAbove@step}-1")
        .column(
            "work",
            "{rigs.output}*MAX(0,INDEX([season.crewSpan],{queue.last@step})-{season.busy@asked})")
        .column("share", "{work}/SUM([work@rigs.first:rigs.last])")
        .column("area", "{share}*{operations.left@rigs.row}")
        .column("hours", "{area}/{rigs.rate}")
        .column("days", "{area}/{rigs.output}/{operations.dayHours@rigs.row}/{queue.share@step}")
        .publishAs("crew", "days")
        .column(
            "name",
            TEXT,
            """
            {machines.machine@rigs.lead}
            & IF({rigs.partner}>0, " + "&{machines.machine@rigs.partner},
                IF({rigs.puller}>0, " + "&{machines.type@rigs.puller}, ""))\
            """)
        .rowOf(
            "queue",
            "rival",
            "IF({season.machineWait@asked}<%s,0,INDEX([season.step],{season.rival@asked}))"
                .formatted(Causes.NOTABLE_WAIT))
        .column(
            "note", TEXT, "IF({rival}=0,\"\",SAY(givesWay,INDEX([plan.name],{queue.row@rival})))");
  }

  private static void show(Table shares) {
    shares
        .column("farm", TEXT, "{operations.farm@listed.row}")
        .width(14)
        .column("operation", TEXT, "{plan.name@listed.row}")
        .width(36)
        .frozen()
        .column("machine", TEXT, "{parts.name@listed.rig}")
        .width(34)
        .column("availability", PERCENT, "1/(1+{rigs.ratio@listed.rig})")
        .width(12)
        .column("hours", TENTHS, "{parts.hours@listed.rig}")
        .width(12)
        .column("area", TENTHS, "{parts.area@listed.rig}")
        .width(9)
        .column("share", WHOLE_PERCENT, "{parts.share@listed.rig}")
        .width(9)
        .column("note", MESSAGE, "{parts.note@listed.rig}")
        .width(52);
  }
}
