package org.fieldready.workbook.xlsx;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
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
      XMLStreamReader2 in = XmlSource.parse(stream, Limits.TIME);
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
        XMLStreamReader2 in = XmlSource.parse(stream, Limits.TIME);
        XMLStreamWriter2 out =
            (XMLStreamWriter2) new OutputFactoryImpl().createXMLStreamWriter(target, "UTF-8");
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
    for (int i = 0, count = element.getAttributeCount(); i < count; i++) {
      if (element.getAttributeLocalName(i).equals(name)) {
        return element.getAttributeValue(i);
      }
    }
    return "";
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
    out.writeStartElement(in.getPrefix(), name, in.getNamespaceURI());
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
}
