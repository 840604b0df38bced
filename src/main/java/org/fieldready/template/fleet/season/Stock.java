package org.fieldready.template.fleet.season;

import static java.util.stream.Collectors.joining;
import static org.fieldready.template.fleet.season.SeasonRun.IN_THE_WAY;
import static org.fieldready.template.fleet.season.SeasonRun.leftAt;

import java.util.Arrays;
import java.util.Locale;
import org.fieldready.layout.Table;

/**
 * Something of which a farm has so many, and each rig at work takes any one. Each stock adds
 * columns to {@code season} that begin with its key, and is a cause that a note can name.
 */
public enum Stock {
  DRIVERS("([farm^^]={farm})", "{queue.drivers@step}", "{queue.rigs@step}"),
  TRACTORS("([stock^^]={stock})", "{rigs.stockSize@rig}", "{rigs.stockUsers@rig}");

  private final String usersAbove;
  private final String size;
  private final String ownUsers;

  /**
   * Takes three formulas: which rows above draw on the same stock as this rig; how large that is,
   * or 0 for no limit; and how many of the operation's own rigs draw on it.
   */
  Stock(String usersAbove, String size, String ownUsers) {
    this.usersAbove = usersAbove;
    this.size = size;
    this.ownUsers = ownUsers;
  }

  /** The workable days that a rig waits for each stock, as arguments of a function. */
  static String waits() {
    return Arrays.stream(values()).map(stock -> stock.own("{_Wait}")).collect(joining(","));
  }

  /** The part of the wait for which the operation's own rigs take turns, and so do work. */
  static String ownDelay() {
    return Arrays.stream(values())
        .map(
            stock ->
                "IF(%1$s=0,0,MAX(0,%2$s*{queue.days@step}/%1$s-{alone}))"
                    .formatted(stock.size, stock.ownUsers))
        .collect(joining(",", "MAX(", ")"));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The {@code Load} is how many of the stock more urgent work takes on a mean workable day. */
  void addWait(Table run) {
    String booked = usersAbove + "*[days^^]";
    run.column(
            own("_Users"),
            own("IF({_Size}=0,0,%s+SUMPRODUCT(1*(%s*%s>0.02)))")
                .formatted(ownUsers, booked, IN_THE_WAY))
        .zeroUnless(
            own("{_Users}>{_Size}"),
            scarce ->
                scarce
                    .column(
                        own("_Backlog"), "MAX(0,SUMPRODUCT(%s*%s))".formatted(booked, IN_THE_WAY))
                    .column(
                        own("_Load"),
                        "MAX(1E-9,SUMPRODUCT(%s*(%s-%s))/({horizon}+{spells}/2)/{share})"
                            .formatted(
                                booked,
                                leftAt("{start}"),
                                leftAt("({start}+{horizon}+{spells}/2)")))
                    .column(own("_Wait"), waitIfThereAre("{_Size}")));
  }

  /** Adds {@code Relief}: the rig's part of the workable days that one more of the stock saves. */
  void addRelief(Table run) {
    String otherWaits = waits().replace(own("{_Wait}"), "{machineWait}+{absenceWait}");
    run.column(
        own("_Relief"),
        own("IF({_Wait}=0,0,{part}*MAX(0,{_Wait}-MAX(%s,IF({_Users}>{_Size}+1,%s,0))))")
            .formatted(otherWaits, waitIfThereAre("({_Size}+1)")));
  }

  /**
   * The work slows by the mean shortage, but waits no longer than it takes to clear the backlog.
   */
  private String waitIfThereAre(String count) {
    String need = "(%s*{queue.days@step}/{alone})".formatted(ownUsers);
    String shortage =
        SeasonRun.meanExcess("({_Load}+%s-%s)".formatted(need, count), "SQRT({_Load})");
    return own(
        "MIN({alone}/MAX(0.05,1-%2$s/%3$s)-{alone}, {alone}*MAX(0,%3$s/%1$s-1)+{_Backlog}/%1$s)"
            .formatted(count, shortage, need));
  }

  private String own(String names) {
    return names.replace("{_Size}", size).replace("_", key());
  }
}
