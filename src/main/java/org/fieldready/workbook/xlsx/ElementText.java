package org.fieldready.workbook.xlsx;

import java.util.Arrays;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.formula.RowPattern;

/**
 * The text of one element after another, in one buffer. Most of a plan is formulas that repeat the
 * one above, and these need never become strings.
 */
final class ElementText {
  private char[] letters = new char[256];
  private int length;

  /** The decoded text of the element that the reader is at, which is read to its end. */
  String of(XMLStreamReader2 in) throws XMLStreamException {
    read(in);
    return toString();
  }

  /** The same for a string element: its runs joined, without their phonetic guides. */
  String ofRuns(XMLStreamReader2 in, Limits limits) throws XMLStreamException, FileException {
    StringBuilder text = new StringBuilder();
    while (Xml.nextChild(in)) {
      switch (in.getLocalName()) {
        case "t" -> text.append(limits.addText(of(in)));
        case "r" -> text.append(ofRuns(in, limits));
        default -> in.skipElement();
      }
    }
    return text.toString();
  }

  /** Reads the element that the reader is at, to its end. */
  void read(XMLStreamReader2 in) throws XMLStreamException {
    length = 0;
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        throw new XMLStreamException("a text holds the element " + in.getLocalName());
      }
      if (event != XMLStreamConstants.COMMENT && in.hasText()) {
        append(in);
      }
    }
  }

  boolean isEmpty() {
    return length == 0;
  }

  /** Whether it is stored as the pattern's formula, copied so far down. */
  boolean matches(RowPattern pattern, int down) {
    return pattern.matches(letters, length, down);
  }

  /** The text, decoded. */
  @Override
  public String toString() {
    return StoredText.decode(new String(letters, 0, length));
  }

  private void append(XMLStreamReader2 in) throws XMLStreamException {
    int added = in.getTextLength();
    if (length + added > Limits.ONE_TEXT) {
      throw new XMLStreamException("a text has over " + Limits.ONE_TEXT + " characters");
    }
    if (length + added > letters.length) {
      letters = Arrays.copyOf(letters, 2 * (length + added));
    }
    length += in.getTextCharacters(0, letters, length, added);
  }
}
