package org.fieldready.benchmark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fieldready.FieldReady;

/** The baseline: POI's user model with our tool pack, on each workbook of a folder in turn. */
public final class PlainPoi {
  private PlainPoi() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    Path out = Files.createDirectories(Path.of(args[1]));
    for (Path file : Workloads.filesIn(Path.of(args[0]))) {
      try (InputStream in = Files.newInputStream(file);
          XSSFWorkbook workbook = new XSSFWorkbook(in);
          OutputStream target =
              new BufferedOutputStream(Files.newOutputStream(out.resolve(file.getFileName())))) {
        workbook.addToolPack(FieldReady.toolPack());
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        workbook.write(target);
      }
    }
  }
}
