package org.fieldready.edition.addin;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fieldready.function.value.Bool;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.layout.Table;
import org.fieldready.layout.Tone;
import org.fieldready.support.Resources;

/**
 * The library's sheet that compares our functions with known answers, in whatever program opens it.
 * A program can be right on constants and wrong on cells, so some cases read the sheet Data.
 */
final class LibraryCheck {
  private LibraryCheck() {}

  static void addTo(Design design) {
    List<String[]> cases =
        Stream.of("reference-cases", "range-cases")
            .flatMap(name -> lines(name).stream().skip(1))
            .toList();
    Page page =
        design
            .page("selfCheck")
            .title(design.words().get("page.selfCheck"))
            .remark(design.words().get("note.selfCheck"));
    page.verdict(
        "selfCheck",
        """
        IF(COUNTIF([cases.outcome],SAY(pass))=ROWS([cases.outcome]),
          SAY(allPass, ROWS([cases.outcome])),
          SAY(someFail, ROWS([cases.outcome])-COUNTIF([cases.outcome],SAY(pass))))\
        """);
    page.mainTable("cases", cases.size())
        .rowByRow("outcome", Format.TEXT, row -> outcome(cases.get(row - 1)))
        .width(11)
        .mark(Tone.PROBLEM, "{this}<>SAY(pass)")
        .values(
            "formula", Format.MESSAGE, cases.stream().map(line -> new Text("=" + line[0])).toList())
        .width(90)
        .values("expected", Format.MESSAGE, cases.stream().map(line -> new Text(line[1])).toList());
    addData(design.page("data"));
  }

  /** The cases name these cells by their addresses, so the headers must be in the first row. */
  private static void addData(Page page) {
    List<String[]> lines = lines("range-data");
    Table table = page.table("data", lines.size() - 1);
    for (int i = 0; i < lines.get(0).length; i++) {
      int column = i;
      table
          .values(
              "column" + column,
              Format.GENERAL,
              lines.stream().skip(1).map(line -> cell(line[column])).toList())
          .labelled(lines.get(0)[column]);
    }
  }

  private static Scalar cell(String text) {
    return switch (text) {
      case "" -> Empty.BLANK;
      case "\"\"" -> Text.EMPTY;
      case "TRUE", "FALSE" -> Bool.of(text.equals("TRUE"));
      case "#DIV/0!" -> ErrorCode.DIV0.value();
      default -> text.matches("[\\d.]+") ? Num.of(Double.parseDouble(text)) : new Text(text);
    };
  }

  private static String outcome(String[] line) {
    return "IF(IFERROR(" + passes(line[0], line[1]) + ",FALSE),SAY(pass),SAY(fail))";
  }

  private static String passes(String formula, String expected) {
    return ErrorCode.parse(expected)
        .map(error -> "ERROR.TYPE(" + formula + ")=" + error.number())
        .orElseGet(
            () ->
                "SUM(1*(ABS((%1$s)-{%2$s})<=0.000001*ABS({%2$s})+1E-12))=%3$s"
                    .formatted(
                        formula,
                        expected.toUpperCase(Locale.ROOT),
                        expected.split("[,;]", -1).length));
  }

  private static List<String[]> lines(String name) {
    return Resources.text("addin/" + name + ".tsv")
        .lines()
        .map(line -> line.split("\t", -1))
        .toList();
  }
}
