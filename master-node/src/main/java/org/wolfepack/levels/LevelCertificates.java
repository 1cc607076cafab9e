package org.wolfepack.levels;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.PendingFile;
import org.wolfepack.problem.ServiceLevel;
import org.wolfepack.protocol.SetupException;

/** The certificates of the levels, which wait in a folder until they go into one ZIP archive. */
final class LevelCertificates implements AutoCloseable {
  private final Path archive;
  private final Path folder;

  LevelCertificates(Path archive) {
    this.archive = archive;
    Path beside = archive.toAbsolutePath().getParent();
    try {
      folder =
          beside != null
                  && Files.isWritable(beside)
                  && (Files.notExists(archive) || Files.isRegularFile(archive))
              ? Files.createTempDirectory(beside, ".wolfepack-")
              : Files.createTempDirectory("wolfepack-");
    } catch (IOException e) {
      throw new SetupException(
          "The steps for a certificate cannot be kept: " + AtomicFiles.describe(e) + ".", e);
    }
  }

  Path of(ServiceLevel level) {
    return folder.resolve(level.key());
  }

  /** A failure to write is reported in the result. */
  SolveResult pack(SolveResult result, Set<ServiceLevel> levels) {
    try (PendingFile pending = PendingFile.open(archive)) {
      ZipOutputStream zip = new ZipOutputStream(pending.stream());
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (ServiceLevel level : levels) {
        zip.putNextEntry(new ZipEntry(level.key()));
        Files.copy(of(level), zip);
      }
      zip.finish();
      pending.commit();
      return result;
    } catch (IOException | InputException e) {
      return result.failing(
          "The certificate could not be written: " + AtomicFiles.describe(e) + ".");
    }
  }

  @Override
  public void close() throws IOException {
    for (ServiceLevel level : ServiceLevel.values()) Files.deleteIfExists(of(level));
    Files.delete(folder);
  }
}
