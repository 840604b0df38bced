package org.fieldready;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.fieldready.batch.Job;
import org.fieldready.engine.Finding;
import org.fieldready.engine.ToolPack;

/**
 * Calculates workbooks that use FieldReady's functions. All methods are safe to call from any
 * thread.
 */
public final class FieldReady {
  private FieldReady() {}

  /**
   * Calculates every formula of a workbook and writes it with the results, all else unchanged. The
   * target is replaced in one step, and may be the source itself.
   *
   * @return what there is to say about single cells; empty if all is well
   * @throws IOException if the workbook cannot be read or written; the message says why and what to
   *     do, and the target is as it was
   */
  public static List<CellNote> recalculate(Path source, Path target) throws IOException {
    return notes(new Job(source, target).run().findings());
  }

  /**
   * FieldReady's functions for POI's own evaluator: {@code
   * workbook.addToolPack(FieldReady.toolPack())}.
   */
  public static UDFFinder toolPack() {
    return new ToolPack();
  }

  private static List<CellNote> notes(List<Finding> findings) {
    return findings.stream().map(CellNote::new).toList();
  }
}
