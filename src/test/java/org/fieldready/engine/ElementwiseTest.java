package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.engine.builtin.Builtins;
import org.fieldready.engine.call.Builtin;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.formula.Area;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One loop over an array must give what the built-in gives for each value alone. */
class ElementwiseTest {
  /** Long enough for its reading to be shared. */
  private static final int ROWS = 40;

  private static final Area PLACE = Area.cell(0, 0);
  private static final List<List<Scalar>> COLUMNS =
      List.of(
          List.of(Num.of(2), Num.of(0.3), Num.of(0.1 + 0.2), Num.of(7)),
          List.of(Num.of(-2.5), Num.ZERO, Empty.BLANK, Num.of(1)),
          List.of(Num.of(1e308), Num.of(1e-200), Num.of(-1e-200), Num.of(1)),
          List.of(Bool.TRUE, Bool.FALSE, Num.of(2), Num.of(1)),
          List.of(new Text("2"), new Text("a"), Num.of(2), Num.of(1)));
  private static final List<String> OPERANDS =
      List.of(
          "A1:A40",
          "B1:B40",
          "C1:C40",
          "D1:D40",
          "E1:E40",
          "A1:B40",
          "-B1:B40",
          "A1:A40>1",
          "A1:A40=2",
          "D1:D40=2",
          "0.3",
          "TRUE",
          "B3");

  private Calculation calculation;

  @BeforeEach
  void fillTheSheet() {
    Worksheet sheet = new Worksheet("Data");
    Area.sized(0, 0, ROWS, COLUMNS.size())
        .forEachCell((row, column) -> sheet.store(row, column, COLUMNS.get(column).get(row % 4)));
    calculation = new Calculation(Book.of(sheet), false, new Deadline(Limits.TIME));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+", "-", "last-", "*", "/", "^", "=", "<>", "<", ">="})
  void anOperator(String sign) {
    OPERANDS.forEach(left -> OPERANDS.forEach(right -> assertAgrees(sign, left, right)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"negate", "%", "ABS", "SIGN", "SQRT", "LN", "EXP", "INT", "COT", "ERFC"})
  void aFunction(String name) {
    OPERANDS.forEach(operand -> assertAgrees(name, operand));
  }

  private void assertAgrees(String name, String... operands) {
    Builtin builtin = Builtins.find(name).orElseThrow();
    List<Scalar> oneByOne = results(new Builtin(builtin.signature(), builtin.body()), operands);
    for (int meeting = 0; meeting < 3; meeting++) {
      assertThat(results(builtin, operands))
          .as("%s of %s", name, List.of(operands))
          .isEqualTo(oneByOne);
    }
  }

  private List<Scalar> results(Builtin builtin, String... operands) {
    Value[] arguments =
        Stream.of(operands)
            .map(operand -> calculation.evaluate(0, PLACE, operand))
            .toArray(Value[]::new);
    Value result =
        builtin.invoke(
            arguments, new FormulaContext(calculation, calculation.sheet(0), PLACE), true);
    return IntStream.range(0, (int) result.size()).mapToObj(result::item).toList();
  }
}
