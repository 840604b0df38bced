package org.fieldready.records.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.Sheet;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.formula.Area;

/** Finds the merged cells of an Excel workbook, which a calculation has no need to keep. */
public final class MergedCells {
  private static final int ANY_SIZE = Integer.MAX_VALUE;

  private MergedCells() {}

  /** By the name of the sheet. The workbook must have been opened once, and so be within limits. */
  public static Map<String, List<Area>> in(byte[] bytes) throws IOException {
    return FileMagic.valueOf(bytes) == FileMagic.OLE2 ? inXls(bytes) : inXlsx(bytes);
  }

  private static Map<String, List<Area>> inXls(byte[] bytes) throws IOException {
    Map<String, List<Area>> merged = new HashMap<>();
    try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
      for (Sheet sheet : book) {
        merged.put(
            sheet.getSheetName(),
            sheet.getMergedRegions().stream()
                .flatMap(range -> Area.parse(range.formatAsString()).stream())
                .toList());
      }
    }
    return merged;
  }

  private static Map<String, List<Area>> inXlsx(byte[] bytes) throws IOException {
    Limits limits = new Limits();
    Map<String, String> sheets = new HashMap<>();
    Markup.read(
        bytes,
        "xl/workbook.xml",
        ANY_SIZE,
        tag -> {
          if (tag.getLocalName().equals("sheet")) {
            sheets.put(Markup.attribute(tag, "id"), tag.getAttributeValue(null, "name"));
          }
        });
    Map<String, List<Area>> merged = new HashMap<>();
    Markup.read(
        bytes,
        "xl/_rels/workbook.xml.rels",
        ANY_SIZE,
        link -> {
          String sheet = sheets.remove(Markup.attribute(link, "Id"));
          String target = Markup.attribute(link, "Target");
          if (sheet != null) {
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            merged.put(sheet, inPart(bytes, part, limits));
          }
        });
    return merged;
  }

  private static List<Area> inPart(byte[] bytes, String part, Limits limits) throws IOException {
    List<Area> areas = new ArrayList<>();
    Markup.read(
        bytes,
        part,
        ANY_SIZE,
        tag -> {
          if (tag.getLocalName().equals("mergeCell")) {
            limits.addCells(1);
            Area.parse(Markup.attribute(tag, "ref")).ifPresent(areas::add);
          }
        });
    return areas;
  }
}
