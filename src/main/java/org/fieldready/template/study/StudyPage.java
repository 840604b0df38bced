package org.fieldready.template.study;

import org.fieldready.layout.Page;
import org.fieldready.template.TemplateBuilder;

/** The pages of a study. */
final class StudyPage {
  private StudyPage() {}

  /**
   * A page of results with its title, its note, and a line that tells of any warnings on the input
   * sheets.
   */
  static Page of(TemplateBuilder builder, String id) {
    Page page = builder.results(id);
    page.alarm("{notices.warnings}");
    return page;
  }

  /** The hidden sheet of the steps between a study's inputs and its results. */
  static Page steps(TemplateBuilder builder) {
    return builder.design().hiddenPage("steps");
  }
}
