package org.fieldready.records.source;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Damage;
import org.fieldready.workbook.Dates;
import org.fieldready.workbook.Limits;

/** The sheets of an XML workbook, while they are read. */
final class XmlSheets {
  private static final int MOST_SHEETS = 10_000;

  private final String file;
  private final Limits limits;
  private final List<GridBuilder> sheets = new ArrayList<>();

  XmlSheets(String file, Limits limits) {
    this.file = file;
    this.limits = limits;
  }

  /** The serial number of a text such as {@code 2026-07-01T08:00:00}. */
  static double serial(String moment, Dates dates) {
    String[] parts = moment.split("T", 2);
    LocalDate day = LocalDate.parse(parts[0]);
    double time =
        parts.length == 1 ? 0 : LocalTime.parse(parts[1].replace("Z", "")).toSecondOfDay();
    // Excel writes a duration as a time on one of the days from the first that it counts.
    boolean isSerial = day.getYear() >= dates.firstYear() && day.getYear() <= 9999;
    return (isSerial ? dates.serial(day) : 0) + time / Dates.SECONDS_PER_DAY;
  }

  void begin(String name) throws FileException {
    if (sheets.size() == MOST_SHEETS) {
      throw Limits.exceeded(MOST_SHEETS, "sheets");
    }
    sheets.add(new GridBuilder(Grid.sourceOf(file, limits.addText(name)), limits));
  }

  GridBuilder current() throws FileException {
    if (sheets.isEmpty()) {
      throw Damage.of("it has a row outside any sheet");
    }
    return sheets.get(sheets.size() - 1);
  }

  List<Grid> grids(Dates dates) throws FileException {
    List<Grid> grids = new ArrayList<>();
    for (GridBuilder sheet : sheets) {
      grids.add(sheet.build(dates, Grid.UNDIVIDED));
    }
    return grids;
  }
}
