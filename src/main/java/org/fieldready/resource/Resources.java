package org.fieldready.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the files in the jar, by their path below {@code org/fieldready}. */
public final class Resources {
  private Resources() {}

  public static String version() {
    return text("version.txt").strip();
  }

  public static String text(String path) {
    return new String(bytes(path), UTF_8);
  }

  public static byte[] bytes(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/org/fieldready/" + path)) {
      return requireNonNull(in, path).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
