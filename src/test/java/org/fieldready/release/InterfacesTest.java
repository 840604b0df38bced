package org.fieldready.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Name;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What was written against a release must keep working. The listings in {@code release} only ever
 * gain lines.
 */
class InterfacesTest {
  private static final Path LISTINGS = Path.of("src/test/resources/release");

  @TempDir Path folder;

  @Test
  void exportedMembersStay() throws IOException {
    assertThat(PublicSurface.javaMembers()).containsAll(listing("java-members.txt"));
  }

  @Test
  void theModuleExportsTheSamePackages() throws IOException {
    try (InputStream in = Files.newInputStream(Path.of("target/classes/module-info.class"))) {
      assertThat(ModuleDescriptor.read(in).exports())
          .map(ModuleDescriptor.Exports::source)
          .containsExactlyInAnyOrderElementsOf(PublicSurface.EXPORTED);
    }
  }

  @Test
  void worksheetFunctionsStay() throws IOException {
    assertThat(PublicSurface.worksheetFunctions()).containsAll(listing("functions.txt"));
  }

  @Test
  void commandsAndFlagsStayAndNoneBecomesRequired() throws IOException {
    List<String> released = listing("commands.txt");

    assertThat(PublicSurface.commands())
        .containsAll(released)
        .filteredOn(line -> line.endsWith("required") && released.contains(line.split(" ")[0]))
        .isSubsetOf(released);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fleet-plan",
        "ageing-curve",
        "availability-study",
        "service-life",
        "machine-states"
      })
  void publishedNamesStay(String template) throws IOException {
    assertThat(publishedIn(Filled.of(folder, template).file())).containsAll(releasedIn(template));
  }

  @ParameterizedTest
  @CsvSource({"--forms, form", "--progress, progress"})
  void aFormsPublishedNamesStay(String flag, String kind) throws IOException {
    Cli.ok("distribute", Filled.smallPlan(folder, "excel").file(), "--out", folder, flag);

    assertThat(publishedIn(folder.resolve("Dubrava_" + kind + ".xlsx")))
        .containsAll(releasedIn(kind));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          0, --version
          0, --debug --help
          2, no-such-command
          0, template
          0, template machine-states --lang ua --for values -o NEW.xlsx
          1, template machine-states --from BAD.xlsx -o NEW.xlsx
          2, template machine-states -o BAD.xlsx
          0, recalc PLAN --check
          1, recalc BAD.xlsx --check
          2, recalc PLAN
          0, distribute PLAN --out NEW
          1, distribute BAD.xlsx --out NEW
          2, distribute PLAN
          0, convert PLAN --for libreoffice -o NEW.xlsx
          1, convert BAD.xlsx --for excel -o NEW.xlsx
          2, convert PLAN --for paper -o NEW.xlsx
          0, addin libreoffice -o NEW.oxt
          2, addin libreoffice -o NEW.xlsx
          0, eval KG_SERIES(0.9)
          1, eval KG_SERIES(2)
          2, eval
          0, functions AVAIL_AT
          2, functions NO_SUCH_FUNCTION
          """)
  void exitCodesStay(int exitCode, String command) throws IOException {
    Files.writeString(folder.resolve("BAD.xlsx"), "PK, and then nothing");

    Cli run = Cli.run(Stream.of(command.split(" ")).map(this::argument).toArray());

    assertThat(run.exitCode()).as("%s%s", run.out(), run.err()).isEqualTo(exitCode);
  }

  private Object argument(String word) {
    if (word.equals("PLAN")) {
      return FirstFormatTest.STORED.resolve("fleet-plan_excel.xlsx");
    }
    return word.matches("(NEW|BAD).*") ? folder.resolve(word) : word;
  }

  private static List<String> publishedIn(Path file) throws IOException {
    return TestBook.openVisible(file).poi().getAllNames().stream()
        .map(Name::getNameName)
        .filter(name -> name.startsWith("FieldReady_"))
        .toList();
  }

  private static List<String> releasedIn(String kind) throws IOException {
    List<String> names =
        listing("names.txt").stream()
            .filter(line -> line.startsWith(kind + " "))
            .map(line -> line.substring(kind.length() + 1))
            .toList();
    assertThat(names).isNotEmpty();
    return names;
  }

  private static List<String> listing(String name) throws IOException {
    List<String> lines = Files.readAllLines(LISTINGS.resolve(name));
    assertThat(lines).isNotEmpty();
    return lines;
  }
}
