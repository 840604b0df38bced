package org.fieldready.engine;

import java.util.IdentityHashMap;
import org.fieldready.function.value.Declined;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.formula.Area;

/** The linked formulas and names of one workbook. Copies of a formula find theirs at once. */
final class BookPrograms {
  private final Book book;
  private final boolean keepsAll;
  private final IdentityHashMap<Object, Expression> programs = new IdentityHashMap<>();

  private BookPrograms(Book book, boolean keepsAll) {
    this.book = book;
    this.keepsAll = keepsAll;
  }

  static BookPrograms forOnePass(Book book) {
    return new BookPrograms(book, false);
  }

  static BookPrograms forRepeatedUse(Book book) {
    return new BookPrograms(book, true);
  }

  Expression of(DefinedName name) {
    return programs.computeIfAbsent(
        name, unused -> Programs.of(name.formula(), Area.cell(0, 0), true));
  }

  Expression of(Formula formula) {
    if (book.settings().roundsAsShown()) {
      throw new Declined(
          "the workbook is set to precision as displayed",
          "Turn that option off, and use ROUND where it is needed.");
    }
    boolean inArray = formula.kind() != Formula.Kind.PLAIN;
    Expression program = programs.get(formula.origin());
    if (program == null) {
      program = Programs.of(formula.text(), formula.origin(), inArray);
      if (keepsAll || formula.isCopy()) {
        programs.put(formula.origin(), program);
      }
    }
    return program;
  }
}
