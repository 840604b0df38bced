package org.fieldready.template.fleet.season;

import org.fieldready.layout.Table;

/**
 * A moment that is its earliest value plus a gamma-distributed delay, and a deadline to compare it
 * with, as columns that begin with one name.
 */
public record GammaTime(String name) {
  /** A shape above 10,000 is as good as certain, and spreadsheets' gamma functions fail on it. */
  private static final String IS_SURE = "OR({_Room}<=0,{_Scale}<=MAX(1E-6,{_Lag}/1E4))";

  /**
   * Adds {@code Room} from the earliest value to the deadline, the delay's mean {@code Lag} and its
   * {@code Scale}, and {@code Tail}: the chance that the moment is past the deadline.
   */
  public Table addTail(Table table, String room, String lag, String scale) {
    return table
        .column(name + "Room", room)
        .column(name + "Lag", "MAX(1E-6,%s)".formatted(lag))
        .column(name + "Scale", "MAX(1E-6,%s)".formatted(scale))
        .column(
            name + "Tail",
            own(
                """
                IF(IS_SURE, IF({_Lag}>{_Room}+1E-5,1,0), IF({_Room}>2*{_Lag}+30*{_Scale}, 0,
                  1-GAMMADIST({_Room},{_Lag}/{_Scale},{_Scale},TRUE)))\
                """));
  }

  /**
   * Adds {@code Excess} and {@code Square}: the means of the days by which it is past, and of their
   * square. A tiny chance counts as none, since spreadsheets differ in its digits.
   */
  Table addExcess(Table table) {
    return table
        .column(
            name + "Excess",
            own(
                """
                IF({_Tail}<1E-6, 0, IF(IS_SURE, {_Lag}-{_Room},
                  {_Lag}*(1-GAMMADIST({_Room},{_Lag}/{_Scale}+1,{_Scale},TRUE))-{_Room}*{_Tail}))\
                """))
        .column(
            name + "Square",
            own("IF({_Excess}=0,0,{_Scale}*{_Room}*{_Tail}+({_Lag}-{_Room}+{_Scale})*{_Excess})"));
  }

  private String own(String formula) {
    return formula.replace("IS_SURE", IS_SURE).replace("_", name);
  }
}
