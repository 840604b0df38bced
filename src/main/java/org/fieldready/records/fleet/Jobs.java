package org.fieldready.records.fleet;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fieldready.records.mapping.Line;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.table.PatternList;
import org.fieldready.records.table.SourceTable;
import org.fieldready.records.table.Vocabulary;
import org.fieldready.support.Plurals;

/** Takes planned service and cancelled orders out of a log, since they are no breakdowns. */
final class Jobs {
  private static final PatternList KINDS = new PatternList("job-kinds");
  private static final String BREAKDOWN = "breakdown";
  private static final String PLANNED = "planned";

  /** An order may be numbered PM-1042, whatever its kind. */
  private static final Pattern CODE = Pattern.compile(".*\\d{3}|[\\d.,]{2,}|\\S*\\d-\\d+");

  private final SourceTable table;
  private final Remarks remarks;

  Jobs(SourceTable table, Remarks remarks) {
    this.table = table;
    this.remarks = remarks;
  }

  void keepBreakdowns() {
    Optional<Line> statuses =
        table.rules().get(Setting.STATUSES).filter(it -> appliesTo("status", it));
    Optional<Line> types =
        table.rules().get(Setting.JOB_TYPES).filter(it -> appliesTo("jobType", it));
    statuses.ifPresent(line -> keepListed("status", line));
    types.ifPresent(line -> keepListed("jobType", line));
    if (statuses.isEmpty()) {
      drop("cancelled or not yet done", "statuses", this::cancellation);
    }
    if (types.isEmpty()) {
      askAboutUnknownTypes();
      Set<String> kindColumns =
          table.entries().stream()
              .flatMap(entry -> entry.origin().details().entrySet().stream())
              .filter(cell -> isOnlyBreakdown(cell.getValue()))
              .map(Map.Entry::getKey)
              .collect(toSet());
      drop(
          "planned service",
          "job types",
          entry -> plan(entry).or(() -> maintenance(entry, kindColumns)));
    }
  }

  private boolean appliesTo(String field, Line line) {
    if (!table.has(field) && !line.scope().isEmpty()) {
      remarks.problem(
          line.place(),
          "no column of %s is known to hold them. To name it, %s."
              .formatted(
                  table.source(),
                  Rules.advice((field.equals("status") ? "status" : "job type") + " = HEADER")));
    }
    return table.has(field);
  }

  private void keepListed(String field, Line line) {
    if (line.says("all")) {
      return;
    }
    List<String> listed =
        Arrays.stream(line.value().split(";", -1)).map(Vocabulary::plain).toList();
    Set<String> seen = values(field, value -> true);
    listed.stream()
        .filter(
            word -> !word.isEmpty() && seen.stream().map(Vocabulary::plain).noneMatch(word::equals))
        .forEach(
            word ->
                remarks.warning(
                    "%s: no row of %s has \"%s\". It has %s."
                        .formatted(line.place(), table.source(), word, NumberSpans.listed(seen))));
    takeOut(
        entry ->
            Optional.of("as \"" + entry.text(field) + "\", which the mapping does not list")
                .filter(unused -> !listed.contains(Vocabulary.plain(entry.text(field)))));
  }

  private void drop(String kind, String setting, Function<Entry, Optional<String>> evidence) {
    int dropped =
        takeOut(entry -> evidence.apply(entry).map(text -> "as " + kind + " (" + text + ")"));
    if (dropped > 0) {
      remarks.warning(
          "%s: %s not counted, as %s. To choose what counts, %s."
              .formatted(
                  table.source(),
                  Plurals.counted(dropped, "row"),
                  kind,
                  Rules.advice(setting + " = FIRST; SECOND")));
    }
  }

  /** A row that also tells of hours worked keeps those. */
  private int takeOut(Function<Entry, Optional<String>> reason) {
    if (!table.has("worked", "end")) {
      return table.leaveOut(reason).size();
    }
    int count = (int) table.entries().stream().filter(it -> reason.apply(it).isPresent()).count();
    table.entries().replaceAll(it -> reason.apply(it).isPresent() ? it.with("repair", 0) : it);
    return count;
  }

