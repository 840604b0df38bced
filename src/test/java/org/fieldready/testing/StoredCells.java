package org.fieldready.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the values that an {@code .xlsx} file stores. It shares no code with our own reader, and is
 * many times as quick as POI's user model.
 */
final class StoredCells {
  private static final String STRINGS = "xl/sharedStrings.xml";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final List<String> strings = new ArrayList<>();
  private final Map<String, Object> cells = new LinkedHashMap<>();

  private StoredCells() {}

  /** Each cell that is not blank, by an address such as {@code Data!A1}. */
  static Map<String, Object> of(Parts parts) throws IOException {
    StoredCells stored = new StoredCells();
    try {
      if (parts.byName().containsKey(STRINGS)) {
        stored.readStrings(reader(parts, STRINGS));
      }
      for (Map.Entry<String, String> sheet : parts.partsOfSheets().entrySet()) {
        stored.readSheet(sheet.getKey(), reader(parts, sheet.getValue()));
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return stored.cells;
  }

  private void readStrings(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("si")) {
        strings.add(textUpToEndOf("si", xml));
      }
    }
  }

  private void readSheet(String sheet, XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("c")) {
        String address = xml.getAttributeValue(null, "r");
        String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        String text = textUpToEndOf("c", xml);
        Object value = text.isEmpty() ? "" : value(type, text);
        if (!value.equals("")) {
          cells.put(sheet + "!" + address, value);
        }
      }
    }
  }

  private Object value(String type, String text) {
    return switch (type) {
      case "n" -> Double.valueOf(text);
      case "b" -> text.equals("1");
      case "s" -> strings.get(Integer.parseInt(text));
      default -> text;
    };
  }

  private static String textUpToEndOf(String element, XMLStreamReader xml)
      throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element)) {
      if (xml.isStartElement() && List.of("v", "t").contains(xml.getLocalName())) {
        text.append(xml.getElementText());
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private static XMLStreamReader reader(Parts parts, String name) throws XMLStreamException {
    return XMLInputFactory.newDefaultFactory()
        .createXMLStreamReader(new ByteArrayInputStream(parts.byName().get(name)));
  }
}
