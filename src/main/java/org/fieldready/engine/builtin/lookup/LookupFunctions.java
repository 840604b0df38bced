package org.fieldready.engine.builtin.lookup;

import org.fieldready.engine.call.BuiltinCall;
import org.fieldready.engine.call.Range;
import org.fieldready.engine.call.Registry;
import org.fieldready.function.value.Empty;
import org.fieldready.function.value.ErrorCode;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Scalar;
import org.fieldready.function.value.Text;
import org.fieldready.function.value.Value;

/** MATCH and the lookups. */
public final class LookupFunctions {
  private static final int WILDCARD_MODE = 2;
  private static final int REGEX_MODE = 3;

  private LookupFunctions() {}

  public static void register(Registry functions) {
    functions.number("MATCH", "value, range, [value]", LookupFunctions::match);
    functions.add("VLOOKUP", "value, range, value, [value]", call -> lookInTable(call, true));
    functions.add("HLOOKUP", "value, range, value, [value]", call -> lookInTable(call, false));
    functions.add("LOOKUP", "value, array, [array]", LookupFunctions::lookup);
    functions.number(
        "XMATCH", "value, array, [value, value]", call -> found(extendedMatch(call, 2)) + 1);
    functions.add(
        "XLOOKUP", "value, array, array, [branch, value, value]", LookupFunctions::extendedLookup);
  }

  private static double match(BuiltinCall call) {
    Scalar wanted = call.valid(0);
    Value list = call.array(1);
    ErrorCode.NA.unless(isList(list));
    return find(call, list, wanted, call.count() > 2 ? (int) Math.signum(call.number(2)) : 1) + 1;
  }

  private static Value lookInTable(BuiltinCall call, boolean downwards) {
    Scalar wanted = call.valid(0);
    Value table = call.array(1);
    ErrorCode.VALUE.unless(!(table instanceof Text));
    int offset = call.integer(2) - 1;
    int position = find(call, line(table, 0, downwards), wanted, call.flagOr(3, true) ? 1 : 0);
    ErrorCode.VALUE.unless(offset >= 0);
    ErrorCode.REF.unless(offset < (downwards ? table.columns() : table.rows()));
    return downwards ? table.at(position, offset) : table.at(offset, position);
  }

  private static Value lookup(BuiltinCall call) {
    Scalar wanted = call.valid(0);
    Value table = call.array(1);
    boolean downwards = table.rows() >= table.columns();
    int position = find(call, line(table, 0, downwards), wanted, 1);
    Value results =
        call.has(2)
            ? call.array(2)
            : line(table, (downwards ? table.columns() : table.rows()) - 1, downwards);
    ErrorCode.NA.unless(isList(results));
    if (position >= results.size() && results instanceof Range range) {
      // Excel reads on past the end of a range that is too short.
      range.requireOwn();
      return (range.columns() == 1 && range.rows() > 1
              ? range.offset(position, 0, 1, 1)
              : range.offset(0, position, 1, 1))
          .first();
    }
    return position < results.size() ? results.item(position) : ErrorCode.NA.value();
  }

  private static int find(BuiltinCall call, Value list, Scalar wanted, int direction) {
    // XLOOKUP and XMATCH look for an empty cell instead.
    Search search = new Search(list, wanted instanceof Empty ? Num.ZERO : wanted, call.site());
    return found(direction == 0 ? search.exact(true, false) : search.sorted(direction));
  }

  private static Value extendedLookup(BuiltinCall call) {
    Value list = call.array(1);
    Value results = call.array(2);
    boolean downwards = list.columns() == 1 && list.rows() == results.rows();
    ErrorCode.VALUE.unless(downwards || (list.rows() == 1 && list.columns() == results.columns()));
    int position = extendedMatch(call, 4);
    if (position < 0 && call.value(3) != Empty.OMITTED) {
      return call.value(3);
    }
    return line(results, found(position), !downwards);
  }

  private static int extendedMatch(BuiltinCall call, int firstOption) {
    Search search = new Search(call.array(1), call.valid(0), call.site());
    int mode = call.integerOr(firstOption, 0);
    int order = call.integerOr(firstOption + 1, 1);
    boolean halves = order == 2 || order == -2;
    ErrorCode.VALUE.unless(isList(call.array(1)) && mode >= -1 && mode <= REGEX_MODE);
    ErrorCode.VALUE.unless(halves ? mode < WILDCARD_MODE : Math.abs(order) == 1);
    if (halves) {
      return search.halving(mode, order / 2);
    }
    if (mode == REGEX_MODE) {
      return search.byRegex(order == -1);
    }
    return mode == 0 || mode == WILDCARD_MODE
        ? search.exact(mode == WILDCARD_MODE, order == -1)
        : search.nearest(mode, order == -1);
  }

  /** One column of a table, or one row. */
  private static Value line(Value table, int index, boolean isColumn) {
    return isColumn
        ? ReferenceFunctions.slice(table, 0, index, table.rows(), 1)
        : ReferenceFunctions.slice(table, index, 0, 1, table.columns());
  }

  private static boolean isList(Value value) {
    return value.rows() == 1 || value.columns() == 1;
  }

  private static int found(int position) {
    ErrorCode.NA.unless(position >= 0);
    return position;
  }
}
