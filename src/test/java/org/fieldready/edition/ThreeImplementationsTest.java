package org.fieldready.edition;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fieldready.engine.Recalculation;
import org.fieldready.engine.lambda.Lambdas;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;
import org.fieldready.testing.TestBook;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.io.WorkbookFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each function exists as Java, as a LAMBDA and as classic formulas. All three must give one answer
 * to the same random calls. In every third call one value is outside the domain, or no number.
 */
@Tag("slow")
class ThreeImplementationsTest {
  private static final int CALLS = 30 * Integer.getInteger("mutations", 1);
  private static final int ROWS_PER_CALL = 30;
  private static final int COLUMNS_PER_ARGUMENT = 3;
  private static final List<Object> BAD_VALUES =
      Arrays.asList(-1, -1e-9, 0, 1.5, null, "x", "=1/0");

  /** Under another name, the engine runs a function's LAMBDA and not its Java. */
  private static final String SOURCE = "SOURCE_";

  @TempDir Path folder;

  /** A call, and the same with the values of its cells written out. */
  private record Call(String formula, String shown) {}

  static List<String> functions() {
    return Catalog.FUNCTIONS.stream().map(WorksheetFunction::name).toList();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void allGiveOneAnswer(String name) throws IOException {
    Random random = new Random(name.hashCode());
    TestBook book = new TestBook();
    List<Call> calls = new ArrayList<>();
    for (int i = 0; i < CALLS; i++) {
      calls.add(draw(Catalog.find(name).orElseThrow(), i, random, book));
    }
    Path file = book.save(folder.resolve("calls.xlsx"));
    Book data = WorkbookFiles.read(file).book();
    Recalculation engine =
        Recalculation.of(new Book(data.sheets(), sources(), List.of(), data.settings()));
    List<Value> answers = calls.stream().map(call -> answer(engine, call.formula)).toList();
    List<Value> classic = inClassicEdition(calls, answers, book);

    List<String> disagreements = new ArrayList<>();
    for (int i = 0; i < CALLS; i++) {
      Value lambda = answer(engine, SOURCE + calls.get(i).formula);
      if (!agree(answers.get(i), lambda) || !agree(answers.get(i), classic.get(i))) {
        disagreements.add(
            "%n%s: Java %s, LAMBDA %s, classic %s"
                .formatted(
                    calls.get(i).shown, show(answers.get(i)), show(lambda), show(classic.get(i))));
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(answers)
        .filteredOn(answer -> answer.first() instanceof Num)
        .hasSizeGreaterThan(CALLS / 5);
  }

  private static Value answer(Recalculation engine, String formula) {
    try {
      return engine.evaluate(formula);
    } catch (Declined e) {
      return new Text("declined, as " + e.getMessage());
    }
  }

  private static Call draw(WorksheetFunction function, int number, Random random, TestBook book) {
    Object[] arguments = new RandomArguments(random).of(function);
    Map<Integer, Area> places = new TreeMap<>();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] != null && !(arguments[i] instanceof String)) {
        places.put(i, put(arguments[i], number * ROWS_PER_CALL, i * COLUMNS_PER_ARGUMENT, book));
      }
    }
    if (number % 3 == 2) {
      Area spoiled = List.copyOf(places.values()).get(random.nextInt(places.size()));
      book.put(
          Area.cellName(spoiled.top() + random.nextInt(spoiled.rows()), spoiled.left()),
          BAD_VALUES.get(random.nextInt(BAD_VALUES.size())));
    }
    StringJoiner formula = new StringJoiner(",", function.name() + "(", ")");
    StringJoiner shown = new StringJoiner(",", function.name() + "(", ")");
    for (int i = 0; i < arguments.length; i++) {
      Area place = places.get(i);
      String constant = Objects.toString(arguments[i], "");
      formula.add(place == null ? constant : "Data!" + place);
      shown.add(place == null ? constant : "{" + book.printed(place.toString()) + "}");
    }
    return new Call(formula.toString(), shown.toString());
  }

  private static Area put(Object argument, int top, int left, TestBook book) {
    double[][] rows;
    if (argument instanceof double[] list) {
      rows = Arrays.stream(list).mapToObj(item -> new double[] {item}).toArray(double[][]::new);
    } else {
      rows = argument instanceof double[][] table ? table : new double[][] {{(Double) argument}};
    }
    Area area = Area.sized(top, left, rows.length, rows[0].length);
    area.forEachCell(
        (row, column) -> book.put(Area.cellName(row, column), rows[row - top][column - left]));
    return area;
  }

  private static List<DefinedName> sources() {
    return Lambdas.names().stream()
        .map(
            name ->
                new DefinedName(
                    renamed(name.name()),
                    name.sheet(),
                    Lexer.tokens(name.formula()).stream()
                        .map(token -> renamed(token.text()))
                        .collect(joining()),
                    ""))
        .toList();
  }

  private static String renamed(String word) {
    return functions().contains(word) ? SOURCE + word : word;
  }

  /** Each call gets as many cells as the answer in Java has. */
  private List<Value> inClassicEdition(List<Call> calls, List<Value> answers, TestBook book)
      throws IOException {
    List<Area> places = new ArrayList<>();
    book.sheet("Calls");
    for (int i = 0; i < calls.size(); i++) {
      places.add(Area.sized(i * ROWS_PER_CALL, 0, answers.get(i).rows(), answers.get(i).columns()));
      book.array(places.get(i).toString(), calls.get(i).formula);
    }
    Conversion done =
        Conversion.of(Files.readAllBytes(book.save(folder.resolve("calls.xlsx"))), Edition.ANY);
    assertThat(done.refusals()).isEmpty();
    Recalculation classic =
        Recalculation.of(WorkbookFiles.of(done.workbook().orElseThrow()).book());
    assertThat(classic.hasDeclined()).isFalse();
    return places.stream().map(place -> classic.evaluate("Calls!" + place)).toList();
  }

  private static boolean agree(Value java, Value other) {
    if (java.first() instanceof ErrorValue) {
      return java.first().describe().equals(other.first().describe());
    }
    return java.rows() == other.rows()
        && java.columns() == other.columns()
        && IntStream.range(0, (int) java.size()).allMatch(i -> isNear(java.item(i), other.item(i)));
  }

  /** What should be 0 may come out as a rounding error. */
  private static boolean isNear(Scalar java, Scalar other) {
    return java instanceof Num a
        && other instanceof Num b
        && Math.abs(a.value() - b.value()) <= 1e-6 * Math.abs(a.value()) + 1e-12;
  }

  private static String show(Value value) {
    return IntStream.range(0, (int) value.size())
        .mapToObj(i -> value.item(i).describe())
        .collect(joining(" "));
  }
}
