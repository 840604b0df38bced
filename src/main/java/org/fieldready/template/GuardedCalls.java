package org.fieldready.template;

/** Formulas that keep a program without our functions from putting the blame on the data. */
public final class GuardedCalls {
  /** The formula for a cell that shows nothing. */
  public static final String BLANK = "\"\"";

  private static final int NUM = 6;
  private static final int NOT_AVAILABLE = 7;

  private GuardedCalls() {}

  /** The call, or {@code otherwise} where it says that its data is outside its domain: #NUM!. */
  public static String orIfUnfit(String call, String otherwise) {
    return catching(call, otherwise, NUM);
  }

  /** The call, or {@code otherwise} where it says that there is no answer: #N/A. */
  public static String orIfNone(String call, String otherwise) {
    return catching(call, otherwise, NOT_AVAILABLE);
  }

  private static String catching(String call, String otherwise, int errorType) {
    return "IFERROR(%1$s,IF(ERROR.TYPE(%1$s)=%2$s,%3$s,%1$s))"
        .formatted(call, errorType, otherwise);
  }
}
