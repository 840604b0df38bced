package org.fieldready.model;

/**
 * An input for which a model has no meaning. The message names it as the worksheet function does.
 */
public final class OutsideDomainException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String remedy;

  OutsideDomainException(String reason, String remedy) {
    super(reason);
    this.remedy = remedy;
  }

  /** What to change, as a sentence. */
  public String remedy() {
    return remedy;
  }
}
