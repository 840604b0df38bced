package org.fieldready.engine.builtin.lookup;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.workbook.formula.Area;
import org.fieldready.workbook.formula.Reference;
import org.fieldready.workbook.formula.Scope;

/** References as text, in A1 and R1C1 style. */
final class ReferenceText {
  private static final String PLACE = "(\\d{1,7}|\\[[-+]?\\d{1,7}]|)";
  private static final Pattern R1C1 =
      Pattern.compile("(?=.)(?:R" + PLACE + ")?(?:C" + PLACE + ")?", Pattern.CASE_INSENSITIVE);
  private static final Pattern PLAIN_SHEET_NAME =
      Pattern.compile("(\\[[\\p{L}\\d_.]+])?[\\p{L}_][\\p{L}\\d_.]*");

  private ReferenceText() {}

  static String address(BuiltinCall call) {
    int row = call.integer(0);
    int column = call.integer(1);
    int style = call.integerOr(2, 1);
    ErrorCode.VALUE.unless(style >= 1 && style <= 4);
    boolean rowFixed = style <= 2;
    boolean columnFixed = style % 2 == 1;
    String cell;
    if (call.has(3) && !call.flag(3)) {
      cell =
          "R"
              + place(row, rowFixed, Area.MAX_ROWS)
              + "C"
              + place(column, columnFixed, Area.MAX_COLUMNS);
    } else {
      ErrorCode.VALUE.unless(
          row >= 1 && column >= 1 && Area.cell(row - 1, column - 1).fitsSheet(Area.MAX_ROWS));
      cell = (columnFixed ? "$" : "") + Area.columnName(column - 1) + (rowFixed ? "$" : "") + row;
    }
    return call.has(4) ? prefix(call.text(4)) + cell : cell;
  }

  /** The same reference in A1 style, as seen from a cell. A name stays as it is. */
  static String fromR1C1(String text, Area cell) {
    int start = text.lastIndexOf('!') + 1;
    String body = text.substring(start).strip();
    List<Matcher> corners = Arrays.stream(body.split(":", -1)).map(R1C1::matcher).toList();
    if (corners.size() > 2 || !corners.stream().allMatch(Matcher::matches)) {
      ErrorCode.REF.unless(Reference.parse(body).isEmpty());
      return text;
    }
    Matcher first = corners.get(0);
    Matcher last = corners.get(corners.size() - 1);
    return text.substring(0, start) + corner(first, cell) + ":" + corner(last, cell);
  }

  private static String corner(Matcher corner, Area cell) {
    return (corner.group(2) == null
            ? ""
            : Area.columnName(index(corner.group(2), cell.left(), Area.MAX_COLUMNS)))
        + (corner.group(1) == null
            ? ""
            : String.valueOf(index(corner.group(1), cell.top(), Area.MAX_ROWS) + 1));
  }

  /** A relative place that is off the sheet comes in again from the other side. */
  private static int index(String place, int own, int size) {
    if (place.isEmpty()) {
      return own;
    }
    boolean isRelative = place.startsWith("[");
    int number = Integer.parseInt(isRelative ? place.substring(1, place.length() - 1) : place);
    ErrorCode.REF.unless(isWithin(number, !isRelative, size));
    return isRelative ? Math.floorMod(own + number, size) : number - 1;
  }

  private static String place(int number, boolean isFixed, int size) {
    ErrorCode.VALUE.unless(isWithin(number, isFixed, size));
    return isFixed ? String.valueOf(number) : number == 0 ? "" : "[" + number + "]";
  }

  private static boolean isWithin(int number, boolean isFixed, int size) {
    return isFixed ? number >= 1 && number <= size : number > -size && number < size;
  }

  private static String prefix(String sheet) {
    boolean isPlain =
        sheet.isEmpty()
            || (PLAIN_SHEET_NAME.matcher(sheet).matches()
                && Area.parse(sheet).isEmpty()
                && !R1C1.matcher(sheet).matches());
    return isPlain ? sheet + "!" : Scope.prefixFor(sheet);
  }
}
