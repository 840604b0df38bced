package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.FieldReady;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Parts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Recalculates workbooks that Excel saved. The cells that differ are listed in target/corpus.txt.
 */
@Tag("slow")
class CorpusTest {
  private static final double LEAST_RIGHT = 0.97;
  private static final double LEAST_WHOLE = 0.85;
  private static final double MOST_WRONG = 0.001;

  @Test
  void agreesWithExcel(@TempDir Path folder) throws IOException {
    List<String> log = new ArrayList<>();
    int cells = 0;
    int right = 0;
    int wrong = 0;
    int whole = 0;
    List<Path> files = workbooks();
    for (Path file : files) {
      CorpusScore score = score(file, folder);
      whole += score.right() == score.cells() ? 1 : 0;
      cells += score.cells();
      right += score.right();
      wrong += score.wrong().size();
      log.add(
          "%s: cells %d, right %d, wrong %d"
              .formatted(file.getFileName(), score.cells(), score.right(), score.wrong().size()));
      score.wrong().forEach(cell -> log.add("  wrong " + cell));
      score.missing().forEach(cell -> log.add("  none " + cell));
    }
    log.add(
        0,
        "workbooks %d, wholly right %d; cells %d, right %d, wrong %d"
            .formatted(files.size(), whole, cells, right, wrong));
    Files.write(Path.of("target", "corpus.txt"), log);

    assertThat((double) right / cells).isGreaterThanOrEqualTo(LEAST_RIGHT);
    assertThat((double) wrong / cells).isLessThan(MOST_WRONG);
    assertThat((double) whole / files.size()).isGreaterThanOrEqualTo(LEAST_WHOLE);
  }

  /** Each with the number of its cells that are scored. */
  @ParameterizedTest
  @CsvSource({
    "gaf-buffalo,2189",
    "gaf-cotton,1901",
    "tamc-eu,328",
    "tamc-global,89",
    "tamc-model,15014",
    "tamc-offsets,1129"
  })
  void getsAWorkingModelWhollyRight(String name, int cells, @TempDir Path folder)
      throws IOException {
    Path file = Needs.shared("cases/real-models/" + name + ".xlsx");
    assertThat(score(file, folder)).isEqualTo(new CorpusScore(cells, cells, List.of(), List.of()));
    Cli.ok("recalc", file, "--check");
  }

  private static CorpusScore score(Path file, Path folder) throws IOException {
    Parts stripped = Parts.of(file).withoutResults();
    Path copy = stripped.save(folder.resolve(file.getFileName()));
    FieldReady.recalculate(copy, copy);
    Parts calculated = Parts.of(copy);
    assertOtherPartsUntouched(stripped, calculated);
    return CorpusScore.of(Parts.of(file), calculated);
  }

  private static List<Path> workbooks() throws IOException {
    try (Stream<Path> corpus = Files.walk(Needs.shared("corpus").toRealPath());
        Stream<Path> cases = Files.list(Needs.shared("cases/excel-saved"))) {
      return Stream.concat(corpus, cases)
          .filter(file -> file.toString().matches(".*\\.xls[xm]"))
          .sorted()
          .toList();
    }
  }

  private static void assertOtherPartsUntouched(Parts before, Parts after) {
    assertThat(after.byName().keySet()).containsExactlyElementsOf(before.byName().keySet());
    before
        .byName()
        .forEach(
            (name, content) -> {
              if (!Parts.isSheet(name) && !name.equals("xl/workbook.xml")) {
                assertThat(after.byName().get(name)).as(name).isEqualTo(content);
              }
            });
  }
}
