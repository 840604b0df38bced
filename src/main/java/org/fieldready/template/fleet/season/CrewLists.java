package org.fieldready.template.fleet.season;

import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.input.Keys;

/**
 * Reads each operation's list of machines into the table {@code named}, which has a row for each of
 * its items, or for each machine of its type if the list is blank.
 *
 * <p>A name may hold a separator, so a list is not split: each row takes the longest name with
 * which the remaining text begins. For that, {@code A + B; C} is spelled {@code A¦+¦B¦;¦C¦;¦}, and
 * a name {@code A¦}.
 */
final class CrewLists {
  private static final int MOST_SEPARATORS_IN_A_NAME = 5;

  private CrewLists() {}

  static void layOut(Design design, int rows) {
    Page page = design.hiddenPage("crews");
    page.table("spellings", "machines")
        .when(
            "{machines.used}=1",
            machine ->
                machine
                    .column("name", spelled("{machines.machine}") + "&\"¦\"")
                    .column("key", "{machines.farmId}&\"|\"&{name}")
                    .column("placeInType", "{machines.group}&\"#\"&{place}"))
        .zeroUnless(
            "{machines.used}=1",
            machine ->
                machine.column(
                    "place",
                    "COUNTIFS([machines.group],{machines.group},[machines.number],\"<=\"&{machines.number})"));
    page.table("lists", "operations")
        .rowOf("machines", "type", "IF(N({operations.left})>0,{operations.group},0)")
        .when("{type}>0", CrewLists::lists)
        .zeroUnless(
            "{type}>0",
            list -> list.column("isRead", "IF({named.row@last}={#},1-{named.hasMore@last},0)"));
    page.table("named", rows)
        .rowOf("operations", "row", "N({row^})+1-N({hasMore^})")
        .column("place", "N({hasMore^})*N({place^})+1")
        .rowOf("machines", "type", "IF({row}>ROWS([lists.type]),0,{lists.type@row})")
        .zeroUnless("{type}>0", CrewLists::items);
  }

  /** Programs differ in which of several equal values MATCH finds, so it seeks one between. */
  private static void lists(Table lists) {
    lists
        .column(
            "text",
            "IF({operations.machines}=\"\",\"\",%s&\"¦;¦\")"
                .formatted(spelled("{operations.machines}")))
        .column("machinesOfType", "COUNTIF([machines.group],{type})")
        .rowOf("named", "first", "IFERROR(MATCH({#}-0.5,[named.row],1),0)+1")
        .rowOf("named", "last", "MATCH({#}+0.5,[named.row],1)");
  }

  /** An empty item, as after a last semicolon, is passed over. */
  private static void items(Table named) {
    named
        .rowOf("farms", "farm", "{operations.farmId@row}")
        .column(
            "text",
            "IF({place}=1,{lists.text@row},MID({rest^},IF(MID({rest^},3,1)=\"¦\",6,3),32767))")
        .rowOf(
            "machines",
            "one",
            "IF({text}=\"\",%s,%s)"
                .formatted(
                    Keys.find("{type}&\"#\"&{place}", "spellings.placeInType"), nameAt("text")))
        .column("afterOne", "IF({one}=0,\"\",MID({text},LEN({spellings.name@one})+1,32767))")
        .column("afterPlus", "IF(LEFT({afterOne},1)=\"+\",MID({afterOne},3,32767),\"\")")
        .rowOf("machines", "other", "IF({afterPlus}=\"\",0,%s)".formatted(nameAt("afterPlus")))
        .column(
            "rest", "IF({other}=0,{afterOne},MID({afterPlus},LEN({spellings.name@other})+1,32767))")
        .column("isUnknown", "IF(OR({one}=0,LEFT({rest},1)=\"+\"),1,0)")
        .column(
            "hasMore",
            "IF(IF({text}=\"\",{place}<{lists.machinesOfType@row},LEN({rest})>5),1-{isUnknown},0)");
  }

  /** The row of the farm's machine with the longest name that begins the text, or 0. */
  private static String nameAt(String column) {
    String row = "0";
    for (int separators = 0; separators <= MOST_SEPARATORS_IN_A_NAME; separators++) {
      String end =
          "FIND(\"¤\",SUBSTITUTE({%s},\"¦\",\"¤\",%s))".formatted(column, 2 * separators + 1);
      row =
          "IFERROR(MATCH({farm}&\"|\"&LEFT({%s},%s),[spellings.key],0),%s)"
              .formatted(column, end, row);
    }
    return row;
  }

  private static String spelled(String text) {
    return """
    SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(%s,
      ",","¦,¦"), ";","¦;¦"), "+","¦+¦"), " ¦","¦"), "¦ ","¦")\
    """
        .formatted(Keys.withoutWildcards(text));
  }
}
