package org.fieldready.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What a test needs beyond the JDK. Where it is missing the test skips, but in CI it fails. */
public final class Needs {
  private Needs() {}

  public static Path shared(String name) {
    Path path = Path.of("..", "shared", name);
    that(Files.exists(path), "needs the test data in " + path);
    return path;
  }

  public static void program(String name) {
    that(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        "needs " + name + " on the PATH");
  }

  public static void that(boolean isThere, String reason) {
    if (System.getenv("FIELDREADY_NO_SKIPS") != null) {
      assertThat(isThere).as(reason).isTrue();
    }
    assumeTrue(isThere, reason);
  }
}
