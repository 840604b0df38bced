package org.fieldready.edition;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fieldready.testing.Parts;
import org.fieldready.workbook.formula.Lexer;
import org.fieldready.workbook.formula.Token;

/**
 * The words of the file format that a workbook uses: each element within its parent, as {@code
 * row/c}; each attribute, as {@code c@s}, with its value where that is one of a few, as {@code
 * c@t=str}; and each construct within a kind of formula, as {@code shared formula: a name}.
 */
final class Vocabulary {
  private static final Set<String> CHOICES =
      Set.of("t", "type", "state", "operator", "errorStyle", "patternType", "ContentType", "Type");

  private final Set<String> words = new TreeSet<>();
  private final Set<String> formulaShapes = new HashSet<>();
  private boolean isCellDynamic;

  private Vocabulary() {}

  static Set<String> of(Path workbook) throws IOException {
    Vocabulary vocabulary = new Vocabulary();
    for (Map.Entry<String, byte[]> part : Parts.of(workbook).byName().entrySet()) {
      if (part.getKey().matches(".*\\.(xml|rels)")) {
        try {
          vocabulary.read(part.getValue());
        } catch (XMLStreamException e) {
          throw new IOException(workbook + ": " + part.getKey(), e);
        }
      }
    }
    return vocabulary.words;
  }

  private void read(byte[] part) throws XMLStreamException {
    XMLStreamReader xml =
        XMLInputFactory.newDefaultFactory().createXMLStreamReader(new ByteArrayInputStream(part));
    Deque<String> parents = new ArrayDeque<>(List.of(""));
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        noteElement(parents.element(), xml);
        String kind = kindOfFormula(parents.element(), xml);
        if (kind.isEmpty()) {
          parents.push(xml.getLocalName());
        } else {
          noteFormula(kind, xml.getElementText());
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        parents.pop();
      }
    }
  }

  private void noteElement(String parent, XMLStreamReader xml) {
    String element = xml.getLocalName();
    words.add(parent + "/" + element);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String name = xml.getAttributeLocalName(i);
      words.add(
          element + "@" + name + (CHOICES.contains(name) ? "=" + xml.getAttributeValue(i) : ""));
    }
    if (element.equals("c")) {
      isCellDynamic = xml.getAttributeValue(null, "cm") != null;
    }
  }

  /** Empty for an element that holds no formula, or belongs to an extension of the format. */
  private String kindOfFormula(String parent, XMLStreamReader xml) {
    if (String.valueOf(xml.getNamespaceURI()).contains("microsoft.com")) {
      return "";
    }
    return switch (parent + "/" + xml.getLocalName()) {
      case "c/f" ->
          isCellDynamic
              ? "dynamic formula"
              : Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "plain") + " formula";
      case "definedNames/definedName" ->
          xml.getAttributeValue(null, "name").startsWith("_xlnm.")
              ? xml.getAttributeValue(null, "name")
              : "name";
      case "cfRule/formula" -> "conditional format";
      case "dataValidation/formula1", "dataValidation/formula2" -> "validation";
      case "numRef/f", "strRef/f" -> "chart";
      default -> "";
    };
  }

  private void noteFormula(String kind, String formula) {
    if (formulaShapes.add(kind + withoutDigits(formula))) {
      for (Token token : Lexer.tokens(formula)) {
        if (!token.prefix().isEmpty()) {
          words.add(kind + ": a sheet's name");
        }
        String construct = constructOf(token);
        if (!construct.isEmpty()) {
          words.add(kind + ": " + construct);
        }
      }
    }
  }

  private static String withoutDigits(String formula) {
    StringBuilder shape = new StringBuilder(formula.length());
    formula.chars().filter(c -> c < '0' || c > '9').forEach(shape::appendCodePoint);
    return shape.toString();
  }

  private static String constructOf(Token token) {
    return switch (token.kind()) {
      case NUMBER -> "a number";
      case TEXT -> "a text";
      case ARRAY -> "an array constant";
      case ERROR -> "an error constant";
      case TABLE -> "a table reference";
      case SPACE -> "a space";
      case NAME -> nameOf(token.body());
      case FUNCTION -> token.body().startsWith("_xlfn.") ? "a newer function" : "a call";
      case SYMBOL -> token.is(":") ? "a range that ends in a function" : "";
      case REFERENCE -> referenceOf(token.body());
    };
  }

  private static String nameOf(String name) {
    if (name.matches("TRUE|FALSE")) {
      return "a logical constant";
    }
    return name.matches("_xl(pm|op)\\..*") ? "a variable" : "a name";
  }

  private static String referenceOf(String reference) {
    if (!reference.contains(":")) {
      return "a cell";
    }
    if (reference.matches("[$A-Z:]+")) {
      return "whole columns";
    }
    return reference.matches("[$\\d:]+") ? "whole rows" : "a range";
  }
}
