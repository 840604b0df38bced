package org.fieldready.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command's jar needs nothing beside it: no template, resource or class is left behind. */
@Tag("slow")
class JarIT {
  @TempDir Path folder;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(Path.of("target/fieldready.jar"), folder.resolve("fieldready.jar"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fleet-plan",
        "ageing-curve",
        "availability-study",
        "service-life",
        "machine-states"
      })
  void writesTheTemplatesThatAreShipped(String template) throws IOException {
    run("template " + template + " --lang uk --for any -o made.xlsx");

    assertThat(Parts.of(folder.resolve("made.xlsx")).byName().keySet())
        .isEqualTo(
            Parts.of(Path.of("templates/uk", template + "_any-spreadsheet.xlsx"))
                .byName()
                .keySet());
    assertThat(run("recalc made.xlsx --check")).startsWith("Checked 1 workbook");
  }

  @Test
  void doesTheWholeJob() throws IOException {
    run("template fleet-plan -o plan.xlsx");
    run("convert plan.xlsx --for libreoffice -o calc.xlsx");
    run("addin excel -o functions.xlsx");
    run("addin libreoffice -o calc.oxt");
    GreenMail server = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp"));
    server.start();
    try {
      run(
          "distribute calc.xlsx --out sheets --forms --send --sender office@example.com --tls off"
              + " --smtp-host 127.0.0.1 --smtp-port "
              + server.getSmtp().getPort());
      assertThat(server.getReceivedMessages()).hasSize(3);
    } finally {
      server.stop();
    }

    assertThat(run("template fleet-plan --from plan.xlsx sheets/Dubrava_form.xlsx -o next.xlsx"))
        .contains("have not answered");
    assertThat(Parts.of(folder.resolve("calc.oxt")).byName()).containsKey("description.xml");
  }

  private String run(String arguments) throws IOException {
    ProcessBuilder command =
        Shell.command(
            Path.of(System.getProperty("java.home"), "bin", "java"), "-jar", "fieldready.jar");
    command.command().addAll(List.of(arguments.split(" ")));
    return Shell.ok(command.directory(folder.toFile()));
  }
}
