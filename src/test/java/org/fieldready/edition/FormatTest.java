package org.fieldready.edition;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.usermodel.Sheet;
import org.fieldready.engine.ArrayNeed;
import org.fieldready.function.Catalog;
import org.fieldready.function.WorksheetFunction;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Parts;
import org.fieldready.testing.ReferenceCase;
import org.fieldready.testing.Schemas;
import org.fieldready.testing.TestBook;
import org.fieldready.workbook.formula.Lexer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/**
 * Excel cannot be run here, so what is written for it is held to the schemas and to files that it
 * saved.
 */
class FormatTest {
  private static final Pattern CALL = Pattern.compile("([A-Za-z_][\\w.]*)\\(");
  private static final Pattern VARIABLE = Pattern.compile("_xl(?:pm|op)\\.([\\w.]+)");
  private static final Pattern ARRAY_OR_SHARED = Pattern.compile(" cm=| t=\"(array|shared)\"");
  private static final String LIKE_A_REFERENCE =
      "(?i)[a-z]{1,3}\\d+|r\\d*|c\\d*|r\\d*c\\d*|true|false";

  /** POI's table lists the functions of the binary format; these five came with Excel 2007. */
  private static final Set<String> OF_2007 =
      Set.of("IFERROR", "COUNTIFS", "SUMIFS", "AVERAGEIF", "AVERAGEIFS");

  @TempDir Path folder;

