package org.fieldready.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Seeded damage to good input. {@code -Dmutations=N} tries N times as many as usual. */
public final class Mutations {
  private static final Pattern PIECE = Pattern.compile("[\\p{L}\\d.$]+|(?s).");
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "NaN",
          "2147483648",
          "1048577",
          "XFE1",
          "A1:B",
          "B9:A1",
          "#REF!",
          "\"",
          "'",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "!",
          ":",
          ",",
          ";",
          "%",
          " ",
          "\n",
          "\t",
          "ї",
          "_x0000_",
          "shared",
          "array",
          "s",
          "d",
          "e",
          "31.02.2026");

  private Mutations() {}

  public static IntStream seeds(int usualCount) {
    return IntStream.range(0, usualCount * Integer.getInteger("mutations", 1));
  }

  /** The text with up to three of its words or signs dropped, swapped or made odd. */
  public static String of(String text, Random random) {
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(text).results().map(MatchResult::group).toList());
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      pieces.set(random.nextInt(pieces.size()), pick(random.nextBoolean() ? ODD : pieces, random));
    }
    return String.join("", pieces);
  }

  /** The XML with one value changed, so that it mostly stays well formed and is read further. */
  public static String ofValueIn(String xml, Random random) {
    MatchResult value =
        pick(
            Pattern.compile("(?<==\")[^\"]+(?=\")|(?<=>)[^<]+(?=<)")
                .matcher(xml)
                .results()
                .toList(),
            random);
    return xml.substring(0, value.start()) + of(value.group(), random) + xml.substring(value.end());
  }

  /** The bytes cut short, or with a few changed. */
  public static byte[] of(byte[] bytes, Random random) {
    byte[] changed =
        Arrays.copyOf(
            bytes, random.nextInt(10) == 0 ? random.nextInt(bytes.length) + 1 : bytes.length);
    for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
      changed[random.nextInt(changed.length)] = (byte) random.nextInt();
    }
    return changed;
  }

  public static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
