package org.fieldready.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.fieldready.function.value.Num;
import org.fieldready.support.Language;
import org.fieldready.support.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A figure in a line of text is that of its cell, where a half is rounded away from zero. */
class RoundingTest {
  @ParameterizedTest
  @CsvSource({
    "WHOLE, 12.5, 13",
    "WHOLE, -2.5, -3",
    "TENTHS, 0.25, 0.3",
    "HUNDREDTHS, 1.005, 1.01",
    "WHOLE_PERCENT, 0.625, 63%",
    "PERCENT, 0.5005, 50.1%",
    "SCIENTIFIC, 0.0000012345, 1.235E-06"
  })
  void aPrintedTable(Format format, double value, String shown) {
    assertThat(format.show(Num.of(value))).isEqualTo(shown);
  }

  @Test
  void aLetter() {
    Phrases phrases = new Phrases(new Words(Language.EN, "machine-states"));

    assertThat(phrases.say("targetMet", 0.5005)).contains("50.1%");
  }
}
