package org.fieldready.records.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fieldready.support.Resources;

/** An ordered list of patterns, each with a meaning. The first that is found in a text decides. */
public final class PatternList {
  private final List<String> meanings;
  private final List<Pattern> patterns;
  private final Memo<Optional<Match>> found = new Memo<>(this::search);

  /** A meaning, with the place of its pattern in the list. */
  public record Match(String meaning, int rank) {}

  /** Reads lines {@code meaning = pattern}. An indented line goes on with the one before. */
  public PatternList(String resource) {
    List<String[]> lines =
        Resources.text("words/" + resource + ".txt")
            .replaceAll("\\R +", "")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" = ", 2))
            .toList();
    meanings = lines.stream().map(line -> line[0]).toList();
    patterns =
        lines.stream()
            .map(line -> "\\b(?:" + line[1].replace('і', 'i').replace("…", "\\w*") + ")\\b")
            .map(pattern -> Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS))
            .toList();
  }

  public Optional<Match> find(String text) {
    return found.of(text);
  }

  private Optional<Match> search(String text) {
    String words = Vocabulary.plain(text);
    return IntStream.range(0, patterns.size())
        .filter(line -> patterns.get(line).matcher(words).find())
        .mapToObj(line -> new Match(meanings.get(line), line))
        .findFirst();
  }

  public String meaning(String text) {
    return find(text).map(Match::meaning).orElse("");
  }
}
