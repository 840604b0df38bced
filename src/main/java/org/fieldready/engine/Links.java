package org.fieldready.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fieldready.engine.call.Range;
import org.fieldready.engine.call.Ranges;
import org.fieldready.engine.call.SheetView;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Value;
import org.fieldready.support.Fault;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.LinkedBook;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Scope;
import org.fieldready.workbook.formula.Token;

/** Answers references to other workbooks from the values that this one has kept of them. */
final class Links {
  private static final String UPDATE = "Open both workbooks in Excel, update the link, and save.";
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final Book book;
  private final Map<LinkedBook.Source, Finding> uses = new LinkedHashMap<>();

  private record KeptSheet(Worksheet sheet, int height) implements SheetView {
    @Override
    public Scalar at(int row, int column) {
      return sheet.stored(row, column);
    }

    @Override
    public boolean isLinked() {
      return true;
    }
  }

  Links(Book book) {
    this.book = book;
  }

  /** One for each link that gave a value, at the first formula that took one. */
  Collection<Finding> findings() {
    return uses.values();
  }

  void addUsesOf(Links other) {
    other.uses.forEach(uses::putIfAbsent);
  }

  /** What a reference or a name means to the formula in these cells. */
  Value valueOf(Scope scope, Token token, String sheet, Area formula) {
    LinkedBook.Source source = sourceOf(scope.workbook());
    LinkedBook other = read(source);
    Value value =
        token.kind() == Token.Kind.NAME
            ? named(other, scope, token)
            : cells(other, scope, token, formula);
    uses.computeIfAbsent(
        source,
        unused ->
            new Finding(
                Finding.Kind.LINK,
                sheet,
                Area.cellName(formula.top(), formula.left()),
                new Fault(
                    "old values were used for the link to "
                        + other.file()
                        + ", which was not opened",
                    "If that workbook has changed, update the link in Excel.")));
    return value;
  }

  private LinkedBook.Source sourceOf(String workbook) {
    int number = NUMBER.matcher(workbook).matches() ? Integer.parseInt(workbook) : 0;
    if (number < 1 || number > book.links().size()) {
      throw new Declined(
          "it refers to another workbook, whose values FieldReady does not find in this one",
          "Update the link in Excel and save as .xlsx, or copy the data into this workbook.");
    }
    return book.links().get(number - 1);
  }

  private static LinkedBook read(LinkedBook.Source source) {
    try {
      return source.read();
    } catch (IOException e) {
      throw new Declined(
          "the values of its link to another workbook cannot be read: "
              + FileException.explain(e).reason(),
          UPDATE);
    }
  }

  /** A link keeps a name only as a plain reference, or as the error of a deleted one. */
  private Value named(LinkedBook other, Scope scope, Token name) {
    List<Token> meaning =
        other
            .cells()
            .name(name.body(), other.cells().sheetIndex(scope.firstSheet()))
            .map(found -> Lexer.tokens(found.formula()))
            .filter(tokens -> tokens.size() == 1)
            .orElseThrow(() -> notKept(other, name));
    Token place = meaning.get(0);
    return place.kind() == Token.Kind.ERROR
        ? ErrorCode.REF.value()
        : cells(other, Scope.of(place.prefix()), place, Area.cell(0, 0));
  }

  private Value cells(LinkedBook other, Scope scope, Token token, Area formula) {
    Reference reference = token.reference();
    int first = other.cells().sheetIndex(scope.firstSheet());
    int last = other.cells().sheetIndex(scope.lastSheet());
    if (reference == null || first < 0 || last < first) {
      throw notKept(other, token.moved(formula.top(), formula.left()));
    }
    int height = book.settings().sheetRows();
    Area area = reference.from(formula.top(), formula.left(), height);
    List<Range> ranges = new ArrayList<>();
    for (Worksheet sheet : other.cells().sheets().subList(first, last + 1)) {
      if (!other.holds(sheet, area)) {
        throw notKept(other, token.moved(formula.top(), formula.left()));
      }
      ranges.add(new Range(new KeptSheet(sheet, height), area));
    }
    return ranges.size() == 1 ? ranges.get(0) : new Ranges(ranges);
  }

  private static Declined notKept(LinkedBook other, Token token) {
    return new Declined(
        "its link to " + other.file() + " has kept no values for " + token.text(), UPDATE);
  }
}
