package org.fieldready.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Scope;
import org.fieldready.workbook.formula.Token;

/**
 * Which cells a workbook's formulas name, whether or not a calculation would read them. Some
 * programs call a circle among those an error.
 */
public final class CellGraph {
  private record Cells(int sheet, Area area) {}

  private final Book book;
  private final Set<Cells> cleared = new HashSet<>();

  private CellGraph(Book book) {
    this.book = book;
  }

  /** The cells and ranges of one circle, each of which reads the next; empty if there is none. */
  public static List<String> circleIn(Book book) {
    CellGraph graph = new CellGraph(book);
    return graph
        .allFormulas()
        .map(graph::circleFrom)
        .filter(circle -> !circle.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private Stream<Cells> allFormulas() {
    List<Cells> all = new ArrayList<>();
    for (int sheet = 0; sheet < book.sheets().size(); sheet++) {
      for (Formula formula : book.sheets().get(sheet).formulas()) {
        all.add(new Cells(sheet, Area.cell(formula.row(), formula.column())));
      }
    }
    return all.stream();
  }

  /** The search keeps its own stack, since chains are long. */
  private List<String> circleFrom(Cells start) {
    Set<Cells> onPath = new LinkedHashSet<>();
    Deque<Cells> path = new ArrayDeque<>();
    Deque<Iterator<Cells>> untried = new ArrayDeque<>(List.of(List.of(start).iterator()));
    while (untried.peek().hasNext() || !path.isEmpty()) {
      if (!untried.peek().hasNext()) {
        untried.pop();
        onPath.remove(path.peek());
        cleared.add(path.pop());
        continue;
      }
      Cells next = untried.peek().next();
      if (onPath.contains(next)) {
        return onPath.stream().dropWhile(cells -> !cells.equals(next)).map(this::name).toList();
      }
      if (!cleared.contains(next)) {
        onPath.add(next);
        path.push(next);
        untried.push(readBy(next).iterator());
      }
    }
    return List.of();
  }

  private List<Cells> readBy(Cells cells) {
    Worksheet sheet = book.sheets().get(cells.sheet);
    Area area = cells.area;
    if (area.size() == 1) {
      return sheet.formulaAt(area.top(), area.left()).stream()
          .flatMap(formula -> named(formula.tokens(), cells.sheet))
          .toList();
    }
    List<Cells> each = new ArrayList<>();
    area.overlap(Area.sized(0, 0, sheet.lastRow(0, sheet.width()) + 1, sheet.width()))
        .ifPresent(
            used ->
                used.forEachCell(
                    (row, column) -> each.add(new Cells(cells.sheet, Area.cell(row, column)))));
    return each;
  }

  private Stream<Cells> named(List<Token> tokens, int home) {
    return tokens.stream()
        .flatMap(
            token -> {
              if (token.kind() == Token.Kind.NAME) {
                return book.name(token.body(), home).stream()
                    .flatMap(name -> named(Lexer.tokens(name.formula()), home));
              }
              int sheet =
                  token.prefix().isEmpty()
                      ? home
                      : book.sheetIndex(Scope.of(token.prefix()).firstSheet());
              return Stream.ofNullable(token.reference())
                  .map(reference -> new Cells(sheet, reference.from(0, 0, Area.MAX_ROWS)));
            });
  }

  private String name(Cells cells) {
    return book.sheets().get(cells.sheet).name() + "!" + cells.area;
  }
}
