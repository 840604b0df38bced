package org.fieldready.workbook.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Locale;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.input.ProxyInputStream;
import org.codehaus.stax2.LocationInfo;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.workbook.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Feeds an XML part to its parser, and stops one that would fill the memory or never end. The
 * parser has no limits of its own, so it is looked at whenever it asks for more bytes.
 */
final class XmlSource extends ProxyInputStream {
  /** In bytes. The longest text fits, even if each letter is written as its number. */
  private static final int LONGEST_TOKEN = 10 * Limits.ONE_TEXT;

  private static final int DEEPEST = 1_000;

  private final Duration allowed;
  private final long begun = System.nanoTime();
  private @Nullable XMLStreamReader2 parser;
  private long tokenStart;
  private long tokenLength;

  private XmlSource(InputStream part, Duration allowed) {
    super(part);
    this.allowed = allowed;
  }

  /** Time is limited because the parser slows to a crawl on many thousands of different names. */
  static XMLStreamReader2 parse(InputStream part, Duration allowed) throws XMLStreamException {
    XmlSource source = new XmlSource(part, allowed);
    source.parser = (XMLStreamReader2) newFactory().createXMLStreamReader(source);
    return source.parser;
  }

  @Override
  protected void afterRead(int count) throws IOException {
    if (parser != null) {
      follow(parser);
    }
    if (tokenLength > LONGEST_TOKEN) {
      throw refusal("a tag or a text has over %,d bytes", LONGEST_TOKEN);
    }
    if (System.nanoTime() - begun > allowed.toNanos()) {
      throw Limits.exceeded(allowed.toSeconds(), "seconds to read one part");
    }
    tokenLength += count;
  }

  private void follow(XMLStreamReader2 in) throws IOException {
    if (in.getDepth() > DEEPEST) {
      throw refusal("its elements are nested over %,d deep", DEEPEST);
    }
    // It counts either bytes or characters, by the encoding, and gives −1 for the other.
    LocationInfo place = in.getLocationInfo();
    long start = Math.max(place.getStartingByteOffset(), place.getStartingCharOffset());
    tokenLength = start == tokenStart ? tokenLength : 0;
    tokenStart = start;
  }

  private static IOException refusal(String reason, int limit) {
    return new IOException(String.format(Locale.ROOT, reason, limit));
  }

  /** A shared one would keep the names of each part, so that one file could slow the next. */
  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    return factory;
  }
}
