package org.fieldready.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fieldready.testing.Needs;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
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
}
