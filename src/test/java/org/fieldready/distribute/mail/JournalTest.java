package org.fieldready.distribute.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.distribute.mail.Office.letter;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a later run sends. */
class JournalTest extends InOffice {
  private static final String FIRST_HEADING = "FieldReady mail journal, format 1\n";
  private static final Letter A = letter("Nyva", "A", ANN);
  private static final Letter B = letter("Nyva", "B", ANN);

  @Test
  void aFarmEndsWithTheLastForecastEvenIfItHadItOnce() throws Exception {
    for (Letter letter : List.of(A, B, A, A)) {
      office.run(letter);
    }

    assertThat(office.forecastsAt(ANN)).containsExactly("A", "B", "A");
    assertThat(office.mailbox(ANN)).extracting(each -> each.getMessageID()).doesNotHaveDuplicates();
  }

  @Test
  void aMistakeCountsIfItMayHaveArrivedAndNotIfItWasRefused() throws IOException {
    office.run(A);
    office.relay.script = line -> line.equals(".") ? "554 No" : null;
    office.run(B);
    assertThat(office.run(A)).isEqualTo(SendResult.SENT_BEFORE);

    office.relay.script = line -> line.equals(".") ? Relay.HANG_UP : null;
    office.run(B);
    office.relay.script = line -> null;
    assertThat(office.run(A)).isEqualTo(SendResult.SENT);
  }

  @Test
  void aRefusedRepeatLeavesTheFirstTryInDoubt() throws IOException {
    office.relay.script = line -> line.equals(".") ? Relay.HANG_UP : null;
    office.run(A);
    office.relay.script = line -> line.equals(".") ? "554 No" : null;
    office.resends = true;
    office.run(A);
    office.resends = false;

    assertThat(office.run(A)).isEqualTo(SendResult.UNKNOWN);
  }

  @Test
  void farmsOfAnyNameMayShareAnAddress() throws IOException {
    List<Letter> letters =
        Set.of("Нива", "a\tb", "a%09b", "a\r\nb", "a\u2028b", "\uFEFFa", "a").stream()
            .map(farm -> letter(farm, "A", ANN))
            .toList();

    assertThat(office.run(letters)).containsOnly(SendResult.SENT);
    assertThat(office.run(letters)).containsOnly(SendResult.SENT_BEFORE);
  }

  @Test
  void theOrderAndCaseOfAddressesDoNotMatter() throws IOException {
    office.run(letter("Nyva", "A", ANN, BOB));

    assertThat(office.run(letter("Nyva", "A", BOB, "Ann@Example.com")))
        .isEqualTo(SendResult.SENT_BEFORE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theFirstFormatIsUpgradedAndKeepsItsLines(boolean wasSavedInNotepad) throws IOException {
    String plain = FIRST_HEADING + firstFormat("sent", "Nyva", "A", ANN);
    String old = wasSavedInNotepad ? "\uFEFF" + plain.replace("\n", "\r\n") : plain;
    Files.writeString(office.journal, old);

    assertThat(office.run(A)).isEqualTo(SendResult.SENT_BEFORE);
    assertThat(office.run(A)).isEqualTo(SendResult.SENT_BEFORE);
    assertThat(office.journal)
        .content(UTF_8)
        .isEqualTo(
            old.replace("format 1", "format 3")
                + "2026-03-01T08:00:00Z\tsent\t%s\tann@example.com\tNyva\n"
                    .formatted(Office.key("Nyva", "A", List.of())));
  }

  @Test
  void inTheFirstFormatTheLastLetterCountsToo() throws IOException {
    Files.writeString(
        office.journal,
        FIRST_HEADING
            + firstFormat("sent", "Nyva", "A", ANN)
            + firstFormat("sent", "Nyva", "B", ANN)
            + firstFormat("sent", "Hai", "A", BOB)
            + firstFormat("unsent", "Hai", "B", BOB)
            + firstFormat("sending", "Lan", "A", "lan@example.com"));

    assertThat(
            office.run(List.of(A, letter("Hai", "A", BOB), letter("Lan", "A", "lan@example.com"))))
        .containsExactly(SendResult.SENT, SendResult.SENT_BEFORE, SendResult.UNKNOWN);
  }

  @Test
  void afterTheUpgradeAnAddedAddressAloneGetsTheLetter() throws IOException {
    Files.writeString(office.journal, FIRST_HEADING + firstFormat("sent", "Nyva", "A", ANN));

    assertThat(office.run(letter("Nyva", "A", ANN, BOB)).status())
        .isEqualTo("sent to bob@example.com; sent before to ann@example.com");
  }

  @Test
  void inTheFirstFormatAnotherFarmsLetterToASharedAddressIsNoLaterForecast() throws IOException {
    Files.writeString(
        office.journal,
        FIRST_HEADING
            + firstFormat("sent", "Nyva", "A", ANN)
            + firstFormat("sent", "Hai", "A", ANN, BOB));
    office.sharedAddresses = Addresses.shared(List.of(ANN, "Ann@example.com; " + BOB));

    assertThat(office.run(List.of(A, letter("Hai", "A", ANN, BOB))))
        .containsOnly(SendResult.SENT_BEFORE);
    office.sharedAddresses = Set.of();
    assertThat(office.run(A)).isEqualTo(SendResult.SENT_BEFORE);
  }

  /** The lines that the first release wrote for a letter with this outcome. */
  private static String firstFormat(String outcome, String farm, String forecast, String... to) {
    String line =
        "2026-03-01T08:00:00Z\t%s\t"
            + Office.key(farm, forecast, List.of(to))
            + "\t"
            + String.join(",", to)
            + "\n";
    return line.formatted("sending") + (outcome.equals("sending") ? "" : line.formatted(outcome));
  }
}
