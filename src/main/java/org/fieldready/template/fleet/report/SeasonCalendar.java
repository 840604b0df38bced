package org.fieldready.template.fleet.report;

import static org.fieldready.layout.Format.DAY;
import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.NONZERO;
import static org.fieldready.layout.Format.TEXT;
import static org.fieldready.layout.Format.WHOLE_PERCENT;

import java.util.List;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;

/**
 * One farm's season on a page, from its first day of work to its last: a Gantt chart, and below it
 * the load on each machine. They are one table, so that no spare rows come between them. It reads
 * these hidden tables:
 *
 * <ul>
 *   <li>{@code shown}: the farm's {@code today}, or 0 if its season has not begun;
 *   <li>{@code bars}: each operation's name, date, window, begin, finish, safeFinish and chance;
 *   <li>{@code loaded}: each machine's name, id and type, and its {@code part} in what any of its
 *       type pulls. The drivers have no id or type, but a {@code partOfAll} in every rig;
 *   <li>{@code rigs}: each rig's lead, partner and puller;
 *   <li>{@code uses}, beside it: from and to, and the share of those days that the rig's work
 *       needs. Other farms' rigs have zeros.
 * </ul>
 */
public final class SeasonCalendar {
  private static final int PERIODS = 26;
  private static final int DAYS_OF_THE_PAST = 14;
  private static final int CELL_WIDTH = 4;

  private SeasonCalendar() {}

  public static void layOut(Design design, Page page) {
    Page hidden = design.hiddenPage("calendar");
    hidden
        .table("lastDays", "bars")
        .when(
            "{bars.date}<>\"\"",
            days -> days.column("deadline", "INT({bars.date})+ROUNDUP({bars.window},0)-1"));
    hidden
        .table("span", 1)
        .column("bars", "COUNTIF([bars.name],\"?*\")")
        .column("loads", "IF({bars}=0,0,COUNTIF([loaded.name],\"?*\"))")
        .column(
            "first",
            "INT(IF({shown.today}=0,MIN([bars.date]),MEDIAN({shown.today}-%s,MIN([bars.date]),{shown.today})))"
                .formatted(DAYS_OF_THE_PAST))
        .column(
            "period",
            "MAX(2,ROUNDUP((MAX([lastDays.deadline],[bars.finish])+1-{first})/%s,0))"
                .formatted(PERIODS));
    Table starts = hidden.table("periodStarts", 1);
    for (int period = 0; period <= PERIODS; period++) {
      starts.column("p" + period, "{span.first}+%s*{span.period}".formatted(period));
    }
    hidden.table("places", "bars").when("{bars.date}<>\"\"", SeasonCalendar::place);
    hidden.table("engaged", "loaded").when("{loaded.name}<>\"\"", SeasonCalendar::engage);
    hidden
        .table("lines", design.rowsOf("bars.name") + 1 + design.rowsOf("loaded.name"))
        .rowOf("bars", "bar", "IF({#}>{span.bars},0,{#})")
        .rowOf("loaded", "load", "IF({#}>{span.bars}+1+{span.loads},0,MAX(0,{#}-{span.bars}-1))");
    page.notice(
        """
        IF(COUNT([bars.date])=0, "",
          IF({shown.today}=0, "", SAY(calendar.today,{shown.today})&" ") & SAY(calendar.key,{span.period}))\
        """);
    show(page.mainTable("gantt", "lines"));
  }

  /** The {@code signs} have one for each half of a period. */
  private static void place(Table places) {
    for (String day : List.of("date", "begin", "finish", "safeFinish")) {
      places.column(day, halfOf("{bars." + day + "}"));
    }
    places
        .column("deadline", halfOf("{lastDays.deadline}"))
        .column(
            "signs",
            TEXT,
            """
            REPT("_",{date}-1) & REPT("·",MIN({begin},{deadline}+1)-{date}) & REPT("–",MAX(0,{begin}-{deadline}-1))
            & REPT("■",MAX(0,MIN({finish},{deadline})-{begin}+1)) & REPT("!",MAX(0,{finish}-MAX({begin}-1,{deadline})))
            & REPT("·",MAX(0,{deadline}-{finish})) & REPT("?",MAX(0,{safeFinish}-MAX({finish},{deadline})))
            & REPT("_",MOD(MAX({deadline},{safeFinish}),2))\
            """);
  }

