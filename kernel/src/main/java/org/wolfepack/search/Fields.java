package org.wolfepack.search;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.plugin.Column;

/** Arrays in stored formats: an int count, then the elements, big-endian. */
public final class Fields {
  private Fields() {}

  public static void writeInts(int[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(values.length, Integer.BYTES));
    out.writeInt(values.length);
    buffer.asIntBuffer().put(values);
    out.write(buffer.array());
  }

  public static int[] readInts(DataInputStream in) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(elements(Integer.BYTES, in));
    int[] values = new int[buffer.capacity() / Integer.BYTES];
    buffer.asIntBuffer().get(values);
    return values;
  }

  public static void writeLongs(long[] values, DataOutput out) throws IOException {
    out.writeInt(values.length);
    for (long value : values) out.writeLong(value);
  }

  public static long[] readLongs(DataInputStream in) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(elements(Long.BYTES, in));
    long[] values = new long[buffer.capacity() / Long.BYTES];
    buffer.asLongBuffer().get(values);
    return values;
  }

  public static void writeBytes(byte[] values, DataOutput out) throws IOException {
    out.writeInt(values.length);
    out.write(values);
  }

  public static byte[] readBytes(DataInputStream in) throws IOException {
    return elements(1, in);
  }

  public static void writeChars(char[] values, DataOutput out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Math.multiplyExact(values.length, Character.BYTES));
    out.writeInt(values.length);
    buffer.asCharBuffer().put(values);
    out.write(buffer.array());
  }

  public static char[] readChars(DataInputStream in) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(elements(Character.BYTES, in));
    char[] values = new char[buffer.capacity() / Character.BYTES];
    buffer.asCharBuffer().get(values);
    return values;
  }

  public static void writeRows(List<int[]> rows, DataOutput out) throws IOException {
    out.writeInt(rows.size());
    for (int[] row : rows) writeInts(row, out);
  }

  public static List<int[]> readRows(DataInputStream in) throws IOException {
    List<int[]> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) rows.add(readInts(in));
    return List.copyOf(rows);
  }

  public static void writeColumns(List<Column> columns, DataOutput out) throws IOException {
    out.writeInt(columns.size());
    for (Column column : columns) {
      out.writeInt(column.type());
      writeInts(column.items(), out);
    }
  }

  public static List<Column> readColumns(DataInputStream in) throws IOException {
    List<Column> columns = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--)
      columns.add(new Column(in.readInt(), readInts(in)));
    return List.copyOf(columns);
  }

  /**
   * As checkpoints before version 3 have them: minus a type other than 0 comes before the items.
   */
  public static List<Column> readEarlierColumns(DataInputStream in) throws IOException {
    return readRows(in).stream()
        .map(
            row ->
                row.length > 0 && row[0] < 0
                    ? new Column(-row[0], Arrays.copyOfRange(row, 1, row.length))
                    : Column.of(row))
        .toList();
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
