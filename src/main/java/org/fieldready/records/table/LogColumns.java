package org.fieldready.records.table;

import static org.fieldready.records.schema.SourceTables.LOG;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.records.schema.Quantity;

/** Settles what the columns of a log mean together, and by what they hold. */
final class LogColumns {
  private final HeaderBlock block;
  private final List<Heading> headings;
  private final FieldRules rules;

  LogColumns(HeaderBlock block, List<Heading> headings, FieldRules rules) {
    this.block = block;
    this.headings = headings;
    this.rules = rules;
  }

  void settle() {
    List<Heading> checked = headings.stream().flatMap(it -> byContents(it).stream()).toList();
    headings.clear();
    headings.addAll(checked);
    settleYears();
    settleMeters();
    if (Stream.of("day", "opened", "closed").noneMatch(this::has)
        && !rules.settles(LOG.field("day"), block)) {
      findDates();
    }
  }

  /** "Start" and "End" may be dates, times of day, or meters. */
  private Optional<Heading> byContents(Heading heading) {
    boolean isStacked = headings.stream().filter(it -> it.column() == heading.column()).count() > 1;
    if (heading.quantity() != Quantity.DATE || isStacked) {
      return Optional.of(heading);
    }
    ColumnSample contents = ColumnSample.of(block, heading.column());
    if (heading.id().equals("day")) {
      return Optional.of(heading).filter(it -> !it.isGuessed() || contents.areWhens());
    }
    if (contents.areTimes() && !heading.id().endsWith("Time")) {
      return Optional.of(heading.as(LOG.field(heading.id() + "Time")));
    }
    if (heading.isMapped() || contents.areDays()) {
      return Optional.of(heading);
    }
    boolean isBareWord =
        !Vocabulary.plain(heading.text()).matches(".*(date|time|дата|час|время).*");
    return contents.areNumbers() && isBareWord
        ? Optional.of(heading.as(LOG.field(heading.id().equals("opened") ? "start" : "end")))
        : Optional.of(heading).filter(it -> !it.isGuessed());
  }

  /** Beside a column for each year, one with no year is a total or the present meter. */
  private void settleYears() {
    if (headings.stream().noneMatch(heading -> heading.year() > 0)) {
      return;
    }
    headings.removeIf(
        it ->
            it.year() == 0
                && !it.id().equals("start")
                && (it.quantity() == Quantity.HOURS || it.id().equals("season")));
    takeHoursAsWorked();
  }

  /** A log goes by one meter, by a start and an end, or by hours worked: never by two of these. */
  private void settleMeters() {
    boolean hasNamedMeter =
        headings.stream()
            .anyMatch(it -> it.id().equals("meter") && !meansWorked(it) && !it.isGuessed());
    if (has("start") || hasNamedMeter) {
      takeHoursAsWorked();
    }

    if (has("start") && has("end")) {
      drop("meter");
    } else if (hasNamedMeter && isGuessed("start")) {
      drop("start", "worked");
    } else if (has("worked") && (has("start") || isMapped("worked"))) {
      drop("meter");
    } else if (has("meter")) {
      drop("worked", "end");
    } else if (!has("worked")) {
      // One reading for each row is a meter, whenever in the job it was taken.
      headings.replaceAll(
          it -> Set.of("start", "end").contains(it.id()) ? it.as(LOG.field("meter")) : it);
    }
  }

  private void takeHoursAsWorked() {
    headings.replaceAll(
        it -> it.id().equals("meter") && meansWorked(it) ? it.as(LOG.field("worked")) : it);
  }

  /** The order of the readings depends on their dates, so these count under any header. */
  private void findDates() {
    block.parts().keySet().stream()
        .filter(column -> headings.stream().noneMatch(heading -> heading.column() == column))
        .filter(column -> !Heading.isRuledOut(block.text(column)))
        .filter(
            column ->
                ColumnSample.of(block, column).areDays() && ColumnSample.of(block, column).vary())
        .findFirst()
        .map(it -> new Heading(LOG.field("day"), it, block.text(it), "", 0, Heading.BY_CONTENT))
        .ifPresent(headings::add);
  }

  private static boolean meansWorked(Heading heading) {
    return !heading.isMapped()
        && Vocabulary.plain(heading.text())
            .matches("[\\d ]*(operating )?hours( in| for| h)?[\\d ]*");
  }

  private boolean has(String id) {
    return headings.stream().anyMatch(heading -> heading.id().equals(id));
  }

  private boolean isGuessed(String id) {
    return headings.stream().anyMatch(it -> it.id().equals(id) && it.isGuessed());
  }

  private boolean isMapped(String id) {
    return headings.stream().anyMatch(it -> it.id().equals(id) && it.isMapped());
  }

  private void drop(String... ids) {
    headings.removeIf(heading -> Set.of(ids).contains(heading.id()) && !heading.isMapped());
  }
}
