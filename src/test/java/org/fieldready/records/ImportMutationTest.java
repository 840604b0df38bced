package org.fieldready.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.FileException;
import org.fieldready.testing.Mutations;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ImportMutationTest {
  @Test
  void aDamagedExportOfAnyShapeGivesRecordsOrProblems(@TempDir Path folder) throws IOException {
    List<String> shapes =
        ShapesTest.shapes().filter(text -> !text.contains("beyond the limits")).toList();
    Set<Boolean> outcomes = new HashSet<>();

    for (int seed : Mutations.seeds(170).toArray()) {
      Random random = new Random(seed);
      Path records = Files.createDirectory(folder.resolve("case " + seed));
      List<Path> files = ShapesTest.write(shapes.get(seed % shapes.size()), records);
      Path file = files.get(random.nextInt(files.size()));
      Files.write(
          file, Mutations.of(Files.readString(file, ISO_8859_1), random).getBytes(ISO_8859_1));
      try {
        outcomes.add(Imported.from(records).problems().isEmpty());
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }

    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"farms", "machines", "history", "operations", "models"})
  void aDamagedTableGivesRecordsOrAProblemThatNamesTheFile(String table) throws IOException {
    String text = Files.readString(Path.of("examples/farm", table + ".csv"));
    Set<Boolean> outcomes = new HashSet<>();

    for (int seed : Mutations.seeds(200).toArray()) {
      Random random = new Random(seed);
      Remarks remarks = new Remarks();
      try {
        new Import("fleet-plan", FleetTables.ALL, remarks)
            .read(
                "table.csv",
                seed % 2 == 0
                    ? Mutations.of(text, random).getBytes(UTF_8)
                    : Mutations.of(text.getBytes(UTF_8), random));
        assertThat(remarks.problems()).allMatch(problem -> problem.startsWith("table.csv"));
        outcomes.add(remarks.problems().isEmpty());
      } catch (FileException refusal) {
        outcomes.add(false);
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }

    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }
}
