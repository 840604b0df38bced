package org.fieldready.distribute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fieldready.layout.Phrases;
import org.fieldready.support.AtomicFile;
import org.fieldready.support.Csv;

/** The table of each farm's file, address and status, and how its season stands. */
final class Index {
  private static final List<String> HEADER =
      List.of("farm", "file", "address", "status", "as of", "hectares left", "money at risk");

  /** An index that an earlier version wrote has only so many columns. */
  private static final int FIRST_COLUMNS = 4;

  private static final String LOST = "not known: the earlier index could not be read";

  private Index() {}

  /** Writes the farms in the plan's order: from their delivery, or else as they stood. */
  static void update(Path file, List<Farm> farms, List<Delivery> deliveries) throws IOException {
    Map<String, Farm> byName = farms.stream().collect(toMap(Farm::name, farm -> farm));
    List<List<String>> fresh =
        deliveries.stream()
            .map(each -> row(each, requireNonNull(byName.get(each.farm()))))
            .toList();
    AtomicFile.write(
        file,
        text(deliveries.size() == farms.size() ? fresh : merged(file, farms, fresh))
            .getBytes(UTF_8));
  }

  /** Money is to two figures, as everywhere. A farm with a problem has no figures. */
  private static List<String> row(Delivery delivery, Farm farm) {
    List<OperationForecast> work = farm.operations();
    boolean hasFigures = farm.problems().isEmpty();
    double left =
        work.stream()
            .flatMap(each -> each.pace().stream())
            .mapToDouble(OperationForecast.Pace::left)
            .sum();
    return List.of(
        delivery.farm(),
        delivery.file(),
        delivery.address(),
        delivery.status(),
        farm.fortnight().map(fortnight -> fortnight.firstDay().toString()).orElse(""),
        hasFigures && work.stream().allMatch(each -> each.pace().isPresent())
            ? String.valueOf(Math.round(left))
            : "",
        hasFigures ? String.valueOf(Math.round(Phrases.about(farm.moneyLost()))) : "");
  }

  private static List<List<String>> merged(Path file, List<Farm> farms, List<List<String>> fresh)
      throws IOException {
    List<List<String>> unknown =
        asStored(farms.stream().map(farm -> List.of(farm.name(), "", farm.email(), LOST)).toList());
    Map<String, List<String>> byFarm =
        Stream.concat(earlier(file).orElse(unknown).stream(), asStored(fresh).stream())
            .collect(toMap(row -> row.get(0), row -> row, (older, newer) -> newer));
    return unknown.stream().flatMap(row -> Stream.ofNullable(byFarm.get(row.get(0)))).toList();
  }

  /** Empty if the file is no longer an index in UTF-8. */
  private static Optional<List<List<String>>> earlier(Path file) throws IOException {
    try {
      return Files.exists(file) ? rows(Files.readString(file)) : Optional.of(List.of());
    } catch (CharacterCodingException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** {@link Csv} guards a name that looks like a formula, so names are compared as stored. */
  private static List<List<String>> asStored(List<List<String>> rows) throws IOException {
    return rows(text(rows)).orElseThrow();
  }

  private static Optional<List<List<String>>> rows(String stored) throws IOException {
    String text = stored.replaceFirst("^\uFEFF", "");
    // Excel saves it with semicolons in Ukraine.
    char delimiter = text.startsWith(HEADER.get(0) + ";") ? ';' : ',';
    try (CSVParser parser =
        CSVParser.parse(
            text, CSVFormat.EXCEL.builder().setDelimiter(delimiter).setLenientEof(false).get())) {
      List<List<String>> rows = new ArrayList<>(parser.stream().map(CSVRecord::toList).toList());
      return !rows.isEmpty() && isHeader(rows.remove(0)) ? Optional.of(rows) : Optional.empty();
    }
  }

  private static boolean isHeader(List<String> row) {
    return row.equals(HEADER) || row.equals(HEADER.subList(0, FIRST_COLUMNS));
  }

  private static String text(List<List<String>> rows) throws IOException {
    StringWriter text = new StringWriter();
    try (Csv csv = new Csv(text, HEADER)) {
      for (List<String> row : rows) {
        csv.row(
            Stream.concat(row.stream(), Stream.generate(() -> ""))
                .limit(Math.max(row.size(), HEADER.size()))
                .toList());
      }
    }
    return text.toString();
  }
}
