package org.fieldready.records.weather;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.source.Grid;

/** Joins the records that are of one place, and names each place's region. */
final class Places {
  private final Set<List<String>> wanted;
  private final Remarks remarks;

  /** {@code wanted} are the regions that farms have, as keys. */
  Places(Set<List<String>> wanted, Remarks remarks) {
    this.wanted = wanted;
    this.remarks = remarks;
  }

  /**
   * A series for each region. A single one that no farm asks for by name serves all, and has none.
   */
  List<Series> of(List<Series> records) {
    List<Series> named = records.stream().map(this::namedForFarms).toList();
    List<Series> places = new ArrayList<>();
    grouped(named, Places::identity)
        .forEach(
            (identity, parts) -> {
              Optional<Series> whole = joined(parts);
              if (whole.isPresent()) {
                places.add(whole.get());
              } else if (isAnonymous(parts.get(0))) {
                places.addAll(parts);
              } else {
                reportContradiction(parts);
              }
            });
    List<Series> open = places.stream().filter(series -> !series.isRegion()).toList();
    if (open.size() > 1 && open.stream().filter(series -> !isAnonymous(series)).count() <= 1) {
      joined(open)
          .ifPresent(
              whole -> {
                places.removeIf(series -> !series.isRegion());
                places.add(whole);
                remarks.warning(
                    "%s: taken for one place's record, since they continue one another. If they are not, %s for each."
                        .formatted(sources(open), Rules.advice("region = NAME")));
              });
    }
    places.stream()
        .filter(series -> series.values().isEmpty())
        .forEach(
            series ->
                remarks.warning(
                    "%s: its temperatures are not used, since no record of rain is known to be of the same place. Add one, or %s for both."
                        .formatted(series.origin().place(), Rules.advice("region = NAME"))));
    places.removeIf(series -> series.values().isEmpty());
    return places.size() == 1 && !places.get(0).isRegion()
        ? List.of(places.get(0).named(""))
        : withNames(places);
  }

  /** Files of one name may lie in different folders. */
  private List<Series> withNames(List<Series> places) {
    List<Series> named = new ArrayList<>();
    grouped(
            places.stream()
                .map(it -> it.isRegion() || !it.name().isEmpty() ? it : it.named(title(it)))
                .toList(),
            it -> Entry.keyOf(it.name()))
        .values()
        .forEach(
            parts -> joined(parts).ifPresentOrElse(named::add, () -> reportContradiction(parts)));
    return named;
  }

  /** A farm may ask for a record by its station, or by its file's name with or without a year. */
  private Series namedForFarms(Series series) {
    return Stream.of(series.name(), title(series), stem(series))
        .limit(series.isRegion() ? 0 : series.name().isEmpty() ? 3 : 1)
        .filter(name -> !name.isEmpty() && wanted.contains(Entry.keyOf(name)))
        .findFirst()
        .map(series::named)
        .orElse(series);
  }

  private static List<String> identity(Series series) {
    String stated = series.isRegion() || !series.name().isEmpty() ? series.name() : series.site();
    return isAnonymous(series) ? List.of("file", stem(series)) : Entry.keyOf(stated);
  }

  private static boolean isAnonymous(Series series) {
    return !series.isRegion() && series.name().isEmpty() && series.site().isEmpty();
  }

  private static String title(Series series) {
    return Grid.titleOf(series.origin().source());
  }

  /** What "north 2022" and "north (1)" have in common. */
  private static String stem(Series series) {
    return title(series).replaceAll("\\P{L}+", " ").strip();
  }

  private static Map<List<String>, List<Series>> grouped(
      List<Series> all, Function<Series, List<String>> key) {
    return all.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  private static Optional<Series> joined(List<Series> parts) {
    Series whole = parts.get(0);
    for (Series part : parts.subList(1, parts.size())) {
      if (part.contradicts(whole)) {
        return Optional.empty();
      }
      whole = whole.filledFrom(part);
    }
    return Optional.of(whole);
  }

  private void reportContradiction(List<Series> parts) {
    remarks.problem(
        sources(parts),
        "one contradicts another record of the same region. Leave one out, or %s for each."
            .formatted(Rules.advice("region = NAME")));
  }

  private static String sources(List<Series> parts) {
    return NumberSpans.listed(
        parts.stream().map(series -> series.origin().place()).distinct().toList());
  }
}
