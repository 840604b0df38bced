package org.fieldready.records.source;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.StringReader;
import java.time.DateTimeException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import org.codehaus.stax2.XMLInputFactory2;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Damage;
import org.fieldready.workbook.Limits;

/** Streams XML by local names. It reads no DTD, and fetches nothing. */
final class Markup {
  private static final XMLInputFactory INPUT = factory();
  private static final String DRAWING = "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0";
  private static final Set<String> NOTES = Set.of("annotation", "Comment");
  private static final Map<String, String> GAPS =
      Map.of("p", "\n", "line-break", "\n", "tab", "\t", "s", " ");

  /** Takes the reader at each start tag. */
  @FunctionalInterface
  interface Visitor {
    void visit(XMLStreamReader element) throws XMLStreamException, IOException;
  }

  private Markup() {}

  static void read(String text, Visitor visitor) throws IOException {
    visitAll(new StreamSource(new StringReader(text)), visitor);
  }

  /** Reads a part of a zip package, if it has one of that name, of up to so many bytes. */
  static void read(byte[] zip, String part, int mostBytes, Visitor visitor) throws IOException {
    Packed.part(zip, part, mostBytes, in -> visitAll(new StreamSource(in), visitor));
  }

  static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "").strip();
  }

  /** Moves to the next child of the element that the reader is in; false at that element's end. */
  static boolean nextChild(XMLStreamReader in) throws XMLStreamException {
    do {
      in.next();
    } while (!in.isStartElement() && !in.isEndElement());
    return in.isStartElement();
  }

  /**
   * The text within an element, but for the notes and drawings that hang on it. It leaves the
   * reader at the element's end.
   *
   * @param raisedStyles the names of the styles that make a superscript
   */
  static String text(XMLStreamReader in, Set<String> raisedStyles)
      throws XMLStreamException, FileException {
    ShownText text = new ShownText();
    for (int depth = 1; depth > 0; ) {
      in.next();
      if (in.isCharacters()) {
        text.add(in.getText());
      } else if (in.isEndElement()) {
        depth--;
      } else if (in.isStartElement() && isAside(in)) {
        skip(in);
      } else if (in.isStartElement()
          && (in.getLocalName().equals("Sup")
              || raisedStyles.contains(attribute(in, "style-name")))) {
        text.addRaised(skip(in));
      } else if (in.isStartElement()) {
        depth++;
        text.add(GAPS.getOrDefault(in.getLocalName(), ""));
      }
    }
    return text.toString();
  }

  /** Moves to the end of the element that the reader is in, and gives the last text in it. */
  static String skip(XMLStreamReader in) throws XMLStreamException {
    String last = "";
    for (int depth = 1; depth > 0; ) {
      in.next();
      depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
      last = in.isCharacters() ? in.getText() : last;
    }
    return last;
  }

  private static boolean isAside(XMLStreamReader element) {
    return NOTES.contains(element.getLocalName()) || DRAWING.equals(element.getNamespaceURI());
  }

  /** A template of ours says where its inputs are only as .xlsx. */
  static void refuseOwnName(String name) throws FileException {
    if (name.equalsIgnoreCase("FieldReady_kind")) {
      throw new FileException(
          "it is a workbook of FieldReady that was saved in another format", "Save it as .xlsx.");
    }
  }

  private static Visitor visitAll(StreamSource source, Visitor visitor) throws IOException {
    try {
      XMLStreamReader in = INPUT.createXMLStreamReader(source);
      while (in.hasNext()) {
        in.next();
        if (in.isStartElement()) {
          visitor.visit(in);
        }
      }
      return visitor;
    } catch (XMLStreamException | IllegalArgumentException | DateTimeException e) {
      throw unreadable(e);
    }
  }

  private static FileException unreadable(Exception failure) {
    return failure.getCause() instanceof FileException known
        ? known
        : Damage.of(
            "its XML cannot be read ("
                + String.valueOf(failure.getMessage()).lines().findFirst().orElse("")
                + ")",
            failure);
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.ONE_TEXT);
    return factory;
  }
}
