package org.fieldready.workbook;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The parts of a zip package. Their names are only ever keys, never paths. */
public final class Archive {
  /** Makes the date of a written part the same on every run and in every time zone. */
  private static final long PART_TIME =
      LocalDate.of(2000, 1, 1).atStartOfDay(ZoneId.systemDefault()).toInstant().toEpochMilli();

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

  private Archive(ZipFile zip) {
    this.zip = zip;
  }

  public static Archive of(byte[] bytes) throws WorkbookException {
    Archive archive;
    try {
      archive =
          new Archive(
              ZipFile.builder()
                  .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                  .get());
    } catch (IOException | RuntimeException e) {
      throw WorkbookException.damaged("it is cut short, or its zip directory is broken", e);
    }
    for (ZipArchiveEntry entry : Collections.list(archive.zip.getEntries())) {
      if (archive.entries.put(key(entry.getName()), entry) != null) {
        throw WorkbookException.damaged("it holds " + entry.getName() + " twice");
      }
    }
    return archive;
  }

  public List<String> names() {
    return entries.values().stream().map(ZipArchiveEntry::getName).toList();
  }

  public boolean has(String name) {
    return entries.containsKey(key(name));
  }

  public byte[] read(String name) throws IOException {
    try (InputStream part = open(name, new Limits())) {
      return part.readAllBytes();
    }
  }

  /** A part's content, which fails at its end if it does not match its checksum. */
  InputStream open(String name, Limits limits) throws IOException {
    ZipArchiveEntry entry = entries.get(key(name));
    if (entry == null) {
      throw WorkbookException.damaged(name + " is missing");
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw WorkbookException.damaged(name + " fails its checksum");
        }
        limits.addUnpacked(Math.max(0, count));
        return count;
      }
    };
  }

  /** The package with some parts written anew or added, some removed, and the rest copied raw. */
  public byte[] with(Map<String, Content> written, Set<String> removed) throws IOException {
    Map<String, String> pending = new LinkedHashMap<>();
    written.keySet().forEach(name -> pending.put(key(name), name));
    Set<String> dropped = removed.stream().map(Archive::key).collect(Collectors.toSet());
    // A seekable target lets sizes stand in the headers, which every zip reader accepts.
    SeekableInMemoryByteChannel target = new SeekableInMemoryByteChannel();
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(target)) {
      out.setUseZip64(Zip64Mode.Never);
      out.setLevel(3);
      for (Map.Entry<String, ZipArchiveEntry> old : entries.entrySet()) {
        String name = pending.remove(old.getKey());
        if (name != null) {
          write(out, old.getValue().getName(), requireNonNull(written.get(name)));
        } else if (!dropped.contains(old.getKey())) {
          out.addRawArchiveEntry(old.getValue(), zip.getRawInputStream(old.getValue()));
        }
      }
      for (String name : pending.values()) {
        write(out, name, requireNonNull(written.get(name)));
      }
      out.finish();
      return Arrays.copyOf(target.array(), (int) target.size());
    }
  }

  private static void write(ZipArchiveOutputStream out, String name, Content content)
      throws IOException {
    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    entry.setTime(PART_TIME);
    out.putArchiveEntry(entry);
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    content.writeTo(buffered);
    buffered.flush();
    out.closeArchiveEntry();
  }

  private static String key(String name) {
    return name.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  /** Writes one part, and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
