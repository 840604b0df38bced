package org.fieldready.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Headless LibreOffice, with a fresh profile below {@code target}. */
public enum LibreOffice {
  BARE,
  EXTENDED;

  private static final Path ALWAYS_RECALCULATE =
      Path.of("src/test/resources/always-recalculate.xcu");

  private Path home;

  /** Opens a workbook, calculates all of it, and saves it in a folder beside it. */
  public Path resave(Path workbook) throws IOException {
    Path folder = workbook.resolveSibling("saved");
    String output =
        run("soffice", "--headless", "--convert-to", "xlsx", "--outdir", folder, workbook);
    Path saved = folder.resolve(workbook.getFileName());
    assertThat(saved).as(output).exists();
    return saved;
  }

  public String run(String program, Object... arguments) throws IOException {
    if (home == null) {
      setUp();
    }
    ProcessBuilder command =
        Shell.command(
            program,
            "-env:UserInstallation=" + home.resolve("profile").toUri(),
            "-env:UNO_SHARED_PACKAGES=" + home.resolve("shared").toUri());
    Arrays.stream(arguments).map(String::valueOf).forEach(command.command()::add);
    return Shell.ok(command);
  }

  private void setUp() throws IOException {
    Needs.program("soffice");
    Path folder = Files.createTempDirectory(Path.of("target"), "libreoffice").toAbsolutePath();
    Files.createDirectories(folder.resolve("shared"));
    Files.copy(
        ALWAYS_RECALCULATE,
        Files.createDirectories(folder.resolve("profile/user"))
            .resolve("registrymodifications.xcu"));
    if (this == EXTENDED) {
      Needs.program("unopkg");
      Path programs = Needs.program("soffice").toRealPath().getParent();
      Needs.that(
          Files.exists(programs.resolve("classes/libreoffice.jar"))
              || Files.exists(programs.resolveSibling("Resources/java")),
          "needs LibreOffice's Java support");
    }
    home = folder;
    if (this == EXTENDED) {
      Path extension = folder.resolve("fieldready.oxt");
      Cli.ok("addin", "libreoffice", "-o", extension);
      run("unopkg", "add", "--shared", extension);
    }
  }
}
