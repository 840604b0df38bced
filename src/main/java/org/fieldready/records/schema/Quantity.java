package org.fieldready.records.schema;

/** What a field holds. It decides how the field is read, checked and shown. */
public enum Quantity {
  NAME,
  NAMES,
  ADDRESS,
  LANGUAGE,
  SEASON,
  YES_NO,
  DATE,
  HOURS,
  DAYS,
  RATE,
  AREA,
  YIELD,
  THROUGHPUT,
  PRICE,
  SHARE,
  WHOLE,
  NUMBER;

  public boolean isText() {
    return compareTo(LANGUAGE) <= 0;
  }

  /** Whether it is a number that is no date. */
  public boolean isAmount() {
    return compareTo(HOURS) >= 0;
  }

  /** Whether it is a number between bounds. */
  public boolean isNumber() {
    return compareTo(DATE) >= 0;
  }
}