  private Optional<String> cancellation(Entry entry) {
    String status = entry.text("status");
    return List.of("cancelled", PLANNED).contains(KINDS.meaning(status))
        ? Optional.of(status)
        : Optional.of(entry.text("jobType"))
            .filter(type -> KINDS.meaning(type).equals("cancelled"))
            .or(() -> inOtherColumns(entry, "cancelled"));
  }

  private Optional<String> plan(Entry entry) {
    String type = entry.text("jobType");
    return switch (KINDS.meaning(type)) {
      case PLANNED -> Optional.of(type);
      case BREAKDOWN -> Optional.empty();
      default ->
          entry.origin().details().values().stream().anyMatch(Jobs::isOnlyBreakdown)
              ? Optional.empty()
              : inOtherColumns(entry, PLANNED);
    };
  }

  /** "Maintenance" may be any job, but not in a column that elsewhere says "Repair". */
  private static Optional<String> maintenance(Entry entry, Set<String> kindColumns) {
    return kindColumns.stream()
        .map(entry.origin().details()::get)
        .filter("maintenance"::equalsIgnoreCase)
        .findFirst()
        .filter(unused -> !entry.has("jobType"));
  }

  private static boolean isOnlyBreakdown(String text) {
    return !text.contains(" ") && KINDS.meaning(text).equals(BREAKDOWN);
  }

  /** The kind may stand under any header, or be a header with yes and no under it. */
  private static Optional<String> inOtherColumns(Entry entry, String kind) {
    return entry.origin().details().entrySet().stream()
        .filter(cell -> says(cell, kind))
        .map(cell -> cell.getKey() + ": " + cell.getValue())
        .sorted()
        .findFirst();
  }

  private static boolean says(Map.Entry<String, String> cell, String kind) {
    String text = cell.getValue();
    if (text.isEmpty() || CODE.matcher(text).matches()) {
      return false;
    }
    if (Vocabulary.means("yes", text) || Vocabulary.means("no", text)) {
      String header = cell.getKey().contains(" ") ? "" : KINDS.meaning(cell.getKey());
      return Vocabulary.means("yes", text)
          ? header.equals(kind)
          : kind.equals(PLANNED) && cell.getKey().matches("(?i)breakdown\\??|unplanned\\??");
    }
    return KINDS.meaning(text).equals(kind)
        && Arrays.stream(Vocabulary.plain(cell.getKey()).split(" ", -1))
            .noneMatch(word -> Vocabulary.means("no-job", word));
  }

  /** Beside known kinds, an unknown one may be either. Types that are all unknown may be parts. */
  private void askAboutUnknownTypes() {
    Set<String> unknown = values("jobType", type -> KINDS.meaning(type).isEmpty());
    Set<String> breakdowns = values("jobType", type -> KINDS.meaning(type).equals(BREAKDOWN));
    boolean hasPlanned = !values("jobType", type -> KINDS.meaning(type).equals(PLANNED)).isEmpty();
    if (unknown.isEmpty()) {
      return;
    }
    boolean isWorkDone = Vocabulary.means("operation", table.headerOf("jobType"));
    Set<String> proposed = new TreeSet<>(breakdowns);
    proposed.addAll(unknown);
    String question =
        "it is not known whether these job types are breakdowns: %s. List those that count: %s."
            .formatted(
                NumberSpans.listed(unknown),
                Rules.advice(
                    "job types = " + String.join("; ", proposed.stream().limit(12).toList())));
    if (hasPlanned || (!isWorkDone && proposed.size() > 1)) {
      remarks.problem(table.place("jobType"), question);
    } else {
      remarks.warning(table.place("jobType") + ": all rows are counted, but " + question);
    }
  }

  private Set<String> values(String field, Predicate<String> test) {
    return table.entries().stream()
        .map(entry -> entry.text(field))
        .distinct()
        .filter(text -> !text.isEmpty() && test.test(text))
        .collect(toCollection(TreeSet::new));
  }
}
