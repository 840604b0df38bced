package org.fieldready.records;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldready.records.mapping.Mapping;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.Entry;
import org.fieldready.records.schema.Field;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.SourceTables;
import org.fieldready.records.table.FieldRules;
import org.fieldready.records.table.Labels;
import org.fieldready.records.weather.DefaultClimate;
import org.fieldready.template.Template;
import org.fieldready.template.generator.Templates;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What must hold of mappings for every clean file: the examples, the shapes and weather records.
 */
@Tag("slow")
class MappingTest {
  private static final Pattern HEADLINE =
      Pattern.compile("(.*?): (?:the (.+) table|a (log) of .*), \\d+ rows? used.*");
  private static final Pattern COLUMN =
      Pattern.compile("([A-Z]) \"([^\"]*)\"(?: in ([^→\"]+))? → ([^;(]*[^;( ])");
  private static final Pattern UNKNOWN = Pattern.compile("(?m)^ *(.+) = \\?$");

  @TempDir Path folder;

  /** Files by their names, and the tables of the template that they are for. */
  record Case(List<RecordType> types, Map<String, String> files) {}

  /** What the account says of a file: its table, and each key's column and unit. */
  record Understood(String file, String table, Map<String, MatchResult> columns) {
    String letter(String key) {
      return columns.containsKey(key) ? "column " + columns.get(key).group(1) : "none";
    }

    /** The lines of a mapping for these keys. */
    String lines(Collection<String> keys) {
      return keys.stream()
          .map(
              key ->
                  key
                      + " = "
                      + letter(key)
                      + "\n"
                      + (columns.get(key).group(3) == null
                          ? ""
                          : key + " unit = " + columns.get(key).group(3) + "\n"))
          .collect(joining());
    }
  }

  static Stream<Named<Case>> examples() throws IOException {
    List<Named<Case>> cases = new ArrayList<>();
    for (Template template : Templates.all()) {
      for (String name : template.sample()) {
        String text = Files.readString(Path.of("examples", name));
        // Only the cells may tell the table, but one inspection of each vehicle looks like their
        // list.
        String file = name.endsWith("inspections.csv") ? "inspections.csv" : "x.csv";
        cases.add(Named.of(name, new Case(template.tables(), Map.of(file, text))));
      }
    }
    return cases.stream();
  }

