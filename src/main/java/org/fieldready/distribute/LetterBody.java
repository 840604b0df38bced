package org.fieldready.distribute;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fieldready.support.Resources;
import org.fieldready.support.Words;

/**
 * A farm's forecast to be read on a phone, as plain text and as a page that needs nothing else.
 * Mail programs drop style sheets, so each element carries its own style.
 */
final class LetterBody {
  /** With more, the best remedy would be off a phone's first screen. The workbook has the rest. */
  private static final int MOST_LISTED = 3;

  private static final String VERDICT =
      "margin:6px 0;padding:6px 10px;border-radius:6px;font-weight:bold;";
  private static final String WARNING = VERDICT + "background:#FDEBCF;color:#6B4000";
  private static final String ALL_WELL = VERDICT + "background:#E6F2EA";
  private static final String ITEM =
      "margin:0;padding:4px 0;border-bottom:1px solid #DDE2E6;break-inside:avoid";
  private static final String HEADING = "margin:12px 0 2px;font-size:17px;color:#2A6041";
  private static final String SMALL = "margin:10px 0 0;font-size:13px;color:#56606A";

  /** One operation, machine or remedy; a remedy has no name. */
  private record Item(String name, List<String> lines) {}

  private record Section(String heading, List<Summary.Verdict> verdicts, List<Item> items) {}

  private final Farm farm;
  private final Words words;
  private final String dated;
  private final List<Section> sections = new ArrayList<>();
  private final List<String> notes;

  LetterBody(Farm farm, LocalDate today, Set<FormKind> forms) {
    Summary summary = new Summary(farm);
    this.farm = farm;
    words = summary.words();
    dated = summary.dated(today);
    farm.fortnight()
        .ifPresentOrElse(
            fortnight -> addFortnight(new WeekSummary(fortnight, summary)),
            () -> addSeason(summary));
    notes =
        new ArrayList<>(
            List.of(
                words.get(
                    forms.contains(FormKind.SEASON) ? "letter.sheetAndForm" : "letter.sheet")));
    if (forms.contains(FormKind.PROGRESS)) {
      notes.add(words.get("letter.progress"));
    }
    notes.addAll(summary.assumptions());
  }

  private void addFortnight(WeekSummary week) {
    List<OperationForecast> behind = week.fortnight().behind();
    Function<OperationForecast, Item> item = late -> new Item(late.name(), week.about(late));
    add(
        week.heading(),
        verdicts(week.summary(), week.verdict()),
        behind.stream().limit(MOST_LISTED).map(item));
    add(words.get("fortnight.help"), Stream.of(), unnamed(week.remedies()));
    add(
        words.get("fortnight.more"),
        Stream.of(),
        behind.stream().skip(MOST_LISTED).limit(2L * MOST_LISTED).map(item));
    add(words.get("fortnight.rest"), Stream.of(), unnamed(week.outlook()));
  }

  private void addSeason(Summary summary) {
    List<OperationForecast> worst = farm.worst(MOST_LISTED);
    add(
        words.get("overview.late"),
        verdicts(summary, summary.operations(worst)),
        worst.stream().map(late -> new Item(late.name(), List.of(summary.inBrief(late)))));
    add(words.get("overview.help"), Stream.of(), unnamed(summary.remedies()));
    add(
        words.get("letter.why"),
        Stream.of(),
        worst.stream().map(late -> new Item(late.name(), summary.about(late))));
    add(
        words.get("overview.replace"),
        Stream.of(summary.machines()),
        farm.watched().stream()
            .limit(MOST_LISTED)
            .map(worn -> new Item(worn.name(), summary.about(worn))));
  }

  String text() {
    List<String> paragraphs = new ArrayList<>(List.of(farm.name() + "\n" + dated));
    for (Section section : sections) {
      paragraphs.add(section.heading + "\n" + "-".repeat(section.heading.length()));
      section.verdicts.forEach(verdict -> paragraphs.add(verdict.text()));
      section.items.forEach(
          item -> paragraphs.add((item.name + "\n" + String.join("\n", item.lines)).strip()));
    }
    paragraphs.addAll(notes);
    return String.join("\n\n", paragraphs) + "\n";
  }

  String html() {
    StringBuilder body = new StringBuilder(element("p", SMALL + ";margin:0", escaped(dated)));
    for (Section section : sections) {
      body.append(element("h2", HEADING, escaped(section.heading)));
      section.verdicts.forEach(
          verdict ->
              body.append(
                  element("p", verdict.isWarning() ? WARNING : ALL_WELL, escaped(verdict.text()))));
      for (Item item : section.items) {
        String name = item.name.isEmpty() ? "" : "<b>" + escaped(item.name) + "</b><br>";
        body.append(
            element(
                "p",
                ITEM,
                name + item.lines.stream().map(LetterBody::escaped).collect(joining("<br>"))));
      }
    }
    notes.forEach(note -> body.append(element("p", SMALL, escaped(note))));
    return Resources.text("parts/letter.html")
        .formatted(farm.language().code(), escaped(farm.name()), body);
  }

  private void add(String heading, Stream<Summary.Verdict> verdicts, Stream<Item> items) {
    Section section = new Section(heading, verdicts.toList(), items.toList());
    if (!section.verdicts.isEmpty() || !section.items.isEmpty()) {
      sections.add(section);
    }
  }

  private static Stream<Summary.Verdict> verdicts(Summary summary, Summary.Verdict main) {
    return Stream.concat(
        summary.alerts().stream().map(text -> new Summary.Verdict(text, true)), Stream.of(main));
  }

  private static Stream<Item> unnamed(List<String> sentences) {
    return sentences.stream().map(sentence -> new Item("", List.of(sentence)));
  }

  private static String element(String tag, String style, String content) {
    return "<" + tag + " style=\"" + style + "\">" + content + "</" + tag + ">\n";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}", " ");
  }
}
