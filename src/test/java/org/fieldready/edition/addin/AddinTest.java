package org.fieldready.edition.addin;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.function.Catalog;
import org.fieldready.libreoffice.UnoNames;
import org.fieldready.libreoffice.XFunctions;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Generated;
import org.fieldready.testing.Host;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class AddinTest {
  @TempDir Path folder;

  @Test
  void theLibraryForDownloadIsCurrent() throws IOException {
    Generated.assertCurrent(Path.of("addin/fieldready-functions.xlsx"), ExcelLibrary.toBytes());
  }

  @Test
  void theLibrarysSelfCheckPassesOnItsOwnNamesAndFailsOnABrokenOne() throws IOException {
    Path library = folder.resolve("library.xlsx");
    Cli.ok("addin", "excel", "-o", library);
    Path broken =
        Parts.of(library)
            .replace(
                "xl/workbook.xml",
                "(name=\"KG_SERIES\"[^>]*>)[^<]*",
                "$1_xlfn.LAMBDA(_xlpm.values,FR_NUMBER(0.123))")
            .save(folder.resolve("broken.xlsx"));

    assertThat(Host.IRONCALC.calculate(library).text("Start")).contains("PASS: ");
    assertThat(Host.IRONCALC.calculate(broken).text("Start")).contains("FAIL: ");
  }

  @Test
  void theUnoInterfaceHasEveryFunctionAsItIsDeclared() {
    Map<String, List<Class<?>>> declared =
        Catalog.FUNCTIONS.stream()
            .collect(
                toMap(
                    function -> UnoNames.of(function.name()),
                    function ->
                        function.parameters().stream()
                            .<Class<?>>map(
                                parameter ->
                                    parameter.isOptional() ? Object.class : Object[][].class)
                            .toList()));

    assertThat(
            Stream.of(XFunctions.class.getDeclaredMethods())
                .collect(toMap(Method::getName, method -> List.of(method.getParameterTypes()))))
        .isEqualTo(declared);
    assertThat(XFunctions.class.getDeclaredMethods())
        .allMatch(method -> method.getReturnType() == Object.class);
  }

  @Test
  void theWizardHasUkrainianHelpForEveryFunctionAndArgument() throws IOException {
    Path extension = Files.write(folder.resolve("fieldready.oxt"), CalcExtension.toBytes());

    List<Element> properties =
        Parts.within(Parts.of(extension).xml("CalcAddIns.xcu").getDocumentElement(), "prop");

    assertThat(properties)
        .filteredOn(property -> property.getAttribute("oor:name").equals("Description"))
        .hasSize(
            Catalog.FUNCTIONS.stream().mapToInt(function -> 1 + function.parameters().size()).sum())
        .allSatisfy(
            property ->
                assertThat(Parts.within(property, "value").get(1).getTextContent())
                    .containsPattern("\\p{IsCyrillic}"));
  }

  @Test
  @Tag("slow")
  void inLibreOfficeAFormulaCanTellWhichErrorACallGave() throws IOException {
    Path file =
        new TestBook()
            .put(
                "A1",
                "=ERROR.TYPE(AVAIL_AT(0,0,-1))",
                "=ERROR.TYPE(INDEX(DOWNTIME_SPEC(2,0,1),1,2))",
                "=IFERROR(AVAIL_AT(0,0,-1),IF(ERROR.TYPE(AVAIL_AT(0,0,-1))=6,-1,AVAIL_AT(0,0,-1)))",
                "=IFERROR(AVAIL_AT(1,0,0),IF(ERROR.TYPE(AVAIL_AT(1,0,0))=6,-1,AVAIL_AT(1,0,0)))",
                "=INDEX(AVAIL_AT(1,0,0),1,1)")
            .save(folder.resolve("typed.xlsx"));

    assertThat(Host.LIBREOFFICE_EXTENDED.calculate(file).cells().values())
        .containsExactly(6.0, 6.0, -1.0, 0.5, 0.5);
  }

  @Test
  @Tag("slow")
  void inLibreOfficeAnErrorThatAppearsInARangeIsNeverANumber() throws IOException {
    Path file =
        new TestBook()
            .put("A1", 0.5, "=1/0")
            .array("B1", "KG_SERIES(A1:A2)")
            .array("B2", "KG_SERIES(A1)")
            .save(folder.resolve("typed.xlsx"));

    Results results = Host.LIBREOFFICE_EXTENDED.calculate(file);

    assertThat(results.cells().get("Data!B1")).asString().startsWith("#");
    assertThat(results.cells()).containsEntry("Data!B2", 0.5);
  }
}
