package org.fieldready.testing;

import java.util.Arrays;
import java.util.List;

/**
 * The rules for lists, as cases over one small sheet. Every host must keep them. Answers are worked
 * by hand.
 */
public final class RangeRules {
  /**
   * The sheet Data, from A1. The combines lose 150 hours in 1,500, and all machines 450 in 2,500.
   */
  public static final List<List<Object>> SHEET =
      List.of(
          Arrays.asList(
              "start", "worked", "repairs", "type", "half", "faulty", "Kг", "meter", "fails"),
          Arrays.asList(0, 1000, 100, "Combine", 100, 100, 0.5, 0, false),
          Arrays.asList(null, null, null, null, null, null, null, null, null),
          Arrays.asList(0, 1000, 300, "Tractor", null, "=1/0", 0.8, 0, true),
          Arrays.asList("=\"\"", "=\"\"", "=\"\"", null, null, null, "=\"\"", null, null),
          Arrays.asList(250, 500, 50, "combine", 50, 50, null, null, null));

  private RangeRules() {}

  public static TestBook book() {
    TestBook book = new TestBook();
    for (int i = 0; i < SHEET.size(); i++) {
      book.row("A" + (i + 1), SHEET.get(i).toArray());
    }
    return book;
  }

  public static List<ReferenceCase> cases() {
    return ReferenceCase.read("range-cases.tsv");
  }
}
