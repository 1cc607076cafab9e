package org.wolfepack.io.workbook;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.wolfepack.io.text.InputException;

/** Unpacks a workbook once without keeping it, since an archive may lie about its sizes. */
final class WorkbookLimits {
  /** A sheet with the largest matrix takes about 900 MB. */
  private static final long MAX_BYTES = 1L << 30;

  /** Parts other than sheets, such as the shared texts, are held in memory. */
  private static final long MAX_HELD_BYTES = 64L << 20;

  /** Real sheets shrink to a tenth, and those of nothing but zeros to a fortieth. */
  private static final long MAX_RATIO = 200;

  private static final long ALWAYS_ALLOWED = 16L << 20;
  private static final int MAX_PARTS = 10_000;

  private WorkbookLimits() {}

  /** The file, if it is a workbook within the limits. */
  static File checked(Path file) throws IOException {
    long allowed = Math.min(MAX_BYTES, Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(file)));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_PARTS)
        throw new InputException(file, "this archive has more than " + MAX_PARTS + " parts.");
      if (zip.getEntry("[Content_Types].xml") == null
          || zip.stream().noneMatch(entry -> entry.getName().matches("xl/[^/]*\\.xml")))
        throw new InputException(
            file,
            "this is an archive or a document, but not an .xlsx workbook. Save the sheet as .xlsx or CSV, or unpack it.");
      long declared =
          zip.stream()
              .mapToLong(entry -> Math.min(MAX_BYTES + 1, Math.max(0, entry.getSize())))
              .sum();
      if (declared > allowed) throw tooLarge(file);
      long left = allowed;
      for (ZipEntry entry : zip.stream().toList()) {
        boolean held = entry.getName().matches("(?i)(xl/)?[^/]*\\.xml|.*\\.rels");
        long most = held ? Math.min(left, MAX_HELD_BYTES) : left;
        try (InputStream in = zip.getInputStream(entry)) {
          long size = IOUtils.skip(in, most + 1);
          if (size > most) throw tooLarge(file);
          left -= size;
        }
      }
    }
    return file.toFile();
  }

  private static InputException tooLarge(Path file) {
    return new InputException(
        file,
        "this workbook unpacks to too much: the limits are 1 GiB, 200 times its own size, and 64 MiB of text. Save the sheets as CSV.");
  }
}
