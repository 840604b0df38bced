package org.fieldready.template;

import java.nio.file.Path;
import java.util.List;
import org.fieldready.edition.Edition;
import org.fieldready.records.ImportOptions;
import org.fieldready.support.Language;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a template.
 *
 * @param edition null for that of a filled template among the sources, or else Excel's
 * @param language null for that of such a template, or else English
 */
public record TemplateRequest(
    Template template,
    @Nullable Edition edition,
    @Nullable Language language,
    Filling filling,
    int spareRows) {
  public static final int USUAL_SPARE_ROWS = 25;
  public static final int MOST_SPARE_ROWS = 10_000;

  /** What a template is filled with. */
  public sealed interface Filling {}

  /** Its invented sample. */
  public record Sample() implements Filling {}

  /** Nothing. */
  public record Nothing() implements Filling {}

  /** A year's work on a grain farm, which lacks only the farm's own figures. */
  public record Starter(int year) implements Filling {}

  /** The records in files and folders, perhaps moved on by a year. */
  public record Sources(List<Path> paths, ImportOptions options, boolean movesOn)
      implements Filling {}

  /** Whether no particular size was asked for. */
  public boolean hasUsualRoom() {
    return spareRows == USUAL_SPARE_ROWS;
  }

  /** Whether it is empty and of no particular size, and so must have room for a whole farm. */
  public boolean isRoomy() {
    return isEmpty() && hasUsualRoom();
  }

  public boolean isEmpty() {
    return filling instanceof Nothing;
  }

  public boolean isStarter() {
    return filling instanceof Starter;
  }

  public boolean wantsSample() {
    return filling instanceof Sample;
  }
}
