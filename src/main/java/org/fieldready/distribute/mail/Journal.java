package org.fieldready.distribute.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fieldready.support.FileException;
import org.fieldready.support.FileLocks;

/** What has been sent to whom. Each line is on the disk before the next step is taken. */
public final class Journal implements Closeable {
  private static final String HEADING = "FieldReady mail journal, format ";
  private static final int FORMAT = 3;
  private static final Set<String> EARLIER_HEADINGS = Set.of(HEADING + 1, HEADING + 2);

  /** A letter that is still {@code SENDING} in a later run may or may not have gone. */
  enum State {
    SENDING,
    SENT,
    UNSENT
  }

  private final Path file;
  private final FileChannel channel;
  private final Histories histories;

  private Journal(Path file, FileChannel channel, Set<String> sharedAddresses) {
    this.file = file;
    this.channel = channel;
    this.histories = new Histories(sharedAddresses);
  }

  /**
   * Opens or starts a journal, and keeps other runs from it.
   *
   * @param sharedAddresses those of more than one farm, from {@link Addresses#shared}
   */
  public static Journal open(Path file, Set<String> sharedAddresses) throws IOException {
    Journal journal =
        new Journal(
            file,
            FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE),
            sharedAddresses);
    try {
      journal.lock();
      journal.read();
      return journal;
    } catch (IOException e) {
      journal.close();
      throw e;
    }
  }

  /**
   * Whether this letter is the last of its farm's that went to the address. A line of format 1 that
   * says so is written anew, with the farm.
   */
  State state(Letter letter, String address) throws IOException {
    Letter.Identity identity = letter.identity();
    Optional<JournalEntry> last = histories.last(JournalEntry.spelt(identity.farm()), address);
    if (last.isPresent()) {
      return last.get().digest().equals(identity.content()) ? last.get().state() : State.UNSENT;
    }
    Optional<JournalEntry> old = histories.inFirstFormat(identity, address);
    if (old.isPresent()) {
      record(old.get().time(), identity, List.of(address), old.get().state());
    }
    return old.map(JournalEntry::state).orElse(State.UNSENT);
  }

  void record(Letter letter, List<String> addresses, State state) throws IOException {
    record(
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        letter.identity(),
        addresses,
        state);
  }

  private void record(String time, Letter.Identity letter, List<String> addresses, State state)
      throws IOException {
    JournalEntry entry =
        new JournalEntry(
            time,
            state,
            letter.content(),
            List.copyOf(addresses),
            Optional.of(JournalEntry.spelt(letter.farm())));
    append(entry.line());
    histories.add(entry);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void lock() throws IOException {
    if (!FileLocks.tryLock(channel)) {
      throw new FileException("another run is sending with " + file, "Wait until it ends.");
    }
  }

  private void read() throws IOException {
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    // A crash may have torn the last line. The step that it announced was then not taken.
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    int whole = raw.lastIndexOf('\n') + 1;
    List<String> lines = new String(bytes, 0, whole, UTF_8).replace("\uFEFF", "").lines().toList();
    boolean isOld = !lines.isEmpty() && EARLIER_HEADINGS.contains(lines.get(0));
    if (!lines.isEmpty() && !isOld && !lines.get(0).equals(HEADING + FORMAT)) {
      throw lines.get(0).startsWith(HEADING)
          ? new FileException(file + " was written by a later FieldReady", "Update FieldReady.")
          : damaged(1);
    }
    for (int i = 1; i < lines.size(); i++) {
      Optional<JournalEntry> entry = JournalEntry.parse(lines.get(i));
      if (entry.isPresent()) {
        histories.add(entry.get());
      } else if (!lines.get(i).isBlank()) {
        throw damaged(i + 1);
      }
    }
    channel.truncate(whole);
    if (lines.isEmpty()) {
      append(HEADING + FORMAT);
    } else if (isOld) {
      // The old lines stay valid, so one byte changes and no crash can tear it.
      channel.write(UTF_8.encode(String.valueOf(FORMAT)), raw.indexOf(HEADING) + HEADING.length());
      channel.force(true);
    }
  }

  private void append(String line) throws IOException {
    Channels.newOutputStream(channel).write((line + "\n").getBytes(UTF_8));
    channel.force(true);
  }

  private FileException damaged(int line) {
    return new FileException(
        "line " + line + " of " + file + " is damaged, so it is not known what was sent",
        "Mend that line, or move the file away to send everything again.");
  }
}
