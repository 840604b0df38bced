package org.fieldready.distribute.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fieldready.distribute.mail.Office.letter;
import static org.fieldready.distribute.mail.Office.letters;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.fieldready.distribute.mail.SendResult.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is tried again, after how long, and what ends the run. */
class RefusalsTest extends InOffice {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @Test
  void aDeadAddressIsNamedAndOnlyItsCorrectionGetsTheLetterAgain() throws Exception {
    office.relay.script = line -> line.contains("<bbo@") ? "550 5.1.1 No such user" : null;
    Letter mistyped = letter("Nyva", "A", "bbo@example.com", ANN);

    SendResult first = office.run(mistyped);
    SendResult second = office.run(mistyped);
    SendResult corrected = office.run(letter("Nyva", "A", BOB, ANN));

    assertThat(first)
        .isEqualTo(
            new SendResult(
                Kind.PARTLY_SENT,
                "sent to ann@example.com; not sent to bbo@example.com: the server answered \"550"
                    + " 5.1.1 No such user\". Correct the address in the plan."));
    assertThat(first.hasGone()).isFalse();
    assertThat(second.status()).startsWith("sent before to ann@example.com; not sent to bbo@");
    assertThat(corrected)
        .isEqualTo(
            new SendResult(Kind.SENT, "sent to bob@example.com; sent before to ann@example.com"));
    assertThat(office.forecastsAt(ANN)).containsExactly("A");
    assertThat(office.forecastsAt(BOB)).containsExactly("A");
    assertThat(office.waits).isEmpty();
  }

  @Test
  void anAddressThatIsPutOffIsTriedAgainAlone() throws Exception {
    office.relay.script =
        line ->
            line.contains("<bob@") && office.now().compareTo(MINUTE) < 0 ? "450 4.2.0 Later" : null;

    assertThat(office.run(letter("Nyva", "A", ANN, BOB))).isEqualTo(SendResult.SENT);
    assertThat(office.forecastsAt(ANN)).containsExactly("A");
    assertThat(office.forecastsAt(BOB)).containsExactly("A");
  }

