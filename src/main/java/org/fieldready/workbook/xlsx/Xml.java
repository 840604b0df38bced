package org.fieldready.workbook.xlsx;

import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLOutputFactory2;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Damage;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.formula.Area;

/**
 * Streams the XML parts of a package. Elements go by local name, so Strict OOXML reads the same.
 */
final class Xml {
  private static final XMLInputFactory INPUT = inputFactory();
  private static final XMLOutputFactory OUTPUT = outputFactory();

  private Xml() {}

  /** Takes the reader at the start of an element. */
  @FunctionalInterface
  interface Visitor {
    void visit(XMLStreamReader2 element) throws XMLStreamException, IOException;
  }

  /** Takes the reader at a start or an end tag, and says whether it has dealt with the tag. */
  @FunctionalInterface
  interface Filter {
    boolean handle(XMLStreamReader2 in, XMLStreamWriter2 out) throws XMLStreamException;
  }

  static void read(Archive archive, String part, Limits limits, Visitor visitor)
      throws IOException {
    try (InputStream stream = archive.open(part, limits)) {
      XMLStreamReader2 in = (XMLStreamReader2) INPUT.createXMLStreamReader(stream);
      while (in.hasNext()) {
        if (in.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(in);
        }
      }
    } catch (XMLStreamException | IOException | IllegalArgumentException | DateTimeException e) {
      throw unreadable(part, e);
    }
  }

  /** A copy of a part, but for the tags that the filter deals with. */
  static Archive.Content filtered(Archive archive, String part, Filter filter) {
    return target -> {
      try (InputStream stream = archive.open(part, new Limits())) {
        filtered(stream, part, filter).writeTo(target);
      }
    };
  }

  static Archive.Content filtered(InputStream stream, String part, Filter filter) {
    return target -> {
      try {
        XMLStreamReader2 in = (XMLStreamReader2) INPUT.createXMLStreamReader(stream);
        XMLStreamWriter2 out = (XMLStreamWriter2) OUTPUT.createXMLStreamWriter(target, "UTF-8");
        out.writeStartDocument("1.0", "UTF-8", true);
        while (in.next() != XMLStreamConstants.END_DOCUMENT) {
          if (!((in.isStartElement() || in.isEndElement()) && filter.handle(in, out))) {
            out.copyEventFromReader(in, false);
          }
        }
        out.close();
      } catch (XMLStreamException e) {
        throw unreadable(part, e);
      }
    };
  }

  /** Moves to the next child of the element that the reader is in; false at that element's end. */
  static boolean nextChild(XMLStreamReader2 in) throws XMLStreamException {
    int event = in.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = in.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** The attribute with this local name, or an empty string. */
  static String attribute(XMLStreamReader2 element, String name) {
    return requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  static int number(XMLStreamReader2 element, String name, int fallback) {
    String text = attribute(element, name);
    return text.isEmpty() ? fallback : Integer.parseInt(text.strip());
  }

  static boolean flag(XMLStreamReader2 element, String name, boolean fallback) {
    String text = attribute(element, name);
    return text.isEmpty() ? fallback : isTrue(text);
  }

  static boolean isTrue(String text) {
    return text.equals("1") || text.equalsIgnoreCase("true");
  }

  static Area area(String text) {
    return Area.parse(text)
        .orElseThrow(() -> new IllegalArgumentException("no such cell: " + text));
  }

  /** Starts an element in the namespace of the tag that the reader is at. */
  static void start(XMLStreamReader2 in, XMLStreamWriter2 out, String name)
      throws XMLStreamException {
    out.writeStartElement(
        requireNonNullElse(in.getPrefix(), ""), name, requireNonNullElse(in.getNamespaceURI(), ""));
  }

  static void copyStart(XMLStreamReader2 in, XMLStreamWriter2 out, Set<String> withoutAttributes)
      throws XMLStreamException {
    start(in, out, in.getLocalName());
    for (int i = 0; i < in.getNamespaceCount(); i++) {
      out.writeNamespace(in.getNamespacePrefix(i), in.getNamespaceURI(i));
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (!withoutAttributes.contains(in.getAttributeLocalName(i))) {
        out.writeAttribute(
            in.getAttributePrefix(i),
            in.getAttributeNamespace(i),
            in.getAttributeLocalName(i),
            in.getAttributeValue(i));
      }
    }
  }

  static void copyElement(XMLStreamReader2 in, XMLStreamWriter2 out) throws XMLStreamException {
    int depth = in.getDepth();
    out.copyEventFromReader(in, false);
    do {
      in.next();
      out.copyEventFromReader(in, false);
    } while (!in.isEndElement() || in.getDepth() > depth);
  }

  private static FileException unreadable(String part, Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof FileException known) {
        return known;
      }
    }
    String detail = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return Damage.of(
        part + " cannot be read (" + detail.substring(0, Math.min(120, detail.length())) + ")",
        failure);
  }

  private static XMLInputFactory inputFactory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.ONE_TEXT);
    return factory;
  }

  private static XMLOutputFactory outputFactory() {
    XMLOutputFactory factory = new WstxOutputFactory();
    factory.setProperty(XMLOutputFactory2.P_TEXT_ESCAPER, new TextEscaper());
    return factory;
  }
}
