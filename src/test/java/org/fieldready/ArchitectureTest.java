package org.fieldready;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down. A package may use only those after it, which also rules out cycles. */
  private static final List<String> LAYERS =
      Stream.of(
              ".cli",
              "",
              ".distribute",
              ".distribute.mail",
              ".template.generator",
              ".template.fleet",
              ".template.fleet.machine",
              ".template.fleet.remedy",
              ".template.fleet.report",
              ".template.fleet.season",
              ".template.study",
              ".template",
              ".template.input",
              ".records",
              ".records.fleet",
              ".records.weather",
              ".records.table",
              ".records.source",
              ".records.mapping",
              ".records.schema",
              ".edition.addin",
              ".libreoffice",
              ".edition",
              ".edition.classic",
              ".layout",
              ".engine.batch",
              ".engine",
              ".engine.builtin",
              ".engine.builtin.finance",
              ".engine.builtin.engineering",
              ".engine.builtin.lookup",
              ".engine.builtin.text",
              ".engine.builtin.date",
              ".engine.builtin.statistics",
              ".engine.builtin.math",
              ".engine.call",
              ".engine.lambda",
              ".workbook.io",
              ".workbook.xlsx",
              ".workbook.xls",
              ".workbook",
              ".workbook.formula",
              ".function",
              ".function.value",
              ".model",
              ".model.numeric",
              ".support")
          .map(name -> "org.fieldready" + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.fieldready");

  @Test
  void importsPointDown() {
    assertThat(CLASSES).allSatisfy(type -> assertThat(LAYERS).contains(type.getPackageName()));
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(0, i).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theMathematicsKnowsNoSpreadsheet() {
    noClasses()
        .that()
        .resideInAnyPackage("org.fieldready.model..", "org.fieldready.function..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.poi..")
        .check(CLASSES);
  }

  /** Math's last digits vary with the Java version and the processor; StrictMath's do not. */
  @Test
  void resultsAreTheSameOnEveryMachine() {
    assertThat(CLASSES.stream().flatMap(type -> type.getAccessesFromSelf().stream()))
        .filteredOn(access -> access.getTargetOwner().isEquivalentTo(Math.class))
        .isNotEmpty()
        .noneMatch(
            access -> access.getName().matches("pow|cbrt|hypot|(exp|log|a?sin|a?cos|a?tan).*"));
  }
}
