package org.fieldready.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fieldready.template.generator.Templates;
import org.fieldready.testing.Filled;
import org.fieldready.testing.Host;
import org.fieldready.testing.LibreOffice;
import org.fieldready.testing.Parts;
import org.fieldready.testing.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Templates with changed inputs and no stored results, in the other programs. See also {@link
 * EditingTest}.
 */
@Tag("slow")
class HostTemplatesTest {
  @TempDir Path folder;

  static Stream<Arguments> giveTheEnginesNumbers() {
    return Templates.all().stream()
        .flatMap(
            template ->
                Stream.of(Host.ENGINE_ON_CLASSIC, Host.IRONCALC)
                    .map(host -> Arguments.of(template.name(), host)));
  }

  @ParameterizedTest
  @MethodSource
  void giveTheEnginesNumbers(String template, Host host) throws IOException {
    Results expected = Filled.changed(folder, template, "excel").calculated();

    Results actual = host.calculate(Filled.changed(folder, template, host.edition()).file());

    assertThat(actual.differencesFrom(expected))
        .filteredOn(line -> !line.startsWith("Start!"))
        .isEmpty();
  }

  @Test
  void theExcelEditionIsLiveInLibreOfficeAndComesBackWhole() throws IOException {
    Filled plan = Filled.changed(folder, "fleet-plan", "excel");
    Results expected = plan.calculated();

    Path saved = LibreOffice.EXTENDED.resave(plan.file());

    assertThat(Results.of(saved).differencesFrom(expected)).isEmpty();
    assertThat(Host.ENGINE.calculate(saved).differencesFrom(expected)).isEmpty();
    assertThat(Host.IRONCALC.convertAndCalculate(saved).differencesFrom(expected)).isEmpty();
    assertThat(Parts.of(saved.resolveSibling("excel-" + saved.getFileName())).byName().keySet())
        .containsAll(Parts.of(saved).byName().keySet());
    assertThat(
            Filled.of(folder, "fleet-plan", "--from", saved)
                .stored()
                .column("Plan", "Expected finish"))
        .isEqualTo(expected.column("Plan", "Expected finish"));
  }

  @Test
  void theExcelEditionSurvivesLibreOfficeWithoutTheExtension() throws IOException {
    Filled study = Filled.changed(folder, "machine-states", "excel");

    Path saved = LibreOffice.BARE.resave(study.file());

    assertThat(Host.IRONCALC.convertAndCalculate(saved).differencesFrom(study.calculated()))
        .isEmpty();
  }

  /** Its 90,000 formulas cannot be shared, or LibreOffice would leave them stale. */
  @Test
  void theSamplePlanInClassicFormulasFitsInAnEmail() throws IOException {
    assertThat(Files.size(Filled.of(folder, "fleet-plan", "--for", "any").file()))
        .isLessThan(2_500_000);
  }
}
