package org.fieldready.engine;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.fieldready.function.value.Declined;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Token;
import org.jspecify.annotations.Nullable;

/** Linked formulas by their shape, so that a formula copied down a column is parsed once. */
final class Programs {
  /** Shared by all workbooks, since those of a batch are mostly made from one template. */
  private static final Cache BY_SHAPE = new Cache();

  /** The same formula in the same cell of another workbook need not even be cut into tokens. */
  private static final Cache BY_PLACE = new Cache();

  private static final int LONGEST_FORMULA = 16_384;

  /** Twice what Excel allows of functions, and far from the end of the parser's stack. */
  private static final int DEEPEST_BRACKETS = 128;

  private record Placed(String text, int row, int column, boolean inArray) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Placed placed
          && row == placed.row
          && column == placed.column
          && inArray == placed.inArray
          && text.equals(placed.text);
    }

    @Override
    public int hashCode() {
      return (text.hashCode() * 31 + row) * 31 + column;
    }
  }

  /** Forgets everything when it is full, so that its size does not grow with the batch. */
  private static final class Cache {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int CHARACTERS_PER_ENTRY = 50;

    private final Map<Object, Expression> programs = new ConcurrentHashMap<>();
    private final AtomicInteger characters = new AtomicInteger();

    Expression get(Object key, String text, Supplier<Expression> source) {
      Expression program = programs.get(key);
      if (program == null) {
        if (characters.addAndGet(text.length() + CHARACTERS_PER_ENTRY) > MOST_CHARACTERS) {
          characters.set(0);
          programs.clear();
        }
        // Workers on like workbooks come to a formula together, and one of them is enough.
        program = programs.computeIfAbsent(key, unused -> source.get());
      }
      return program;
    }
  }

  private Programs() {}

  /** The expression for a formula's text as it reads in the {@code origin} cell. */
  static Expression of(String text, Area origin, boolean inArray) {
    if (text.length() > LONGEST_FORMULA) {
      throw new Declined("the formula is longer than Excel allows", "Split it over several cells.");
    }
    return BY_PLACE.get(
        new Placed(text, origin.top(), origin.left(), inArray),
        text,
        () -> byShape(text, origin, inArray));
  }

  private static Expression byShape(String text, Area origin, boolean inArray) {
    List<Token> tokens = Lexer.tokens(text);
    return BY_SHAPE.get(
        shape(tokens, origin, inArray),
        text,
        () -> {
          requireShallow(tokens);
          return Linker.link(
              tokens.stream().map(token -> token.moved(-origin.top(), -origin.left())).toList(),
              inArray);
        });
  }

  private static void requireShallow(List<Token> tokens) {
    int depth = 0;
    for (Token token : tokens) {
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (depth > DEEPEST_BRACKETS) {
        throw new Declined(
            "the formula is beyond the limit of " + DEEPEST_BRACKETS + " levels of brackets",
            "Split it over several cells.");
      }
    }
  }

  private static String shape(List<Token> tokens, Area origin, boolean inArray) {
    StringBuilder shape = new StringBuilder(128).append(inArray ? '{' : '=');
    for (Token token : tokens) {
      Reference reference = token.reference();
      shape.append(token.prefix());
      if (reference == null) {
        shape.append(token.body());
      } else {
        // No formula can hold this character outside quotes, so it cannot be mistaken for text.
        shape.append('\0');
        appendEdge(shape, reference.top(), origin.top());
        appendEdge(shape, reference.left(), origin.left());
        appendEdge(shape, reference.bottom(), origin.top());
        appendEdge(shape, reference.right(), origin.left());
      }
    }
    return shape.toString();
  }

  private static void appendEdge(StringBuilder shape, Reference.Edge edge, int origin) {
    shape
        .append(edge.isFixed() ? edge.index() : edge.index() - origin)
        .append(edge.isFixed() ? '$' : '~');
  }
}
