package org.fieldready.layout;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.function.value.Scalar;
import org.fieldready.support.Words;
import org.fieldready.workbook.formula.Area;

/** A workbook in the making: its pages, and the names by which their formulas find each other. */
public final class Design {
  private final Words words;
  private final String title;
  private final List<Page> pages = new ArrayList<>();
  private final Map<String, Page> pagesByKey = new HashMap<>();
  private final Map<String, ColumnBlock> blocks = new HashMap<>();
  private final Map<String, String> published = new LinkedHashMap<>();
  private final Map<Page, Area> filters = new HashMap<>();
  private final List<Table> headlines = new ArrayList<>();

  final TableRows rows = new TableRows();
  private int openingPage;
  boolean isForExcelAlone;

  /** The address of cells that read all the inputs; empty if there are none. See {@link Waking}. */
  String firstToChange = "";

  /** While this condition holds, verdicts are blank. */
  String silence = "";

  /** A workbook with these pages, each called by the wording for {@code page.id}. */
  public Design(Words words, String title, List<String> pageIds) {
    this.words = words;
    this.title = title;
    pageIds.forEach(this::page);
  }

  public Words words() {
    return words;
  }

  /** The page with this id, added at the end if it is new. */
  public Page page(String id) {
    return pageCalled("page." + id);
  }

  /** A hidden sheet of intermediate results, called by the wording for {@code hidden.id}. */
  public Page hiddenPage(String id) {
    Page page = pageCalled("hidden." + id);
    page.isHidden = true;
    return page;
  }

  /** The verdicts that follow are blank while the condition holds. */
  public void silenceVerdictsWhen(String condition) {
    silence = condition;
  }

  /** Names a column of positive numbers that reads all the input sheets, and nothing else. */
  public void reachedFirstByAnEdit(ColumnBlock column) {
    firstToChange = column.address();
  }

  /** Allows print areas that only Excel follows. */
  public void printInExcelAlone() {
    isForExcelAlone = true;
  }

  public void openAt(String pageId) {
    openingPage = pages.indexOf(page(pageId));
  }

  /** Adds a hidden name, which {@link Published} finds again. */
  public void publish(String name, String formula) {
    published.put(Published.PREFIX + name, formula);
  }

  /** Calculates the design, once it is complete. */
  public void calculate() throws IOException {
    Calculator.calculate(pages);
    pages.forEach(Page::fitLabels);
  }

  /** Calculates the design, and keeps the results alone. */
  public void calculateAsValues() throws IOException {
    calculate();
    pages.forEach(Page::dropFormulas);
  }

  public int rowsOf(String column) {
    return block(column).rows;
  }

  /** The calculated values of {@code table.column}. */
  public List<Scalar> values(String name) {
    ColumnBlock block = block(name);
    return IntStream.range(0, block.rows)
        .mapToObj(row -> block.page.cells.stored(block.top + row, block.column))
        .toList();
  }

  /** The calculated verdicts of the visible results, in their order. */
  public List<String> verdicts() {
    return pages.stream()
        .flatMap(page -> page.blocks.stream())
        .filter(block -> block.scope.equals("verdict"))
        .map(block -> block.shown(0))
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** The calculated headline tables, each as lines of cells. */
  public List<List<List<String>>> headlines() {
    return headlines.stream().map(Table::shown).filter(lines -> !lines.isEmpty()).toList();
  }

  /** The calculated workbook as a file. The same design always gives the same bytes. */
  public byte[] toBytes() throws IOException {
    return new PackageWriter(this).write();
  }

  private Page pageCalled(String key) {
    return pagesByKey.computeIfAbsent(
        key,
        unused -> {
          Page page = new Page(this, words.get(key));
          pages.add(page);
          return page;
        });
  }

  String title() {
    return title;
  }

  List<Page> pages() {
    return pages;
  }

  int openingPage() {
    return openingPage;
  }

  Map<String, String> published() {
    return published;
  }

  ColumnBlock block(String name) {
    return requireNonNull(blocks.get(name), name);
  }

  void register(String name, ColumnBlock block) {
    if (blocks.put(name, block) != null) {
      throw new IllegalArgumentException(name + " is declared twice");
    }
  }

  void headline(Table table) {
    headlines.add(table);
  }

  void filter(Page page, Area area) {
    filters.put(page, area);
  }

  Optional<Area> filterOf(Page page) {
    return Optional.ofNullable(filters.get(page));
  }
}
