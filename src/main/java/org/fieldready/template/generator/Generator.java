package org.fieldready.template.generator;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.fieldready.edition.Conversion;
import org.fieldready.edition.Edition;
import org.fieldready.layout.Design;
import org.fieldready.layout.Page;
import org.fieldready.records.Import;
import org.fieldready.records.ImportOptions;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Stamp;
import org.fieldready.records.table.Repeats;
import org.fieldready.support.Language;
import org.fieldready.support.Words;
import org.fieldready.template.Template;
import org.fieldready.template.TemplateBuilder;
import org.fieldready.template.TemplateRequest;
import org.fieldready.template.input.InputSheets;

/** Fills a template, calculates it and writes it in an edition. */
public final class Generator {
  /**
   * A filled template.
   *
   * @param workbook its bytes; none if {@code remarks} has problems
   */
  public record Result(
      Optional<byte[]> workbook,
      Remarks remarks,
      List<String> verdicts,
      List<List<List<String>>> headlines) {}

  private Generator() {}

  public static Result generate(TemplateRequest request) throws IOException {
    Template template = request.template();
    Remarks remarks = new Remarks();
    ImportOptions options =
        request.filling() instanceof TemplateRequest.Sources sources
            ? sources.options()
            : ImportOptions.NONE;
    Import source = new Import(template.name(), template.tables(), options, remarks);
    if (request.filling() instanceof TemplateRequest.Sources sources) {
      source.read(sources.paths());
      requireRecords(source, remarks);
    }
    Language language =
        Optional.ofNullable(request.language()).or(source::language).orElse(Language.EN);
    Edition edition =
        Optional.ofNullable(request.edition()).or(source::edition).orElse(Edition.EXCEL);
    if (request.wantsSample()) {
      Sample.readInto(source, template, language);
    }
    Words words =
        request.isStarter() ? template.words(language, "starter") : template.words(language);
    Design design = new Design(words, words.get("title"), template.pages());
    TemplateBuilder builder =
        new TemplateBuilder(request, design, source, remarks, anyFile(request));
    template.complete(builder);
    template.tables().forEach(type -> Repeats.mergeIn(builder.records(), type, remarks));
    template.layOut(builder);
    builder.finishInputs();
    addStart(design, request, edition);
    if (edition == Edition.EXCEL) {
      design.printInExcelAlone();
    }
    new Stamp(template.name(), language).putOn(design);
    design.calculate();
    builder.reportProblems();
    if (!remarks.problems().isEmpty()) {
      return new Result(Optional.empty(), remarks, List.of(), List.of());
    }
    return new Result(
        Optional.of(Conversion.ofOwn(design.toBytes(), edition)),
        remarks,
        design.verdicts(),
        design.headlines());
  }

  private static void requireRecords(Import source, Remarks remarks) {
    if (source.records().isEmpty()
        && source.forms().isEmpty()
        && remarks.problems().isEmpty()
        && source.language().isEmpty()) {
      remarks.problem(
          "--from",
          "no record was found. Check the path, or give --empty for a template with none.");
    }
  }

  private static void addStart(Design design, TemplateRequest request, Edition edition) {
    Words words = design.words();
    Page start =
        design
            .page("start")
            .widths(55, 55)
            .title(words.get("title"))
            .paragraph(words.get("purpose"));
    start.notice(
        "IF(%1$s<>\"\",%1$s,IF({notices.sample}=\"\",\"\",SAY(start.sample)))"
            .formatted(InputSheets.STOP));
    start
        .steps()
        .paragraph(words.get("start.inputs"))
        .heading("start.limits")
        .paragraph(words.get("limits"));
    words.find("start.sources").ifPresent(start::paragraph);
    start.heading("start.host").paragraph(words.get("host." + edition.word(), anyFile(request)));
    design.openAt(
        request.isEmpty() || request.isStarter()
            ? "start"
            : request.template().pages().stream()
                .filter(page -> !page.equals("start"))
                .findFirst()
                .orElseThrow());
  }

  private static String anyFile(TemplateRequest request) {
    return request.isStarter()
        ? fileName(request.template(), Edition.ANY).replace("_", "_starter_")
        : fileName(request.template(), Edition.ANY);
  }

  /** The name under which a template is offered for download. */
  public static String fileName(Template template, Edition edition) {
    return template.name() + (edition == Edition.ANY ? "_any-spreadsheet" : "_excel-365") + ".xlsx";
  }
}
