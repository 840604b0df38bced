package org.fieldready.engine;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fieldready.testing.Parts;
import org.w3c.dom.Element;

/** How the results in a recalculated workbook compare with those that Excel stored in it. */
record CorpusScore(int cells, int right, List<String> wrong, List<String> missing) {
  private static final Pattern VOLATILE = Pattern.compile("\\b(NOW|TODAY|RAND\\w*|INFO|CELL)\\(");

  static CorpusScore of(Parts original, Parts calculated) throws IOException {
    int right = 0;
    List<String> wrong = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String sheet : original.sheets()) {
      Map<String, Element> results =
          Parts.within(calculated.xml(sheet).getDocumentElement(), "c").stream()
              .collect(
                  toMap(cell -> cell.getAttribute("r"), cell -> cell, (first, second) -> first));
      for (Element cell : Parts.formulaCells(original.xml(sheet))) {
        String formula = child(cell, "f").orElse("");
        if (child(cell, "f").isEmpty()
            || VOLATILE.matcher(formula).find()
            || stored(cell) == null) {
          continue;
        }
        Object ours = stored(results.get(cell.getAttribute("r")));
        String place =
            "%s %s =%s: Excel has %s"
                .formatted(sheet, cell.getAttribute("r"), formula, stored(cell));
        if (ours == null) {
          missing.add(place);
        } else if (agree(stored(cell), ours)) {
          right++;
        } else {
          wrong.add(place + ", FieldReady " + ours);
        }
      }
    }
    return new CorpusScore(right + wrong.size() + missing.size(), right, wrong, missing);
  }

  private static boolean agree(Object excel, Object ours) {
    return excel instanceof Double a && ours instanceof Double b
        ? Math.abs(a - b) <= 1e-9 * Math.abs(a)
        : excel.equals(ours);
  }

  private static Object stored(Element cell) {
    String type = cell.getAttribute("t");
    return child(cell, "v")
        .<Object>map(
            text ->
                type.isEmpty() || type.equals("n")
                    ? (text.isEmpty() ? null : Double.valueOf(text))
                    : type + ":" + text)
        .orElse(null);
  }

  private static Optional<String> child(Element cell, String name) {
    return Parts.within(cell, name).stream().findFirst().map(Element::getTextContent);
  }
}
