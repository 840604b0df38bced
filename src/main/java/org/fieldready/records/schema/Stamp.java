package org.fieldready.records.schema;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fieldready.layout.Design;
import org.fieldready.layout.Published;
import org.fieldready.layout.Sentence;
import org.fieldready.support.FileException;
import org.fieldready.support.Language;

/**
 * What a workbook of ours says about itself.
 *
 * @param kind a template's name, {@link #FORM} or {@link #FORECAST}
 */
public record Stamp(String kind, Language language, int format) {
  /** The format that this version writes. It must go on reading all earlier ones. */
  public static final int FORMAT = 3;

  public static final String FORM = "form";
  public static final String FORECAST = "forecast";

  /** A stamp in the format that this version writes. */
  public Stamp(String kind, Language language) {
    this(kind, language, FORMAT);
  }

  /** The stamp of a workbook; empty if it is not one of ours. */
  public static Optional<Stamp> of(Published names) throws FileException {
    String format = names.constant("format").orElse("1");
    if (IntStream.rangeClosed(1, FORMAT).mapToObj(String::valueOf).noneMatch(format::equals)) {
      throw new FileException(
          "it was made by a later FieldReady, in format " + format, "Update FieldReady.");
    }
    Language language =
        names.constant("language").equals(Optional.of(Language.UK.code()))
            ? Language.UK
            : Language.EN;
    return names.constant("kind").map(kind -> new Stamp(kind, language, Integer.parseInt(format)));
  }

  public void putOn(Design design) {
    design.publish("format", String.valueOf(format));
    design.publish("kind", Sentence.literal(kind));
    design.publish("language", Sentence.literal(language.code()));
  }
}
