package org.fieldready.edition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.fieldready.function.Catalog;
import org.fieldready.testing.Host;
import org.fieldready.testing.RangeRules;
import org.fieldready.testing.ReferenceCase;
import org.fieldready.testing.Results;
import org.fieldready.testing.TestBook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The contract, in every edition and every program that can be run here. */
@Tag("slow")
class HostCasesTest {
  private static final double SPREADSHEET_ERROR = 1e-6;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void referenceCasesPass(Host host) throws IOException {
    assertThat(failures(host, new TestBook(), ReferenceCase.all())).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void rangeRulesHold(Host host) throws IOException {
    assertThat(failures(host, RangeRules.book(), RangeRules.cases())).isEmpty();
  }

  /**
   * With the tests above, this fails the build if a function lacks an implementation in any host.
   */
  @Test
  void everyFunctionHasACaseWithANumberForAnswer() {
    assertThat(Catalog.FUNCTIONS)
        .allSatisfy(
            function ->
                assertThat(ReferenceCase.all())
                    .anyMatch(
                        each ->
                            each.formula().startsWith(function.name() + "(")
                                && !each.expected().startsWith("#")));
  }

  private List<String> failures(Host host, TestBook book, List<ReferenceCase> cases)
      throws IOException {
    Map<ReferenceCase, CellRangeAddress> places = new LinkedHashMap<>();
    int row = 0;
    book.sheet("Cases");
    for (ReferenceCase each : cases) {
      CellRangeAddress place =
          new CellRangeAddress(row, row + each.rows() - 1, 0, each.columns() - 1);
      book.array(place.formatAsString(), each.formula());
      places.put(each, place);
      row += each.rows() + 1;
    }
    Results results = host.convertAndCalculate(book.save(folder.resolve("cases.xlsx")));
    return cases.stream()
        .filter(
            each -> !each.accepts(results.printed("Cases", places.get(each)), SPREADSHEET_ERROR))
        .map(
            each ->
                "\n"
                    + each
                    + " is "
                    + results.printed("Cases", places.get(each))
                    + ", not "
                    + each.expected())
        .toList();
  }
}
