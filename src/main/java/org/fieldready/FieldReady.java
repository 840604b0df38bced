package org.fieldready;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.fieldready.edition.Conversion;
import org.fieldready.edition.Edition;
import org.fieldready.engine.Finding;
import org.fieldready.engine.PoiGaps;
import org.fieldready.engine.ToolPack;
import org.fieldready.engine.batch.Job;
import org.fieldready.support.AtomicFile;
import org.fieldready.workbook.io.WorkbookFiles;

/**
 * Calculates workbooks that use FieldReady's functions. All methods are safe to call from any
 * thread.
 */
public final class FieldReady {
  /** What a workbook's cells hold in the place of FieldReady's functions. */
  public enum Host {
    /** The calls, with the functions embedded as LAMBDA names: Excel 365, 2024 and the web. */
    EXCEL,
    /** The calls, bare: LibreOffice with the extension. */
    LIBREOFFICE,
    /** Classic formulas: Excel 2010 and later, LibreOffice and the like, with nothing installed. */
    ANY,
    /** Results only. */
    VALUES
  }

  private FieldReady() {}

  /**
   * Calculates every formula of a workbook and writes it with the results, all else unchanged,
   * except that the formulas of older FieldReady templates are repaired for Excel. The target is
   * replaced in one step, and may be the source itself.
   *
   * @return what there is to say about single cells; empty if all is well
   * @throws IOException if the workbook cannot be read or written; the message says why and what to
   *     do, and the target is as it was
   */
  public static List<CellNote> recalculate(Path source, Path target) throws IOException {
    return notes(new Job(source, target).run().findings());
  }

  /**
   * Writes a workbook in the edition for a host, calculated. The target is replaced in one step,
   * and may be the source itself.
   *
   * @return messages for a person, each with its place; empty if all is well
   * @throws IOException if the workbook cannot be read, converted or written; the message says why
   *     and what to do, and the target is as it was
   */
  public static List<String> convert(Path source, Path target, Host host) throws IOException {
    Conversion done = Conversion.of(WorkbookFiles.bytesOf(source), Edition.valueOf(host.name()));
    AtomicFile.write(
        target,
        done.workbook().orElseThrow(() -> new IOException(String.join("\n", done.refusals()))));
    return Stream.concat(done.findings().stream().map(Finding::toString), done.warnings().stream())
        .toList();
  }

  /**
   * FieldReady's functions for POI's own evaluator: {@code
   * workbook.addToolPack(FieldReady.toolPack())}. It changes nothing beyond that workbook. The
   * studies also need {@link #registerMissingBuiltIns}, and the fleet plan {@link #recalculate}.
   */
  public static UDFFinder toolPack() {
    return new ToolPack();
  }

  /**
   * Gives POI's evaluator N, TINV, FINV and CHIDIST, which it lacks and the studies need. They then
   * hold for the whole JVM, and POI refuses others of the same name. Any that the program has
   * registered before stay as they are.
   */
  public static void registerMissingBuiltIns() {
    PoiGaps.fill();
  }

  private static List<CellNote> notes(List<Finding> findings) {
    return findings.stream().map(CellNote::new).toList();
  }
}
