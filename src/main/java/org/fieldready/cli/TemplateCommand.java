package org.fieldready.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fieldready.edition.Edition;
import org.fieldready.records.ImportOptions;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Screenful;
import org.fieldready.support.Language;
import org.fieldready.support.Plurals;
import org.fieldready.template.Template;
import org.fieldready.template.TemplateRequest;
import org.fieldready.template.fleet.FleetPlan;
import org.fieldready.template.generator.Generator;
import org.fieldready.template.generator.Templates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "template",
    description = "Writes a planning template, filled and calculated, or lists the templates.",
    footer = {
      "  fieldready template fleet-plan --from examples/farm -o plan.xlsx",
      "  fieldready template ageing-curve --lang uk --empty --for any -o curve.xlsx",
      "  fieldready template fleet-plan --starter 2027 --for any -o first.xlsx",
      "  fieldready template fleet-plan --from plan.xlsx returned --next-year -o 2.xlsx",
      "",
      "Exit code: 0 if it was written; 1 if the records have problems, and nothing was",
      "written; 2 if the call was wrong."
    })
final class TemplateCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The template.")
  private @Nullable String name;

  @Mixin private OutputFile output = new OutputFile();

  @Option(
      names = "--from",
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "Fill it from text files, workbooks, weather records, filled templates, returned forms,"
              + " or folders of them.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--from-new",
      description = "Repair logs start at meter 0; otherwise a first reading only opens its log.")
  private boolean fromNew;

  @Option(
      names = "--map",
      paramLabel = "[FILE:]KEY=VALUE",
      description =
          "A line of a mapping, such as \"dates = month first\", \"rain limit = 3\" or"
              + " \"repairs.csv: meter = SMU\". Repeat it for more.")
  private List<String> mappingLines = new ArrayList<>();

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "A file of such lines. A mapping.txt beside the records is read anyway.")
  private List<Path> mappingFiles = new ArrayList<>();

  @Option(names = "--empty", description = "Leave out the invented sample.")
  private boolean empty;

  @Option(
      names = "--starter",
      paramLabel = "YEAR",
      description =
          "Fill fleet-plan with that year's operations on a grain farm, for the farm to complete.")
  private @Nullable Integer starterYear;

  @Option(
      names = "--next-year",
      description = "Move the fleet plan in --from on by a year: its dates, ages and meters.")
  private boolean nextYear;

  @Option(
      names = "--lang",
      paramLabel = "en|uk",
      description = "The language (default: that of a filled template in --from, or en).")
  private @Nullable Language language;

  @Option(
      names = "--for",
      paramLabel = "EDITION",
      description =
          "excel, libreoffice, any or values (default: that of a filled template in --from, or"
              + " excel).")
  private @Nullable Edition edition;

  @Option(
      names = "--rows",
      paramLabel = "N",
      description =
          "Spare rows in each input table (default: " + TemplateRequest.USUAL_SPARE_ROWS + ").")
  private int spareRows = TemplateRequest.USUAL_SPARE_ROWS;

  @Override
  public Integer call() throws IOException {
    if (name == null && !output.isGiven() && sources.isEmpty()) {
      ResultText.aligned(
              Templates.all().stream()
                  .map(
                      template ->
                          List.of(template.name(), template.words(Language.EN).get("summary")))
                  .toList())
          .forEach(out()::println);
      out().printf("%n'fieldready template NAME -o FILE.xlsx' writes one.%n");
      return Main.DONE;
    }
    TemplateRequest request = request();
    Path file = output.file(this, "xlsx");
    Generator.Result result = Generator.generate(request);
    List<String> problems = result.remarks().problems();
    if (result.workbook().isEmpty()) {
      printRemarks(result.remarks());
      Screenful.of(problems).forEach(problem -> err().println(oneLine(problem)));
      result.remarks().help().forEach(line -> err().println(oneLine(line)));
      err()
          .println(
              "fieldready: "
                  + Plurals.counted(problems.size(), "problem")
                  + " to correct; nothing was written.");
      return Main.INCOMPLETE;
    }
    output.write(result.workbook().get());
    printRemarks(result.remarks());
    out()
        .println(
            oneLine(
                "Wrote " + file + (request.wantsSample() ? ", with an invented sample." : ".")));
    if (!empty) {
      out().println();
      result.verdicts().forEach(verdict -> out().println(oneLine(verdict)));
      for (List<List<String>> table : result.headlines()) {
        out().println();
        ResultText.aligned(table).forEach(line -> out().println(oneLine(line)));
      }
    }
    return Main.DONE;
  }

  private void printRemarks(Remarks remarks) {
    if (!sources.isEmpty()) {
      Screenful.of(remarks.accounts()).forEach(line -> out().println(oneLine(line)));
    }
    Screenful.of(remarks.notices()).forEach(notice -> out().println(oneLine(notice)));
    Screenful.of(remarks.warnings())
        .forEach(warning -> out().println(oneLine("Warning: " + warning)));
    out().flush();
  }

  private TemplateRequest request() {
    Template template =
        Optional.ofNullable(name)
            .flatMap(Templates::find)
            .orElseThrow(
                () ->
                    wrongCall(
                        (name == null
                                ? "name a template, before --from"
                                : "there is no template " + name)
                            + ". The templates are "
                            + Templates.all().stream().map(Template::name).collect(joining(", "))
                            + "."));
    if (spareRows < 0 || spareRows > TemplateRequest.MOST_SPARE_ROWS) {
      throw wrongCall("--rows must be from 0 to " + TemplateRequest.MOST_SPARE_ROWS + ".");
    }
    if (sources.isEmpty() && !(mappingLines.isEmpty() && mappingFiles.isEmpty())) {
      throw wrongCall("a mapping needs --from.");
    }
    if ((starterYear != null || nextYear) && !template.name().equals(FleetPlan.NAME)) {
      throw wrongCall("--starter and --next-year are for " + FleetPlan.NAME + ".");
    }
    return new TemplateRequest(template, edition, language, filling(), spareRows);
  }

  private TemplateRequest.Filling filling() {
    if (empty && !sources.isEmpty()) {
      throw wrongCall("give --empty or --from, not both.");
    }
    if (nextYear && sources.isEmpty()) {
      throw wrongCall("--next-year needs the plan, in --from.");
    }
    if (starterYear != null) {
      if (empty || !sources.isEmpty() || starterYear < 2000 || starterYear > 2100) {
        throw wrongCall(
            "--starter takes a year from 2000 to 2100, and neither --empty nor --from.");
      }
      return new TemplateRequest.Starter(starterYear);
    }
    if (sources.isEmpty()) {
      return empty ? new TemplateRequest.Nothing() : new TemplateRequest.Sample();
    }
    sources.forEach(this::requireExisting);
    mappingFiles.forEach(this::requireExisting);
    return new TemplateRequest.Sources(
        sources, new ImportOptions(fromNew, mappingFiles, mappingLines), nextYear);
  }
}
