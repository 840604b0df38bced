package org.fieldready.template;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.fieldready.records.Entry;
import org.fieldready.records.Import;
import org.fieldready.resource.Language;
import org.fieldready.resource.Resources;
import org.fieldready.value.Text;

/**
 * The invented records that a template shows until it is given real ones. They are the files in
 * {@code examples}.
 */
final class Sample {
  private Sample() {}

  static void readInto(Import source, Template template, Language language) throws IOException {
    for (String file : template.sample()) {
      source.read(file, Resources.bytes("examples/" + file));
    }
    if (language != Language.EN) {
      Map<String, String> names = Resources.properties("words/samples_" + language.code());
      template
          .tables()
          .forEach(type -> source.records().of(type).replaceAll(entry -> translated(entry, names)));
    }
  }

  private static Entry translated(Entry entry, Map<String, String> names) {
    Entry translated = entry;
    for (String field : entry.values().keySet()) {
      if (entry.get(field) instanceof Text text) {
        translated =
            translated.with(
                field,
                new Text(
                    Pattern.compile("[A-Za-z]+(?: [A-Za-z]{2,})*")
                        .matcher(text.value())
                        .replaceAll(
                            words ->
                                names.getOrDefault(
                                    words.group().replace(' ', '_'), words.group()))));
      }
    }
    return translated;
  }
}
