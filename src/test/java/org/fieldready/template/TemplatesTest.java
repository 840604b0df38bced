package org.fieldready.template;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.edition.Edition;
import org.fieldready.engine.Recalculation;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorValue;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.layout.Published;
import org.fieldready.support.Language;
import org.fieldready.support.Resources;
import org.fieldready.template.generator.Generator;
import org.fieldready.template.generator.Templates;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Generated;
import org.fieldready.testing.Results;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.CellEdit;
import org.fieldready.workbook.io.WorkbookFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every template. */
class TemplatesTest {
  private static final Path WORDS = Path.of("src/main/resources/org/fieldready/words");

  @TempDir Path folder;

  static Stream<String> names() {
    return Templates.all().stream().map(Template::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  @Tag("slow")
  void theFilesForDownloadAreCurrent(String name) throws IOException {
    for (Language language : Language.values()) {
      for (Edition edition : List.of(Edition.EXCEL, Edition.ANY)) {
        Generated.assertCurrent(
            Path.of(
                "templates",
                language.code(),
                Generator.fileName(Templates.find(name).orElseThrow(), edition)),
            Files.readAllBytes(
                Filled.of(folder, name, "--lang", language, "--for", edition).file()));
      }
    }
  }

  @Test
  @Tag("slow")
  void theEmptyPlansForDownloadAreCurrent() throws IOException {
    Template plan = Templates.find("fleet-plan").orElseThrow();
    for (Language language : Language.values()) {
      for (Edition edition : List.of(Edition.EXCEL, Edition.ANY)) {
        Generated.assertCurrent(
            Path.of(
                "templates",
                language.code(),
                Generator.fileName(plan, edition).replace("_", "_empty_")),
            Files.readAllBytes(
                Filled.of(folder, plan.name(), "--empty", "--lang", language, "--for", edition)
                    .file()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  @Tag("slow")
  void emptyItShowsNoErrorCode(String name) throws IOException {
    for (String edition : List.of("excel", "any")) {
      assertThat(
              Filled.of(folder, name, "--empty", "--for", edition, "--rows", 5).stored().errors())
          .allMatch(error -> error.startsWith("Workings!"));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  @Tag("slow")
  void withAnyOneCellOfAFirstRowBlankOrTextItShowsNoErrorCode(String name) throws IOException {
    Book book = WorkbookFiles.read(Filled.of(folder, name, "--rows", 3).file()).book();
    List<Published.Place> headers =
        Templates.find(name).orElseThrow().tables().stream()
            .flatMap(type -> new Published(book).place("input_" + type.id()).stream())
            .toList();

    assertThat(headers).isNotEmpty();
    for (Published.Place header : headers) {
      int row = header.area().top() + 1;
      for (int column = 0; column < header.sheet().width() - 1; column++) {
        Scalar before = header.sheet().stored(row, column);
        for (Scalar typed : List.of(Empty.BLANK, new Text("soon"), Num.of(-1))) {
          header.sheet().store(row, column, typed);
          assertThat(
                  Recalculation.of(book).edits().values().stream()
                      .flatMap(List::stream)
                      .map(CellEdit::value))
              .as("%s in %s, column %s", typed, header.sheet().name(), column)
              .noneMatch(ErrorValue.class::isInstance);
        }
        header.sheet().store(row, column, before);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  @Tag("slow")
  void aFilledTemplateComesBackWholeInAnyLanguageAndEdition(String name) throws IOException {
    Filled first = Filled.changed(folder, name, "any");
    Filled ukrainian = Filled.of(folder, name, "--from", first.file(), "--lang", "uk");

    Results back = Filled.of(folder, name, "--from", ukrainian.file(), "--lang", "en").stored();

    Results expected = Filled.changed(folder, name, "excel").calculated();
    Template template = Templates.find(name).orElseThrow();
    List<String> sheets =
        template.pages().stream()
            // The calendar's rows move with the room for types, so it is compared as a text.
            .filter(page -> !page.equals("start") && !page.equals("calendar"))
            .map(page -> template.words(Language.EN).get("page." + page) + "!")
            .toList();
    assertThat(back.text("Calendar"))
        .isEqualTo(expected.text("Calendar").replace("Invented sample data. ", ""));
    assertThat(back.differencesFrom(expected))
        .filteredOn(line -> sheets.stream().anyMatch(line::startsWith))
        .allMatch(
            line -> line.contains("not Invented sample data. ") || line.startsWith("History!B40 "));
  }

  @Test
  void everyTextHasItsUkrainianTwinWithTheSameValues() throws IOException {
    try (Stream<Path> files = Files.list(WORDS)) {
      List<String> bundles =
          files
              .map(file -> file.getFileName().toString())
              .filter(file -> file.endsWith("_en.properties") && !file.startsWith("library"))
              .map(file -> "words/" + file.replace("en.properties", ""))
              .toList();

      assertThat(bundles)
          .isNotEmpty()
          .allSatisfy(
              bundle ->
                  assertThat(placeholders(bundle + "uk")).isEqualTo(placeholders(bundle + "en")));
    }
  }

  @Test
  void neverOverwritesWithoutForce() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.xlsx"), "mine");

    Cli run = Cli.run("template", "machine-states", "-o", file);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--force");
    assertThat(file).hasContent("mine");
  }

  private static Map<String, Set<String>> placeholders(String bundle) {
    return Resources.properties(bundle).entrySet().stream()
        .collect(
            toMap(
                Map.Entry::getKey,
                entry ->
                    Pattern.compile("\\{[^}]*}")
                        .matcher(entry.getValue())
                        .results()
                        .map(MatchResult::group)
                        .collect(toSet())));
  }
}
