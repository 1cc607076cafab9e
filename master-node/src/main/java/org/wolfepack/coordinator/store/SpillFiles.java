package org.wolfepack.coordinator.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Scratch files for nodes that do not fit in memory. Each file goes when its last node does. One
 * thread writes; a slot may be read and released by another.
 */
final class SpillFiles implements AutoCloseable {
  private static final long FILE_BYTES = 64L << 20;

  /** Where one node's bytes are. */
  record Slot(Segment segment, long offset, int length, int checksum) {
    byte[] read() throws IOException {
      ByteBuffer buffer = ByteBuffer.allocate(length);
      while (buffer.hasRemaining()) {
        if (segment.file.read(buffer, offset + buffer.position()) < 0) throw new EOFException();
      }
      if (checksumOf(buffer.array()) != checksum)
        throw new IOException("a node on disk is damaged");
      return buffer.array();
    }
  }

  /** One file, open for as long as anything refers to it. */
  static final class Segment {
    private final FileChannel file;
    private final AtomicLong references = new AtomicLong(1);
    private long size;

    private Segment(FileChannel file) {
      this.file = file;
    }

    void retain() {
      references.incrementAndGet();
    }

    void release() {
      if (references.decrementAndGet() > 0) return;
      try {
        file.close();
      } catch (IOException e) {
        LoggerFactory.getLogger(SpillFiles.class).debug("A scratch file did not close", e);
      }
    }
  }

  private final Path directory;
  private @Nullable Segment current;

  SpillFiles(Path directory) {
    this.directory = directory;
  }

  /** The caller releases the slot's segment when it no longer needs the bytes. */
  Slot write(byte[] bytes) throws IOException {
    if (current == null || current.size >= FILE_BYTES) {
      close();
      Path path = Files.createTempFile(directory, "wolfepack-nodes", ".tmp");
      current =
          new Segment(
              FileChannel.open(
                  path,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DELETE_ON_CLOSE));
    }
    Slot slot = new Slot(current, current.size, bytes.length, checksumOf(bytes));
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) current.file.write(buffer, slot.offset() + buffer.position());
    current.size += bytes.length;
    current.retain();
    return slot;
  }

  @Override
  public void close() {
    if (current != null) current.release();
    current = null;
  }

  static int checksumOf(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return (int) checksum.getValue();
  }
}
