package org.fieldready.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fieldready.testing.Filled;
import org.fieldready.testing.LibreOffice;
import org.fieldready.testing.Needs;
import org.fieldready.testing.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The templates on paper, as LibreOffice prints them. */
@Tag("slow")
class PrintTest {
  @TempDir Path folder;

  @Test
  void theLargestPrintsInTwentyPages() throws IOException {
    List<Path> plans =
        printed(
            Stream.of("fleet-plan_any-spreadsheet.xlsx", "fleet-plan_empty_any-spreadsheet.xlsx")
                .map(name -> Path.of("templates/en", name))
                .toList());

    for (Path plan : plans) {
      assertThat(pages(plan)).as("%s", plan).isLessThanOrEqualTo(20);
      assertThat(text(plan)).contains("Overview ·").doesNotContain("Workings ·", "Copies ·");
    }
  }

  @Test
  void spareInputRowsArePrintedOnlyOnceTheyAreFilled() throws IOException {
    Filled blank = Filled.of(folder, "ageing-curve", "--for", "any", "--rows", 200);
    Filled added =
        Filled.of(folder, "ageing-curve", "--rows", 200, "--for", "any")
            .type(book -> book.sheet("Readings").row("A200", "Added later", 7000, 960));

    List<Path> pdfs = printed(List.of(blank.file(), added.file()));

    assertThat(text(pdfs.get(0))).containsOnlyOnce("Readings ·");
    assertThat(text(pdfs.get(1))).contains("Added later");
    assertThat(pages(pdfs.get(1))).isEqualTo(pages(pdfs.get(0)) + 1);
  }

  private List<Path> printed(List<Path> files) throws IOException {
    Needs.program("pdfinfo");
    List<Object> arguments =
        new ArrayList<>(List.of("--headless", "--convert-to", "pdf", "--outdir", folder));
    arguments.addAll(files);
    LibreOffice.BARE.run("soffice", arguments.toArray());
    return files.stream()
        .map(file -> folder.resolve(file.getFileName().toString().replace(".xlsx", ".pdf")))
        .toList();
  }

  private static int pages(Path pdf) throws IOException {
    return Integer.parseInt(
        Shell.ok(Shell.command("pdfinfo", pdf)).replaceAll("(?s).*Pages: *(\\d+).*", "$1"));
  }

  private static String text(Path pdf) throws IOException {
    return Shell.ok(Shell.command("pdftotext", pdf, "-"));
  }
}
