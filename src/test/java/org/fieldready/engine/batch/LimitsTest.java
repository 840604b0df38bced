package org.fieldready.engine.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Shell;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A runaway or hostile workbook is refused in so many words, and costs the batch nothing else. */
class LimitsTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void eachLimitIsMetWithinAHeapOf512Megabytes() throws IOException {
    repeating("unpacked.xlsx", "<!--" + " ".repeat(1 << 16) + "-->", 16_500);
    repeating("cells.xlsx", "<row>" + "<c><v>1.5</v></c>".repeat(100) + "</row>", 81_000);
    repeating("formulas.xlsx", "<row>" + "<c><f>1</f></c>".repeat(100) + "</row>", 60_500);
    repeating("text.xlsx", "<row><c t=\"str\"><v>" + "я".repeat(30_000) + "</v></c></row>", 2_100);
    repeating("array.xlsx", "<row><c><f t=\"array\" ref=\"A1:XFD1048576\">1</f></c></row>", 1);
    repeating("nested-xml.xlsx", "<row>" + "<a>".repeat(100_000), 1);
    new TestBook()
        .put(
            "A1",
            "=" + "(".repeat(3_000) + "1" + ")".repeat(3_000),
            "=SUMPRODUCT(ROW(B:B)*COLUMN(5:5))")
        .save(folder.resolve("formula.xlsx"));
    Path good = new TestBook().put("A1", "=6*7").save(folder.resolve("zz-good.xlsx"));

    Shell run =
        Shell.run(Cli.process(List.of("-Xmx512m"), "recalc", folder, "--in-place", "--jobs", 2));

    assertThat(run.exitCode()).isOne();
    assertThat(run.output())
        .contains(
            "unpacked.xlsx: the workbook is beyond the limit of 1,000 MB unpacked",
            "cells.xlsx: the workbook is beyond the limit of 8,000,000 filled cells",
            "array.xlsx: the workbook is beyond the limit of 8,000,000 filled cells",
            "formulas.xlsx: the workbook is beyond the limit of 6,000,000 formulas",
            "text.xlsx: the workbook is beyond the limit of 60,000,000 characters",
            "nested-xml.xlsx: the workbook is damaged",
            "beyond the limit of 128 levels of brackets",
            "beyond the limit of 4,200,000 values");
    assertThat(TestBook.open(good).get("A1")).isEqualTo(42.0);
  }

  @Test
  void anHonestWorkbookThatCompressesWellIsAccepted() throws IOException {
    Path file = repeating("zeros.xlsx", "<row>" + "<c><v>2</v></c>".repeat(10) + "</row>", 50_000);

    // POI's own reader takes anything beyond 100 to 1 for an attack.
    assertThat(Parts.of(file).byName().get(SHEET).length / Files.size(file)).isGreaterThan(100);
    assertThat(Cli.eval("SUM(A:J)", file)).isEqualTo("1000000");
  }

  /** Their texts alone come to 60 MB, so the heap cannot hold what finished jobs leave behind. */
  @Tag("slow")
  @Test
  void aBatchOfTwoThousandFitsInASmallHeap() throws IOException {
    Path model =
        new TestBook().put("A1", "x".repeat(30_000), "=A1&\"\"").save(folder.resolve("0.xlsx"));
    for (int copy = 1; copy < 2_000; copy++) {
      Files.copy(model, folder.resolve(copy + ".xlsx"));
    }

    assertThat(
            Shell.ok(Cli.process(List.of("-Xmx32m"), "recalc", folder, "--in-place", "--jobs", 3)))
        .startsWith("Calculated 2,000 workbooks");
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "the secret");
    Path file = new TestBook().put("A1", "text", "=A1").save(folder.resolve("entity.xlsx"));
    Parts.of(file)
        .put(
            "xl/sharedStrings.xml",
            "<!DOCTYPE sst [<!ENTITY x SYSTEM \""
                + secret.toUri()
                + "\">]><sst><si><t>&x;</t></si></sst>")
        .save(file);

    Cli run = Cli.run("eval", "A2", "--in", file);

    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("the workbook is damaged");
    assertThat(run.out() + run.err()).doesNotContain("the secret");
  }

  @Test
  void theNameOfAPartNeverBecomesAPath() throws IOException {
    Path file = new TestBook().put("A1", "=6*7").save(folder.resolve("in/plan.xlsx"));
    Parts.of(file)
        .put("../escaped.txt", "x")
        .put(folder.resolve("absolute.txt").toString(), "x")
        .save(file);

    Cli.ok("recalc", file, "--out", folder.resolve("out"));

    try (Stream<Path> written = Files.walk(folder)) {
      assertThat(written.filter(Files::isRegularFile))
          .containsExactlyInAnyOrder(file, folder.resolve("out/plan.xlsx"));
    }
    assertThat(Parts.of(folder.resolve("out/plan.xlsx")).byName()).containsKey("../escaped.txt");
  }

  /** A workbook whose sheet is one piece of XML many times over. */
  private Path repeating(String name, String xml, int times) throws IOException {
    Path file = new TestBook().save(folder.resolve(name));
    Parts parts = Parts.of(file);
    parts.byName().remove(SHEET);
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, byte[]> part : parts.byName().entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
      zip.putNextEntry(new ZipEntry(SHEET));
      zip.write("<worksheet><sheetData>".getBytes(UTF_8));
      byte[] piece = xml.getBytes(UTF_8);
      for (int i = 0; i < times; i++) {
        zip.write(piece);
      }
      zip.write("</sheetData></worksheet>".getBytes(UTF_8));
    }
    return file;
  }
}
