package org.fieldready.distribute;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Needs;
import org.fieldready.testing.TypedPlan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two combines that never fail do 40 ha a day, so the wheat waits 8.5 days and ends 7 late. */
class LetterTest {
  @TempDir Path folder;

  @Test
  void theBodyIsTheForecast() throws Exception {
    MimeMessage draft =
        new MimeMessage(
            null,
            new ByteArrayInputStream(
                Files.readAllBytes(write("en", "Wheat").resolve("Nyva_mail.eml"))));

    Multipart bodies = (Multipart) ((Multipart) draft.getContent()).getBodyPart(0).getContent();
    assertThat(bodies.getContentType()).startsWith("multipart/alternative");
    for (int part = 0; part < 2; part++) {
      assertThat((String) bodies.getBodyPart(part).getContent())
          .containsSubsequence(
              "roughly 8,500 EUR",
              "Wheat",
              "About 8,500 EUR; 0% to end in time.",
              "What would help",
              "One more combine: worth paying up to",
              "Expected finish: 20 Jul; its window ends on 13 Jul.",
              "Waits for B, which goes first to: Barley.",
              "What to replace",
              "Old",
              "Replace it before the season of 2027.");
    }
  }

  @Test
  void thePageNeedsNothingElseAndKeepsNamesAsText() throws IOException {
    Path page = write("uk", "<img src=x> & {0} %s $1").resolve("Nyva_forecast.html");

    assertThat(Files.readString(page))
        .contains(
            "lang=\"uk\"",
            "&lt;img src=x&gt; &amp; {0} %s $1",
            "20.07; агрострок до 13.07",
            "8\u00A0500 EUR")
        .doesNotContain("<img", "<script", "<link", "http", "url(");
  }

  /** A phone shows about 34 lines of 45 letters. */
  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  @Tag("slow")
  void aWholeMapsAdviceIsOnTheFirstScreenAndAllOnFour(String language) throws IOException {
    Path map = Needs.shared("cases/season/map");
    Filled plan = Filled.of(folder, "fleet-plan", "--from", map, "--lang", language, "--rows", 0);
    Cli.ok("distribute", plan.file(), "--out", folder.resolve("out"));

    List<String> lines =
        Files.readString(folder.resolve("out/Nyva_forecast.html"))
            .replaceAll("(?s).*<body", "<")
            .replaceAll("<br>", "\n")
            .replaceAll("<h2", "\n<")
            .replaceAll("<[^>]*>", "")
            .replaceAll("(?m)(.{1,45})(?: |$\n)", "$1\n")
            .lines()
            .toList();

    assertThat(String.join(" ", lines.subList(0, 34)))
        .containsPattern("((About|Близько) \\d.*){3}(worth paying|варто заплатити)");
    assertThat(lines).hasSizeLessThan(4 * 34);
  }

  @Test
  void aPlanOfFormatOneSaysWhatItLeavesOut() throws IOException {
    Cli run =
        Cli.ok("distribute", "src/test/resources/format-1/fleet-plan_excel.xlsx", "--out", folder);

    assertThat(run.out())
        .contains("leave out wet spells and queues", "fieldready template fleet-plan --from");
    assertThat(Files.readString(folder.resolve("Dubrava_forecast.html")))
        .contains("too hopeful", "need the same machines on the same days")
        .doesNotContain("fieldready", "What would help", "Zelenyi", "Stepova");
  }

  @Test
  void aPlanOfFormatTwoSaysWhatItLeavesOut() throws IOException {
    Cli run =
        Cli.ok("distribute", "src/test/resources/format-2/fleet-plan_excel.xlsx", "--out", folder);

    assertThat(run.out())
        .contains("is in format 2", "urgent work goes first", "template fleet-plan --from");
    assertThat(Files.readString(folder.resolve("Dubrava_forecast.html")))
        .contains("in order of start date", "haulage and frost");
    assertThat(Files.readString(folder.resolve("Stepova Nyva_forecast.html")))
        .contains("за датою початку");
  }

  private Path write(String language, String lateOperation) throws IOException {
    TypedPlan plan =
        new TypedPlan(folder)
            .table(
                "farms",
                "farm,email,language,currency",
                "Nyva,nyva@example.com," + language + ",EUR")
            .machines("A,combine,0,400,2", "B,combine,0,400,2", "Old,tractor,40000,400,2")
            .table("models", "model,initial availability,wear share", "combine,1,0")
            .operations(
                lateOperation + ",combine,,,400.1,2027-07-02,12,1,,",
                "Barley,combine,,,380,2027-07-01,12,1,,");
    plan.results();
    Cli.ok("distribute", plan.file(), "--out", folder.resolve("out"));
    return folder.resolve("out");
  }
}
