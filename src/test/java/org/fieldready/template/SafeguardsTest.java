package org.fieldready.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.fieldready.layout.Published;
import org.fieldready.support.Language;
import org.fieldready.template.generator.Templates;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Host;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.fieldready.workbook.io.WorkbookFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a template says when it cannot be trusted, or is not yet about the user's machines. */
class SafeguardsTest {
  @TempDir Path folder;

  static Stream<Template> templates() {
    return Templates.all().stream();
  }

  @ParameterizedTest
  @CsvSource({
    "ageing-curve, Fit, Readings, B3, Operating hours (h)",
    "availability-study, Analytic, Times, C3, Repair time (h)",
    "service-life, Life, Inspections, C3, Mileage",
    "machine-states, States, Settings, A5, Cycle time (h)"
  })
  void aLostInputStopsAllResults(
      String name, String results, String sheet, String cell, String label) throws IOException {
    Results study =
        Filled.of(folder, name).type(book -> book.sheet(sheet).put(cell, "Other")).calculated();

    assertThat(study.text("Start")).contains("“" + label + "” on the sheet " + sheet);
    assertThat(study.text(results)).contains("No results").doesNotContain("no results yet");
    assertThat(study.cells())
        .noneSatisfy(
            (address, value) -> {
              assertThat(address).startsWith(results + "!");
              assertThat(value).isInstanceOf(Double.class);
            });
    assertThat(study.errors()).isEmpty();
  }

  @Test
  void aProgramWithoutTheFunctionsIsBlamedAndNotTheData() throws IOException {
    Results study = Host.LIBREOFFICE_BARE.calculate(Filled.of(folder, "ageing-curve").file());

    assertThat(study.text("Start")).contains("cannot calculate this edition");
    assertThat(study.text("Fit"))
        .contains("ageing-curve_any-spreadsheet.xlsx")
        .doesNotContain("three readings");
  }

  @ParameterizedTest
  @CsvSource({
    "ageing-curve, Fit, Readings, C17, 99000, Are the two swapped?",
    "availability-study, Analytic, Times, A5, Еngine, Latin and Cyrillic",
    "service-life, Life, Vehicles, B4, 2015, Age (years): 0 to 60 is usual",
    "machine-states, States, Settings, B4, 9, Approach time (h): 0.005 to 4 is usual"
  })
  void aWarningIsToldBesideTheResults(
      String name, String results, String sheet, String cell, String typed, String message)
      throws IOException {
    Object value = typed.matches("\\d+") ? Double.valueOf(typed) : typed;

    Results study =
        Filled.of(folder, name).type(book -> book.sheet(sheet).put(cell, value)).calculated();

    assertThat(study.text(sheet)).contains(message);
    assertThat(study.text(results)).contains("worth a second look");
  }

  @ParameterizedTest
  @MethodSource("templates")
  @Tag("slow")
  void theNoticeOfTheSampleGoesWithTheSample(Template template) throws IOException {
    Filled filled =
        template.name().equals("fleet-plan")
            ? Filled.of(folder, "fleet-plan", "--rows", 0)
                .type(book -> book.sheet("Machines").put("E4", 2900))
            : Filled.changed(folder, template.name(), "excel");
    assertThat(filled.calculated().text("Start")).contains("is invented");
    Published names = new Published(WorkbookFiles.read(filled.file()).book());

    filled.type(
        book ->
            template.tables().stream()
                .filter(type -> !type.isSettings())
                .flatMap(type -> names.place("input_" + type.id()).stream())
                .forEach(
                    header ->
                        book.sheet(header.sheet().name())
                            .put("B4", Collections.nCopies(30, 0.7).toArray())));

    Results replaced = filled.calculated();
    for (String page : template.pages()) {
      assertThat(replaced.text(template.words(Language.EN).get("page." + page)))
          .doesNotContainIgnoringCase("invented");
    }
  }

  @ParameterizedTest
  @MethodSource("templates")
  @Tag("slow")
  void noSheetSpeaksOfTheCommandLine(Template template) throws IOException {
    for (Language language : Language.values()) {
      Parts parts = Parts.of(Filled.of(folder, template.name(), "--lang", language).file());
      assertThat(parts.byName().keySet())
          .isNotEmpty()
          .noneMatch(part -> parts.text(part).matches("(?s).*--(rows|from).*"));
    }
  }
}
