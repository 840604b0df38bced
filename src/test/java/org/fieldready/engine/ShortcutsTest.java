package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.engine.builtin.Builtins;
import org.fieldready.engine.call.Builtin;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shortcut must give what the built-in gives when it is called directly. */
class ShortcutsTest {
  private static final List<String> ARGUMENTS =
      List.of(
          "0",
          "1",
          "-2.5",
          "0.3",
          "(0.1+0.2)",
          "1E308",
          "TRUE",
          "FALSE",
          "\"\"",
          "\"1\"",
          "\"a\"",
          "#N/A",
          "A1",
          "A2",
          "A3",
          "A4",
          "A5",
          "A1:A5",
          "{1,2}");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (%s+%s) | +
          (%s-%s) | -
          %s*%s | *
          %s/%s | /
          %s=%s | =
          %s<>%s | <>
          %s<%s | <
          %s<=%s | <=
          %s>%s | >
          %s>=%s | >=
          IF(%s,%s) | IF
          MIN(%s,%s) | MIN
          MAX(%s,%s) | MAX
          AND(%s,%s) | AND
          OR(%s,%s) | OR
          INDEX(%s,%s) | INDEX
          N(%s) | N
          """)
  void agreesWithTheBuiltIn(String form, String name) {
    Worksheet sheet = new Worksheet("Data");
    List<Scalar> cells = List.of(Num.of(2), new Text("A"), Bool.TRUE, Empty.BLANK, Num.of(-1));
    IntStream.range(0, cells.size()).forEach(row -> sheet.store(row, 0, cells.get(row)));
    Calculation calculation = new Calculation(Book.of(sheet), false, new Deadline(Limits.TIME));
    Area place = Area.cell(0, 0);
    FormulaContext site = new FormulaContext(calculation, calculation.sheet(0), place);
    Builtin builtin = Builtins.find(name).orElseThrow();

    for (String first : ARGUMENTS) {
      for (String second : ARGUMENTS) {
        Value[] arguments =
            Stream.of(first, second)
                .limit(form.split("%s", -1).length - 1)
                .map(argument -> calculation.evaluate(0, place, argument))
                .toArray(Value[]::new);
        String formula = form.formatted(first, second);
        assertThat(outcome(() -> calculation.evaluate(0, place, formula)))
            .as(formula)
            .isEqualTo(outcome(() -> builtin.invoke(arguments, site, true)));
      }
    }
  }

  private static List<String> outcome(Supplier<Value> work) {
    try {
      Value value = work.get();
      return IntStream.range(0, (int) value.size())
          .mapToObj(i -> value.item(i).describe())
          .toList();
    } catch (Declined e) {
      return List.of(e.getMessage());
    }
  }
}