  /** The days between which a machine is in use. Its load is not worked out for any others. */
  private static void engage(Table engaged) {
    String isUsed = "(%s*[uses.share]>0)".formatted(partInRigs(""));
    engaged
        .column("from", "1E5-LARGEST(%s*(1E5-[uses.from]))".formatted(isUsed))
        .column("to", "LARGEST(%s*[uses.to])".formatted(isUsed));
  }

  private static void show(Table gantt) {
    gantt
        .column(
            "name",
            TEXT,
            either(
                "{bars.name@lines.bar}",
                "{loaded.name@lines.load}",
                "IF(AND({#}={span.bars}+1,{span.loads}>0),SAY(calendar.load),\"\")"))
        .width(30)
        .column("finish", DAY, "IF({lines.bar}=0,\"\",{bars.finish@lines.bar})")
        .width(12)
        .column(
            "chance",
            WHOLE_PERCENT,
            either("{bars.chance@lines.bar}", "MAX({p0:p%s})/100".formatted(PERIODS - 1), "\"\""))
        .width(9)
        .mark(
            Tone.WARNING,
            "IF(ISNUMBER({this}),IF({finish}=\"\",{this}>1,{this}<%s),FALSE)"
                .formatted(PlanPage.AT_RISK));
    for (int period = 0; period < PERIODS; period++) {
      gantt
          .column("p" + period, NONZERO, either(signs(period), load(period), "\"\""))
          .labelledBy(
              GENERAL,
              """
              IF(COUNT([bars.date])=0, "", IF(AND({shown.today}>=%1$s,{shown.today}<%2$s),"▼ ","")
                & DAY(%1$s)&" "&MID(SAY(months),3*MONTH(%1$s)-2,3))\
              """
                  .formatted(firstDay(period), firstDay(period + 1)))
          .narrow(CELL_WIDTH);
    }
    gantt
        .markFrom("name", Tone.HEADING, "{name}=SAY(calendar.load)")
        .markFrom("p0", Tone.OVERLOAD, "N({this})>100")
        .markFrom("p0", Tone.HEAVY_LOAD, "N({this})>80")
        .markFrom("p0", Tone.MEDIUM_LOAD, "N({this})>50")
        .markFrom("p0", Tone.LIGHT_LOAD, "N({this})>0")
        .markFrom("p0", Tone.OVERLOAD, holds("!"))
        .markFrom("p0", Tone.WORK, holds("■"))
        .markFrom("p0", Tone.LATE, holds("?"))
        .markFrom("p0", Tone.WINDOW, holds("·"))
        .markFrom("p0", Tone.TODAY, "AND(LEFT({label},1)=\"▼\",{name}<>\"\")");
  }

  /** Two spaces that do not break keep a lone sign in its own half of the cell. */
  private static String signs(int period) {
    return "SUBSTITUTE(SUBSTITUTE(MID({places.signs@lines.bar},%s,2),\"__\",\"\"),\"_\",\"\u00A0\u00A0\")"
        .formatted(2 * period + 1);
  }

  /** Half this sum of distances is the overlap of two stretches of days. */
  private static String load(int period) {
    return """
    IF(OR({engaged.from@lines.load}>=%3$s,{engaged.to@lines.load}<=%2$s), 0,
      ROUND(50*SUMPRODUCT(%1$s, [uses.share],
        ABS([uses.to]-%2$s)-ABS([uses.to]-%3$s)-ABS([uses.from]-%2$s)+ABS([uses.from]-%3$s))/{span.period}, 0))\
    """
        .formatted(partInRigs("@lines.load"), firstDay(period), firstDay(period + 1));
  }

  private static String partInRigs(String machine) {
    return """
    (([rigs.lead]={loaded.id@})+([rigs.partner]={loaded.id@})+([rigs.puller]={loaded.type@})*{loaded.part@}+{loaded.partOfAll@})\
    """
        .replace("@", machine);
  }

  private static String firstDay(int period) {
    return "{periodStarts.p" + period + "}";
  }

  private static String either(String ofBar, String ofLoad, String otherwise) {
    return "IF({lines.bar}>0,%s,IF({lines.load}>0,%s,%s))".formatted(ofBar, ofLoad, otherwise);
  }

  private static String halfOf(String day) {
    return "MEDIAN(1,%s,1+INT(2*(INT(%s)-{span.first})/{span.period}))".formatted(2 * PERIODS, day);
  }

  private static String holds(String sign) {
    return "ISNUMBER(FIND(\"%s\",{this}))".formatted(sign);
  }
}
