package org.fieldready.function;

/** An argument of a worksheet function. Its help names the unit and what is allowed. */
public record Parameter(String name, Kind kind, boolean isOptional, String help) {
  /** What an argument takes. */
  public enum Kind {
    NUMBER("number"),
    WORD("word"),
    LIST("list"),
    LIST_OR_ONE("list, or one number for all"),
    FLAGS("list of 1/0 or TRUE/FALSE"),
    TABLE("table");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }

    public boolean isSingle() {
      return this == NUMBER || this == WORD;
    }
  }

  /** Chooses rows from all the lists of any function that has it. */
  public static final Parameter INCLUDE =
      flags("include", "The rows to use, such as (C:C=\"Combine\"); all by default.").optional();

  static final Parameter CONFIDENCE =
      number("confidence", "Confidence level, between 0 and 1; 0.9 by default.").optional();

  static final double DEFAULT_CONFIDENCE = 0.9;

  static final Parameter METHOD =
      word("method", "\"exact\" (default), or \"approx\" for the hand-calculation form.")
          .optional();

  static Parameter number(String name, String help) {
    return new Parameter(name, Kind.NUMBER, false, help);
  }

  static Parameter word(String name, String help) {
    return new Parameter(name, Kind.WORD, false, help);
  }

  static Parameter list(String name, String help) {
    return new Parameter(name, Kind.LIST, false, help);
  }

  static Parameter listOrOne(String name, String help) {
    return new Parameter(name, Kind.LIST_OR_ONE, false, help);
  }

  static Parameter flags(String name, String help) {
    return new Parameter(name, Kind.FLAGS, false, help);
  }

  static Parameter table(String name, String help) {
    return new Parameter(name, Kind.TABLE, false, help);
  }

  Parameter optional() {
    return new Parameter(name, kind, true, help);
  }

  /** The name as a signature shows it: in brackets if it is optional. */
  public String label() {
    return isOptional ? "[" + name + "]" : name;
  }
}
