package org.fieldready.model;

/** How an equation of the ageing model is solved. */
public enum Solution {
  /** The defining equation itself. */
  EXACT,
  /** The closed form used for hand calculation. */
  APPROX
}
