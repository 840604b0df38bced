package org.fieldready.records.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.fieldready.records.mapping.Rules;
import org.fieldready.records.mapping.Setting;
import org.fieldready.records.schema.Remarks;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.xlsx.Archive;

/** Tells a file's format by its content, since exports are called .xls whatever they hold. */
public final class SourceFile {
  private static final int HEAD = 4_096;
  private static final int MOST_MARKUP_BYTES = 50 << 20;

  private SourceFile() {}

  /** Whether it is for Excel's reader, which also explains an empty or a damaged file. */
  public static boolean isExcel(byte[] bytes) throws IOException {
    return bytes.length == 0
        || FileMagic.valueOf(bytes) == FileMagic.OLE2
        || (Packed.isZip(bytes) && !Archive.of(bytes).has("content.xml"));
  }

  /**
   * The grids of a file that is not Excel's.
   *
   * @param fit how well a trial reading shows known headers
   */
  public static List<Grid> grids(
      String file, byte[] bytes, Rules rules, ToIntFunction<Grid> fit, Remarks remarks)
      throws IOException {
    if (Packed.isZip(bytes)) {
      return OpenDocument.read(file, bytes);
    }
    // Decoding it would already take several times its size.
    if (bytes.length > MOST_MARKUP_BYTES
        && isMarkup(Encodings.detect(Arrays.copyOf(bytes, HEAD)).text().strip())) {
      throw Limits.exceeded(MOST_MARKUP_BYTES >> 20, "MB of HTML or XML");
    }
    Encodings.Decoded decoded =
        rules
            .get(Setting.ENCODING)
            .map(line -> Encodings.decode(bytes, Charset.forName(line.value())))
            .orElseGet(() -> Encodings.detect(bytes));
    String guess =
        "%s: its encoding is taken to be %s. If names look wrong, save it as UTF-8, or %s."
            .formatted(file, decoded.charset().name(), Rules.advice("encoding = NAME"));
    switch (decoded.certainty()) {
      case LIKELY -> remarks.notice(guess);
      case DOUBTFUL -> remarks.warning(guess);
      case CERTAIN -> {}
    }
    String text = decoded.text();
    String head = text.substring(0, Math.min(HEAD, text.length())).strip().toLowerCase(Locale.ROOT);
    if (!isMarkup(head)) {
      return List.of(
          GhcnDaily.begins(text) ? GhcnDaily.read(file, text) : TextFile.read(file, text, fit));
    }
    if (head.contains("<office:document")) {
      return OpenDocument.read(file, text);
    }
    return head.matches("(?s).*<(ss:)?workbook[\\s>].*") && !head.contains("<html")
        ? SpreadsheetMl.read(file, text)
        : WebPage.read(file, text);
  }

  private static boolean isMarkup(String head) {
    return head.matches("(?is)<[?!a-z].*>.*");
  }
}