  /** The examples, and the shapes that have no problem and no mapping. */
  static Stream<Named<Case>> cleanFiles() throws IOException {
    List<Named<Case>> cases = new ArrayList<>(examples().toList());
    for (String shape : ShapesTest.shapes().toList()) {
      Map<String, String> files = new TreeMap<>(Map.of("machines.csv", ShapesTest.MACHINE));
      Stream.of(shape.split("\n> ", 2)[0].split("\n--- "))
          .skip(1)
          .forEach(file -> files.put(file.split("\\s", 2)[0], file.split("\n", 2)[1]));
      if (!shape.contains("\n> problem")
          && !shape.contains("\n> needs its headers")
          && files.keySet().stream().allMatch(name -> name.endsWith(".csv"))) {
        cases.add(
            Named.of(shape.lines().findFirst().orElseThrow(), new Case(FleetTables.ALL, files)));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cleanFiles")
  void aFileReadsTheSameWithItsHeadersScrambledAndMappedByLetter(Case clean) throws IOException {
    Imported expected = read(clean.types(), clean.files());
    Map<String, String> files = new TreeMap<>(clean.files());
    StringBuilder mapping = new StringBuilder();
    for (Understood file : understood(expected)) {
      files.compute(file.file(), (name, text) -> scrambled(text, file.columns().values()));
      mapping.append(
          "[%s]\ntable = %s\n%s"
              .formatted(file.file(), file.table(), file.lines(file.columns().keySet())));
    }
    files.put("mapping.txt", mapping.toString());

    assertThat(valuesOf(read(clean.types(), files), clean.types()))
        .isEqualTo(valuesOf(expected, clean.types()));
  }

  @ParameterizedTest
  @MethodSource("cleanFiles")
  void eachDraftIsAcceptedOnceItsBlanksAreFilledIn(Case clean) throws IOException {
    Imported expected = read(clean.types(), clean.files());
    for (Understood file : understood(expected)) {
      for (String lost : file.columns().keySet()) {
        Map<String, String> files = new TreeMap<>(clean.files());
        files.compute(
            file.file(), (name, text) -> scrambled(text, List.of(file.columns().get(lost))));
        String draft = draftOf(read(clean.types(), files), file);
        if (!draft.isEmpty() && !draft.contains("table = " + file.table() + "\n")) {
          files.put("mapping.txt", "[%s]\ntable = %s".formatted(file.file(), file.table()));
          draft = draftOf(read(clean.types(), files), file);
        }
        // With no draft, the file was read without that column.
        if (!draft.isEmpty()) {
          assertThat(draft)
              .containsPattern("(?m)^  " + lost + " = |may also have:.* " + lost + "\\b");
          files.put("mapping.txt", filledIn(draft, file) + file.lines(List.of(lost)));

          assertThat(valuesOf(read(clean.types(), files), clean.types()))
              .as(draft)
              .isEqualTo(valuesOf(expected, clean.types()));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aFileWithNoKnownHeaderGetsTheDraftOfItsOwnTable(Case clean) throws IOException {
    Understood file = understood(read(clean.types(), clean.files())).get(0);
    String text = scrambled(clean.files().get(file.file()), file.columns().values());

    String draft = draftOf(read(clean.types(), Map.of(file.file(), text)), file);
    Imported mapped =
        read(clean.types(), Map.of(file.file(), text, "mapping.txt", filledIn(draft, file)));

    assertThat(draft).contains("table = " + file.table() + "\n");
    assertThat(mapped.problems()).doesNotContain("mapping.txt, line", "row 1:");
    assertThat(mapped.account())
        .contains("the " + file.table() + " table, " + (text.lines().count() - 1) + " row");
  }

  static Stream<Arguments> everyKeyOfEveryTableNamesItsOwnField() {
    return Stream.concat(
            Templates.all().stream()
                .flatMap(template -> SourceTables.of(template.tables()).stream()),
            SourceTables.WEATHER_RECORDS.stream())
        .filter(type -> !type.isSettings())
        .map(type -> Arguments.of(Named.of(type.id(), type)));
  }

  @ParameterizedTest
  @MethodSource
  void everyKeyOfEveryTableNamesItsOwnField(RecordType type) {
    for (Field field : type.fields()) {
      String key = Labels.key(type, field.id());
      Remarks remarks = new Remarks();
      Mapping mapping = Mapping.ofFlags(List.of(key + " = Qq", key + " default = 1"), remarks);

      FieldRules rules = new FieldRules(type, new Rules(List.of(mapping), "x.csv"));

      assertThat(rules.names(field, 0, "qq")).as(key).isTrue();
      assertThat(rules.defaults()).as(key).containsOnlyKeys(field);
    }
  }

  private Imported read(List<RecordType> types, Map<String, String> files) throws IOException {
    Path records = Files.createTempDirectory(folder, "records");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(records.resolve(file.getKey()), file.getValue());
    }
    return Imported.as(types, records);
  }

  private static List<Understood> understood(Imported imported) {
    List<String> lines = imported.remarks().accounts();
    List<Understood> files = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher headline = HEADLINE.matcher(lines.get(i));
      if (headline.matches()) {
        Map<String, MatchResult> columns = new LinkedHashMap<>();
        COLUMN
            .matcher(lines.get(i + 1).replaceAll(" in the unit of column \\w \"[^\"]*\"", ""))
            .results()
            .forEach(column -> columns.put(column.group(4).toLowerCase(Locale.ROOT), column));
        files.add(
            new Understood(
                Path.of(headline.group(1)).getFileName().toString(),
                headline.group(2) == null ? "log" : headline.group(2),
                columns));
      }
    }
    assertThat(files).isNotEmpty();
    // A sheet may have several tables under one header.
    return files.stream()
        .collect(toMap(Understood::file, file -> file, (first, next) -> first, LinkedHashMap::new))
        .values()
        .stream()
        .toList();
  }

  private static String scrambled(String text, Collection<MatchResult> columns) {
    String result = text;
    for (MatchResult column : columns) {
      // Of a header in several rows, the top one is scrambled.
      String changed = result;
      for (String words = column.group(2);
          changed.equals(result) && !words.isEmpty();
          words = words.replaceFirst(" ?[^ ]*$", "")) {
        changed =
            result.replaceAll(
                "(?m)(?<=^|[,;|\"])" + Pattern.quote(words) + "(?=$|[,;|\"])",
                "Qx" + column.group(1).toLowerCase(Locale.ROOT));
      }
      result = changed;
    }
    assertThat(result).isNotEqualTo(text);
    return result;
  }

  private static String filledIn(String draft, Understood file) {
    return UNKNOWN
        .matcher(draft)
        .replaceAll(line -> line.group(1) + " = " + file.letter(line.group(1)));
  }

  private static String draftOf(Imported imported, Understood file) {
    return imported.remarks().help().stream()
        .dropWhile(line -> !line.equals("  [" + file.file() + "]"))
        .takeWhile(line -> line.startsWith("  "))
        .map(line -> line + "\n")
        .collect(joining());
  }

  private static List<?> valuesOf(Imported imported, List<RecordType> types) {
    return types.stream()
        .filter(
            type ->
                !type.is(FleetTables.WEATHER) || !imported.rows(type).equals(DefaultClimate.rows()))
        .map(type -> imported.rows(type).stream().map(Entry::values).toList())
        .toList();
  }
}
