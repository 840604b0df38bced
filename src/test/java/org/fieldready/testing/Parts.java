package org.fieldready.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.poi.ss.util.CellRangeAddress;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A zip package, read and written with the JDK alone, so that it can check our own code. */
public record Parts(Map<String, byte[]> byName) {
  private static final String EMPTY_SHEET =
      "<worksheet"
          + " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"><sheetData/></worksheet>";
  private static final Pattern CELL =
      Pattern.compile("(<c(?=[^>]*? r=\"(\\w+)\") [^>]*+(?<!/)>)((?:[^<]++|<(?!/c>))*+</c>)");
  private static final Pattern FORMULA = Pattern.compile("\\s*<f[ >/]");
  private static final Pattern FORMULA_OF_ARRAY = Pattern.compile("<f [^>]*t=\"array\"[^>]*>");
  private static final Pattern REF = Pattern.compile(" ref=\"([^\"]+)\"");
  private static final Pattern TYPE = Pattern.compile(" t=\"\\w+\"");
  private static final Pattern RESULT = Pattern.compile("<v/>|<v[^>]*>[^<]*</v>");

  public static Parts of(Path file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return new Parts(parts);
  }

  public static boolean isSheet(String name) {
    return name.matches("xl/worksheets/[^/]+\\.xml");
  }

  public List<String> sheets() {
    return byName.keySet().stream().filter(Parts::isSheet).toList();
  }

  /** The name of each sheet's part, by the name of the sheet, in their order. */
  public Map<String, String> partsOfSheets() throws IOException {
    Map<String, String> targets =
        within(xml("xl/_rels/workbook.xml.rels").getDocumentElement(), "Relationship").stream()
            .collect(toMap(link -> link.getAttribute("Id"), link -> link.getAttribute("Target")));
    Map<String, String> parts = new LinkedHashMap<>();
    for (Element sheet : within(xml("xl/workbook.xml").getDocumentElement(), "sheet")) {
      String target = targets.get(sheet.getAttribute("r:id"));
      parts.put(sheet.getAttribute("name"), "xl/" + target.replaceFirst("^/xl/", ""));
    }
    return parts;
  }

  /** Empties the hidden sheets, and gives what their parts held. */
  public Map<String, byte[]> takeHiddenSheets() throws IOException {
    Map<String, String> parts = partsOfSheets();
    Map<String, byte[]> taken = new LinkedHashMap<>();
    for (String sheet : hiddenSheetNames()) {
      taken.put(parts.get(sheet), byName.get(parts.get(sheet)));
      put(parts.get(sheet), EMPTY_SHEET);
    }
    return taken;
  }

  public Set<String> hiddenSheetNames() throws IOException {
    return within(xml("xl/workbook.xml").getDocumentElement(), "sheet").stream()
        .filter(sheet -> sheet.getAttribute("state").equals("hidden"))
        .map(sheet -> sheet.getAttribute("name"))
        .collect(toSet());
  }

  public String text(String name) {
    return new String(byName.get(name), UTF_8);
  }

  public Parts put(String name, String text) {
    byName.put(name, text.getBytes(UTF_8));
    return this;
  }

  public Parts replace(String name, String regex, String replacement) {
    assertThat(text(name)).containsPattern(regex);
    return put(name, text(name).replaceAll(regex, replacement));
  }

  public Document xml(String name) throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(byName.get(name)));
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(name, e);
    }
  }

  public void put(String name, Document xml) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(xml), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(name, e);
    }
    byName.put(name, out.toByteArray());
  }

  public static List<Element> within(Element parent, String name) {
    NodeList found = parent.getElementsByTagNameNS("*", name);
    int count = found.getLength();
    return IntStream.range(0, count).mapToObj(i -> (Element) found.item(i)).toList();
  }

  /** Removes the stored result of every cell that a formula fills. */
  public Parts withoutResults() {
    for (String name : sheets()) {
      String sheet = text(name);
      Set<String> inArrays = new HashSet<>();
      FORMULA_OF_ARRAY
          .matcher(sheet)
          .results()
          .flatMap(formula -> REF.matcher(formula.group()).results())
          .forEach(ref -> addCells(ref.group(1), inArrays));
      put(name, CELL.matcher(sheet).replaceAll(cell -> withoutResult(cell, inArrays)));
    }
    return this;
  }

  private static String withoutResult(MatchResult cell, Set<String> inArrays) {
    String start = cell.group(1);
    String content = cell.group(3);
    return Matcher.quoteReplacement(
        FORMULA.matcher(content).lookingAt() || inArrays.contains(cell.group(2))
            ? TYPE.matcher(start).replaceFirst("") + RESULT.matcher(content).replaceFirst("")
            : cell.group());
  }

  private static void addCells(String range, Set<String> cells) {
    CellRangeAddress.valueOf(range).forEach(cell -> cells.add(cell.formatAsString()));
  }

  public static List<Element> formulaCells(Document sheet) {
    Set<String> inArrays = new HashSet<>();
    for (Element formula : within(sheet.getDocumentElement(), "f")) {
      if (formula.getAttribute("t").equals("array")) {
        addCells(formula.getAttribute("ref"), inArrays);
      }
    }
    return within(sheet.getDocumentElement(), "c").stream()
        .filter(cell -> inArrays.contains(cell.getAttribute("r")) || !within(cell, "f").isEmpty())
        .toList();
  }

  public Path save(Path file) throws IOException {
    return Files.write(file, toBytes());
  }

  public byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> part : byName.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
