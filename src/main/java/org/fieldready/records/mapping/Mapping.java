package org.fieldready.records.mapping;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.records.schema.Remarks;

/** The lines of one mapping file, or of the flags. It notes which of them were put to use. */
public final class Mapping {
  /** A file of this name is the mapping of the records in its folder and below. */
  public static final String FILE_NAME = "mapping.txt";

  private static final Pattern SECTION = Pattern.compile("\\[(.*)]");
  private static final Pattern LINE = Pattern.compile("(?:([^=]*):)?([^=:]+)=(.*)");

  private final List<Line> lines = new ArrayList<>();
  private final Set<Line> inScope = new HashSet<>();
  private final Set<Line> used = new HashSet<>();

  private Mapping() {}

  public static Mapping ofFile(String file, String text, Remarks remarks) {
    Mapping mapping = new Mapping();
    String scope = "";
    int number = 0;
    for (String line : text.lines().map(String::strip).toList()) {
      number++;
      Matcher section = SECTION.matcher(line);
      if (section.matches()) {
        scope = section.group(1).strip();
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        mapping.add(file + ", line " + number, scope, line, remarks);
      }
    }
    return mapping;
  }

  /** Lines such as {@code dates = month first} or {@code repairs.csv: meter = SMU}. */
  public static Mapping ofFlags(List<String> flags, Remarks remarks) {
    Mapping mapping = new Mapping();
    flags.forEach(flag -> mapping.add("--map \"" + flag + "\"", "", flag, remarks));
    return mapping;
  }

  /**
   * A line that had no effect is most likely mistyped.
   *
   * @param expectsAllFiles whether each file that it names should have been among those read
   */
  public void reportUnused(boolean expectsAllFiles, Remarks remarks) {
    for (Line line : lines) {
      if (!inScope.contains(line)) {
        if (expectsAllFiles) {
          remarks.warning(
              line.place() + ": it has no effect, since no file or sheet is " + line.scope() + ".");
        }
      } else if (!used.contains(line) && (expectsAllFiles || !line.scope().isEmpty())) {
        reportUnused(line, remarks);
      }
    }
  }

  private static void reportUnused(Line line, Remarks remarks) {
    if (Setting.named(line.key()).isPresent()) {
      remarks.warning(line.place() + ": it has no effect on any table that was read.");
    } else if (line.says("?")) {
      remarks.problem(
          line.place(),
          "its ? is not filled in. Write a header there, a letter as in column C, or none.");
    } else {
      remarks.problem(
          line.place(),
          "no table has both a field \"%s\" and a column or unit \"%s\". Correct it. The other keys are %s."
              .formatted(
                  line.key(),
                  line.value(),
                  Arrays.stream(Setting.values()).map(Setting::key).collect(joining(", "))));
    }
  }

  List<Line> about(String source) {
    List<Line> found = lines.stream().filter(line -> line.covers(source)).toList();
    inScope.addAll(found);
    return found;
  }

  void markUsed(Line line) {
    used.add(line);
  }

  private void add(String place, String section, String text, Remarks remarks) {
    Matcher parts = LINE.matcher(text);
    if (!parts.matches() || parts.group(3).isBlank()) {
      remarks.problem(place, "it is not of the form key = value. Write it so, or remove it.");
      return;
    }
    Line line =
        new Line(
            place,
            parts.group(1) == null ? section : parts.group(1).strip(),
            parts.group(2).toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ").strip(),
            parts.group(3).strip().replaceAll("^\"([^\"]*)\"$", "$1"));
    Optional<Setting> broken = Setting.named(line.key()).filter(found -> !allows(found, line));
    if (broken.isPresent()) {
      remarks.problem(
          place,
          "\"%s\" is not understood. Write it as %s = %s."
              .formatted(line.value(), line.key(), broken.get().example()));
    } else {
      lines.add(line);
    }
  }

  private static boolean allows(Setting setting, Line line) {
    return setting.match(line.value()).matches()
        && (setting != Setting.ENCODING
            || (Character.isLetterOrDigit(line.value().charAt(0))
                && Charset.isSupported(line.value())));
  }
}
