package org.fieldready.template;

import java.io.IOException;
import java.util.List;
import org.fieldready.records.schema.RecordType;
import org.fieldready.support.Language;
import org.fieldready.support.Words;

/** A planning template. Its wording is in the bundle that has its name. */
public interface Template {

  String name();

  /** The ids of its visible pages, in their order. */
  List<String> pages();

  /** The tables that an import looks for. */
  List<RecordType> tables();

  /** The files of its invented sample, below {@code examples}. */
  List<String> sample();

  /** Works out whatever the imported files leave unsaid. */
  default void complete(TemplateBuilder builder) {}

  /** Adds all pages but Start. */
  void layOut(TemplateBuilder builder) throws IOException;

  default Words words(Language language) {
    return new Words(language, "records", "common", name());
  }

  /** The same, with a further bundle over it. */
  default Words words(Language language, String bundle) {
    return new Words(language, "records", "common", name(), bundle);
  }
}
