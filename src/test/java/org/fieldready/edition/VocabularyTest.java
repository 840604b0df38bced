package org.fieldready.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fieldready.support.Language;
import org.fieldready.template.Template;
import org.fieldready.template.generator.Templates;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Parts;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Excel cannot be run here, so we write only what it is seen to write. The schemas allow much that
 * it never does, and may misread.
 */
class VocabularyTest {
  private static final Path EXCEPTIONS = Path.of("src/test/resources/beyond-excels-words.txt");
  private static final Set<String> EXCELS = new TreeSet<>();

  @TempDir Path folder;

  @BeforeAll
  static void collectWhatExcelWrites() throws IOException {
    int workbooks = 0;
    for (String source :
        List.of("corpus/poi", "corpus/ironcalc", "cases/excel-saved", "cases/real-models")) {
      for (Path file : workbooksIn(Needs.shared(source))) {
        if (wasSavedByExcel(file)) {
          EXCELS.addAll(Vocabulary.of(file));
          workbooks++;
        }
      }
    }
    assertThat(workbooks).isGreaterThan(120);
  }

  @Test
  void theReadmesFirstPlanAndWhatIsSentFromIt() throws IOException {
    assertThat(strangeWordsIn(planAndFarmSheets()).keySet()).isSubsetOf(exceptions());
  }

  @Tag("slow")
  @Test
  void allThatWeWriteAndNoExceptionIsIdle() throws IOException {
    List<Path> files = planAndFarmSheets();
    for (Template template : Templates.all()) {
      for (Edition edition : Edition.values()) {
        for (Language language : Language.values()) {
          files.add(written(template, "--for", edition.word(), "--lang", language.code()));
        }
        files.add(written(template, "--for", edition.word(), "--empty"));
      }
    }
    Path library = folder.resolve("library.xlsx");
    Cli.ok("addin", "excel", "-o", library);
    files.add(library);
    Path recalculated =
        Parts.of(Filled.of(folder, "ageing-curve").file())
            .withoutResults()
            .save(folder.resolve("recalculated.xlsx"));
    Cli.ok("recalc", recalculated, "--in-place");
    files.add(recalculated);

    assertThat(strangeWordsIn(files)).containsOnlyKeys(exceptions());
  }

  @Test
  void aReleasedPlanFailsUntilItIsRepaired() throws IOException {
    Path released = Path.of("src/test/resources/format-2/fleet-plan_excel.xlsx");
    Path repaired = Files.copy(released, folder.resolve("plan.xlsx"));
    Cli.ok("recalc", repaired, "--in-place");

    assertThat(strangeWordsIn(List.of(released)))
        .containsKeys(
            "shared formula: a sheet's name", "shared formula: a range that ends in a function");
    assertThat(strangeWordsIn(List.of(repaired)).keySet())
        .noneMatch(word -> word.startsWith("shared formula"));
  }

  private Path written(Template template, Object... options) {
    Object[] small = Stream.concat(Stream.of(options), Stream.of("--rows", 3)).toArray();
    return Filled.of(folder, template.name(), small).file();
  }

  private List<Path> planAndFarmSheets() throws IOException {
    Path plan = Filled.of(folder, "fleet-plan", "--from", "examples/farm").file();
    Path sheets = folder.resolve("sheets");
    Cli.ok("distribute", plan, "--out", sheets, "--forms");
    List<Path> files = new ArrayList<>(workbooksIn(sheets));
    assertThat(files).map(Path::toString).anyMatch(name -> name.endsWith("_form.xlsx"));
    files.add(plan);
    return files;
  }

  /** The words that Excel is not seen to write, each with the first file that has it. */
  private static Map<String, Path> strangeWordsIn(List<Path> files) throws IOException {
    Map<String, Path> strange = new TreeMap<>();
    for (Path file : files) {
      Vocabulary.of(file).forEach(word -> strange.putIfAbsent(word, file.getFileName()));
    }
    strange.keySet().removeAll(EXCELS);
    return strange;
  }

  /** A paragraph of the list is its reason, in lines of comment, and then its words. */
  private static List<String> exceptions() throws IOException {
    String list = Files.readString(EXCEPTIONS);
    assertThat(list.split("\n\n")).allMatch(paragraph -> paragraph.startsWith("# "));
    return list.lines().filter(line -> !line.isEmpty() && !line.startsWith("#")).toList();
  }

  /** Libraries also give Excel as their application, but not with the build that saved. */
  private static boolean wasSavedByExcel(Path file) throws IOException {
    Parts parts = Parts.of(file);
    return parts.byName().containsKey("docProps/app.xml")
        && parts.text("docProps/app.xml").contains("Excel")
        && parts.text("xl/workbook.xml").contains("rupBuild=");
  }

  private static List<Path> workbooksIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().matches(".*\\.xls[xm]")).sorted().toList();
    }
  }
}
