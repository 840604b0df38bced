package org.fieldready.workbook.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowPatternTest {
  private final RowPattern pattern = new RowPattern("A1+SUM(B$7:B8)*10+C95");

  @Test
  void knowsItsCopiesWhileTheirRowsGainDigits() {
    for (int down = 0; down < 1_100; down++) {
      String copy = "A%d+SUM(B$7:B%d)*10+C%d".formatted(1 + down, 8 + down, 95 + down);

      assertThat(matches(copy, down)).as(copy).isTrue();
    }
  }

  /** Two rows down, the formula is {@code A3+SUM(B$7:B10)*10+C97}. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A2+SUM(B$7:B9)*10+C96",
        "A3+SUM(B$7:B9)*10+C97",
        "A3+SUM(B$7:B10)*1+C97",
        "A3+SUM(B$7:B10)*12+C97",
        "A3+SUM(B$9:B10)*10+C97",
        "A3+SUM(B$7:B10)*10+C970",
        "A3+SUM(B$7:B10)*10+C9%",
        "A30+SUM(B$7:B1)*10+C97",
        ""
      })
  void knowsNoOtherTextAfterACopy(String other) {
    assertThat(matches("A2+SUM(B$7:B9)*10+C96", 1)).isTrue();

    assertThat(matches(other, 2)).isFalse();
    assertThat(matches("A3+SUM(B$7:B10)*10+C97", 2)).isTrue();
  }

  @Test
  void aCopyDoesNotPassTheLastRow() {
    assertThat(matches("A1048482+SUM(B$7:B1048489)*10+C1048576", 1_048_481)).isTrue();
    assertThat(matches("A1048483+SUM(B$7:B1048490)*10+C1048577", 1_048_482)).isFalse();
  }

  private boolean matches(String text, int down) {
    return pattern.matches((text + "9, from a longer one").toCharArray(), text.length(), down);
  }
}
