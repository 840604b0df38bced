package org.fieldready.edition;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fieldready.engine.Finding;
import org.fieldready.engine.lambda.Lambdas;
import org.fieldready.support.FileException;
import org.fieldready.workbook.DefinedName;
import org.fieldready.workbook.WorkbookFile;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Token;
import org.fieldready.workbook.io.WorkbookFiles;
import org.fieldready.workbook.xlsx.Revision;
import org.fieldready.workbook.xlsx.XlsxFile;

/**
 * A workbook moved to another edition and calculated.
 *
 * @param workbook its bytes; none if there are refusals
 * @param refusals why it cannot be converted, each with its place
 * @param warnings what to know about the converted workbook
 * @param findings the cells that were declined or hold error values
 */
public record Conversion(
    Optional<byte[]> workbook,
    List<String> refusals,
    List<String> warnings,
    List<Finding> findings) {
  /**
   * Converts anyone's workbook. If its formulas change, a spreadsheet calculates it again on
   * opening.
   */
  public static Conversion of(byte[] workbook, Edition edition) throws IOException {
    return convert(workbook, edition, true);
  }

  /** Converts a workbook that FieldReady has just made, whose stored results are to stand. */
  public static byte[] ofOwn(byte[] workbook, Edition edition) throws IOException {
    Conversion done = convert(workbook, edition, false);
    return done.workbook.orElseThrow(() -> new IllegalStateException(done.refusals.get(0)));
  }

  private static Conversion convert(byte[] workbook, Edition edition, boolean isForeign)
      throws IOException {
    if (!(WorkbookFiles.of(workbook) instanceof XlsxFile file)) {
      throw new FileException(
          "it is an .xls workbook, which convert cannot change",
          "Save it from Excel or LibreOffice as .xlsx.");
    }
    ConversionEdits edits = new ConversionEdits(file.book(), isForeign);
    List<Finding> findings = isForeign ? edits.results().findings() : List.of();
    boolean needsHost = isForeign && edits.results().hasDeclined();
    List<DefinedName> names =
        new ArrayList<>(edition == Edition.EXCEL ? Lambdas.names() : List.of());
    findClashes(edits, names, edition);
    warnOfSignature(file, edits);
    if (isForeign) {
      StartText.rewriteFor(edition, edits);
      if (edition != Edition.VALUES) {
        edits.repairSharing();
        edits.markNewerFunctions();
      }
    }
    switch (edition) {
      case EXCEL -> LiveEdition.forExcel(edits, file.canSpill());
      case LIBREOFFICE -> LiveEdition.forLibreOffice(edits);
      case ANY -> needsHost |= AnyEdition.apply(edits, file.formulasOutsideCells());
      case VALUES -> ValuesEdition.apply(edits);
    }
    Set<DefinedName> respelled = respellNames(edits, names);
    if (!edits.refusals.isEmpty()) {
      return new Conversion(Optional.empty(), edits.refusals, edits.warnings, findings);
    }
    needsHost |= isForeign && edits.changesFormulas() && edition != Edition.VALUES;
    byte[] converted =
        file.revised(
            new Revision(
                edits.bySheet(),
                name -> Lambdas.isOurs(name) || respelled.contains(name),
                names,
                needsHost));
    return new Conversion(Optional.of(converted), List.of(), edits.warnings, findings);
  }

  private static void warnOfSignature(WorkbookFile file, ConversionEdits edits) {
    if (file.isSigned()) {
      edits.warnings.add(WorkbookFile.SIGNATURE_VOIDED.toString());
    }
  }

  /** Gives the names that are misspelled, and adds their right spellings to {@code added}. */
  private static Set<DefinedName> respellNames(ConversionEdits edits, List<DefinedName> added) {
    Set<DefinedName> respelled = new HashSet<>();
    for (DefinedName name : edits.book().names()) {
      String formula =
          Token.join(edits.spelling.of(FieldReadyCalls.respelled(Lexer.tokens(name.formula()))));
      if (!Lambdas.isOurs(name) && !formula.equals(name.formula())) {
        respelled.add(name);
        added.add(new DefinedName(name.name(), name.sheet(), formula, name.comment()));
      }
    }
    return respelled;
  }

  private static void findClashes(ConversionEdits edits, List<DefinedName> ours, Edition edition) {
    for (DefinedName name : edits.book().names()) {
      boolean isTaken =
          !Lambdas.isOurs(name)
              && ours.stream().anyMatch(our -> our.name().equalsIgnoreCase(name.name()));
      if (isTaken || (edition != Edition.VALUES && Lambdas.redefinedBy(name).isPresent())) {
        edits.refusals.add(
            "the workbook's own name "
                + name.name()
                + " clashes with one of FieldReady's. Rename it in the Name Manager; it is not"
                + " overwritten.");
      }
    }
  }
}
