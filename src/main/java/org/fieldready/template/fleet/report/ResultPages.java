package org.fieldready.template.fleet.report;

import org.fieldready.layout.Page;
import org.fieldready.template.TemplateBuilder;

/** The head of each of the plan's pages of results. */
public final class ResultPages {
  private ResultPages() {}

  /** A page that says so when rows are in error, or lie beyond the reach of the formulas. */
  public static Page of(TemplateBuilder builder, String id) {
    return of(builder, id, "\"\"");
  }

  /** The same, with a formula for what else may be missing from it. */
  public static Page of(TemplateBuilder builder, String id, String alarm) {
    Page page = builder.results(id);
    page.alarm(
        "IF({totals.beyond}>0,SAY(beyond),IF({totals.problems}>0,SAY(problems,{totals.problems}),%s))"
            .formatted(alarm));
    return page;
  }
}
