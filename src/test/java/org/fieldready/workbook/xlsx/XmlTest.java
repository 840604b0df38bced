package org.fieldready.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.fieldready.support.FileException;
import org.fieldready.testing.Parts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** A part is copied so that Java's own parser reads the same from it. */
class XmlTest {
  private static final String LETTERS = "A1 Ж € 🚜 &lt; &amp; &quot; ' ] ]]&gt; &#13; &#10; &#9;";

  /** Long enough for each kind of letter to meet the end of a buffer. */
  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.of(LETTERS.split(" "))
        .list()
        .ofMaxSize(3_000)
        .withSizeDistribution(RandomDistribution.uniform())
        .map(letters -> String.join("", letters))
        .list()
        .ofSize(4);
  }

  @Property(seed = "1", tries = 200)
  void textsAndAttributesAreKept(@ForAll("texts") List<String> texts) throws IOException {
    byte[] part = "<a b=\"%s\">%s<c d=\"%s\">%s</c></a>".formatted(texts.toArray()).getBytes(UTF_8);

    assertThat(parsed(copied(part)).isEqualNode(parsed(part))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<x:a xmlns:x='u' xmlns='v' x:b='1' b='2'><c xmlns='' xml:space='preserve'> </c></x:a>",
        "<a xmlns:x='u'><x:b xmlns:x='v' x:c=''/><x:b/></a>",
        "<!-- before -->\r\n<a>1<!-- within -->2<![CDATA[<3>]]><?program data?></a>\r\n"
      })
  void namespacesAndAsidesAreKept(String xml) throws IOException {
    byte[] part = xml.getBytes(UTF_8);

    assertThat(parsed(copied(part)).isEqualNode(parsed(part))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16, false",
    "UTF-16LE, true",
    "windows-1251, false"
  })
  void aPartIsReadInItsOwnEncoding(String encoding, boolean addsMark) throws IOException {
    String xml = "<?xml version='1.0' encoding='" + encoding + "'?><t>Їжак</t>";
    byte[] part = (addsMark ? '\uFEFF' + xml : xml).getBytes(encoding);

    assertThat(new String(copied(part), UTF_8)).endsWith("<t>Їжак</t>");
  }

  @Test
  void aCopyDoesNotDependOnTheOneBefore() throws IOException {
    byte[] part = ("<f>" + "T[a]>2&amp;Ж".repeat(20_000) + "</f>").getBytes(UTF_8);
    byte[] first = copied(part);

    copied(("<f>" + "x".repeat(900_000) + "</f>").getBytes(UTF_8));

    assertThat(copied(part)).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<?xml version='1.1'?><t>&#1;</t>",
        "<t>&unknown;</t>",
        "<t a='1' a='2'/>",
        "<x:t/>",
        "<t></u>",
        "<t>",
        "<t/><t/>",
        ""
      })
  void whatTheCopyCannotHoldIsRefused(String xml) {
    assertThatIOException()
        .isThrownBy(() -> copied(xml.getBytes(UTF_8)))
        .withMessageContaining("part cannot be read");
  }

  @ParameterizedTest
  @CsvSource({
    "<t>%s</t>, UTF-8",
    "<t>%s</t>, UTF-16",
    "<t a=\"%s\"/>, UTF-8",
    "<t><![CDATA[%s]]></t>, UTF-8",
    "<!--%s--><t/>, UTF-8",
    "<?xml%sversion=\"1.0\"?><t/>, UTF-8"
  })
  void aRunawayTokenIsRefused(String xml, String encoding) {
    assertThatIOException()
        .isThrownBy(() -> copied(xml.formatted(" ".repeat(11_000_000)).getBytes(encoding)))
        .withMessageContaining("a tag or a text has over 10,000,000 bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void manyShortTokensAreNoRunaway(String encoding) throws IOException {
    String xml = "<a>" + ("<t>" + "x".repeat(30_000) + "</t>").repeat(400) + "</a>";

    assertThat(new String(copied(xml.getBytes(encoding)), UTF_8).endsWith(xml)).isTrue();
  }

  @Test
  void runawayNestingIsRefused() {
    String xml = "<a>".repeat(10_000) + "</a>".repeat(10_000);

    assertThatIOException()
        .isThrownBy(() -> copied(xml.getBytes(UTF_8)))
        .withMessageContaining("nested over 1,000 deep");
  }

  @Test
  void aPartIsRefusedOnceItsTimeIsUp() {
    InputStream part = new ByteArrayInputStream("<a/>".getBytes(UTF_8));

    assertThatException()
        .isThrownBy(() -> XmlSource.parse(part, Duration.ofSeconds(-1)))
        .withRootCauseInstanceOf(FileException.class)
        .withMessageContaining("seconds to read one part");
  }

  private static byte[] copied(byte[] part) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    Xml.filtered(new ByteArrayInputStream(part), "part", (in, out) -> false).writeTo(copy);
    return copy.toByteArray();
  }

  private static Element parsed(byte[] part) throws IOException {
    return new Parts(Map.of("part", part)).xml("part").getDocumentElement();
  }
}
