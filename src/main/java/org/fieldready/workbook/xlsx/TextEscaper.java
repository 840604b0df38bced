package org.fieldready.workbook.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UnsupportedEncodingException;
import java.io.Writer;
import org.codehaus.stax2.io.EscapingWriterFactory;

/**
 * Escapes every {@code >} in a text, as Excel does. Woodstox escapes only one that begins a buffer,
 * and it reuses buffers of any size, so the same workbook would not always give the same bytes.
 */
final class TextEscaper implements EscapingWriterFactory {
  @Override
  public Writer createEscapingWriterFor(OutputStream out, String encoding)
      throws UnsupportedEncodingException {
    return createEscapingWriterFor(new OutputStreamWriter(out, encoding), encoding);
  }

  @Override
  public Writer createEscapingWriterFor(Writer out, String encoding) {
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        int end = offset + length;
        int written = offset;
        for (int i = offset; i < end; i++) {
          char letter = text[i];
          if (letter == '<' || letter == '>' || letter == '&' || letter < ' ') {
            out.write(text, written, i - written);
            out.write(escaped(letter));
            written = i + 1;
          }
        }
        out.write(text, written, end - written);
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }

      @Override
      public void close() throws IOException {
        out.close();
      }
    };
  }

  private static String escaped(char letter) throws IOException {
    return switch (letter) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '\r' -> "&#xd;";
      case '\n', '\t' -> String.valueOf(letter);
      default -> throw new IOException("a text holds a control character");
    };
  }
}
