package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.FieldReady;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Parts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Recalculates workbooks that Excel saved. The cells that differ are listed in target/corpus.txt.
 */
class CorpusTest {
  private static final int PLAIN_POI_RIGHT = 9_656;
  private static final int MOST_WRONG = 149;

  @Test
  void agreesWithExcelFarMoreOftenThanPlainPoi(@TempDir Path folder) throws IOException {
    Path corpus = Needs.shared("corpus");
    List<String> log = new ArrayList<>();
    int cells = 0;
    int right = 0;
    int wrong = 0;
    for (String line :
        Files.readAllLines(corpus.resolve("plain-poi.tsv")).stream().skip(1).toList()) {
      Path file = corpus.resolve(line.split("\t")[0]);
      Parts stripped = Parts.of(file).withoutResults();
      Path copy = stripped.save(folder.resolve(file.getFileName()));
      FieldReady.recalculate(copy, copy);
      Parts calculated = Parts.of(copy);
      assertOtherPartsUntouched(stripped, calculated);

      CorpusScore score = CorpusScore.of(Parts.of(file), calculated);
      cells += score.cells();
      right += score.right();
      wrong += score.wrong().size();
      log.add(
          "%s\tours\t%d\t%d\t%d"
              .formatted(line, score.cells(), score.right(), score.wrong().size()));
      score.wrong().forEach(cell -> log.add("  wrong " + cell));
      score.missing().forEach(cell -> log.add("  none " + cell));
    }
    log.add(0, "cells %d, right %d, wrong %d".formatted(cells, right, wrong));
    Files.write(Path.of("target", "corpus.txt"), log);

    assertThat(right).isGreaterThan(PLAIN_POI_RIGHT);
    assertThat(wrong).isLessThanOrEqualTo(MOST_WRONG);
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
