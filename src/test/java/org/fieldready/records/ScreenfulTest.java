package org.fieldready.records;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fieldready.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenfulTest {
  @TempDir Path folder;

  @Test
  void oneKindOfProblemFillsOnlyAScreenAndHidesNoOther() throws IOException {
    String rows =
        IntStream.range(0, 500)
            .mapToObj(i -> "M" + i + ",combine,lots" + i + ",400\n")
            .collect(joining());
    Path file =
        Files.writeString(
            folder.resolve("m.csv"),
            "machine,type,meter,season hours\n" + rows + "Z,combine,5 km,400\n");

    Cli run =
        Cli.run(
            "template",
            "fleet-plan",
            "--from",
            file,
            "--rows",
            0,
            "-o",
            folder.resolve("plan.xlsx"));

    assertThat(run.err().lines()).hasSize(20 + 3);
    assertThat(run.err())
        .contains("\"5 km\" is in km", "And 479 more like this one", "501 problems");
  }

  @Test
  void onlyAFewDraftsArePrinted() throws IOException {
    for (int i = 0; i < 9; i++) {
      Files.writeString(folder.resolve(i + ".csv"), "Qa,Qb\nx," + i);
    }

    List<String> help = Imported.from(folder).remarks().help();

    assertThat(help).filteredOn(line -> line.contains("table =")).hasSize(3);
    assertThat(help).last().asString().contains("6 more");
  }
}