  @Test
  void anUnconfirmedLetterIsInDoubtOnlyForTheAddressesThatWereTaken() throws Exception {
    office.relay.script =
        line -> line.contains("<bob@") ? "550 No" : line.equals(".") ? Relay.HANG_UP : null;
    Letter letter = letter("Nyva", "A", ANN, BOB);

    assertThat(office.run(letter).status()).contains("perhaps sent to ann@", "not sent to bob@");
    office.relay.script = line -> null;

    assertThat(office.run(letter).status()).startsWith("sent to bob@example.com; perhaps sent to");
    assertThat(office.forecastsAt(ANN)).containsExactly("A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".|451",
        ".|'451 '",
        ".|'452-Busy\r\n452'",
        ".|451" + Relay.THEN_HANG_UP,
        ".|421 4.4.2 Closing",
        "DATA|451",
        "RCPT|421",
        "RCPT|" + Relay.HANG_UP,
        "MAIL|451",
        "EHLO|421 Busy"
      })
  void aLetterThatIsPutOffGoesOnce(String command, String reply) throws Exception {
    AtomicInteger times = new AtomicInteger();
    office.relay.script =
        line -> line.startsWith(command) && times.incrementAndGet() == 1 ? reply : null;

    assertThat(office.run(letter("Nyva", "A", ANN))).isEqualTo(SendResult.SENT);
    assertThat(office.forecastsAt(ANN)).containsExactly("A");
    assertThat(office.waits).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"451", "554", "554" + Relay.THEN_HANG_UP})
  void aBareRefusalAtTheEndLeavesNoDoubt(String reply) throws IOException {
    office.relay.script = line -> line.equals(".") ? reply : null;
    assertThat(office.run(letter("Nyva", "A", ANN)).kind()).isEqualTo(Kind.NOT_SENT);

    office.relay.script = line -> null;
    assertThat(office.run(letter("Nyva", "A", ANN))).isEqualTo(SendResult.SENT);
  }

  @ParameterizedTest
  @CsvSource({"250, SENT", "251 Will forward, SENT", "354 What, UNKNOWN", "nonsense, UNKNOWN"})
  void onlyTheFirstDigitSaysWhetherAMessageWasTaken(String reply, Kind kind) throws IOException {
    office.relay.script = line -> line.equals(".") ? reply : null;

    assertThat(office.run(letters(2))).extracting(SendResult::kind).containsExactly(kind, kind);
  }

  @Test
  void theWaitsOutlastALimitOfThirtyAMinute() throws IOException {
    limitToThirtyAMinute();

    assertThat(office.run(letters(45))).containsOnly(SendResult.SENT);
    assertThat(office.server.getReceivedMessages()).hasSize(45);
    assertThat(office.now()).isBetween(MINUTE, MINUTE.multipliedBy(2));
  }

  @Test
  void aRateKeepsUnderTheLimitAndCostsNothingForWhatWasSentBefore() throws IOException {
    limitToThirtyAMinute();
    office.gap = Duration.ofSeconds(2);

    assertThat(office.run(letters(35))).containsOnly(SendResult.SENT);
    assertThat(office.run(letters(35))).containsOnly(SendResult.SENT_BEFORE);
    assertThat(office.heard("MAIL")).isEqualTo(35);
    assertThat(office.waits).hasSize(34).containsOnly(office.gap);
  }

  @Test
  void aServerThatStaysBusyIsWaitedForOnlyOnce() throws IOException {
    office.relay.script = line -> line.startsWith("MAIL") ? "421 4.4.2 Rate exceeded" : null;

    assertThat(office.run(letters(5)))
        .allSatisfy(result -> assertThat(result.status()).contains("not sent", "--smtp-rate"));
    assertThat(office.heard("MAIL")).isEqualTo(7);
    assertThat(office.now()).isEqualTo(Duration.ofSeconds(485));
  }

  @Test
  void fullMailboxesNeitherStopNorHoldUpTheRest() throws Exception {
    office.relay.script = line -> line.contains("<farm") ? "452 4.2.2 Mailbox full" : null;
    List<Letter> letters = new ArrayList<>(letters(8));
    letters.add(letter("Nyva", "A", ANN));

    office.run(letters);

    assertThat(office.forecastsAt(ANN)).containsExactly("A");
    assertThat(office.now()).isEqualTo(Duration.ofSeconds(3 * 65));
    assertThat(office.heard("EHLO")).isOne();
  }

  @Test
  void aServerThatNeverAnswersIsGivenUpSoon() throws IOException {
    office.relay.script = line -> Relay.HANG_UP;

    assertThat(office.run(letters(3)))
        .allSatisfy(result -> assertThat(result.status()).contains("the connection failed"));
    assertThat(office.now()).isEqualTo(Duration.ofSeconds(5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MAIL|550 5.4.5 Daily user sending limit exceeded|tomorrow",
        "RCPT|550 5.4.5 Daily user sending limit exceeded|tomorrow",
        "DATA|'550-5.4.5 Daily user sending\r\n550 5.4.5 limit exceeded'|tomorrow",
        ".|550 5.4.5" + Relay.THEN_HANG_UP + "|tomorrow",
        ".|554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException|tomorrow",
        ".|554 5.2.252 SendAsDenied; a@example.com not allowed to send as b@example.com|--sender",
        ".|554 5.2.0 STOREDRV.Submission.Exception:SendAsDeniedException|--sender",
        "MAIL|553 5.7.1 Sender address rejected|--sender",
        "RCPT|530 5.7.0 Authentication required|--smtp-user"
      })
  void aRefusalOfTheAccountEndsTheRunAndTheNextGoesOn(String command, String reply, String remedy)
      throws IOException {
    AtomicInteger times = new AtomicInteger();
    office.relay.script =
        line -> line.startsWith(command) && times.incrementAndGet() > 1 ? reply : null;

    assertThat(office.run(letters(4)).subList(1, 4))
        .allSatisfy(result -> assertThat(result.status()).contains("not sent", remedy));
    assertThat(office.heard("EHLO")).isOne();
    assertThat(office.heard("MAIL")).isEqualTo(2);
    assertThat(office.waits).isEmpty();

    office.relay.script = line -> null;
    office.run(letters(4));
    assertThat(office.server.getReceivedMessages()).hasSize(4);
  }

  private void limitToThirtyAMinute() {
    List<Duration> taken = new ArrayList<>();
    office.relay.script =
        line -> {
          if (!line.startsWith("MAIL")) {
            return null;
          }
          taken.removeIf(time -> office.now().minus(time).compareTo(MINUTE) >= 0);
          if (taken.size() == 30) {
            return "421 4.4.2 Message submission rate for this client has exceeded the limit";
          }
          taken.add(office.now());
          return null;
        };
  }
}
