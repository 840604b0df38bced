package org.fieldready.template;

import java.util.List;
import org.fieldready.function.value.Num;
import org.fieldready.layout.Design;
import org.fieldready.layout.Format;
import org.fieldready.layout.Sentence;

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

  /**
   * Adds a call on cell references whose answer is known, and gives a formula for a message that is
   * blank if the answer is right. Two machines that work 80% of the time, at 2 and 3 ha an hour,
   * need 25 hours for 100 ha.
   */
  static String probe(Design design, String anyFile) {
    design
        .hiddenPage("selfCheck")
        .table("probeMachines", 2)
        .values("a1", Format.GENERAL, List.of(Num.of(0.25), Num.of(0.25)))
        .values("zero", Format.GENERAL, List.of(Num.of(0), Num.of(0)))
        .values("rate", Format.GENERAL, List.of(Num.of(2), Num.of(3)));
    // The call has a cell to itself: LibreOffice can catch no error in a formula it cannot read.
    design
        .hiddenPage("selfCheck")
        .table("probe", 1)
        .column(
            "hours",
            """
            FLEET_DURATION([probeMachines.a1], [probeMachines.zero], [probeMachines.zero], 100,
              [probeMachines.rate])\
            """)
        .column("isRight", "IF(ISNUMBER({hours}),IF(ABS({hours}-25)<0.000001,1,0),0)");
    return "IF({probe.isRight}=1,\"\",SAY(noFunctions," + Sentence.literal(anyFile) + "))";
  }

  private static String catching(String call, String otherwise, int errorType) {
    return "IFERROR(%1$s,IF(ERROR.TYPE(%1$s)=%2$s,%3$s,%1$s))"
        .formatted(call, errorType, otherwise);
  }
}
