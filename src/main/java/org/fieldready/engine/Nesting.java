package org.fieldready.engine;

import java.util.Locale;
import org.fieldready.function.value.Declined;
import org.fieldready.function.value.Value;
import org.fieldready.workbook.DefinedName;

/** Runs expressions, and counts how deep formulas, names and LAMBDAs stand within each other. */
final class Nesting {
  /** How deep LAMBDAs may call each other, or themselves, within one formula. */
  private static final int DEEPEST_CALL = 5_000;

  private static final int DEEPEST_NAME = 32;

  /** In levels of expressions. A deep stack slows the garbage collector, and unwinding is slow. */
  private static final int DEEPEST = 2_000;

  /** The same for the LAMBDAs that are under way, which would have to begin again. */
  private static final int DEEPEST_IN_CALLS = 50_000;

  private final Deadline deadline;
  private int depth;
  private int depthInCalls;
  private int callDepth;
  private int nameDepth;

  Nesting(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Whether the Java stack should be unwound before another formula begins. */
  boolean isTooDeep() {
    return depth > DEEPEST || depthInCalls > DEEPEST_IN_CALLS;
  }

  /** The limits on names and calls hold for each formula alone, whatever reads it. */
  void asOwnFormula(Calculation calculation, FormulaTask task) {
    int outerCalls = callDepth;
    int outerNames = nameDepth;
    callDepth = 0;
    nameDepth = 0;
    try {
      calculation.work(task);
    } finally {
      callDepth = outerCalls;
      nameDepth = outerNames;
    }
  }

  Value run(Expression program, FormulaContext frame) {
    deadline.check();
    depth += program.height;
    try {
      return program.evaluate(frame);
    } finally {
      depth -= program.height;
    }
  }

  Value call(Expression body, FormulaContext frame) {
    if (callDepth == DEEPEST_CALL) {
      throw new Declined(
          String.format(
              Locale.ROOT, "its LAMBDAs are beyond the limit of %,d nested calls", DEEPEST_CALL),
          "Check that the recursion ends, or use REDUCE.");
    }
    int outerNames = nameDepth;
    deadline.check();
    depthInCalls += body.height;
    callDepth++;
    nameDepth = 0;
    try {
      return body.evaluate(frame);
    } finally {
      depthInCalls -= body.height;
      callDepth--;
      nameDepth = outerNames;
    }
  }

  Value valueOf(DefinedName name, Expression program, FormulaContext frame) {
    if (nameDepth == DEEPEST_NAME) {
      throw new Declined(
          "the name " + name.name() + " is defined by itself", "Correct it in the Name Manager.");
    }
    nameDepth++;
    try {
      return run(program, frame);
    } finally {
      nameDepth--;
    }
  }
}
