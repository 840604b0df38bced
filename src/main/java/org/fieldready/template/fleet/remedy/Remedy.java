package org.fieldready.template.fleet.remedy;

import java.util.Locale;

/** A change that a farm can make. The first four apply to one type of its machines. */
public enum Remedy {
  /** A new machine like the youngest joins all of the type's operations that use no sets. */
  ONE_MORE,
  /** The machine with the lowest availability becomes a new one. */
  REPLACE_WORST,
  /** The type's operations get {@link #EXTRA_HOURS} more a day. */
  LONGER_DAY,
  /** Repairs of the type's machines take half the time. */
  FASTER_REPAIRS,
  /** The farm gets one more driver, if it says how many it has. */
  ONE_MORE_DRIVER,
  /** No operation of the farm is limited by its haulage. */
  ENOUGH_HAULAGE;

  static final int EXTRA_HOURS = 2;

  /** The word by which plans store it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
