package org.wolfepack.search;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every step that any process has recorded, in order of arrival. The layout of version 1,
 * big-endian:
 *
 * <pre>
 * "Wolfepack proof journal\n", int version
 * steps, each: long region, byte regions left, long the first of them, double bound, int length,
 *     int CRC-32C of those fields and the text, the text
 * </pre>
 */
public final class ProofJournal implements AutoCloseable {
  private static final byte[] HEAD =
      "Wolfepack proof journal\n\0\0\0\1".getBytes(StandardCharsets.US_ASCII);
  private static final int FIELDS = 29;

  /** A step without its text. */
  public record Filed(
      long region, int regionsLeft, long firstLeft, double bound, long offset, int length) {}

  private final FileChannel file;
  private final List<Filed> steps = new ArrayList<>();
  private long end = HEAD.length;
  private volatile @Nullable IOException failure;

  private ProofJournal(FileChannel file) {
    this.file = file;
  }

  /**
   * One that lasts until it is closed. Where the certificate has room, its steps likely have too.
   */
  public static ProofJournal scratch(Path certificate) throws IOException {
    Path folder = certificate.toAbsolutePath().getParent();
    boolean beside =
        folder != null
            && Files.isWritable(folder)
            && (Files.notExists(certificate)
                || Files.isRegularFile(certificate, LinkOption.NOFOLLOW_LINKS));
    return start(
        beside
            ? Files.createTempFile(folder, ".wolfepack-", ".journal")
            : Files.createTempFile("wolfepack-", ".journal"),
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  public static ProofJournal create(Path path) throws IOException {
    return start(path, StandardOpenOption.CREATE_NEW);
  }

  private static ProofJournal start(Path path, OpenOption option) throws IOException {
    ProofJournal journal =
        new ProofJournal(
            FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE, option));
    FileBytes.write(journal.file, 0, HEAD);
    return journal;
  }

  public static ProofJournal resume(Path path) throws IOException {
    ProofJournal journal =
        new ProofJournal(FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE));
    try {
      if (journal.file.size() < HEAD.length
          || !Arrays.equals(FileBytes.read(journal.file, 0, HEAD.length), HEAD))
        throw new IOException(
            path
                + " is damaged, or is of a later version. Delete it to go on without a certificate");
      journal.index();
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  /**
   * A crash may have cut the last step short. No checkpoint relies on that one, and it is written
   * over.
   */
  private void index() throws IOException {
    for (long size = file.size(); end + FIELDS + Integer.BYTES <= size; ) {
      ByteBuffer fields = ByteBuffer.wrap(FileBytes.read(file, end, FIELDS + Integer.BYTES));
      Filed step = nextStep(fields);
      if (step.length < 0
          || step.offset + step.length > size
          || fields.getInt() != checksum(fields.array(), text(step))) return;
      append(step);
    }
  }

  /** The step with these fields, as it lies at the end of the file. */
  private Filed nextStep(ByteBuffer fields) {
    long offset = end + fields.capacity();
    return new Filed(
        fields.getLong(),
        fields.get(),
        fields.getLong(),
        fields.getDouble(),
        offset,
        fields.getInt());
  }

  private void append(Filed step) {
    steps.add(step);
    end = step.offset + step.length;
  }

  /** A full disk costs the certificate, and not the solve. */
  public void add(ProofRecord step) {
    if (failure != null) return;
    byte[] text = step.text();
    ByteBuffer fields = ByteBuffer.allocate(FIELDS + Integer.BYTES);
    fields
        .putLong(step.region())
        .put((byte) step.regionsLeft())
        .putLong(step.firstLeft())
        .putDouble(step.bound())
        .putInt(text.length);
    fields.putInt(checksum(fields.array(), text)).flip();
    try {
      FileBytes.write(file, end, fields.array());
      FileBytes.write(file, end + fields.capacity(), text);
      append(nextStep(fields));
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Forgets every step, for a search that starts again. */
  public void clear() {
    steps.clear();
    end = HEAD.length;
    try {
      file.truncate(end);
    } catch (IOException e) {
      failure = e;
    }
  }

  /** For any thread: returns once every step so far is safely on disk. */
  public void sync() throws IOException {
    checkWhole();
    file.force(false);
  }

  public List<Filed> steps() throws IOException {
    checkWhole();
    return steps;
  }

  public byte[] text(Filed step) throws IOException {
    return FileBytes.read(file, step.offset, step.length);
  }

  private void checkWhole() throws IOException {
    IOException lost = failure;
    if (lost != null)
      throw new IOException("a step could not be stored: " + lost.getMessage(), lost);
  }

  private static int checksum(byte[] fields, byte[] text) {
    return FileBytes.checksum(Arrays.copyOf(fields, FIELDS), text);
  }

  @Override
  public void close() {
    FileBytes.close(file);
  }
}
