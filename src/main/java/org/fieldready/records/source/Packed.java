package org.fieldready.records.source;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.ProxyInputStream;
import org.fieldready.support.FileException;
import org.fieldready.workbook.Damage;
import org.fieldready.workbook.Limits;
import org.fieldready.workbook.xlsx.Archive;

/** Unpacks a download in memory: any gzip file, as rp5 gives, or the record in a zip of the DWD. */
public final class Packed {
  private static final Pattern RECORD = Pattern.compile("produkt_.*\\.txt");
  private static final int MOST_BYTES = 50 << 20;

  private Packed() {}

  /** What the bytes hold if they are such a download, or else they themselves. */
  public static byte[] unpacked(byte[] bytes) throws IOException {
    if (bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        byte[] content = bounded(in, MOST_BYTES).readAllBytes();
        if (TarArchiveInputStream.matches(content, content.length)) {
          throw new FileException("it is an archive of several files", "Unpack it.");
        }
        return content;
      } catch (ZipException | EOFException e) {
        throw new FileException("its packing is damaged", "Copy or download it again.");
      }
    }
    List<String> records =
        isZip(bytes)
            ? Archive.of(bytes).names().stream().filter(RECORD.asMatchPredicate()).toList()
            : List.of();
    return records.size() == 1
        ? part(bytes, records.get(0), MOST_BYTES, InputStream::readAllBytes).orElseThrow()
        : bytes;
  }

  static boolean isZip(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < '\t';
  }

  /** What a reader makes of a zip's part, if there is one of that name. */
  static <T> Optional<T> part(
      byte[] zip, String name, int mostBytes, IOFunction<InputStream, T> reader)
      throws IOException {
    try (ZipFile file =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(zip)).get()) {
      ZipArchiveEntry entry = file.getEntry(name);
      if (entry == null) {
        return Optional.empty();
      }
      if (entry.getMethod() != ZipArchiveEntry.DEFLATED
          && entry.getMethod() != ZipArchiveEntry.STORED) {
        throw Damage.of(name + " is packed in an unusual way");
      }
      if (entry.getSize() > mostBytes) {
        throw Limits.exceeded(mostBytes >> 20, "MB unpacked");
      }
      return Optional.of(reader.apply(bounded(file.getInputStream(entry), mostBytes)));
    }
  }

  /** The size that a package states may be false. */
  private static InputStream bounded(InputStream packed, int mostBytes) {
    return new ProxyInputStream(packed) {
      private long total;

      @Override
      protected void afterRead(int count) throws IOException {
        total += Math.max(0, count);
        if (total > mostBytes) {
          throw Limits.exceeded(mostBytes >> 20, "MB unpacked");
        }
      }
    };
  }
}