  static Stream<Path> shipped() throws IOException {
    try (Stream<Path> files =
        Stream.concat(Files.walk(Path.of("templates")), Files.list(Path.of("addin")))) {
      return files.filter(file -> file.toString().endsWith(".xlsx")).sorted().toList().stream();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("shipped")
  void everyPartIsValidAndWithinExcelsLimits(Path file) throws IOException {
    Schemas.assertValid(file);
    assertThat(formulas(Parts.of(file)))
        .isNotEmpty()
        .allSatisfy(
            formula -> {
              assertThat(formula).hasSizeLessThan(6_000);
              assertThat(Pattern.compile("\"[^\"]*\"").matcher(formula).results())
                  .allMatch(text -> text.group().length() <= 257);
            });
    for (Sheet sheet : TestBook.open(file).poi()) {
      assertThat(sheet.getDataValidations())
          .allSatisfy(
              rule ->
                  assertThat(
                          Arrays.asList(
                              rule.getPromptBoxText(),
                              rule.getErrorBoxText(),
                              rule.getValidationConstraint().getFormula1()))
                      .allMatch(text -> text == null || text.length() <= 255));
    }
  }

  @Test
  void namesAreStoredAsExcelStoresThem() throws IOException {
    List<Element> names =
        Parts.within(
            Parts.of(Path.of("addin/fieldready-functions.xlsx"))
                .xml("xl/workbook.xml")
                .getDocumentElement(),
            "definedName");
    Set<String> defined = names.stream().map(name -> name.getAttribute("name")).collect(toSet());
    names = names.stream().filter(name -> !name.getAttribute("name").startsWith("_xlnm.")).toList();

    assertThat(defined)
        .containsAll(Catalog.FUNCTIONS.stream().map(WorksheetFunction::name).toList());
    assertThat(names)
        .allSatisfy(
            name -> {
              String code = withoutText(name.getTextContent());
              assertThat(name.getAttribute("comment")).isNotEmpty().hasSizeLessThanOrEqualTo(255);
              assertThat(name.getTextContent()).startsWith("_xlfn.LAMBDA(").hasSizeLessThan(7_900);
              assertThat(code).doesNotContain("[", name.getAttribute("name") + "(");
              assertThat(VARIABLE.matcher(code).results().map(found -> found.group(1)))
                  .noneMatch(
                      variable -> variable.contains(".") || variable.matches(LIKE_A_REFERENCE));
              assertThat(calls(code))
                  .allMatch(
                      call ->
                          defined.contains(call)
                              || call.startsWith("_xlpm.")
                              || call.startsWith("_xlfn.")
                                  != isOf2007(call.replaceAll("_xl\\w+\\.", "")));
              assertThat(code.replaceAll("[\\w.]+\\(|_xl(pm|op)\\.\\w+", ""))
                  .as("a variable without its prefix")
                  .doesNotContainPattern("[a-z]");
              assertThat(code).doesNotContain("_xlfn.FILTER", "_xlfn.SORT", "ISOMITTED(_xlop.");
            });
  }

  @Test
  void callsAreMarkedAsExcelMarksThem() throws IOException {
    Parts excel = Parts.of(Needs.shared("corpus/ironcalc/dynamic_arrays.xlsx"));
    Parts ours = Parts.of(Path.of("templates/en/fleet-plan_excel-365.xlsx"));

    assertThat(ours.xml("xl/metadata.xml").isEqualNode(excel.xml("xl/metadata.xml"))).isTrue();
    assertThat(ours.text("[Content_Types].xml"))
        .contains("application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml");
    assertThat(ours.text("xl/_rels/workbook.xml.rels")).contains("relationships/sheetMetadata");
    assertThat(ours.text("xl/workbook.xml")).doesNotContain("fullCalcOnLoad");
    List<Element> calls = new ArrayList<>();
    for (String sheet : ours.sheets()) {
      calls.addAll(Parts.within(ours.xml(sheet).getDocumentElement(), "f"));
    }
    assertThat(calls)
        .filteredOn(formula -> FieldReadyCalls.areIn(formula.getTextContent()))
        .isNotEmpty()
        .allMatch(
            formula ->
                formula.getAttribute("t").equals("array")
                    && ((Element) formula.getParentNode()).getAttribute("cm").equals("1"));
  }

  @Tag("slow")
  @Test
  void classicFormulasArePlainAndUseOnlyWhatExcel2010Has() throws IOException {
    TestBook cases =
        new TestBook()
            .put("A1", ReferenceCase.all().stream().map(each -> "=" + each.formula()).toArray());
    Path converted = folder.resolve("any.xlsx");
    Cli.ok("convert", cases.save(folder.resolve("cases.xlsx")), "--for", "any", "-o", converted);

    Schemas.assertValid(converted);
    for (Path file :
        Stream.concat(
                Stream.of(converted), shipped().filter(file -> file.toString().contains("any")))
            .toList()) {
      Parts parts = Parts.of(file);
      assertThat(
              formulas(parts).stream().flatMap(formula -> calls(withoutText(formula))).distinct())
          .isNotEmpty()
          .allMatch(FormatTest::isOf2007);
      assertThat(parts.text("xl/workbook.xml")).doesNotContain("LAMBDA");
      assertThat(parts.sheets())
          .allSatisfy(
              sheet ->
                  assertThat(ARRAY_OR_SHARED.matcher(parts.text(sheet)).find())
                      .as("%s of %s has an array or a shared formula", sheet, file)
                      .isFalse());
      assertThat(formulas(parts))
          .filteredOn(formula -> ArrayNeed.of(Lexer.tokens(formula)))
          .as("formulas that Excel 2010 would need Ctrl+Shift+Enter for")
          .isEmpty();
    }
  }

  /** FILTER and SORT are in POI's table as macro commands. */
  private static boolean isOf2007(String function) {
    return OF_2007.contains(function)
        || (!function.matches("FILTER|SORT")
            && FunctionMetadataRegistry.getFunctionByName(function) != null);
  }

  private static String withoutText(String formula) {
    return formula.replaceAll("\"[^\"]*\"", "");
  }

  private static Stream<String> calls(String code) {
    return CALL.matcher(code).results().map(found -> found.group(1));
  }

  private static List<String> formulas(Parts parts) throws IOException {
    List<String> formulas = new ArrayList<>();
    for (String sheet : parts.sheets()) {
      Parts.within(parts.xml(sheet).getDocumentElement(), "f")
          .forEach(formula -> formulas.add(formula.getTextContent()));
    }
    return formulas;
  }
}
