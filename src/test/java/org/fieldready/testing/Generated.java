package org.fieldready.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Files in the repository that the code writes. {@code mvn test -Dregenerate} writes them anew. */
public final class Generated {
  private Generated() {}

  public static void assertCurrent(Path file, byte[] content) throws IOException {
    if (System.getProperty("regenerate") != null) {
      Files.createDirectories(file.getParent());
      Files.write(file, content);
    }
    assertThat(Files.exists(file) && Arrays.equals(Files.readAllBytes(file), content))
        .as("%s is stale; run mvn test -Dregenerate", file)
        .isTrue();
  }
}
