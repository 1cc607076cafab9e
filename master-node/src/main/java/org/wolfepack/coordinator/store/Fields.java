package org.wolfepack.coordinator.store;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Arrays in stored formats: an int count, then the elements, big-endian. */
final class Fields {
  private Fields() {}

  static void writeInts(int[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = sized(values.length, Integer.BYTES, out);
    buffer.asIntBuffer().put(values);
    out.write(buffer.array());
  }

  static int[] readInts(DataInputStream in) throws IOException {
    ByteBuffer buffer = elements(Integer.BYTES, in);
    int[] values = new int[buffer.capacity() / Integer.BYTES];
    buffer.asIntBuffer().get(values);
    return values;
  }

  static void writeLongs(long[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = sized(values.length, Long.BYTES, out);
    buffer.asLongBuffer().put(values);
    out.write(buffer.array());
  }

  static void writeDoubles(double[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = sized(values.length, Double.BYTES, out);
    buffer.asDoubleBuffer().put(values);
    out.write(buffer.array());
  }

  private static ByteBuffer sized(int count, int width, DataOutput out) throws IOException {
    out.writeInt(count);
    return ByteBuffer.allocate(Math.multiplyExact(count, width));
  }

  private static ByteBuffer elements(int width, DataInputStream in) throws IOException {
    long length = (long) in.readInt() * width;
    if (length < 0 || length > Integer.MAX_VALUE)
      throw new IOException("an array has an impossible length");
    byte[] bytes = in.readNBytes((int) length);
    if (bytes.length < length) throw new EOFException();
    return ByteBuffer.wrap(bytes);
  }
}
