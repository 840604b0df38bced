package org.fieldready.workbook.xlsx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * A part of a zip package. It is packed before it is added, so that its sizes stand in its header,
 * as every zip reader accepts.
 */
final class PackedPart {
  /** Makes the date of a written part the same on every run and in every time zone. */
  private static final long TIME =
      LocalDate.of(2000, 1, 1).atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli();

  /** The last of zlib's quick levels. */
  private static final int COMPRESSION = 3;

  private static final int BUFFER = 1 << 13;

  private final byte[] packed;
  private final long size;
  private final long checksum;

  private PackedPart(byte[] packed, long size, long checksum) {
    this.packed = packed;
    this.size = size;
    this.checksum = checksum;
  }

  static PackedPart of(Archive.Content content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    CRC32 checksum = new CRC32();
    Deflater deflater = new Deflater(COMPRESSION, true);
    try {
      OutputStream packer =
          new CheckedOutputStream(new DeflaterOutputStream(packed, deflater, BUFFER), checksum);
      BackgroundStream part = new BackgroundStream(packer);
      content.writeTo(part);
      part.close();
      return new PackedPart(packed.toByteArray(), deflater.getBytesRead(), checksum.getValue());
    } finally {
      deflater.end();
    }
  }

  void addTo(ZipArchiveOutputStream zip, String name) throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setSize(size);
    entry.setMethod(ZipArchiveEntry.DEFLATED);
    entry.setTime(TIME);
    entry.setCrc(checksum);
    entry.setCompressedSize(packed.length);
    zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed));
  }
}
