package org.fieldready.template.fleet.machine;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.function.value.Num;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.support.Resources;

/**
 * The table {@code prices}: for each model that has a price, its factors of repair cost and of
 * resale value. They are its own, or else the defaults for its kind in {@code kinds}.
 */
final class CostFactors {
  static final List<String> NAMES = List.of("rf1", "rf2", "c1", "c2", "c3");

  private static final String ASSUMED_RESALE = "0.9 0.1 0";

  /** ASABE D497's resale factors for tractors under 80 hp, and under 150 hp. */
  private static final List<String> OF_SMALL_TRACTORS =
      List.of("0.981,0.942", "0.093,0.1", "0.0058,0.0008");

  /** The first rows of the file. */
  private static final int TRACTOR_KINDS = 2;

  private record Kind(List<Double> factors, boolean isResaleAssumed, List<String> words) {
    static Kind parse(String line) {
      String[] parts = line.split("\\s*\\|\\s*", -1);
      boolean isAssumed = parts[1].isEmpty();
      String factors = parts[0] + " " + (isAssumed ? ASSUMED_RESALE : parts[1]);
      return new Kind(
          Arrays.stream(factors.split(" +", -1)).map(Double::valueOf).toList(),
          isAssumed,
          List.of(parts[2].split(", ", -1)));
    }

    String isNamed() {
      return words.stream()
          .map(parts -> "FIND(\"" + parts.replace(" ", "\",{type})+FIND(\"") + "\",{type})")
          .collect(joining(",", "SIGN(COUNT(", "))"));
    }
  }

  private static final List<Kind> KINDS =
      Resources.text("template/machine-kinds.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(Kind::parse)
          .toList();

  private CostFactors() {}

  static void layOut(Page page) {
    Table kinds = page.table("kinds", KINDS.size());
    for (String name : NAMES) {
      kinds.values(
          name,
          Format.GENERAL,
          KINDS.stream().map(kind -> Num.of(kind.factors.get(NAMES.indexOf(name)))).toList());
    }
    kinds.values(
        "isResaleAssumed",
        Format.GENERAL,
        KINDS.stream().map(kind -> Num.of(kind.isResaleAssumed ? 1 : 0)).toList());
    page.table("prices", "pools")
        .when(
            "IF({pools.ok}=1,{pools.modelRow}>0,FALSE)",
            listed -> listed.when("{models.newPrice@pools.modelRow}<>\"\"", CostFactors::findKind));
  }

  /** A formula for a factor of a machine whose model has a price, and a kind or all its own. */
  static String of(String name) {
    String ofKind = "INDEX([kinds.%s],{prices.kind@machines.curve})".formatted(name);
    int resale = NAMES.indexOf(name) - NAMES.indexOf("c1");
    return "IF(%1$s=\"\",%2$s,%1$s)"
        .formatted(
            "{models.%s@modelRow}".formatted(name),
            resale < 0
                ? ofKind
                : "CHOOSE({prices.size@machines.curve},%s,%s)"
                    .formatted(OF_SMALL_TRACTORS.get(resale), ofKind));
  }

  private static void findKind(Table prices) {
    prices
        .column("type", "LOWER({machines.type@pools.machine})")
        .rowOf(
            "kinds",
            "kind",
            IntStream.range(0, KINDS.size())
                .mapToObj(row -> (row + 1) + "*" + KINDS.get(row).isNamed())
                .collect(joining(",", "MAX(", ")")))
        .column(
            "size",
            "IF(OR({kind}>%s,POWER=\"\"),3,IF(POWER<80,1,IF(POWER<150,2,3)))"
                .formatted(TRACTOR_KINDS)
                .replace("POWER", "{models.power@pools.modelRow}"))
        .column("ownFactors", "COUNT(INDEX([models.rf1:c3],{pools.modelRow},0))")
        .column(
            "isResaleAssumed",
            "IF(OR({kind}=0,{models.c1@pools.modelRow}<>\"\"),0,{kinds.isResaleAssumed@kind})");
  }
}
