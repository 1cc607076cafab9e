package org.wolfepack.coordinator.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.wolfepack.search.FileBytes;

/**
 * Scratch files for nodes that do not fit in memory. Each file goes when its last node does. One
 * thread writes; a slot may be read and released by another.
 */
final class SpillFiles implements AutoCloseable {
  private static final long FILE_BYTES = 64L << 20;

  /** Where one node's bytes are. */
  record Slot(Segment segment, long offset, int length, int checksum) {
    byte[] read() throws IOException {
      byte[] bytes = FileBytes.read(segment.file, offset, length);
      if (FileBytes.checksum(bytes) != checksum) throw new IOException("a node on disk is damaged");
      return bytes;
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
      if (references.decrementAndGet() <= 0) FileBytes.close(file);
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
    Slot slot = new Slot(current, current.size, bytes.length, FileBytes.checksum(bytes));
    FileBytes.write(current.file, slot.offset(), bytes);
    current.size += bytes.length;
    current.retain();
    return slot;
  }

  @Override
  public void close() {
    if (current != null) current.release();
    current = null;
  }
}
