package org.fieldready.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Release;
import org.fieldready.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each page's commands with the unpacked release archive, in a folder of its own. */
@Tag("slow")
class CommandsIT {
  private static final String PROMPT = "$ ";

  private static Path release;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    release = Release.unpackInto(folder);
  }

  static List<Path> pagesWithCommands() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : Manual.pages()) {
      if (Manual.code(page, "sh|console").stream()
          .anyMatch(line -> line.contains("./fieldready "))) {
        pages.add(page);
      }
    }
    return pages;
  }

  /** In a console block, the lines under a command must be part of what it prints. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsWorkAndPrintWhatThePageShows(Path page, @TempDir Path folder) throws IOException {
    Path shell = Needs.program("sh");
    for (String name : List.of("fieldready", "examples", "templates")) {
      Files.createSymbolicLink(folder.resolve(name), release.resolve(name));
    }
    String printed = "";
    for (String line : Manual.code(page, "sh|console")) {
      String command = line.startsWith(PROMPT) ? line.substring(PROMPT.length()) : line;
      // The one would start this test again, and the other needs a mail server.
      if (command.startsWith("mvn ") || command.contains("--send")) {
        continue;
      }
      if (line.startsWith(PROMPT) || line.startsWith("./fieldready ")) {
        printed = Shell.ok(Shell.command(shell, "-c", command).directory(folder.toFile()));
      } else {
        assertThat(printed).contains(line);
      }
    }
  }
}
