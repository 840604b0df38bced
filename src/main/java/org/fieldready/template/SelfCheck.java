package org.fieldready.template;

import static org.fieldready.layout.Format.GENERAL;
import static org.fieldready.layout.Format.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.ColumnBlock;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.layout.Sentence;
import org.fieldready.layout.Table;

/**
 * Formulas with known answers, by which a workbook finds out whether the program that has opened it
 * can be trusted. They are copied down and read another sheet, as the workbook's own formulas do,
 * and are judged on their last row.
 */
record SelfCheck(Design design) {
  private static final int ROWS = 3;
  private static final String TOLERANCE = "0.000001";

  /**
   * Adds the checks, and gives a formula for a message that is blank if all come out right.
   *
   * @param anyFile the edition to take where our functions cannot be calculated
   */
  String layOut(String template, String anyFile) {
    List<KnownAnswer> answers = KnownAnswer.of(template);
    tryIdioms(answers, given());
    judge(answers);
    tryOurFunctions();
    return """
    IF(SUM([answers.isRight])<>%s,
      SAY(wrongAnswer, IFERROR(INDEX([answers.name],MATCH(0,[answers.isRight],0)),"?")),
      IF({probe.isRight}=1, "", SAY(noFunctions, %s)))\
    """
        .formatted(answers.size(), Sentence.literal(anyFile));
  }

  private Table given() {
    Page page = design.hiddenPage("selfCheck");
    page.table("far", 1).values("ten", GENERAL, numbers(10));
    return page.table("given", ROWS)
        .values("row", GENERAL, numbers(1, 2, 3))
        .values("x", GENERAL, numbers(1, 4, 9))
        .values("y", GENERAL, numbers(2, 3, 5))
        .values("word", TEXT, Stream.of("ab", "Cd", "Жук").map(Text::new).toList())
        .values("from", GENERAL, numbers(1, 1, 2))
        .column("gap", "IF({row}=2,7,\"\")");
  }

  private void tryIdioms(List<KnownAnswer> answers, Table given) {
    Page page = design.hiddenPage("knownAnswers");
    page.table("near", 1)
        .values("two", GENERAL, numbers(2))
        .values("isClassic", GENERAL, numbers(0))
        .publish("isClassic");
    Table tried = page.table("tried", "given");
    for (String column : List.of("row", "x", "y", "word", "gap", "from")) {
      tried.column(column, "{given." + column + "}");
    }
    ColumnBlock x = given.block("x");
    for (KnownAnswer known : answers) {
      tried.column(known.name(), known.formula().replace("ALL_X", x.wholeColumnsTo(x)));
    }
  }

  private void judge(List<KnownAnswer> answers) {
    design
        .hiddenPage("selfCheck")
        .table("answers", answers.size())
        .values("name", TEXT, answers.stream().map(known -> new Text(known.name())).toList())
        .values("answer", GENERAL, answers.stream().map(KnownAnswer::answer).toList())
        .rowByRow("isRight", GENERAL, row -> isRight(answers.get(row - 1)));
  }

  private static String isRight(KnownAnswer known) {
    String result = "INDEX([tried." + known.name() + "]," + ROWS + ")";
    String agrees =
        known.answer() instanceof Text
            ? "EXACT(" + result + ",{answer})"
            : "ABS(" + result + "-{answer})<" + TOLERANCE;
    return "IFERROR(IF(" + agrees + ",1,0),0)";
  }

  /** Two machines that work 80% of the time, at 2 and 3 ha an hour, need 25 hours for 100 ha. */
  private void tryOurFunctions() {
    Page page = design.hiddenPage("selfCheck");
    page.table("probeMachines", 2)
        .values("a1", GENERAL, numbers(0.25, 0.25))
        .values("zero", GENERAL, numbers(0, 0))
        .values("rate", GENERAL, numbers(2, 3));
    // The call has a cell to itself: LibreOffice can catch no error in a formula it cannot read.
    page.table("probe", 1)
        .column(
            "hours",
            """
            FLEET_DURATION([probeMachines.a1], [probeMachines.zero], [probeMachines.zero], 100,
              [probeMachines.rate])\
            """)
        .column("isRight", "IF(ISNUMBER({hours}),IF(ABS({hours}-25)<" + TOLERANCE + ",1,0),0)");
  }

  private static List<Scalar> numbers(double... values) {
    return Arrays.stream(values).<Scalar>mapToObj(Num::of).toList();
  }
}
