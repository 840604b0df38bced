package org.fieldready.records;

import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fieldready.records.schema.NumberSpans;
import org.fieldready.records.schema.Remarks;
import org.fieldready.support.FileFinder;

/** Finds the records in a folder, and names the files that it passes over. */
final class Folder {
  private static final Set<String> TABLES = Set.of("csv", "tsv", "tab", "fods", "dly");
  private static final Set<String> TABLES_OR_ANYTHING =
      Set.of("txt", "htm", "html", "xml", "gz", "zip");

  private Folder() {}

  static List<Path> recordsIn(Path folder, Remarks remarks) throws IOException {
    Set<String> known =
        Stream.of(TABLES, TABLES_OR_ANYTHING, FileFinder.WORKBOOKS)
            .flatMap(Set::stream)
            .collect(toSet());
    Set<Path> folders = new HashSet<>(Set.of(folder));
    List<Path> files = FileFinder.under(folder, known, inner -> !folders.add(inner));
    List<String> others = new ArrayList<>();
    for (Path each : folders) {
      File[] children = each.toFile().listFiles(File::isFile);
      Stream.of(children == null ? new File[0] : children)
          .map(child -> each.resolve(child.getName()))
          .filter(
              child -> !FileFinder.isLitter(child) && !known.contains(FileFinder.extension(child)))
          .forEach(child -> others.add(folder.relativize(child).toString()));
    }
    if (!others.isEmpty()) {
      remarks.warning(
          "%s: these files were not read: %s. If one holds records, save it as .csv or .xlsx."
              .formatted(folder, NumberSpans.listed(others.stream().sorted().toList())));
    } else if (files.isEmpty()) {
      remarks.warning(folder + ": the folder holds no file.");
    }
    return files;
  }

  /** Whether a file may lie in a folder of records without being one, as a note does. */
  static boolean mayBeNoRecords(Path file) {
    return TABLES_OR_ANYTHING.contains(FileFinder.extension(file));
  }
}
