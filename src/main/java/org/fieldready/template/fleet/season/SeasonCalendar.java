package org.fieldready.template.fleet.season;

import static org.fieldready.layout.Format.DAY;
import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.NONZERO;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Orientation;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;

/**
 * One farm's year on a page: the load on each type of machine by ten-day period, and a Gantt chart
 * in half periods. It reads three hidden tables:
 *
 * <ul>
 *   <li>{@code bars}: each operation's name, date, window, begin, finish, safeFinish and chance;
 *   <li>{@code kinds}: each type's name, id and count of machines;
 *   <li>{@code uses}: each rig's lead and partner as ids of types, from, to, and the share of those
 *       days that the work needs. Rows not in use hold zeros.
 * </ul>
 */
public final class SeasonCalendar {
  private static final int PERIODS = 36;
  private static final int CELL_WIDTH = 2;

  /** More would print too small. */
  private static final int MOST_ROWS_IN_LANDSCAPE = 55;

  private static final int MOST_ROWS_IN_PORTRAIT = 95;

  private SeasonCalendar() {}

  public static void layOut(Design design, Page page) {
    int operations = design.rowsOf("bars.name");
    int types = design.rowsOf("kinds.name");
    Page hidden = design.hiddenPage("calendar");
    hidden
        .table("year", 1)
        .column("first", "IF(COUNT([bars.date])=0,DATE(2001,1,1),MIN([bars.date]))");
    hidden
        .table("halves", 2 * PERIODS + 1)
        .column(
            "from", "DATE(YEAR({year.first}),MONTH({year.first})+INT(({#}-1)/6),1+5*MOD({#}-1,6))");
    hidden.table("places", "bars").when("{bars.date}<>\"\"", SeasonCalendar::place);

    if (operations + types <= MOST_ROWS_IN_LANDSCAPE) {
      page.onOneSheet(Orientation.LANDSCAPE);
    } else if (operations + types <= MOST_ROWS_IN_PORTRAIT) {
      page.onOneSheet(Orientation.PORTRAIT);
    }
    load(
        page.heading("calendar.load")
            .remark(design.words().get("calendar.loadKey"))
            .table("load", "kinds"));
    page.heading("calendar.gantt")
        .notice(
            "IF(MAX([places.date])>%s,SAY(calendar.pastYear)&\" \",\"\")&SAY(calendar.ganttKey)"
                .formatted(2 * PERIODS));
    gantt(page.table("gantt", "bars"));
  }

  /** The {@code bar} has a sign for each half period. */
  private static void place(Table places) {
    for (String day : List.of("date", "begin", "finish", "safeFinish")) {
      places.column(day, "MATCH({bars.%s},[halves.from],1)".formatted(day));
    }
    places
        .column("deadline", "MATCH(INT({bars.date})+ROUNDUP({bars.window},0)-1,[halves.from],1)")
        .column(
            "bar",
            TEXT,
            """
            REPT("_",{date}-1) & REPT("·",MIN({begin},{deadline}+1)-{date}) & REPT("–",MAX(0,{begin}-{deadline}-1))
            & REPT("■",MAX(0,MIN({finish},{deadline})-{begin}+1)) & REPT("!",MAX(0,{finish}-MAX({begin}-1,{deadline})))
            & REPT("·",MAX(0,{deadline}-{finish})) & REPT("?",MAX(0,{safeFinish}-MAX({finish},{deadline})))\
            """);
  }

  private static void load(Table load) {
    load.column("type", TEXT, "{kinds.name}")
        .width(28)
        .when("{type}<>\"\"", SeasonCalendar::loadOfType);
  }

  private static void loadOfType(Table load) {
    load.column("count", WHOLE, "{kinds.count}")
        .width(15)
        .column("peak", WHOLE_PERCENT, "MAX({p0:p%s})/100".formatted(PERIODS - 1))
        .width(11)
        .mark(Tone.WARNING, "N({this})>1");
    for (int period = 0; period < PERIODS; period++) {
      // Half this sum of distances is the overlap of two stretches of days.
      String percent =
          """
          ROUND(50*SUMPRODUCT((([uses.lead]={kinds.id})+([uses.partner]={kinds.id})) * [uses.share]
            * (ABS([uses.to]-%1$s)-ABS([uses.to]-%2$s)-ABS([uses.from]-%1$s)+ABS([uses.from]-%2$s)))
          / ((%2$s-%1$s)*{count}), 0)\
          """
              .formatted(halfFrom(2 * period), halfFrom(2 * period + 2));
      load.column("p" + period, NONZERO, percent)
          .labelledBy(GENERAL, label(period))
          .narrow(CELL_WIDTH)
          .doubled();
    }
    load.markFrom("p0", Tone.OVERLOAD, "N({this})>100")
        .markFrom("p0", Tone.HEAVY_LOAD, "N({this})>80")
        .markFrom("p0", Tone.MEDIUM_LOAD, "N({this})>50")
        .markFrom("p0", Tone.LIGHT_LOAD, "N({this})>0");
  }

  private static void gantt(Table gantt) {
    gantt
        .column("operation", TEXT, "{bars.name}")
        .width(28)
        .column("finish", DAY, "{bars.finish}")
        .width(15)
        .column("chance", WHOLE_PERCENT, "{bars.chance}")
        .width(11)
        .mark(Tone.WARNING, "IF(ISNUMBER({this}),{this}<" + PlanPage.AT_RISK + ",FALSE)");
    for (int half = 0; half < 2 * PERIODS; half++) {
      gantt.column("h" + half, "SUBSTITUTE(MID({places.bar},%s,1),\"_\",\"\")".formatted(half + 1));
      if (half % 2 == 0) {
        gantt.labelledBy(GENERAL, label(half / 2)).narrow(CELL_WIDTH).labelledAcrossTwo();
      } else {
        gantt.labelled("").narrow(CELL_WIDTH);
      }
    }
    gantt
        .markFrom("h0", Tone.WORK, "{this}=\"■\"")
        .markFrom("h0", Tone.OVERLOAD, "{this}=\"!\"")
        .markFrom("h0", Tone.LATE, "{this}=\"?\"")
        .markFrom("h0", Tone.WINDOW, "{this}=\"·\"");
  }

  /** Such as "Apr II". */
  private static String label(int period) {
    return "MID(SAY(months),3*MONTH(%s)-2,3)&\" %s\""
        .formatted(halfFrom(2 * period), "I".repeat(period % 3 + 1));
  }

  private static String halfFrom(int half) {
    return "INDEX([halves.from],%s)".formatted(half + 1);
  }
}
