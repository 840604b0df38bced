package org.fieldready.records.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fieldready.function.value.Num;
import org.fieldready.records.schema.Quantity;
import org.fieldready.records.source.Cell;
import org.fieldready.records.source.Grid;

/** What the first cells of a column show it to hold. */
public record ColumnSample(List<Cell> cells) {
  private static final Pattern YEAR =
      Pattern.compile("((?:19[89]|20[0-9])\\d)(?: ?(?:рік|год|[рг])\\.?)?");

  /** As in "Repair order 17 of 01.08.2026 10:00:00", which is how 1C names a document. */
  private static final Pattern DOCUMENT = Pattern.compile(".* (?:від|от|of|dated) (\\d.*)");

  static ColumnSample of(HeaderBlock block, int column) {
    return new ColumnSample(
        block.sample(column).stream().map(row -> block.grid().cell(row, column)).toList());
  }

  /** The year that a text names by itself, or 0. */
  public static int year(String text) {
    return YEAR.matcher(text).matches() ? Integer.parseInt(text.substring(0, 4)) : 0;
  }

  /** The date of a document, or else the text as it is. */
  static String dateIn(String text) {
    return DOCUMENT.matcher(text).replaceFirst("$1");
  }

  public static boolean isDay(Cell cell) {
    if (cell.value() instanceof Num number) {
      return number.value() > 10_000 && new NumberFormat(cell.format()).isDate();
    }
    String text = dateIn(cell.text());
    return !text.matches("\\d+")
        && (DateText.parse(text, false).isPresent() || DateText.parse(text, true).isPresent());
  }

  /** Whether a row has a date or an amount, and so is no header. A year may head a column. */
  static boolean hasFigure(Grid grid, int row) {
    return grid.filledColumns(row).stream()
        .anyMatch(
            column ->
                year(grid.text(row, column)) == 0
                    && (grid.isNumber(row, column)
                        || isDay(grid.cell(row, column))
                        || Amounts.isAmount(grid.text(row, column))));
  }

  static boolean isMonth(Cell cell) {
    return DateText.endOfMonth(cell.text()).isPresent();
  }

  static boolean isWhen(Cell cell) {
    return year(cell.text()) > 0 || isMonth(cell) || isDay(cell);
  }

  boolean areDays() {
    return most(ColumnSample::isDay);
  }

  boolean areWhens() {
    return most(ColumnSample::isWhen);
  }

  boolean areTimes() {
    return most(
        cell ->
            cell.value() instanceof Num number
                ? number.value() <= 1 && new NumberFormat(cell.format()).isTime()
                : DateText.timeOfDay(cell.text()).isPresent());
  }

  boolean areNumbers() {
    return most(cell -> cell.text().matches("\\d[\\d ]*([.,]\\d+)*"));
  }

  /** Whether they begin as amounts do, with or without a unit. */
  boolean areAmounts() {
    return cells.isEmpty() || most(cell -> cell.text().matches("\\p{Sc}? ?[\\d.].*|PT?\\d.*"));
  }

  boolean areUnitsOf(Quantity quantity) {
    if (quantity == Quantity.PRICE) {
      return most(
          cell -> Money.parse("1 " + cell.text()).filter(Money.Price::isPerUnit).isPresent());
    }
    if (quantity == Quantity.AREA) {
      return most(
          cell ->
              Vocabulary.factor(quantity, cell.text()).isPresent()
                  || TechnologyMap.isOtherMeasure(cell.text())
                  || TechnologyMap.isDitto(cell.text()));
    }
    return !cells.isEmpty()
        && cells.stream()
            .allMatch(
                cell ->
                    Vocabulary.factor(quantity, cell.text()).isPresent()
                        || (quantity == Quantity.HOURS && Vocabulary.isOtherUnit(cell.text())));
  }

  boolean vary() {
    return cells.stream().map(Cell::text).distinct().count() > 1;
  }

  boolean repeat() {
    return cells.stream().map(Cell::text).distinct().count() < cells.size();
  }

  boolean most(Predicate<Cell> test) {
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
  }
}
