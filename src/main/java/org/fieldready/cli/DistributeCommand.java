package org.fieldready.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fieldready.distribute.Delivery;
import org.fieldready.distribute.Farm;
import org.fieldready.distribute.FormKind;
import org.fieldready.distribute.Outbox;
import org.fieldready.distribute.Plan;
import org.fieldready.distribute.mail.Journal;
import org.fieldready.distribute.mail.Letter;
import org.fieldready.distribute.mail.Postman;
import org.fieldready.distribute.mail.SendResult;
import org.fieldready.distribute.mail.Server;
import org.fieldready.support.FileException;
import org.fieldready.support.Plurals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "distribute",
    description = "Calculates a fleet plan, and writes or sends each farm its own forecast sheet.",
    footer = {
      "  fieldready distribute plan.xlsx --out sheets --forms",
      "  fieldready distribute plan.xlsx --out sheets --farm Dubrava --send \\",
      "      --smtp-host mail.example.com --smtp-user office@example.com",
      "",
      "Exit code: 0 if every farm was served; 1 if the plan, a farm or a message has a",
      "problem; 2 if the call was wrong."
    })
@SuppressWarnings("NullAway.Init") // Picocli sets what is required.
final class DistributeCommand extends Subcommand {
  @Parameters(paramLabel = "PLAN", description = "The fleet plan, in any edition with formulas.")
  private Path source;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the sheets, drafts, index and mail journal.")
  private Path folder;

  @Option(names = "--farm", paramLabel = "NAME", description = "Only this farm; may be repeated.")
  private List<String> picked = new ArrayList<>();

  @Option(names = "--forms", description = "Also write each farm a form for the new season.")
  private boolean forms;

  @Option(
      names = "--progress",
      description = "Also write each farm a short form for this week's progress.")
  private boolean progressForms;

  @Option(names = "--send", description = "Send the messages that have not been sent yet.")
  private boolean send;

  @Option(names = "--resend", description = "With --send, also repeat those whose fate is unknown.")
  private boolean resend;

  @Mixin private MailOptions mail = new MailOptions();

  @Override
  public Integer call() throws IOException {
    requireExisting(source);
    if (resend && !send) {
      throw wrongCall("--resend goes with --send.");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw wrongCall(folder + " is a file. Give --out a folder.");
    }
    Optional<String> sender = mail.sender(this);
    Server server = send ? mail.server(this) : null;
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    Plan plan;
    try {
      plan = Plan.read(source, today);
    } catch (FileException e) {
      err().println(oneLine(source + ": " + e.getMessage()));
      return Main.INCOMPLETE;
    }
    plan.shortcomings().ifPresent(text -> adviseUpgrade(plan.format(), text));
    if (progressForms && plan.format() < 3) {
      err().println(oneLine(source + ": it has no columns for progress. Upgrade it first."));
      return Main.INCOMPLETE;
    }
    List<Farm> farms = farms(plan);
    Outbox outbox = new Outbox(folder, plan, today, formKinds(), sender);
    List<Delivery> deliveries = write(farms, outbox);
    Path index = outbox.writeIndex(deliveries);
    if (server != null) {
      try (Journal journal = outbox.openJournal()) {
        send(deliveries, server, journal);
      } finally {
        outbox.writeIndex(deliveries);
      }
    }
    return report(plan, deliveries, index);
  }

  private Set<FormKind> formKinds() {
    return Stream.of(FormKind.values())
        .filter(kind -> kind == FormKind.SEASON ? forms : progressForms)
        .collect(toCollection(() -> EnumSet.noneOf(FormKind.class)));
  }

  private void adviseUpgrade(int format, String shortcomings) {
    String notice =
        "%1$s is in format %2$s: %3$s. To upgrade it: fieldready template fleet-plan --from %1$s -o NEW.xlsx"
            .formatted(source, format, shortcomings);
    out().println(oneLine(notice));
  }

  private List<Farm> farms(Plan plan) {
    return picked.isEmpty()
        ? plan.farms()
        : picked.stream()
            .map(name -> plan.find(name).orElseThrow(() -> noSuchFarm(name, plan)))
            .distinct()
            .toList();
  }

  private ParameterException noSuchFarm(String name, Plan plan) {
    String known = plan.farms().stream().map(Farm::name).collect(joining("; "));
    return wrongCall(oneLine("the plan has no farm " + name + ". Its farms are: " + known + "."));
  }

  private List<Delivery> write(List<Farm> farms, Outbox outbox) {
    try (Progress progress = new Progress("Writing", farms.size(), err())) {
      return farms.parallelStream()
          .map(
              farm -> {
                Delivery delivery = outbox.put(farm);
                progress.step();
                return delivery;
              })
          .collect(toCollection(ArrayList::new));
    }
  }

  private void send(List<Delivery> deliveries, Server server, Journal journal) throws IOException {
    Map<SendResult.Kind, Integer> counts = new EnumMap<>(SendResult.Kind.class);
    try (Progress progress = new Progress("Sending", deliveries.size(), err());
        Postman postman =
            new Postman(
                server, journal, new Countdown(progress, err(), TimeUnit.NANOSECONDS::sleep))) {
      for (int i = 0; i < deliveries.size(); i++) {
        Optional<Letter> letter = deliveries.get(i).letter();
        if (letter.isPresent()) {
          SendResult result = postman.send(letter.get(), resend);
          counts.merge(result.kind(), 1, Integer::sum);
          deliveries.set(i, deliveries.get(i).after(result));
        }
        progress.step();
      }
    }
    out()
        .println(
            counts.entrySet().stream()
                .map(
                    count ->
                        count.getValue()
                            + " "
                            + count.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(
                    joining(
                        ", ",
                        "Mail: ",
                        counts.isEmpty() ? "no farm has a sheet and an address." : ".")));
  }

  private int report(Plan plan, List<Delivery> deliveries, Path index) {
    List<String> problems = new ArrayList<>();
    plan.strays()
        .forEach(stray -> problems.add(source + ", " + stray + " The row counts for no farm."));
    deliveries.stream()
        .filter(Delivery::needsAttention)
        .forEach(delivery -> problems.add(delivery.farm() + ": " + delivery.status()));
    if (deliveries.isEmpty()) {
      problems.add(source + ": it lists no farm. Fill in its sheet of farms.");
    }
    problems.forEach(problem -> err().println(oneLine(problem)));
    out()
        .println(
            oneLine(
                "Wrote sheets for "
                    + deliveries.stream().filter(delivery -> !delivery.file().isEmpty()).count()
                    + " of "
                    + Plurals.counted(deliveries.size(), "farm")
                    + "; see "
                    + index
                    + "."));
    return problems.isEmpty() ? Main.DONE : Main.INCOMPLETE;
  }
}
