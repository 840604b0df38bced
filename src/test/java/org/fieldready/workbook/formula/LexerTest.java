package org.fieldready.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
  @Property(tries = 5_000, seed = "7")
  void anyTextIsCutIntoTokensThatJoinToIt(
      @ForAll
          @Chars({
            'A', 'x', 'ї', '1', '0', '.', 'E', '$', ':', '!', '\'', '"', '[', ']', '{', '}', '(',
            ')', '#', ',', ' ', '-', '<', '=', '@', '\0'
          })
          String text) {
    List<Token> tokens = Lexer.tokens(text);

    assertThat(Token.join(tokens)).isEqualTo(text);
    assertThat(tokens).noneMatch(token -> token.text().isEmpty());
  }

  @Property(seed = "7")
  void nothingInQuotesIsTakenForACall(@ForAll String text) {
    String formula =
        '"' + text.replace("\"", "\"\"") + "\"&" + Scope.prefixFor("AVAIL_AT(" + text) + "B2";

    assertThat(Lexer.tokens(formula))
        .extracting(Token::kind)
        .containsExactly(Token.Kind.TEXT, Token.Kind.SYMBOL, Token.Kind.REFERENCE);
  }

  @Property(seed = "7")
  void aReferenceMeansTheCellThatPoiMeans(
      @ForAll @IntRange(max = Area.MAX_ROWS - 1) int row,
      @ForAll @IntRange(max = Area.MAX_COLUMNS - 1) int column,
      @ForAll boolean fixesRow,
      @ForAll boolean fixesColumn) {
    assertThat(Area.parse(new CellReference(row, column, fixesRow, fixesColumn).formatAsString()))
        .contains(Area.cell(row, column));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Machines | Machines!
          Машини | Машини!
          Розподіл робіт | 'Розподіл робіт'!
          Job | 'Job'!
          FY2027 | 'FY2027'!
          True | 'True'!
          """)
  void aSheetIsQuotedUnlessItIsAPlainWord(String sheet, String prefix) {
    assertThat(Scope.prefixFor(sheet)).isEqualTo(prefix);
    assertThat(Lexer.tokens(prefix + "A1"))
        .singleElement()
        .extracting(Token::prefix)
        .isEqualTo(prefix);
  }
}
