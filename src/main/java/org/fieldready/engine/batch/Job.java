package org.fieldready.engine.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fieldready.engine.Finding;
import org.fieldready.engine.Recalculation;
import org.fieldready.support.AtomicFile;
import org.fieldready.support.FileException;
import org.fieldready.workbook.WorkbookFile;
import org.fieldready.workbook.io.WorkbookFiles;
import org.jspecify.annotations.Nullable;

/**
 * One workbook to calculate.
 *
 * @param target where it is written; null if it is only checked
 */
public record Job(Path source, @Nullable Path target) {
  /** Calculates the workbook and writes it. Nothing is written unless all of it can be. */
  public Outcome run() throws IOException {
    return run(WorkbookFiles.bytesOf(source));
  }

  /** Goes on from the bytes that were read from the source. */
  Outcome run(byte[] original) throws IOException {
    WorkbookFile file = WorkbookFiles.of(original);
    Recalculation results =
        target == null ? Recalculation.forCheck(file.book()) : Recalculation.of(file.book());
    List<Finding> findings = new ArrayList<>(results.findings());
    SharingRepair repair = new SharingRepair(file.book());
    if (target == null) {
      repair.needed().ifPresent(finding -> findings.add(0, finding));
      findings.addAll(results.stale());
    } else {
      byte[] calculated = file.edited(repair.editsWith(results), results.hasDeclined());
      boolean voidsSignature = file.isSigned() && !Arrays.equals(original, calculated);
      write(target, original, calculated, voidsSignature);
      repair.done().ifPresent(finding -> findings.add(0, finding));
      if (voidsSignature) {
        findings.add(0, new Finding(Finding.Kind.SIGNATURE, "", "", WorkbookFile.SIGNATURE_VOIDED));
      }
    }
    return new Outcome(source, results.formulaCount(), findings, null);
  }

  private void write(Path file, byte[] original, byte[] calculated, boolean voidsSignature)
      throws IOException {
    if (!Files.exists(file) || !Files.isSameFile(source, file)) {
      AtomicFile.write(file, calculated);
    } else if (voidsSignature) {
      throw new FileException(
          "it is digitally signed, and the changes would void the signature",
          "Write a copy with --out, or remove the signature in Excel.");
    } else if (!Arrays.equals(original, calculated)) {
      AtomicFile.replace(file, original, calculated);
    }
  }
}
