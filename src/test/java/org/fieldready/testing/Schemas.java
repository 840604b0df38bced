package org.fieldready.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.xmlbeans.SchemaTypeLoader;
import org.apache.xmlbeans.XmlBeans;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;

/** Holds the parts of a package to the schemas of Office Open XML. */
public final class Schemas {
  private static final SchemaTypeLoader TYPES =
      XmlBeans.typeLoaderUnion(CTWorksheet.type.getTypeSystem(), XmlBeans.getContextTypeLoader());

  private Schemas() {}

  public static void assertValid(Path file) throws IOException {
    Parts parts = Parts.of(file);
    List<XmlError> errors = new ArrayList<>();
    for (String name : parts.byName().keySet()) {
      if (name.matches("xl/.*\\.xml")) {
        // Excel marks a result's outer spaces so, though the schema has no such attribute.
        String xml = parts.text(name).replaceAll("<([tv]) xml:space=\"preserve\">", "<$1>");
        try {
          XmlObject part = TYPES.parse(xml, null, new XmlOptions().setDocumentSourceName(name));
          assertThat(part.schemaType().isNoType()).as("%s has no schema", name).isFalse();
          part.validate(new XmlOptions().setErrorListener(errors));
        } catch (XmlException e) {
          throw new IOException(name, e);
        }
      }
    }
    assertThat(errors.stream().map(XmlError::toString).distinct()).as("%s", file).isEmpty();
  }
}
