package org.fieldready.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOFunction;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.fieldready.engine.Recalculation;
import org.fieldready.support.FileException;
import org.fieldready.testing.Mutations;
import org.fieldready.testing.Parts;
import org.fieldready.testing.TestBook;
import org.fieldready.workbook.io.WorkbookFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files give a result or a refusal with a remedy, and never another exception. */
@Tag("slow")
class MutationTest {
  @TempDir Path folder;

  @Test
  void workbooksWithDamagedXml() throws IOException {
    Path file = folder.resolve("book.xlsx");
    filled(new TestBook())
        .table("Log", "A1:B4")
        .array("E1:E3", "A2:A4*2")
        .spill("F1:F3", "B2:B4+1")
        .put("G1", "=SUM(Log[repair])")
        .save(file);
    Parts whole = Parts.of(file);
    List<String> read =
        whole.byName().keySet().stream()
            .filter(name -> name.matches(".*(sheet1|workbook|Strings|table1|rels).*"))
            .toList();

    assertSomeOfEach(
        Mutations.seeds(1_500),
        random -> {
          String part = Mutations.pick(read, random);
          String xml = whole.text(part);
          return Files.readAllBytes(
              new Parts(new LinkedHashMap<>(whole.byName()))
                  .put(
                      part,
                      random.nextInt(4) == 0
                          ? Mutations.of(xml, random)
                          : Mutations.ofValueIn(xml, random))
                  .save(file));
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void workbooksWithDamagedBytes(boolean isLegacy) throws IOException {
    byte[] whole =
        Files.readAllBytes(
            filled(isLegacy ? new TestBook(new HSSFWorkbook()) : new TestBook())
                .save(folder.resolve("book")));

    assertSomeOfEach(Mutations.seeds(3_000), random -> Mutations.of(whole, random));
  }

  @Test
  void aPartPackedByAnotherMethod() throws IOException {
    byte[] bytes = Files.readAllBytes(new TestBook().save(folder.resolve("book.xlsx")));
    // A directory entry ends with its name, 36 bytes after its method; 95 stands for XZ.
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/workbook.xml") - 36] = 95;

    assertThatThrownBy(() -> WorkbookFiles.of(bytes))
        .hasMessageContaining("packed in a way that Excel does not use");
  }

  private static TestBook filled(TestBook book) {
    return book.row("A1", "hours", "repair")
        .put("A2", 100, 200, 300)
        .put("B2", 4, 9, 15)
        .name("hours", "Data!$A$2:$A$4")
        .put(
            "D1",
            "=SUM(hours)",
            "=IF(A2>1,A1&\"!\",FALSE)",
            "=VLOOKUP(200,A2:B4,2,FALSE)",
            "=1/0",
            true);
  }

  private static void assertSomeOfEach(IntStream seeds, IOFunction<Random, byte[]> damage) {
    assertThat(seeds.mapToObj(seed -> isCalculated(seed, damage)).distinct())
        .containsExactlyInAnyOrder(true, false);
  }

  private static boolean isCalculated(int seed, IOFunction<Random, byte[]> damage) {
    byte[] written;
    try {
      WorkbookFile file = WorkbookFiles.of(damage.apply(new Random(seed)));
      Recalculation results = Recalculation.of(file.book());
      written = file.edited(results.edits(), results.hasDeclined());
    } catch (FileException refusal) {
      assertThat(FileException.explain(refusal).remedy()).isNotBlank();
      return false;
    } catch (IOException | RuntimeException e) {
      throw new AssertionError("seed " + seed, e);
    }
    assertThatCode(() -> WorkbookFiles.of(written))
        .as("what seed %d wrote", seed)
        .doesNotThrowAnyException();
    return true;
  }
}
