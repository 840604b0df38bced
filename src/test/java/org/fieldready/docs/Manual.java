package org.fieldready.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs. */
final class Manual {
  private Manual() {}

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("examples/README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** The lines of a page's code blocks in these languages, given as a regular expression. */
  static List<String> code(Path page, String languages) throws IOException {
    return matches(page, "(?sm)^```(?:" + languages + ")\n(.*?)^```").stream()
        .flatMap(block -> block.group(1).replace("\\\n", "").lines())
        .toList();
  }

  static List<MatchResult> matches(Path page, String regex) throws IOException {
    return Pattern.compile(regex).matcher(Files.readString(page)).results().toList();
  }
}
