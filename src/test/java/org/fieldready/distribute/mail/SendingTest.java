package org.fieldready.distribute.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends the sample plan's three letters to GreenMail on loopback. */
class SendingTest {
  private static final String SECRET = "not-a-real-password";
  private static final String LOOPBACK = "127.0.0.1";
  private static final Path PLAN = Path.of("templates/en/fleet-plan_excel-365.xlsx");

  private static SSLContext usual;
  private static SSLContext own;

  @TempDir Path folder;
  private GreenMail server;
  private Relay relay;

  /** The certificate names the loopback address, and not localhost. */
  @BeforeAll
  static void makeCertificate(@TempDir Path keys) throws Exception {
    Path file = keys.resolve("keys.p12");
    Shell.ok(
        Shell.command(
            Path.of(System.getProperty("java.home"), "bin", "keytool"),
            "-genkeypair",
            "-keyalg",
            "RSA",
            "-dname",
            "CN=test",
            "-ext",
            "san=ip:" + LOOPBACK,
            "-keystore",
            file,
            "-storepass",
            SECRET));
    System.setProperty("greenmail.tls.keystore.file", file.toString());
    System.setProperty("greenmail.tls.keystore.password", SECRET);
    KeyStore store = KeyStore.getInstance(file.toFile(), SECRET.toCharArray());
    KeyManagerFactory identity = KeyManagerFactory.getInstance("PKIX");
    identity.init(store, SECRET.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    usual = SSLContext.getDefault();
    own = SSLContext.getInstance("TLS");
    own.init(identity.getKeyManagers(), trust.getTrustManagers(), null);
  }

  @BeforeEach
  void start() throws IOException {
    SSLContext.setDefault(own);
    server =
        new GreenMail(
            new ServerSetup[] {
              new ServerSetup(0, LOOPBACK, "smtp"), new ServerSetup(0, LOOPBACK, "smtps")
            });
    server.start();
    server.setUser("office@example.com", SECRET);
    relay = new Relay(server.getSmtp().getPort(), own);
  }

  @AfterEach
  void stop() throws IOException {
    SSLContext.setDefault(usual);
    relay.close();
    server.stop();
  }

  @Test
  void sendsOverImplicitTlsOnceOnly() throws Exception {
    assertThat(
            send(PLAN, "--smtp-port", server.getSmtps().getPort(), "--tls", "implicit", "--forms")
                .out())
        .contains("Mail: 3 sent.");
    assertThat(send(PLAN, "--forms").out()).contains("Mail: 3 sent before.");

    MimeMessage letter =
        Stream.of(server.getReceivedMessages())
            .filter(each -> GreenMailUtil.getHeaders(each).contains("To: zelenyi"))
            .findFirst()
            .orElseThrow();
    Multipart parts = (Multipart) letter.getContent();
    assertThat(server.getReceivedMessages()).hasSize(3);
    assertThat(letter.getSubject()).isEqualTo("Прогноз готовності машин – Zelenyi Hai");
    assertThat(parts.getBodyPart(1).getInputStream().readAllBytes())
        .isEqualTo(Files.readAllBytes(out().resolve("Zelenyi Hai_forecast.xlsx")));
    assertThat(parts.getBodyPart(2).getFileName()).isEqualTo("Zelenyi Hai_form.xlsx");
    assertThat(journal()).content().doesNotContain(SECRET);
  }

  @Test
  @Tag("slow")
  void startsTlsBeforeThePasswordAndSendsAgainOnlyWhatChanged() throws IOException {
    assertThat(send(PLAN).exitCode()).isZero();
    assertThat(relay.heard.get(1)).isEqualTo("STARTTLS");
    Filled changed =
        Filled.of(folder, "fleet-plan", "--for", "any")
            .type(book -> book.sheet("Operations").put("F10", 400));

    assertThat(send(changed.file()).out()).contains("1 sent, 2 sent before");
    assertThat(send(PLAN).out()).contains("1 sent, 2 sent before");
  }

  @Test
  void refusesAServerWithoutTlsUnlessToldTo() {
    assertThat(send(PLAN, "--smtp-port", server.getSmtp().getPort()).err())
        .contains("no trusted TLS");
    assertThat(server.getReceivedMessages()).isEmpty();

    assertThat(send(PLAN, "--smtp-port", server.getSmtp().getPort(), "--tls", "off").out())
        .contains("3 sent.");
  }

  @Test
  void refusesACertificateForAnotherHostOrFromAnUnknownIssuer() {
    assertThat(send(PLAN, "--smtp-host", "localhost").err()).contains("no trusted TLS");
    SSLContext.setDefault(usual);
    assertThat(send(PLAN).err()).contains("no trusted TLS");

    assertThat(relay.heard).noneMatch(line -> line.startsWith("AUTH"));
    assertThat(server.getReceivedMessages()).isEmpty();
  }

  @Test
  void aWrongPasswordIsTriedOnce() {
    server.getUserManager().getUser("office@example.com").setPassword("another");

    assertThat(send(PLAN).err()).contains("Check the user and the password").doesNotContain(SECRET);
    assertThat(relay.heard).filteredOn(line -> line.startsWith("AUTH")).hasSize(1);
  }

  @Test
  void aRefusedRecipientStopsNobodyElse() {
    relay.script = line -> line.contains("<zelenyi") ? "550 no such user" : null;

    Cli run = send(PLAN);

    assertThat(run.exitCode()).isOne();
    assertThat(run.err()).contains("Zelenyi Hai: not sent to zelenyi-hai@", "550 no such user");
    assertThat(server.getReceivedMessages()).hasSize(2);
    assertThat(out().resolve("index.csv"))
        .content(UTF_8)
        .contains("zelenyi-hai@example.com,\"not sent", "dubrava@example.com,sent");
  }

  @Test
  void aMessageThatWasNeverConfirmedIsSentAgainOnlyOnRequest() {
    AtomicInteger ends = new AtomicInteger();
    relay.script = line -> line.equals(".") && ends.incrementAndGet() == 2 ? Relay.HANG_UP : null;

    assertThat(send(PLAN).err()).contains("Stepova Nyva: perhaps sent", "--resend");
    assertThat(send(PLAN).out()).contains("2 sent before, 1 unknown");
    assertThat(server.getReceivedMessages()).hasSize(3);
    assertThat(send(PLAN, "--resend").out()).contains("1 sent, 2 sent before");
  }

  @Tag("slow")
  @Test
  void afterAKilledRunOnlyWhatIsLeftIsSent() throws Exception {
    CompletableFuture<Process> running = new CompletableFuture<>();
    AtomicInteger ends = new AtomicInteger();
    relay.script =
        line -> {
          if (line.equals(".") && ends.incrementAndGet() == 2) {
            running.join().destroyForcibly().onExit().join();
            return Relay.HANG_UP;
          }
          return null;
        };
    running.complete(
        Cli.process(
                List.of(),
                "distribute",
                PLAN,
                "--out",
                out(),
                "--send",
                "--smtp-host",
                LOOPBACK,
                "--smtp-port",
                relay.port(),
                "--tls",
                "off",
                "--sender",
                "office@example.com")
            .start());
    assertThat(running.join().waitFor(2, TimeUnit.MINUTES)).isTrue();
    Files.writeString(journal(), "2027-01-01T00:00:00Z\tsen", StandardOpenOption.APPEND);

    assertThat(send(PLAN).out()).contains("1 sent, 1 sent before, 1 unknown");
    assertThat(server.getReceivedMessages()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"FieldReady mail journal, format 4|a later FieldReady", "shopping list|is damaged"})
  void aJournalThatCannotBeReadStopsAllSending(String content, String message) throws IOException {
    Files.createDirectories(out());
    Files.writeString(journal(), content + "\n");

    assertThat(send(PLAN).err()).contains(message);
    assertThat(relay.heard).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "format-1, format-1/fleet-plan.xlsx, 3",
    "format-2, format-1/fleet-plan.xlsx, 3",
    "format-3, format-3/fleet-plan_excel.xlsx, 4"
  })
  void aStoredJournalStillCounts(String format, String plan, int farms) throws IOException {
    Files.createDirectories(out());
    Files.copy(Path.of("src/test/resources", format, "mail-journal.txt"), journal());

    assertThat(send(Path.of("src/test/resources", plan)).out()).contains(farms + " sent before");
    assertThat(relay.heard).isEmpty();
  }

  @Test
  void thereIsNoDefaultServer() {
    Cli run = Cli.run("distribute", PLAN, "--out", out(), "--send", "--smtp-host", " ");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--send needs a server");
    assertThat(out()).doesNotExist();
  }

  private Cli send(Path plan, Object... options) {
    return Cli.withEnvironment(
        Map.of(
            "FIELDREADY_SMTP_HOST",
            LOOPBACK,
            "FIELDREADY_SMTP_PORT",
            String.valueOf(relay.port()),
            "FIELDREADY_SMTP_USER",
            "office@example.com",
            "FIELDREADY_SMTP_PASSWORD",
            SECRET),
        Stream.concat(Stream.of("distribute", plan, "--out", out(), "--send"), Stream.of(options))
            .toArray());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Path journal() {
    return out().resolve("mail-journal.txt");
  }
}
