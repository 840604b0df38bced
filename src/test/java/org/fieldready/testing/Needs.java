package org.fieldready.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What a test needs beyond the JDK. Where it is missing the test skips, but in CI it fails. */
public final class Needs {
  private Needs() {}

  public static Path shared(String name) {
    Path path = Path.of("..", "shared", name);
    that(Files.exists(path), "needs the test data in " + path);
    return path;
  }

  /** Where a program on the PATH is. */
  public static Path program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    that(found.isPresent(), "needs " + name + " on the PATH");
    return found.orElseThrow();
  }

  public static void that(boolean isThere, String reason) {
    if (System.getenv("FIELDREADY_NO_SKIPS") != null) {
      assertThat(isThere).as(reason).isTrue();
    }
    assumeTrue(isThere, reason);
  }
}
