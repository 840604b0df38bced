package org.fieldready.distribute.mail;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Why a letter did not go, what to do about it, and how much else it stands in the way of. */
record SmtpFailure(Scope scope, boolean isTemporary, String reason) {
  /** What is at fault. The last two stand in the way of every letter. */
  enum Scope {
    ADDRESS,
    LETTER,
    SERVER,
    NETWORK
  }

  /** The step of the exchange that a reply belongs to. */
  enum Step {
    GREETING,
    PASSWORD,
    TOKEN,
    SENDER,
    RECIPIENT,
    CONTENT
  }

  private static final int CLOSING = 421;
  private static final int LOGIN_NEEDED = 530;
  private static final String USE_TOKEN =
      "Give an OAuth token with --smtp-token-command or FIELDREADY_SMTP_TOKEN.";

  static SmtpFailure of(Reply reply, Step step) {
    String answer = "the server answered \"" + reply.text() + "\". ";
    if (isQuota(reply)) {
      return lasting(
          answer + "The account's daily quota is used up. Run the command again tomorrow.");
    }
    if (reply.status().equals("5.7.30")) {
      return lasting(answer + "It no longer takes passwords. " + USE_TOKEN);
    }
    if (isSenderDenied(reply)) {
      return lasting(
          answer
              + "This login may not send as that address. Give --sender the login's own, or have"
              + " it granted Send As.");
    }
    Scope scope = scopeOf(reply, step);
    return reply.isTemporary()
        ? new SmtpFailure(
            scope,
            true,
            answer
                + "Run the command again later"
                + (scope == Scope.SERVER ? ", with --smtp-rate if it limits the rate." : "."))
        : new SmtpFailure(scope, false, answer + remedy(reply, step));
  }

  /** A failure that came with no refusal from the server. */
  static SmtpFailure of(MessagingException exception, Step step) {
    List<Throwable> causes =
        Stream.<Throwable>iterate(exception, Objects::nonNull, Throwable::getCause).toList();
    String detail =
        String.valueOf(causes.get(causes.size() - 1).getMessage()).strip().replaceAll("\\s+", " ");
    if (step == Step.GREETING && exception instanceof AuthenticationFailedException) {
      return lasting(
          "the server does not offer this kind of login. Give a password in place of a token, or"
              + " the other way round.");
    }
    boolean isTls =
        causes.stream()
                .anyMatch(
                    cause -> cause instanceof SSLException || cause instanceof CertificateException)
            || detail.contains("STARTTLS")
            || detail.contains("identity of server");
    if (step == Step.GREETING && isTls) {
      return lasting(
          "there is no trusted TLS connection ("
              + detail
              + "). Check --smtp-host, --smtp-port, --tls and the server's certificate.");
    }
    return new SmtpFailure(
        step == Step.RECIPIENT || step == Step.CONTENT ? Scope.LETTER : Scope.NETWORK,
        true,
        "the connection failed (" + detail + "). Check the network, --smtp-host and --smtp-port.");
  }

  /** One that no letter of this run can get past. */
  static SmtpFailure lasting(String reason) {
    return new SmtpFailure(Scope.SERVER, false, reason);
  }

  boolean stopsEveryLetter() {
    return scope == Scope.SERVER || scope == Scope.NETWORK;
  }

  /** Gmail's reply, and Microsoft 365's, whose status code says nothing. */
  private static boolean isQuota(Reply reply) {
    return reply.status().equals("5.4.5")
        || reply.text().contains("SubmissionQuotaExceededException");
  }

  /** Microsoft 365 says this only once it has the whole message, and at times under 5.2.0. */
  private static boolean isSenderDenied(Reply reply) {
    return reply.status().equals("5.2.252") || reply.text().contains("SendAsDenied");
  }

  private static Scope scopeOf(Reply reply, Step step) {
    if (reply.code() == CLOSING || reply.code() == LOGIN_NEEDED) {
      return Scope.SERVER;
    }
    return switch (step) {
      case GREETING, PASSWORD, TOKEN, SENDER -> Scope.SERVER;
      case RECIPIENT -> Scope.ADDRESS;
      case CONTENT -> Scope.LETTER;
    };
  }

  private static String remedy(Reply reply, Step step) {
    if (reply.code() == LOGIN_NEEDED) {
      return "It wants a login or TLS first. Check --smtp-user and --tls.";
    }
    if (reply.text().contains("SmtpClientAuthentication is disabled")) {
      return "Ask the mailbox's administrator to turn on Authenticated SMTP.";
    }
    return switch (step) {
      case GREETING -> "Check --smtp-host, --smtp-port and --tls.";
      case PASSWORD -> passwordRemedy(reply);
      case TOKEN ->
          "Check that the token has not expired, is this user's, and allows sending by SMTP.";
      case SENDER -> "Check that this account may send as --sender.";
      case RECIPIENT ->
          reply.status().startsWith("5.7.")
              ? "Check the address in the plan, and that this account may send to it."
              : "Correct the address in the plan.";
      case CONTENT -> "Ask the server's administrator why it refuses this message.";
    };
  }

  private static String passwordRemedy(Reply reply) {
    if (reply.text().contains("basic authentication is disabled")) {
      return "It no longer takes passwords. " + USE_TOKEN;
    }
    return reply.status().equals("5.7.9")
        ? "It wants an app password or a token. " + USE_TOKEN
        : "Check the user and the password.";
  }
}
