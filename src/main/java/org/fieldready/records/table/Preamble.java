package org.fieldready.records.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.records.source.Grid;

/** What the lines above a table say of its columns. */
public final class Preamble {
  private static final int MOST_ROWS = 60;
  private static final int LONGEST = 400;
  private static final Pattern BREAK =
      Pattern.compile("[;()\\[\\]]|,(?!\\d)|(?<!\\d),|\\.\\s(?=\\p{Lu})|\\s(?:and|та|и)\\s");
  private static final Pattern IN = Pattern.compile("(?<![^ ])(?:in|у|в) ");

  private final List<String> lines;

  /** Of the header that begins in this row. */
  public Preamble(Grid grid, int top) {
    lines =
        IntStream.range(Math.max(0, top - MOST_ROWS), top)
            .mapToObj(row -> String.join("; ", grid.texts(row)))
            .filter(line -> !line.isEmpty() && line.length() <= LONGEST)
            .toList();
  }

  public String text() {
    return String.join("\n", lines);
  }

  /**
   * The unit that ends a clause about one of these plain names, or stands alone after it: "Rain in
   * mm", "Rain: mm" or "Rain (mm)", but not "Rain 650 mm".
   */
  public Optional<String> unit(Collection<String> names, Predicate<String> isUnit) {
    return phrasesAfter(names).filter(phrase -> isUnit.test(Vocabulary.plain(phrase))).findFirst();
  }

  /** The number that follows one of these plain names, as in "Shift length: 8 h". */
  Optional<String> number(Collection<String> names) {
    return names.stream()
        .map(
            name ->
                Pattern.compile(
                    "(?iu)"
                        + Pattern.quote(name).replace("i", "\\E[iі]\\Q")
                        + "\\D{1,10}(\\d\\d?(?:[.,]\\d+)?)(?!\\d)"))
        .flatMap(pattern -> lines.stream().flatMap(line -> pattern.matcher(line).results()))
        .map(found -> found.group(1))
        .findFirst();
  }

  private Stream<String> phrasesAfter(Collection<String> names) {
    List<String> phrases = new ArrayList<>();
    for (String line : lines) {
      List<String> clauses =
          BREAK
              .splitAsStream(line.replace("&#176;", "°").replaceAll("[:=](?!;)", " in "))
              .map(Vocabulary::plain)
              .filter(clause -> !clause.isEmpty())
              .toList();
      for (int i = 0; i < clauses.size(); i++) {
        String clause = clauses.get(i);
        if (names.stream().anyMatch(name -> (" " + clause + " ").contains(" " + name + " "))) {
          IN.matcher(clause).results().forEach(word -> phrases.add(clause.substring(word.end())));
          clauses.stream()
              .skip(i + 1L)
              .limit(1)
              .forEach(next -> phrases.add(next.replaceFirst("^(?:in|у|в) ", "")));
        }
      }
    }
    return phrases.stream();
  }
}
