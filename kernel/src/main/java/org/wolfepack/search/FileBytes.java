package org.wolfepack.search;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import org.slf4j.LoggerFactory;

/** Reads and writes at a position of a file, which several threads may do at once. */
public final class FileBytes {
  private FileBytes() {}

  public static byte[] read(FileChannel file, long offset, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, offset + bytes.position()) < 0) throw new EOFException();
    }
    return bytes.array();
  }

  public static void write(FileChannel file, long offset, byte[] content) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(content);
    while (bytes.hasRemaining()) file.write(bytes, offset + bytes.position());
  }

  /** The CRC-32C of the parts, one after another. */
  public static int checksum(byte[]... parts) {
    CRC32C checksum = new CRC32C();
    for (byte[] part : parts) checksum.update(part);
    return (int) checksum.getValue();
  }

  /** For a file that nothing needs any more, so that a failure to close it loses nothing. */
  public static void close(FileChannel file) {
    try {
      file.close();
    } catch (IOException e) {
      LoggerFactory.getLogger(FileBytes.class).debug("A file did not close", e);
    }
  }
}
