package org.fieldready.records.fleet;

import static java.util.stream.Collectors.groupingBy;
import static org.fieldready.records.schema.FleetTables.MACHINES;
import static org.fieldready.records.schema.FleetTables.OPERATIONS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fieldready.function.value.Text;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.LookAlikeLetters;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;

/** Spells the machines of a crew, and the one that pulls, as the machines table does. */
final class MachineMentions {
  /** Splits a list into its marks and what stands between them. */
  private static final Pattern AROUND_MARKS = Pattern.compile("(?=[,;+])|(?<=[,;+])");

  private final MachineNames names;
  private final Records records;
  private final Remarks remarks;
  private final Map<String, List<Entry>> byType;
  private final int mostPiecesOfName;

  /** The pieces of a list up to {@code end}, which as {@code text} mean a machine. */
  private record Mention(int end, String text, String machine) {
    boolean isExact() {
      return text.strip().equalsIgnoreCase(machine);
    }

    String respelt() {
      return isExact() ? text : text.replace(text.strip(), machine);
    }
  }

  MachineMentions(MachineNames names, Records records, Remarks remarks) {
    this.names = names;
    this.records = records;
    this.remarks = remarks;
    byType =
        records.of(MACHINES).stream()
            .collect(groupingBy(machine -> LookAlikeLetters.skeleton(machine.text("type"))));
    // The spaces after a last mark are a piece too.
    mostPiecesOfName = 2 + names.known().mapToInt(name -> pieces(name).size()).max().orElse(0);
  }

  void respell() {
    records.of(OPERATIONS).replaceAll(row -> with(row, "machines", crew(row)));
    records.of(MACHINES).replaceAll(row -> with(row, "pulledBy", puller(row)));
  }

  private Entry with(Entry row, String field, String text) {
    if (text.equalsIgnoreCase(row.text(field))) {
      return row;
    }
    remarks.notice(row.origin().place(field) + ": read as " + text + ".");
    return row.with(field, new Text(text));
  }

  /** A machine or else a type, and either as it is written before any that is only like it. */
  private String puller(Entry implement) {
    String text = implement.text("pulledBy");
    if (text.isEmpty()) {
      return text;
    }
    List<String> types =
        byType.getOrDefault(LookAlikeLetters.skeleton(text), List.of()).stream()
            .filter(machine -> MachineNames.isOfFarm(machine, implement))
            .map(machine -> machine.text("type"))
            .toList();
    return types.stream().anyMatch(text::equalsIgnoreCase)
        ? text
        : names.meantBy(text, implement).or(() -> types.stream().findFirst()).orElse(text);
  }

  /** Where a name holds a comma, semicolons go between the rigs, so that it stays whole. */
  private String crew(Entry operation) {
    List<String> pieces = pieces(operation.text("machines"));
    StringBuilder asListed = new StringBuilder();
    StringBuilder withSemicolons = new StringBuilder();
    boolean hasComma = false;
    boolean areAllKnown = true;
    int next = 0;
    while (next < pieces.size()) {
      String piece = pieces.get(next);
      Optional<Mention> mention = mentionAt(pieces, next, operation);
      String text = mention.map(Mention::respelt).orElse(piece);
      asListed.append(text);
      withSemicolons.append(text.equals(",") ? ";" : text);
      hasComma |= mention.isPresent() && text.contains(",");
      areAllKnown &= mention.isPresent() || piece.matches("[,;+\\s]*");
      next = mention.map(Mention::end).orElse(next + 1);
    }
    return (hasComma && areAllKnown ? withSemicolons : asListed).toString();
  }

  /** A name may hold marks, so the longest goes first; but an exact one before any other. */
  private Optional<Mention> mentionAt(List<String> pieces, int start, Entry operation) {
    Optional<Mention> best = Optional.empty();
    for (int end = Math.min(pieces.size(), start + mostPiecesOfName); end > start; end--) {
      if (end < pieces.size() && !pieces.get(end).matches("[,;+]")) {
        continue;
      }
      String text = String.join("", pieces.subList(start, end));
      Optional<String> machine = names.meantBy(text.strip(), operation);
      if (machine.isPresent()) {
        Mention mention = new Mention(end, text, machine.get());
        if (mention.isExact()) {
          return Optional.of(mention);
        }
        best = best.or(() -> Optional.of(mention));
      }
    }
    return best;
  }

  private static List<String> pieces(String list) {
    return Arrays.stream(AROUND_MARKS.split(list, -1)).filter(it -> !it.isEmpty()).toList();
  }
}
