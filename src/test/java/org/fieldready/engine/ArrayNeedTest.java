package org.fieldready.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.fieldready.workbook.formula.Lexer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayNeedTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUM(A1:A9*2)",
        "MAX(IF(A1:A9>0,B1:B9))",
        "SUMPRODUCT(IF(A1:A9>0,B1:B9,0))",
        "SUMPRODUCT(IFERROR(1/A1:A9,0))",
        "SUMPRODUCT(A1:A3,TRANSPOSE(A1:C1))",
        "SUMPRODUCT(INDEX(A1:A9,B1:B9))",
        "MAX(INDEX(A1:A9*B1:B9,0))",
        "ABS(A1:A9)",
        "1+COLUMN(A:B)",
        "COUNTIFS(A1:A9,1,B1:B9,C1:C9)",
        "INDEX(A1:B9,0,1)",
        "DOWNTIME_SPEC(A1,A2,A3)",
        "KG_SERIES(2*A1:A9)",
        "AVAIL_AT(A1:A9,0,0)",
        "SUM(_xlfn.SEQUENCE(3)*A1)",
        "2*share"
      })
  void needsAnArrayFormula(String formula) {
    assertThat(ArrayNeed.of(Lexer.tokens(formula))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IF(A1=TRUE,SUM(A1:A9)*2,\"a:b\")",
        "SUMPRODUCT(MAX((A1:A9=B1)*ABS(C1:C9)))",
        "SUMPRODUCT(MAX(INDEX(A1:A9*B1:B9,0)))",
        "SUMPRODUCT(SUMIF(A1:A9,B1:B3,C1:C9))",
        "INDEX(MMULT(MINVERSE(A1:B2),C1:C2),2,1)",
        "COUNTIFS(A1:A9,1,B1:B9,\">\"&C1)",
        "1+COLUMN(A:A)",
        "SUM(A1:INDEX(A1:A9,B1))",
        "INDEX(DOWNTIME_FIT(A1:A9,B1:B9),1,2)",
        "AVAIL_AT(INDEX(A1:A9,B1),0,SUM(C1:C9))"
      })
  void isRightAsAPlainFormula(String formula) {
    assertThat(ArrayNeed.of(Lexer.tokens(formula))).isFalse();
  }
}
