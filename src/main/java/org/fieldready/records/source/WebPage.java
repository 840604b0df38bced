package org.fieldready.records.source;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Text;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Limits;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Reads the tables of an HTML file into one grid, each below its heading. Nothing is fetched. */
final class WebPage {
  private static final int MOST_ELEMENTS_IN_A_ROW = 100_000;
  private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6", "caption");
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)display *: *none|visibility *: *hidden");

  private static final Pattern EXACT = Pattern.compile("-?\\d{1,15}(\\.\\d{1,20})?");
  private static final Pattern ROUNDED = Pattern.compile("-?[\\d\\h]+([.,]\\d+)?");

  private final Limits limits = new Limits();
  private final GridBuilder grid;

  /** For each column, the first row that no cell from above reaches into. */
  private final long[] freeFrom = new long[GridBuilder.MOST_COLUMNS];

  private long row;

  private WebPage(String file) {
    grid = new GridBuilder(file, limits);
  }

  static List<Grid> read(String file, String html) throws IOException {
    WebPage page = new WebPage(file);
    try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(html, "")) {
      int held = 0;
      for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
        held = page.take(elements.next()) ? 0 : held + 1;
        if (held > MOST_ELEMENTS_IN_A_ROW) {
          throw Limits.exceeded(MOST_ELEMENTS_IN_A_ROW, "tags in one row");
        }
      }
    }
    return List.of(page.grid.build(Dates.FROM_1900, Grid.UNDIVIDED));
  }

  /** Reads a complete element if it is a row or a heading, and then lets go of it. */
  private boolean take(Element element) throws FileException {
    if (element.nameIs("tr")) {
      readRow(element);
    } else if (HEADINGS.contains(element.normalName())
        && element.parents().stream().noneMatch(outer -> outer.nameIs("tr"))) {
      row++;
      grid.put(row++, 0, new Text(limits.addText(textOf(element))), "");
    } else {
      return false;
    }
    // Each removal renumbers the siblings, so the line ends between rows must not pile up.
    Element parent = element.parent();
    while (parent != null && element.siblingIndex() > 0) {
      parent.childNode(element.siblingIndex() - 1).remove();
    }
    element.remove();
    return true;
  }

  private static boolean isCell(Element element) {
    return element.nameIs("td") || element.nameIs("th");
  }

  private void readRow(Element cells) throws FileException {
    int column = 0;
    for (Element cell : cells.children().stream().filter(WebPage::isCell).toList()) {
      while (column < freeFrom.length && freeFrom[column] > row) {
        column++;
      }
      int rows = GridBuilder.count(cell.attr("rowspan"));
      int end = Math.min(freeFrom.length, column + GridBuilder.count(cell.attr("colspan")));
      grid.merge(row, column, rows, end - column);
      readCell(cell, column);
      for (; column < end; column++) {
        freeFrom[column] = row + rows;
      }
    }
    row++;
  }

  /** Excel keeps a rounded number's whole value beside it. */
  private void readCell(Element cell, int column) throws FileException {
    String text = textOf(cell);
    String exact = cell.attr("x:num");
    if (EXACT.matcher(exact).matches() && ROUNDED.matcher(text).matches()) {
      grid.put(row, column, Num.of(Double.parseDouble(exact)), "");
    } else if (!text.isEmpty()) {
      grid.put(row, column, new Text(limits.addText(text)), "");
    }
  }

  private static String textOf(Element element) throws FileException {
    ShownText text = new ShownText();
    collect(element, text);
    return text.toString();
  }

  /** The parser bounds the depth. */
  private static void collect(Element element, ShownText text) throws FileException {
    for (Node node : element.childNodes()) {
      if (node instanceof TextNode words) {
        text.add(words.text());
      } else if (node instanceof Element inner && !isHidden(inner)) {
        if (inner.nameIs("sup")) {
          text.addRaised(inner.text());
        } else {
          String edge = inner.isBlock() || inner.nameIs("br") || inner.nameIs("option") ? "\n" : "";
          text.add(edge);
          collect(inner, text);
          text.add(edge);
        }
      }
    }
  }

  private static boolean isHidden(Element element) {
    return element.hasAttr("hidden") || HIDDEN.matcher(element.attr("style")).find();
  }
}
