package org.fieldready.edition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fieldready.function.value.Num;
import org.fieldready.template.Template;
import org.fieldready.template.generator.Templates;
import org.fieldready.testing.Cli;
import org.fieldready.testing.Filled;
import org.fieldready.testing.LibreOffice;
import org.fieldready.testing.OpenTable;
import org.fieldready.testing.OpenWorkbook;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.workbook.Book;
import org.fieldready.workbook.io.WorkbookFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every template as people use it: opened in LibreOffice on its default settings, edited, and read
 * with no forced recalculation.
 *
 * <p>Each edit is made in both editions. The engine then calculates what LibreOffice saved of the
 * one that keeps our calls, and every cell of both must agree with that.
 */
@Tag("slow")
class EditingTest {
  @TempDir static Path samples;
  @TempDir Path folder;

  static List<EditedTemplate> templates() {
    return EditedTemplate.all();
  }

  @Test
  void noTemplateIsLeftOut() {
    assertThat(templates())
        .extracting(EditedTemplate::name)
        .containsExactlyInAnyOrderElementsOf(Templates.all().stream().map(Template::name).toList());
  }

  @ParameterizedTest
  @MethodSource("templates")
  void typingAlsoAfterSavingAndOpeningAgain(EditedTemplate template) throws IOException {
    Editions typed =
        edit(sample(template), book -> book.table(template.table()).append(template.added()));

    edit(typed, book -> book.table(template.table()).type(2, template.column(), template.value()));
  }

  @ParameterizedTest
  @MethodSource("templates")
  void clearingTheSampleAndEnteringAnotherFarm(EditedTemplate template) throws IOException {
    Editions entered =
        edit(
            sample(template),
            book ->
                template.farm().forEach((id, records) -> book.table(id).clear().append(records)));

    assertIsLikeANewTemplate(template, entered);
  }

  @ParameterizedTest
  @MethodSource("templates")
  void insertingDeletingSortingAndMoving(EditedTemplate template) throws IOException {
    Editions rearranged =
        edit(
            sample(template),
            book -> {
              OpenTable table = book.table(template.table());
              table.deleteRow(4).insertColumn(template.column()).sortDescending(template.column());
              table.append(template.added()).insertRow(2).move(table.lastRow(), 2);
              table.move(1, table.lastRow() + 2);
            });

    assertIsLikeANewTemplate(template, rearranged);
    edit(rearranged, book -> book.table(template.table()).deleteColumn(template.optional()));
  }

  /** One workbook in the {@code any} and the {@code libreoffice} edition. */
  private record Editions(Path classic, Path live) {}

  private static Editions sample(EditedTemplate template) {
    return new Editions(sample(template, "any"), sample(template, "libreoffice"));
  }

  private static Path sample(EditedTemplate template, String edition) {
    Path file = samples.resolve(template + "-" + edition + ".xlsx");
    if (!Files.exists(file)) {
      Cli.ok("template", template, "--for", edition, "-o", file);
    }
    return file;
  }

  private Editions edit(Editions before, Consumer<OpenWorkbook> edits) throws IOException {
    try (OpenWorkbook classic = LibreOffice.BARE.open(before.classic);
        OpenWorkbook live = LibreOffice.EXTENDED.open(before.live)) {
      edits.accept(classic);
      edits.accept(live);
      Results inClassic = classic.results();
      Results inLive = live.results();
      Editions saved =
          new Editions(classic.saveAs(next(before.classic)), live.saveAs(next(before.live)));
      Results expected = Results.byEngine(saved.live);

      assertThat(inLive.differencesFrom(expected)).as("with the extension").isEmpty();
      assertThat(inClassic.differencesFrom(expected))
          .as("in classic formulas")
          .filteredOn(difference -> !difference.startsWith("Start!"))
          .isEmpty();
      return saved;
    }
  }

  /** An edit that bent a reference would mislead LibreOffice and the engine alike. */
  private void assertIsLikeANewTemplate(EditedTemplate template, Editions edited)
      throws IOException {
    Path anew = Filled.of(folder, template.name(), "--from", edited.classic).file();

    double[] expected = shownNumbers(anew);

    assertThat(expected).as("the results are not stopped").hasSizeGreaterThan(10);
    assertThat(shownNumbers(edited.classic)).containsExactly(expected, within(1e-5));
  }

  /** The numbers that the formulas on visible sheets store, in rising order. */
  private static double[] shownNumbers(Path file) throws IOException {
    Book book = WorkbookFiles.of(Files.readAllBytes(file)).book();
    Set<String> hidden = Parts.of(file).hiddenSheetNames();
    return book.sheets().stream()
        .filter(sheet -> !hidden.contains(sheet.name()))
        .flatMap(
            sheet -> sheet.formulas().stream().map(cell -> sheet.stored(cell.row(), cell.column())))
        .filter(Num.class::isInstance)
        .mapToDouble(number -> ((Num) number).value())
        .sorted()
        .toArray();
  }

  private Path next(Path file) {
    return folder.resolve("edited-" + file.getFileName());
  }
}
