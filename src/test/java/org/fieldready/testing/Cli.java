package org.fieldready.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.fieldready.cli.Main;

/** One run of the command line, within the test's own process. */
public record Cli(int exitCode, String out, String err) {
  public static Cli run(Object... args) {
    return withInput("", args);
  }

  public static Cli withInput(String input, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        Main.run(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(exitCode, out.toString(), err.toString());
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
