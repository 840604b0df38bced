package org.fieldready.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The wall time and the peak resident memory of a whole process. Memory is known on Linux only. */
record Measurement(double seconds, long megabytes) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final int POLL_MILLISECONDS = 200;

  /** The median of some runs. */
  static Measurement of(int runs, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.of(words)
                .flatMap(
                    word -> word instanceof List<?> several ? several.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList());
    command.environment().putAll(environment);
    List<Measurement> all = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      all.add(once(command));
    }
    all.sort(Comparator.comparingDouble(Measurement::seconds));
    return all.get(runs / 2);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f s, %d MB", seconds, megabytes);
  }

  private static Measurement once(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = Path.of("target", "benchmark", "last-run.log");
    long start = System.nanoTime();
    Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    long peak = 0;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      peak =
          Math.max(
              peak,
              Stream.concat(Stream.of(process.toHandle()), process.descendants())
                  .mapToLong(Measurement::peakKilobytes)
                  .sum());
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IOException(command.command().get(0) + " failed; see " + log);
    }
    return new Measurement(seconds, peak / 1024);
  }

  private static long peakKilobytes(ProcessHandle process) {
    try {
      Matcher peak =
          PEAK.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
