package org.fieldready.distribute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fieldready.distribute.mail.Addresses;
import org.fieldready.distribute.mail.Journal;
import org.fieldready.distribute.mail.Letter;
import org.fieldready.support.AtomicFile;
import org.fieldready.support.FileException;
import org.fieldready.workbook.io.WorkbookFiles;

/** The folder that takes the farms' files, their index and the mail journal. */
public final class Outbox {
  private static final String SHEET = "_forecast.xlsx";
  private static final String PAGE = "_forecast.html";
  private static final String DRAFT = "_mail.eml";

  private final Path folder;
  private final List<Farm> farms;

  private final FileNames names;
  private final LocalDate today;
  private final Set<FormKind> forms;
  private final Optional<String> sender;

  public Outbox(
      Path folder, Plan plan, LocalDate today, Set<FormKind> forms, Optional<String> sender)
      throws IOException {
    this.folder = Files.createDirectories(folder);
    this.farms = plan.farms();

    this.names = new FileNames(plan.farms());
    this.today = today;
    this.forms = forms;
    this.sender = sender;
    AtomicFile.sweep(folder);
  }

  /** Writes a farm's files. A failure is a status like any other. */
  public Delivery put(Farm farm) {
    String name = names.of(farm);
    try {
      // What an earlier run left must not pass for the current forecast.
      Files.deleteIfExists(folder.resolve(name + DRAFT));
      Files.deleteIfExists(folder.resolve(name + PAGE));
      if (!farm.problems().isEmpty()) {
        Files.deleteIfExists(folder.resolve(name + SHEET));
        return Delivery.refused(farm, String.join(" ", farm.problems()));
      }
      return write(farm, name);
    } catch (IOException e) {
      return Delivery.refused(farm, FileException.explain(e).toString());
    }
  }

  public Journal openJournal() throws IOException {
    return Journal.open(
        folder.resolve("mail-journal.txt"),
        Addresses.shared(farms.stream().map(Farm::email).toList()));
  }

  /** Farms that have no delivery keep what the index said of them. */
  public Path writeIndex(List<Delivery> deliveries) throws IOException {
    Path index = folder.resolve("index.csv");
    Index.update(index, farms, deliveries);
    return index;
  }

  private Delivery write(Farm farm, String name) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(name + SHEET, ForecastSheet.of(farm, today));
    for (FormKind kind : forms) {
      String file = name + kind.fileEnding;
      files.put(file, unlessFilledIn(kind.blankFor(farm), folder.resolve(file)));
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      AtomicFile.write(folder.resolve(file.getKey()), file.getValue());
    }
    List<String> addresses = Addresses.list(farm.email());
    Letter letter = FarmLetter.to(farm, addresses, files, forms, today);
    if (letter.html().isPresent()) {
      AtomicFile.write(folder.resolve(name + PAGE), letter.html().get().getBytes(UTF_8));
    }
    Optional<Letter> mail = Optional.of(letter).filter(unused -> !addresses.isEmpty());
    boolean isMistyped = mail.isEmpty() && !farm.email().isEmpty();
    String status = "written; no address";
    if (mail.isPresent()) {
      AtomicFile.write(folder.resolve(name + DRAFT), letter.draft(sender));
      status = "written, with a draft";
    } else if (isMistyped) {
      status =
          "written, but \"%s\" is not an email address. Correct it in the plan."
              .formatted(farm.email());
    }
    return new Delivery(farm.name(), name + SHEET, farm.email(), mail, status, isMistyped);
  }

  private static byte[] unlessFilledIn(byte[] form, Path file) throws IOException {
    if (Files.exists(file)
        && !Arrays.equals(form, WorkbookFiles.bytesOf(file))
        && !InputForm.isUntouched(file)) {
      throw new FileException(
          file + " has been filled in, and would be lost",
          "Move it to the returned forms, or give another --out.");
    }
    return form;
  }
}
