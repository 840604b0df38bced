package org.fieldready.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.PATH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Shell;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class LauncherIT {
  @ParameterizedTest
  @CsvSource({"LC_ALL, C", "LC_TIME, xx_XX.UTF-8", "LANG, xx_XX.UTF-8"})
  void runsFromAnyFolderOnCyrillicPathsInAnyLocale(
      String variable, String locale, @TempDir Path folder) throws Exception {
    Needs.program("sh");
    Path file = new TestBook().put("A1", "=6*7").save(folder.resolve("мої поля/план.xlsx"));
    ProcessBuilder launcher =
        new ProcessBuilder(
                Path.of("fieldready").toAbsolutePath().toString(),
                "recalc",
                "мої поля",
                "--in-place")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    launcher.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    launcher.environment().put("LANG", "C.UTF-8");
    launcher.environment().put(variable, locale);

    Process process = launcher.start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("Calculated 1 workbook with 1 formula.\n");
    assertThat(process.waitFor()).isZero();
    assertThat(TestBook.open(file).get("A1")).isEqualTo(42.0);
  }

  @Test
  void archivesItsClassesThoughTheTrialListsEachLambdaTwice(@TempDir Path folder)
      throws IOException {
    Needs.program("sh");
    Path launcher = Files.copy(Path.of("fieldready"), folder.resolve("fieldready"));
    for (String part : List.of("target/fieldready.jar", "templates", "addin")) {
      Path source = Path.of(part).toAbsolutePath();
      Files.createSymbolicLink(folder.resolve(source.getFileName()), source);
    }
    Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        "$REAL_JAVA_HOME/bin/java" "$@" || exit
        case $1 in
          -XX:DumpLoadedClassList=*) sed -i.old /^@lambda-proxy/p "${1#*=}" ;;
        esac
        """);
    Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    ProcessBuilder start =
        new ProcessBuilder("sh", launcher.toString(), "--version").directory(folder.toFile());
    start.environment().put("JAVA_HOME", folder.toString());
    start.environment().put("REAL_JAVA_HOME", System.getProperty("java.home"));

    assertThat(Shell.ok(start)).startsWith("FieldReady");

    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".jsa")))
          .singleElement(PATH)
          .isNotEmptyFile();
    }
  }
}
