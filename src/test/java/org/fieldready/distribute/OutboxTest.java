package org.fieldready.distribute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fieldready.records.schema.Stamp;
import org.fieldready.support.Language;
import org.fieldready.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutboxTest {
  private static final Farm NYVA = farm("Nyva");
  private static final Farm FORMULA = farm("=Hai");

  @TempDir Path folder;

  @Test
  void aRunForOneFarmLeavesTheOthersInTheIndex() throws IOException {
    String plan = "src/test/resources/format-1/fleet-plan.xlsx";
    Cli.ok("distribute", plan, "--out", folder);
    String sent = Files.readString(index()).replace("\"written, with a draft\"", "sent");
    Files.writeString(index(), sent);

    Cli.ok("distribute", plan, "--out", folder, "--farm", "Stepova Nyva");

    assertThat(Files.readAllLines(index()))
        .zipSatisfy(
            List.of(
                "\uFEFFfarm,file,address,status",
                "Zelenyi Hai,Zelenyi Hai_forecast.xlsx,zelenyi-hai@example.com,sent",
                "Stepova Nyva,Stepova Nyva_forecast.xlsx,stepova-nyva@example.com,\"written, with a"
                    + " draft\"",
                "Dubrava,Dubrava_forecast.xlsx,dubrava@example.com,sent"),
            (line, start) -> assertThat(line).startsWith(start + ","));
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";"})
  void aGuardedNameKeepsItsOneRow(String delimiter) throws IOException {
    Files.writeString(
        index(), "farm,file,address,status\n'=Hai,,,sent\nGone,,,sent\n".replace(",", delimiter));

    outbox().writeIndex(List.of(Delivery.refused(NYVA, "one")));
    assertThat(Files.readAllLines(index()))
        .hasSize(3)
        .endsWith("Nyva,,,no sheet: one,,0,0", "'=Hai,,,sent,,,");

    outbox().writeIndex(List.of(Delivery.refused(FORMULA, "two")));
    assertThat(Files.readAllLines(index()))
        .hasSize(3)
        .endsWith("Nyva,,,no sheet: one,,0,0", "'=Hai,,,no sheet: two,,0,0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shopping list", "farm,file,address,status\n\"open", "Нива"})
  void anIndexThatCannotBeReadIsSaidToBeSo(String content) throws IOException {
    Files.write(index(), content.getBytes("windows-1251"));

    outbox().writeIndex(List.of(Delivery.refused(NYVA, "one")));

    assertThat(index()).content(UTF_8).contains("no sheet: one", "'=Hai,,,not known");
  }

  @Test
  void aFarmWithoutAnAddressGetsItsPageAndNeverKeepsAStaleOne() throws IOException {
    Path page = folder.resolve("Nyva_forecast.html");

    outbox().put(NYVA);
    assertThat(page).content(UTF_8).contains("Nyva", "No operations are planned.");
    outbox().put(farm("Nyva", "History, row 4: enter a number."));
    assertThat(page).doesNotExist();
  }

  private Outbox outbox() throws IOException {
    return new Outbox(
        folder,
        new Plan(List.of(NYVA, FORMULA), List.of(), Stamp.FORMAT),
        LocalDate.of(2027, 3, 1),
        Set.of(),
        Optional.empty());
  }

  private Path index() {
    return folder.resolve("index.csv");
  }

  private static Farm farm(String name, String... problems) {
    return new Farm(
        name,
        "",
        Language.EN,
        new Farm.Form(List.of(), List.of(), 2027),
        2027,
        List.of(),
        List.of(),
        Optional.empty(),
        List.of(problems));
  }
}
