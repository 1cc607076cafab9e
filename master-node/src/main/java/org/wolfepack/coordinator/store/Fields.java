package org.wolfepack.coordinator.store;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Arrays in stored formats: an int count, then the elements, big-endian. */
final class Fields {
  private Fields() {}

  static void writeInts(int[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(values.length, Integer.BYTES));
    out.writeInt(values.length);
    buffer.asIntBuffer().put(values);
    out.write(buffer.array());
  }

  static int[] readInts(DataInputStream in) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(elements(Integer.BYTES, in));
    int[] values = new int[buffer.capacity() / Integer.BYTES];
    buffer.asIntBuffer().get(values);
    return values;
  }

  static void writeBytes(byte[] values, DataOutput out) throws IOException {
    out.writeInt(values.length);
    out.write(values);
  }

  static byte[] readBytes(DataInputStream in) throws IOException {
    return elements(1, in);
  }

  static void writeChars(char[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(values.length, Character.BYTES));
    out.writeInt(values.length);
    buffer.asCharBuffer().put(values);
    out.write(buffer.array());
  }

  static char[] readChars(DataInputStream in) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(elements(Character.BYTES, in));
    char[] values = new char[buffer.capacity() / Character.BYTES];
    buffer.asCharBuffer().get(values);
    return values;
  }

  static void writeRows(List<int[]> rows, DataOutput out) throws IOException {
    out.writeInt(rows.size());
    for (int[] row : rows) writeInts(row, out);
  }

  static List<int[]> readRows(DataInputStream in) throws IOException {
    List<int[]> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) rows.add(readInts(in));
    return List.copyOf(rows);
  }

  private static byte[] elements(int width, DataInputStream in) throws IOException {
    long length = (long) in.readInt() * width;
    if (length < 0 || length > Integer.MAX_VALUE)
      throw new IOException("an array has an impossible length");
    byte[] bytes = in.readNBytes((int) length);
    if (bytes.length < length) throw new EOFException();
    return bytes;
  }
}
