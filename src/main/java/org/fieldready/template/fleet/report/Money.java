package org.fieldready.template.fleet.report;

/** How the plan shows money. */
public final class Money {
  private Money() {}

  /** A loss is known only roughly, so it is shown to two significant figures. A blank stays. */
  public static String rough(String amount) {
    return "IF(%1$s=\"\",\"\",ROUND(%1$s,1-INT(LOG10(MAX(10,ABS(%1$s))))))".formatted(amount);
  }

  /** A column's label, with the currency if the plan has one. */
  public static String label(String key) {
    return "SAY(%s)&IF({currency.name}=\"\",\"\",\" (\"&{currency.name}&\")\")".formatted(key);
  }
}
