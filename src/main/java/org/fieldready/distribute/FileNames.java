package org.fieldready.distribute;

import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The first part of each farm's file names: safe on Windows, and unlike any other farm's. */
final class FileNames {
  /** Even in letters of four bytes, a whole name stays under 255. */
  private static final int LONGEST = 50;

  private static final int TAG_LENGTH = 12;

  private final Map<String, Long> uses;

  FileNames(List<Farm> all) {
    uses =
        all.stream().collect(groupingBy(farm -> folded(plain(farm.name())), Collectors.counting()));
  }

  /**
   * A plain name has no {@code ~} or {@code _}, so neither a tag nor an ending can make it
   * another's or a device's.
   */
  String of(Farm farm) {
    String plain = plain(farm.name());
    return plain.isEmpty() || uses.getOrDefault(folded(plain), 0L) > 1
        ? (plain.isEmpty() ? "farm" : plain) + "~" + Digest.of(farm.name()).substring(0, TAG_LENGTH)
        : plain;
  }

  private static String plain(String name) {
    String words =
        Normalizer.normalize(name, Normalizer.Form.NFC)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}'’№-]+", " ")
            .replaceFirst("^[ '-]+", "");
    return words
        .substring(
            0,
            words.offsetByCodePoints(0, Math.min(LONGEST, words.codePointCount(0, words.length()))))
        .strip();
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .toUpperCase(Locale.ROOT);
  }
}
