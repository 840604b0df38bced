package org.fieldready.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fieldready.cli.Main;

/** One run of the command line, within the test's own process. */
public record Cli(int exitCode, String out, String err) {
  public static Cli run(Object... args) {
    return withInput("", args);
  }

  public static Cli withInput(String input, Object... args) {
    return start(Map.of(), input, args);
  }

  public static Cli withEnvironment(Map<String, String> environment, Object... args) {
    return start(environment, "", args);
  }

  private static Cli start(Map<String, String> environment, String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.run(
            environment,
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(exitCode, out.toString(), err.toString());
  }

  /** The command line in a process of its own, for a test that limits or kills it. */
  public static ProcessBuilder process(List<String> javaOptions, Object... args) {
    ProcessBuilder command =
        Shell.command(
            Stream.of(
                    List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        System.getProperty("java.class.path")),
                    javaOptions,
                    List.of(Main.class.getName()),
                    List.of(args))
                .flatMap(List::stream)
                .toArray());
    command.environment().keySet().removeIf(name -> name.startsWith("FIELDREADY_"));
    return command;
  }

  /** Runs a command that must succeed. */
  public static Cli ok(Object... args) {
    Cli run = run(args);
    assertThat(run.exitCode).as("%s%s", run.out, run.err).isZero();
    return run;
  }

  /** A formula's result, as {@code eval -} prints it. */
  public static String eval(String formula) {
    return withInput(formula + "\n", "eval", "-").out.strip();
  }

  public static String eval(String formula, Path workbook) {
    return withInput(formula + "\n", "eval", "-", "--in", workbook).out.strip();
  }

  public static double[] numbers(String printed) {
    return Arrays.stream(printed.split("[,;]")).mapToDouble(Double::parseDouble).toArray();
  }
}
