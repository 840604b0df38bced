package org.fieldready.template.fleet;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.template.input.InputTable;
import org.fieldready.template.input.Keys;

/**
 * Finds the machine types that no operation uses and that resemble one in use, such as combain
 * beside combine. Two types resemble each other if one holds the other, or if they share most of
 * their pairs of adjacent letters.
 */
final class MachineTypes {
  /** Each is compared with all the others, so their number is bounded. */
  private static final int MOST_TYPES = 60;

  private static final int PAIRS_COMPARED = 20;

  /** Loader and laoder share 4 pairs of 7; sprayer and spreader share 5 of 9. */
  private static final double LEAST_SHARED = 0.56;

  private MachineTypes() {}

  /** The machines' copy must have the column {@code typeKey}. */
  static void warnOfStrays(Design design, InputTable machines) {
    Page page = design.hiddenPage("checks");
    page.table("typed", "machines")
        .when(
            "{machines.type}<>\"\"",
            typed ->
                typed.rowOf(
                    "machines", "first", Keys.find("{machines.typeKey}", "machines.typeKey")))
        .column("count", "N({count^})+IF({first}={#},1,0)");
    int rows = Math.min(MOST_TYPES, machines.copy().rows());
    page.table("types", rows)
        .column("number", "{#}")
        .rowOf("machines", "machine", Keys.find("{number}", "typed.count"))
        .when("{machine}>0", MachineTypes::spell)
        .zeroUnless(
            "AND({machine}>0,{usedWord}=\"\")", unused -> unused.column("resembled", resembled()));
    String resembled = "INDEX([types.resembled],{typed.count@typed.first})";
    machines
        .warnOfLookAlikes("type", "typeKey", "typed.first")
        .warn(
            "type",
            "strayType",
            "IF({typed.count@typed.first}>" + rows + ",FALSE," + resembled + ">0)",
            "\" \"&INDEX([types.name]," + resembled + ")&\".\"");
  }

  private static void spell(Table types) {
    types
        .column("name", "{machines.type@machine}")
        .column("word", "\"_\"&SUBSTITUTE(LOWER({name}),\" \",\"_\")&\"_\"")
        .column("padded", "{word}&REPT(\"~\"," + PAIRS_COMPARED + ")")
        .column("usedWord", "IF(ISNUMBER(MATCH({name},[operations.type],0)),{word},\"\")");
  }

  /** The last type in use that this one resembles, or 0. */
  private static String resembled() {
    String shared =
        IntStream.rangeClosed(1, PAIRS_COMPARED)
            .mapToObj("ISNUMBER(FIND(MID({padded},%s,2),[usedWord]))"::formatted)
            .collect(joining("+"));
    // MAX would not go row by row.
    String longer = "(LEN({word})+LEN([usedWord])+ABS(LEN({word})-LEN([usedWord])))/2";
    return """
    LARGEST([number]*([usedWord]<>"")
      * ((%s>=%s*(%s-1)) + ISNUMBER(FIND([usedWord],{word})) > 0))\
    """
        .formatted(shared, LEAST_SHARED, longer);
  }
}
