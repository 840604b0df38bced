package org.fieldready.edition.addin;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fieldready.edition.Conversion;
import org.fieldready.edition.Edition;
import org.fieldready.engine.Recalculation;
import org.fieldready.function.Catalog;
import org.fieldready.function.Parameter;
import org.fieldready.function.ResultParts;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Page;
import org.fieldready.libreoffice.UnoNames;
import org.fieldready.support.Language;
import org.fieldready.support.Resources;
import org.fieldready.support.Words;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Worksheet;

/** The workbook that carries the LAMBDA names, with their help, live examples and a self-check. */
public final class ExcelLibrary {
  private ExcelLibrary() {}

  public static byte[] toBytes() throws IOException {
    Words words = new Words(Language.EN, "common", "library");
    Design design =
        new Design(words, words.get("title"), List.of("start", "functions", "selfCheck"));
    Page start =
        design
            .page("start")
            .widths(55, 55)
            .title(words.get("title"))
            .paragraph(words.get("purpose", Resources.version()))
            .gap();
    start.verdict("start", "{verdict.selfCheck}");
    start
        .remark(words.get("note.start"))
        .steps()
        .paragraph(words.get("byCommand"))
        .heading("start.host")
        .paragraph(words.get("host"));

    Page functions =
        design
            .page("functions")
            .widths(24, 28, 66)
            .title(words.get("page.functions"))
            .remark(words.get("note.functions"));
    Recalculation engine = Recalculation.of(Book.of(new Worksheet("Sheet1")));
    Catalog.FUNCTIONS.forEach(
        function -> describe(function, engine.evaluate(function.example()), functions));
    LibraryCheck.addTo(design);
    design.calculate();
    // The self-check means something only once Excel has calculated it.
    return Conversion.of(design.toBytes(), Edition.EXCEL).workbook().orElseThrow();
  }

  private static void describe(WorksheetFunction function, Value example, Page page) {
    page.gap().statement(function.signature());
    page.paragraph(function.summary());
    List<Parameter> parameters = function.parameters();
    String id = UnoNames.of(function.name());
    page.table(id, parameters.size())
        .values("argument", Format.TEXT, texts(parameters, Parameter::label))
        .values(
            "takes", Format.TEXT, texts(parameters, parameter -> parameter.kind().description()))
        .values("meaning", Format.MESSAGE, texts(parameters, Parameter::help))
        .width(70);
    page.paragraph("=" + function.example());
    ResultParts parts = function.result();
    int columns = example.columns();
    List<Integer> items = IntStream.range(0, (int) example.size()).boxed().toList();
    page.table(id + "Example", items.size())
        .values(
            "part",
            Format.TEXT,
            texts(
                items,
                item ->
                    (parts.isOneRow() ? "" : parts.rowName(item / columns) + ": ")
                        + parts.columns().get(item % columns)))
        .rowByRow(
            "result",
            Format.GENERAL,
            row ->
                example.isSingle()
                    ? function.example()
                    : "INDEX(%s,%s,%s)"
                        .formatted(
                            function.example(), (row - 1) / columns + 1, (row - 1) % columns + 1));
  }

  private static <T> List<Text> texts(List<T> items, Function<T, String> text) {
    return items.stream().map(text).map(Text::new).toList();
  }
}
