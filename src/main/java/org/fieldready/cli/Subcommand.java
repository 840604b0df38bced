package org.fieldready.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every subcommand has: its streams, and a way to say that the call was wrong. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @CommandLine.ParentCommand private Main main;

  final Main main() {
    return main;
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final ParameterException wrongCall(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  final void requireExisting(Path path) {
    if (!Files.exists(path)) {
      throw wrongCall("there is no " + path + ". Check the path.");
    }
  }

  /** Text from a file, made safe to print: it cannot add a line or steer the terminal. */
  static String oneLine(Object text) {
    return text.toString().replaceAll("\\p{Cc}", " ");
  }
}
