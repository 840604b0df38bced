package org.fieldready.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Parts;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecalcCommandTest {
  @TempDir Path folder;

  private Path save(String name, String formula) throws IOException {
    return new TestBook().put("A1", formula).save(folder.resolve(name));
  }

  @Test
  void keepsTheStructureSkipsLitterAndGoesOnPastABadFile() throws IOException {
    save("in/Поле/план.xlsx", "=6*7");
    Files.writeString(folder.resolve("in/~$план.xlsx"), "lock");
    Files.writeString(folder.resolve("in/._план.xlsx"), "fork");
    Files.writeString(folder.resolve("in/bad.xlsx"), "<html>");

    Cli run = Cli.run("recalc", folder.resolve("in"), "--out", folder.resolve("out"));

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("bad.xlsx", "not an Excel workbook");
    assertThat(run.out()).contains("1 workbook with 1 formula; 1 file failed");
    assertThat(TestBook.open(folder.resolve("out/Поле/план.xlsx")).get("A1")).isEqualTo(42.0);
  }

  @Test
  void checkListsStaleResultsAndWritesNothing() throws IOException {
    Path file =
        new TestBook().put("A1", "=6*7", "=NOW()").stored("A1", 41).save(folder.resolve("a.xlsx"));
    byte[] before = Files.readAllBytes(file);

    Cli run = Cli.run("recalc", file, "--check");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("Data!A1", "41", "42").doesNotContain("A2");
    assertThat(file).hasBinaryContent(before);
    Cli.ok("recalc", file, "--in-place");
    Cli.ok("recalc", file, "--check");
  }

  @Test
  void checkSaysThatItOverridesAFlagToWrite() throws IOException {
    Path file = new TestBook().put("A1", "=6*7").stored("A1", 41).save(folder.resolve("a.xlsx"));
    byte[] before = Files.readAllBytes(file);

    Cli inPlace = Cli.run("recalc", file, "--check", "--in-place");
    assertThat(inPlace.exitCode()).isEqualTo(1);
    assertThat(inPlace.err()).contains("--in-place is ignored");
    assertThat(file).hasBinaryContent(before);

    Cli.ok("recalc", file, "--in-place");
    assertThat(Cli.ok("recalc", file, "--check", "--out", folder.resolve("out")).err())
        .contains("--out is ignored");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(Cli.ok("recalc", file, "--check").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.csv", "report.json"})
  void reportsWhyOurFunctionsGaveAnError(String name) throws IOException {
    Path file =
        new TestBook().sheet("=cmd").put("B2", "=KG_SERIES(85)").save(folder.resolve("a.xlsx"));
    Cli.ok("recalc", file, "--in-place", "--report", folder.resolve(name));
    assertThat(Files.readString(folder.resolve(name)))
        .contains(
            "a.xlsx",
            name.endsWith("csv") ? ",'=cmd," : "\"=cmd\"",
            "B2",
            "values is 85",
            "Correct values");
  }

  @Test
  void saysWhatAnUnreadableFileIs() throws Exception {
    Path good = save("good.xlsx", "=1");
    Parts.of(good)
        .replace("_rels/.rels", "workbook.xml", "workbook.bin")
        .save(folder.resolve("a.xlsb"));
    new Parts(new HashMap<>())
        .put("mimetype", "")
        .put("content.xml", "")
        .save(folder.resolve("b.ods"));
    Files.write(folder.resolve("c.xlsx"), Arrays.copyOf(Files.readAllBytes(good), 900));
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(folder.resolve("d.xlsx"))) {
      container.createDocument(new ByteArrayInputStream(new byte[64]), "EncryptedPackage");
      container.writeFilesystem(out);
    }
    assertThat(Cli.run("recalc", folder, "--in-place").err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("binary workbook", "Save it"),
                line -> assertThat(line).contains("OpenDocument", "Save it"),
            line -> assertThat(line).contains("damaged", "Repair"),
                line -> assertThat(line).contains("password"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--in-place --out x",
        "--in-place --jobs 0",
        "--in-place --report x.txt",
        "--in-place missing.xlsx",
        "--fast"
      })
  void aWrongCallExitsWithTwo(String options) throws IOException {
    Cli run =
        Cli.run(
            Stream.concat(
                    Stream.of("recalc", save("a.xlsx", "=1")),
                    Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).startsWith("fieldready: ").doesNotContain("\tat ");
  }

  @Test
  void theNameOfAWorkbookIsNotTakenForAFolder() throws IOException {
    Path file = new TestBook().save(folder.resolve("plan.xlsx"));

    assertThat(Cli.run("recalc", file, "--out", folder.resolve("new.xlsx")).err())
        .contains("Give --out a folder");
    assertThat(folder.resolve("new.xlsx")).doesNotExist();
  }

  @Test
  void aFolderMayBeCalledAfterAFormat() throws IOException {
    Path out = folder.resolve("season.2026/xlsx");

    Cli.ok("recalc", new TestBook().save(folder.resolve("plan.xlsx")), "--out", out);

    assertThat(out.resolve("plan.xlsx")).exists();
  }
}
