package org.fieldready.records.mapping;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What the mappings say about one file or sheet. */
public final class Rules {
  public static final Rules NONE = new Rules(List.of(), "");

  private final List<Mapping> mappings;
  private final List<Line> lines;

  /** A later mapping wins, and within one a line about this source wins over one about all. */
  public Rules(List<Mapping> mappings, String source) {
    this.mappings = mappings;
    this.lines =
        mappings.stream()
            .flatMap(
                mapping ->
                    mapping.about(source).stream()
                        .sorted(Comparator.comparing(line -> !line.scope().isEmpty())))
            .toList();
  }

  public Optional<Line> get(Setting setting) {
    return all(setting).stream().reduce((first, last) -> last);
  }

  /** A setting that is asked for counts as used. */
  public List<Line> all(Setting setting) {
    List<Line> found = lines.stream().filter(line -> line.key().equals(setting.key())).toList();
    found.forEach(this::markUsed);
    return found;
  }

  /** The lines that are about fields, the winning ones last. */
  public List<Line> aboutFields() {
    return lines.stream().filter(line -> Setting.named(line.key()).isEmpty()).toList();
  }

  /** Notes that a line had its effect, as did those that it overrides. */
  public void markUsed(Line line) {
    lines.stream()
        .filter(other -> other.key().equals(line.key()))
        .forEach(other -> mappings.forEach(mapping -> mapping.markUsed(other)));
  }

  /** A remedy for a message: how to give this line of a mapping. */
  public static String advice(String line) {
    return "put \"" + line + "\" in " + Mapping.FILE_NAME + ", or after --map";
  }
}
