package org.fieldready.template;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fieldready.layout.Design;
import org.fieldready.support.Language;
import org.fieldready.template.generator.Templates;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Host;
import org.fieldready.testing.Results;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.Formula;
import org.fieldready.workbook.Worksheet;
import org.fieldready.workbook.io.WorkbookFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that gets an idiom wrong must show the banner, and no numbers. */
class SelfCheckTest {
  private static final String TRIED = "KnownAnswers";
  private static final String BANNER = "gets a formula with a known answer wrong";
  private static final String ROW_NUMBER = "\\(ROW\\(\\)-\\d+\\)";

  @TempDir Path folder;

  static Stream<String> templates() {
    return Templates.all().stream().map(Template::name);
  }

  @ParameterizedTest
  @MethodSource("templates")
  @Tag("slow")
  void everyIdiomThatATemplateUsesHasAKnownAnswer(String template) throws IOException {
    Set<String> tried = idiomsTriedIn(checkAlone(template));
    Map<String, String> untried = new TreeMap<>();

    for (String edition : List.of("excel", "any")) {
      for (Worksheet sheet : sample(template, edition).sheets()) {
        for (Formula formula : sheet.formulas()) {
          if (!formula.isCopy() && !sheet.name().equals("SelfCheck")) {
            Idioms.of(formula.text()).stream()
                .filter(idiom -> !tried.contains(idiom))
                .forEach(idiom -> untried.putIfAbsent(idiom, sheet.name() + "!" + formula.area()));
          }
        }
      }
    }

    assertThat(untried).as("idioms to respell, or to add to known-answers.txt").isEmpty();
  }

  @ParameterizedTest
  @MethodSource("templates")
  void aWrongResultOfAnyFunctionIsNoticed(String template) throws IOException {
    byte[] file = designOfCheck(template).toBytes();
    assertThat(Results.byEngine(WorkbookFiles.of(file).book()).text("Start")).isEqualTo("trusted");

    assertThat(idiomsTriedIn(WorkbookFiles.of(file).book()))
        .filteredOn(idiom -> idiom.matches("[A-Z0-9.]+") && !idiom.equals("NA"))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            function -> {
              Book book = WorkbookFiles.of(file).book();
              HostFault.miscalculates(function).strike(book.sheets().get(book.sheetIndex(TRIED)));
              assertThat(Results.byEngine(book).text("Start")).as(function).contains(BANNER);
            });
  }

  static Stream<Arguments> aFaultyProgramShowsTheBannerAndNoNumbers() {
    return templates()
        .flatMap(
            template ->
                Stream.of(
                    fault(template, "otherSheet", HostFault.keepsOtherSheetsOnTheFirstRow()),
                    // Plain POI takes the root of one cell where SUMPRODUCT asks for those of all.
                    fault(template, "arrayRoots", HostFault.reads("SQRT", "SQRT(INDEX(%s,1))")),
                    fault(template, "wildcardMatch", HostFault.lacksWildcards())));
  }

  @ParameterizedTest
  @MethodSource
  @Tag("slow")
  void aFaultyProgramShowsTheBannerAndNoNumbers(String name, HostFault fault, String idiom)
      throws IOException {
    Book book =
        sample(name, idiom.equals("arrayRoots") && !name.equals("fleet-plan") ? "any" : "excel");
    book.sheets().forEach(fault::strike);

    Results shown = Results.byEngine(book);

    assertThat(shown.text("Start")).contains(BANNER + " (" + idiom + ")");
    for (Worksheet sheet : resultSheets(name, book)) {
      assertThat(shown.text(sheet.name())).contains(BANNER);
      assertThat(sheet.formulas())
          .filteredOn(formula -> !formula.text().matches(ROW_NUMBER))
          .map(formula -> sheet.name() + "!" + formula.area())
          .filteredOn(cell -> shown.cells().get(cell) instanceof Double)
          .isEmpty();
    }
  }

  static Stream<Arguments> soundProgramsAreTrusted() {
    return templates()
        .flatMap(
            template ->
                Stream.of(Host.IRONCALC, Host.LIBREOFFICE_BARE)
                    .map(host -> Arguments.of(template, host)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource
  void soundProgramsAreTrusted(String template, Host host) throws IOException {
    Path file = Files.write(folder.resolve("check.xlsx"), designOfCheck(template).toBytes());

    Results shown = host.convertAndCalculate(file);

    assertThat(shown.text("Start")).isEqualTo("trusted");
    assertThat(shown.errors()).isEmpty();
  }

  private static Arguments fault(String template, String idiom, HostFault fault) {
    return Arguments.of(template, named("faulty", fault), idiom);
  }

  private static List<Worksheet> resultSheets(String name, Book book) {
    Template template = templateCalled(name);
    return template.pages().stream()
        .filter(page -> template.tables().stream().noneMatch(table -> table.id().equals(page)))
        .map(page -> template.words(Language.EN).get("page." + page))
        .map(sheet -> book.sheets().get(book.sheetIndex(sheet)))
        .toList();
  }

  private Book sample(String template, String edition) throws IOException {
    return WorkbookFiles.read(Filled.small(folder, template, edition).file()).book();
  }

  private static Book checkAlone(String template) throws IOException {
    return WorkbookFiles.of(designOfCheck(template).toBytes()).book();
  }

  private static Design designOfCheck(String template) throws IOException {
    Design design = new Design(templateCalled(template).words(Language.EN), "", List.of("start"));
    String message = new SelfCheck(design).layOut(template, "another file");
    design.page("start").widths(80).notice("IF(%1$s=\"\",\"trusted\",%1$s)".formatted(message));
    design.calculate();
    return design;
  }

  private static Template templateCalled(String name) {
    return Templates.all().stream()
        .filter(each -> each.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** Only formulas that are copied down count. */
  private static Set<String> idiomsTriedIn(Book book) {
    return book.sheets().get(book.sheetIndex(TRIED)).formulas().stream()
        .filter(Formula::isCopy)
        .flatMap(formula -> Idioms.of(formula.text()).stream())
        .collect(toCollection(TreeSet::new));
  }
}
