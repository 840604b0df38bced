package org.fieldready.template.generator;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;
import org.fieldready.function.value.Text;
import org.fieldready.records.Import;
import org.fieldready.records.schema.Entry;
import org.fieldready.support.Language;
import org.fieldready.support.Resources;
import org.fieldready.template.Template;

/**
 * The invented records that a template shows until it is given real ones. They are the files in
 * {@code examples}.
 */
final class Sample {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]+(?: [A-Za-z]{2,})*");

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
        String name =
            NAME.matcher(text.value())
                .replaceAll(
                    words -> names.getOrDefault(words.group().replace(' ', '_'), words.group()));
        translated = translated.with(field, new Text(name));
      }
    }
    return translated;
  }
}
