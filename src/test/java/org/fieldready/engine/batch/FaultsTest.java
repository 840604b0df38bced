package org.fieldready.engine.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Shell;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever goes wrong while a workbook is written, it stays either old or new, and whole. */
class FaultsTest {
  private static final int WORKBOOKS = 40;

  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 11, 19})
  void aKilledRunLeavesEachWorkbookOldOrNew(int killedAfter) throws Exception {
    byte[] old = Files.readAllBytes(workbook("model.xlsx"));
    Cli.ok("recalc", folder.resolve("model.xlsx"), "--in-place");
    byte[] calculated = Files.readAllBytes(folder.resolve("model.xlsx"));
    Path inbox = Files.createDirectory(folder.resolve("inbox"));
    List<Path> files =
        IntStream.range(10, 10 + WORKBOOKS).mapToObj(n -> inbox.resolve(n + ".xlsx")).toList();
    for (Path file : files) {
      Files.write(file, old);
    }

    Process run = Cli.process(List.of(), "recalc", inbox, "--in-place").start();
    // It is stopped as soon as a draft is seen, and so mostly in the middle of a write.
    while (run.isAlive()
        && (inbox.toFile().list().length == WORKBOOKS
            || (killedAfter > 0 && Files.size(files.get(killedAfter)) == old.length))) {
      Thread.onSpinWait();
    }
    run.destroyForcibly().waitFor();

    for (Path file : files) {
      assertThat(Files.readAllBytes(file)).isIn(old, calculated);
    }
    Cli.ok("recalc", inbox, "--in-place");
    assertThat(inbox.toFile().list()).hasSize(WORKBOOKS);
    assertThat(files).allSatisfy(file -> assertThat(file).hasBinaryContent(calculated));
  }

  @Test
  void aRerunRemovesTheDraftsOfDeadRunsOnly() throws IOException {
    Path file = workbook("plan.xlsx");
    Path dead = Files.createFile(folder.resolve(".999999999-1.fieldready-tmp"));
    Path deadFolder = Files.createDirectory(folder.resolve("999999999-2.fieldready-tmp"));
    Files.createFile(deadFolder.resolve("draft"));
    Path alive =
        Files.createFile(folder.resolve(ProcessHandle.current().pid() + "-1.fieldready-tmp"));

    Cli.ok("recalc", file, "--in-place");

    assertThat(dead).doesNotExist();
    assertThat(deadFolder).doesNotExist();
    assertThat(alive).exists();
  }

  /**
   * A limit on the size of files fails a write half-way, as a full disk does, and needs no root.
   */
  @Test
  void aFullDiskLeavesTheOldWorkbook() throws IOException {
    Path file = workbook("plan.xlsx");
    byte[] old = Files.readAllBytes(file);
    ProcessBuilder command = Cli.process(List.of("-XX:-UsePerfData"), "recalc", file, "--in-place");
    command
        .command()
        .addAll(0, List.of(Needs.program("sh").toString(), "-c", "ulimit -f 2; exec \"$@\"", "sh"));

    Shell run = Shell.run(command);

    assertThat(run.exitCode()).isOne();
    assertThat(run.output()).contains("plan.xlsx", "Check that the disk has room");
    assertThat(file).hasBinaryContent(old);
    assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
  }

  @Test
  void aLockedOrReadOnlyWorkbookIsLeftAndTheOthersGoAhead() throws IOException {
    Path locked = workbook("locked.xlsx");
    Path readOnly = workbook("read-only.xlsx");
    Path free = workbook("free.xlsx");
    assertThat(readOnly.toFile().setReadOnly()).isTrue();

    Shell run;
    try (FileChannel channel = FileChannel.open(locked, StandardOpenOption.WRITE)) {
      channel.lock();
      run = Shell.run(Cli.process(List.of(), "recalc", folder, "--in-place"));
    }

    assertThat(run.exitCode()).isOne();
    assertThat(run.output())
        .contains("locked by another program", "is read-only", "2 files failed");
    assertThat(TestBook.open(locked).get("B1")).isNull();
    assertThat(TestBook.open(readOnly).get("B1")).isNull();
    assertThat(TestBook.open(free).get("B1")).isEqualTo(42.0);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions and links")
  void permissionsAndLinksAreKept() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            workbook("real/plan.xlsx"), PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.xlsx"), file);

    Cli.ok("recalc", link, "--in-place");

    assertThat(link).isSymbolicLink();
    assertThat(TestBook.open(file).get("B1")).isEqualTo(42.0);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void aWorkbookSavedBySomeoneElseMeanwhileIsNotOverwritten() throws IOException {
    Path file = workbook("plan.xlsx");
    byte[] read = Files.readAllBytes(file);
    TestBook.open(file).put("A1", 8).save(file);

    assertThatThrownBy(() -> new Job(file, file).run(read))
        .hasMessageContaining("changed by someone else");
    assertThat(TestBook.open(file).get("A1")).isEqualTo(8.0);
    assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
  }

  @Test
  void twoInputsForOneOutputAreRefusedBeforeAnythingIsWritten() throws IOException {
    Path out = folder.resolve("out");

    Cli run =
        Cli.run(
            "recalc",
            workbook("first.xlsx"),
            workbook("a/plan.xlsx"),
            workbook("b/PLAN.xlsx"),
            "--out",
            out);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("would both be written to");
    assertThat(out).doesNotExist();
  }

  @Tag("slow")
  @Test
  void resultsAreTheSameForAnyNumberOfJobs() throws IOException {
    Path inbox = Files.createDirectory(folder.resolve("inbox"));
    File[] samples =
        new File("templates/uk").listFiles((in, name) -> !name.matches(".*_(empty|starter)_.*"));
    for (File template : samples) {
      Parts.of(template.toPath()).withoutResults().save(inbox.resolve(template.getName()));
    }
    new TestBook()
        .put("A1", "=NO_SUCH(1)", "=AVAIL_AT(1,1,-1)")
        .save(inbox.resolve("declined.xlsx"));

    Cli alone = Cli.run("recalc", inbox, "--out", folder.resolve("1"), "--jobs", 1);
    Cli together = Cli.run("recalc", inbox, "--out", folder.resolve("7"), "--jobs", 7);

    assertThat(together).isEqualTo(alone);
    assertThat(inbox.toFile().list())
        .hasSize(11)
        .allSatisfy(
            name ->
                assertThat(folder.resolve("7").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("1").resolve(name)));
  }

  private Path workbook(String name) throws IOException {
    return new TestBook().row("A1", 6, "=A1*7").save(folder.resolve(name));
  }
}
