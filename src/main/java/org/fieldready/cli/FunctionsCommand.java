package org.fieldready.cli;

import java.io.IOException;
import java.util.List;
import org.fieldready.engine.Recalculation;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Worksheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "functions",
    description = "Lists the worksheet functions, or explains one.",
    footer = {"  fieldready functions", "  fieldready functions fleet_duration"})
final class FunctionsCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The function to explain.")
  private @Nullable String name;

  @Override
  public Integer call() throws IOException {
    if (name == null) {
      Catalog.TOPICS.forEach(this::list);
      out().println("'fieldready functions NAME' gives a function's arguments and an example.");
    } else {
      explain(
          Catalog.find(name)
              .orElseThrow(
                  () ->
                      wrongCall(
                          "there is no function "
                              + name
                              + ". 'fieldready functions' lists them.")));
    }
    return Main.DONE;
  }

  private void list(Catalog.Topic topic) {
    out().println(topic.title());
    topic
        .functions()
        .forEach(function -> out().printf("  %-17s %s%n", function.name(), function.summary()));
    out().println();
  }

  private void explain(WorksheetFunction function) throws IOException {
    out().printf("%s%n%s%n%n", function.signature(), function.summary());
    printIndented(
        ResultText.aligned(
            function.parameters().stream()
                .map(p -> List.of(p.label(), p.help() + " (" + p.kind().description() + ")"))
                .toList()));
    out()
        .printf(
            "%nResult: %s.%n%nExample: =%s%n", function.result().describe(), function.example());
    printIndented(
        ResultText.labelled(
            function.example(),
            Recalculation.of(Book.of(new Worksheet("Sheet1"))).evaluate(function.example())));
  }

  private void printIndented(List<String> lines) {
    lines.forEach(line -> out().println("  " + line));
  }
}
