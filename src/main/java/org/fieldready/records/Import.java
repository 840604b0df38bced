package org.fieldready.records;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fieldready.edition.Edition;
import org.fieldready.layout.Published;
import org.fieldready.records.fleet.ReturnedForm;
import org.fieldready.records.mapping.Mapping;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.schema.FleetTables;
import org.fieldready.records.schema.RecordType;
import org.fieldready.records.schema.Records;
import org.fieldready.records.schema.Remarks;
import org.fieldready.records.schema.Stamp;
import org.fieldready.records.source.MergedCells;
import org.fieldready.records.source.Packed;
import org.fieldready.records.source.SourceFile;
import org.fieldready.records.table.SourceWorkbook;
import org.fieldready.support.FileException;
import org.fieldready.support.Language;
import org.fieldready.workbook.WorkbookFile;
import org.fieldready.workbook.io.WorkbookFiles;
import org.jspecify.annotations.Nullable;

/**
 * Reads files and folders into the tables of one template. It goes on past problems, to report them
 * all.
 */
public final class Import {
  private final String template;
  private final List<RecordType> types;
  private final ImportOptions options;
  private final Remarks remarks;
  private final Records records = new Records();
  private final Mappings mappings;
  private final Grids grids;
  private final List<ReturnedForm> forms = new ArrayList<>();
  private final Set<ByteBuffer> seenFiles = new HashSet<>();
  private @Nullable Language language;
  private Edition edition = Edition.VALUES;

  public Import(String template, List<RecordType> types, Remarks remarks) {
    this(template, types, ImportOptions.NONE, remarks);
  }

  public Import(String template, List<RecordType> types, ImportOptions options, Remarks remarks) {
    this.template = template;
    this.types = types;
    this.options = options;
    this.remarks = remarks;
    this.mappings = new Mappings(options, remarks);
    this.grids = new Grids(template, types, records, remarks);
  }

  public void read(Path path) throws IOException {
    read(List.of(path));
  }

  /** Reads all these files and folders, and then works out what follows from them together. */
  public void read(List<Path> paths) throws IOException {
    for (Path path : paths) {
      boolean isFolder = Files.isDirectory(path);
      for (Path file : isFolder ? Folder.recordsIn(path, remarks) : List.of(path)) {
        if (!mappings.isMapping(file)) {
          read(file, mappings.of(file, path), isFolder && Folder.mayBeNoRecords(file));
        }
      }
    }
    grids.finish(options.logsFromNew());
    mappings.reportUnused();
  }

  /** Reads the content of one file that stands by itself, such as a sample. */
  public void read(String file, byte[] bytes) throws IOException {
    read(file, bytes, List.of(), false);
  }

  public Records records() {
    return records;
  }

  public List<ReturnedForm> forms() {
    return forms;
  }

  /** The language of the filled template that was read, if one was. */
  public Optional<Language> language() {
    return Optional.ofNullable(language);
  }

  /** The edition of the filled template that was read, if one with formulas was. */
  public Optional<Edition> edition() {
    return Optional.of(edition).filter(found -> found != Edition.VALUES);
  }

  private void read(Path file, List<Mapping> mapping, boolean mayBeNoRecords) {
    try {
      if (!grids.isLeftOut(file.toString(), mapping)) {
        read(
            file.toString(), Packed.unpacked(WorkbookFiles.bytesOf(file)), mapping, mayBeNoRecords);
      }
    } catch (IOException e) {
      if (mayBeNoRecords) {
        remarks.warning(file + ": left out, since " + FileException.explain(e));
      } else {
        remarks.problem(file.toString(), FileException.explain(e).toString());
      }
    }
  }

  private void read(String file, byte[] bytes, List<Mapping> mapping, boolean mayBeNoRecords)
      throws IOException {
    // Two machines may have a file each with the same figures, but a copy is far likelier.
    if (!seenFiles.add(ByteBuffer.wrap(bytes))) {
      remarks.warning(file + ": left out as a copy of another file.");
    } else if (SourceFile.isExcel(bytes)) {
      readWorkbook(file, bytes, mapping);
    } else {
      Rules rules = new Rules(mapping, file);
      grids.read(
          SourceFile.grids(file, bytes, rules, trial -> grids.fit(trial, rules), remarks),
          mapping,
          mayBeNoRecords);
    }
  }

  private void readWorkbook(String name, byte[] bytes, List<Mapping> mapping) throws IOException {
    WorkbookFile file = WorkbookFiles.of(bytes);
    SourceWorkbook workbook = new SourceWorkbook(name, file, remarks);
    Optional<Stamp> stamp = Stamp.of(new Published(file.book()));
    if (stamp.isEmpty()) {
      grids.read(workbook.grids(MergedCells.in(bytes)), mapping, false);
    } else if (stamp.get().kind().equals(Stamp.FORM) && types.contains(FleetTables.MACHINES)) {
      ReturnedForm form = ReturnedForm.read(workbook);
      forms.add(form);
      remarks.account(name + ": the form of " + form.farm() + ".");
    } else if (stamp.get().kind().equals(Stamp.FORECAST)) {
      remarks.warning(name + ": left out, since a forecast sheet holds no records.");
    } else if (stamp.get().kind().equals(template)) {
      language = stamp.get().language();
      edition = Edition.of(file.book());
      workbook.readInputs(types, records, true);
    } else {
      throw new FileException(
          "it is a " + stamp.get().kind() + " workbook, not a filled " + template, "Leave it out.");
    }
  }
}
