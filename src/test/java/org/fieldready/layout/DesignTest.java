package org.fieldready.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fieldready.function.value.Num;
import org.fieldready.function.value.Text;
import org.fieldready.support.Language;
import org.fieldready.support.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
  private final Design design = new Design(new Words(Language.EN, "common"), "", List.of("start"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          whole | 0            | 0              | 0
          whole | 999.5        | 1,000          | 1_000
          whole | 117688.2     | 117,688        | 117_688
          whole | -123456      | -123,456       | -123_456
          whole | 12345678901  | 12,345,678,901 | 12_345_678_901
          about | 0            | 0              | 0
          about | 7.6          | 8              | 8
          about | 117688       | 120,000        | 120_000
          about | -1873509     | -1,900,000     | -1_900_000
          date  | 46573.7      | 5 Jul 2027     | 05.07.2027
          day   | 46752        | 31 Dec         | 31.12
          """)
  void sentencesShowMoneyAndDates(String form, String value, String english, String ukrainian)
      throws IOException {
    design
        .hiddenPage("steps")
        .table("said", 1)
        .column("en", Sentence.of("{0," + form + "}", List.of(value), Language.EN))
        .column("uk", Sentence.of("{0," + form + "}", List.of(value), Language.UK));

    design.calculate();

    assertThat(design.values("said.en")).containsExactly(new Text(english));
    assertThat(design.values("said.uk"))
        .containsExactly(new Text(ukrainian.replace('_', '\u00A0')));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aColumnReadsItsOwnRowsAbove(boolean looksBackFive) throws IOException {
    Page page = design.hiddenPage("steps");
    (looksBackFive
            ? page.tableLookingBack("series", 6, 5).pickingAbove("{#}-2")
            : page.table("series", 6))
        .rowOf("series", "half", "INT({#}/2)")
        .rowOf("series", "from", "MAX(1,{#}-1)")
        .column("doubling", "1+SUM([doubling^])")
        .column("halvings", "IF({half}=0,0,1+{halvings@^half})")
        .column("pair", "SUM([doubling@from^])");

    design.calculate();

    assertThat(design.values("series.doubling")).isEqualTo(numbers(1, 2, 4, 8, 16, 32));
    assertThat(design.values("series.halvings")).isEqualTo(numbers(0, 1, 1, 2, 2, 2));
    assertThat(design.values("series.pair")).isEqualTo(numbers(1, 3, 6, 12, 24, 48));
  }

  @Test
  void theNearRowsAboveBeginWhereTheTableSays() throws IOException {
    design
        .hiddenPage("steps")
        .tableLookingBack("series", 7, 5)
        .pickingAbove("{#}-2")
        .column("fibonacci", "MAX(1,SUM([fibonacci^^]))");

    design.calculate();

    assertThat(design.values("series.fibonacci")).isEqualTo(numbers(1, 1, 2, 3, 5, 8, 13));
  }

  @Test
  void onlyAColumnWithManyReadersIsWokenByEveryEdit() throws IOException {
    Page page = design.hiddenPage("steps");
    design.reachedFirstByAnEdit(page.table("edits", 2).column("reach", "1").block("reach"));
    page.table("series", 3).column("popular", "{#}").column("quiet", "2*{#}");
    page.table("many", 500).column("total", "SUM([series.popular])");
    page.table("few", 5).column("total", "SUM([series.quiet])");

    design.calculate();

    assertThat(page.cells.formulaAt(1, 1).orElseThrow().text())
        .isEqualTo("IF(INDEX(Steps!$A$2:$A$3,1)>0,(ROW()-1))");
    assertThat(page.cells.formulaAt(1, 2).orElseThrow().text()).isEqualTo("2*(ROW()-1)");
    assertThat(design.values("many.total")).containsOnly(Num.of(6));
  }

  @Test
  void aLaterStageReadsTheResultsOfAnEarlierOne() throws IOException {
    design.hiddenPage("steps").table("series", 4).column("square", "{#}^2");
    design.calculate();
    design
        .hiddenPage("steps")
        .table("ends", 1)
        .rowOf("series", "first", "2")
        .rowOf("series", "last", "3")
        .column("sum", "SUM([series.square@first:last])");

    design.calculate();

    assertThat(design.values("ends.sum")).isEqualTo(numbers(4 + 9));
  }

  @ParameterizedTest
  @CsvSource({
    "{machines.meter@step}, step is not declared as a row of machines",
    "{machines.meter@count}, count is not declared as a row of machines",
    "SUM([machines.meter@step:step]), step is not declared as a row of machines",
    "{machines.meter}, machines.meter is in a table that is not beside it"
  })
  void aRowOfOneTableCannotPickFromAnother(String formula, String reason) {
    Page page = design.hiddenPage("steps");
    page.table("machines", 3).column("meter", "100*{#}");
    page.table("steps", 3)
        .rowOf("steps", "step", "{#}")
        .column("count", "1")
        .column("picked", formula);

    assertThatThrownBy(design::calculate).hasMessage("in steps, " + reason);
  }

  @Test
  void aGuardEndsWithItsScopeAndShieldsTheOneWithin() throws IOException {
    design
        .hiddenPage("steps")
        .table("series", 3)
        .column("divisor", "{#}-1")
        .zeroUnless(
            "{divisor}>0",
            rows -> rows.when("1/{divisor}<1", small -> small.column("inverse", "1/{divisor}")))
        .column("next", "{divisor}+1");

    design.calculate();

    assertThat(design.values("series.inverse")).containsExactly(Num.of(0), Text.EMPTY, Num.of(0.5));
    assertThat(design.values("series.next")).isEqualTo(numbers(1, 2, 3));
  }

  @Test
  void aCalendarFollowsTheOneCellThatIsUnlocked() throws IOException {
    Page page = design.page("start").onOneSheet(Orientation.LANDSCAPE);
    page.facts("pick")
        .choice(
            "farm",
            new Text("Lan"),
            new Validation(new Validation.OneOf(List.of("Lan", "Hai"), true), "", "", ""));
    Table days = page.table("days", 2).column("first", "{#}");
    days.narrow(2).labelledBy(Format.TEXT, "LEFT({pick.farm},1)");
    List<Tone> tones = List.of(Tone.OVERLOAD, Tone.LATE, Tone.WORK, Tone.WINDOW);
    tones.forEach(tone -> days.mark(tone, "{this}=" + tones.indexOf(tone)));

    design.calculate();

    try (XSSFWorkbook file = new XSSFWorkbook(new ByteArrayInputStream(design.toBytes()))) {
      XSSFSheet sheet = file.getSheetAt(0);
      assertThat(sheet.getProtect()).isTrue();
      assertThat(sheet.getRow(0).getCell(1).getCellStyle().getLocked()).isFalse();
      assertThat(sheet.getDataValidations()).hasSize(1);
      assertThat(sheet.getRow(1).getCell(0).getStringCellValue()).isEqualTo("L");
      assertThat(sheet.getColumnWidth(0)).isEqualTo(2 * 256);
      assertThat(sheet.getCTWorksheet().getConditionalFormattingArray(0).getCfRuleList())
          .extracting(rule -> rule.getPriority() + " " + rule.getFormulaArray(0))
          .containsExactly("1 $A3=0", "2 $A3=1", "3 $A3=2", "4 $A3=3");
      assertThat(sheet.getPrintSetup().getLandscape()).isTrue();
      assertThat(sheet.getPrintSetup().getFitHeight()).isEqualTo((short) 1);
    }
  }

  private static List<Num> numbers(int... values) {
    return IntStream.of(values).mapToObj(Num::new).toList();
  }
}
