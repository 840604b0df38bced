package org.fieldready.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** One run of another program. */
public record Shell(int exitCode, String output) {
  private static final int PATIENCE_MINUTES = 5;

  public static Shell run(ProcessBuilder command) throws IOException {
    Path log = Files.createTempFile("output", ".txt");
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
          .as("%s ends", command.command())
          .isTrue();
      return new Shell(process.exitValue(), new String(Files.readAllBytes(log), UTF_8));
    } catch (InterruptedException e) {
      throw new IOException(e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }

  public static ProcessBuilder command(Object... words) {
    return new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
  }

  /** Runs a program that must succeed, and gives what it printed. */
  public static String ok(ProcessBuilder command) throws IOException {
    Shell run = run(command);
    assertThat(run.exitCode).as("%s%n%s", command.command(), run.output).isZero();
    return run.output;
  }
}
