package org.fieldready.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TextEscaperTest {
  @Test
  void aTextLongerThanAnyBufferIsEscapedAlikeThroughout() throws IOException {
    assertThat(copied("<f>" + "A1>2&amp;Ж&lt;&#13;\t\n".repeat(20_000) + "</f>"))
        .endsWith("<f>" + "A1&gt;2&amp;Ж&lt;&#xd;\t\n".repeat(20_000) + "</f>");
  }

  @Test
  void aCharacterThatTheCopyCannotHoldIsRefused() {
    assertThatIOException()
        .isThrownBy(() -> copied("<?xml version=\"1.1\"?><t>&#1;</t>"))
        .withMessageContaining("control character");
  }

  private static String copied(String xml) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    Xml.filtered(new ByteArrayInputStream(xml.getBytes(UTF_8)), "part", (in, out) -> false)
        .writeTo(copy);
    return copy.toString(UTF_8);
  }
}
