package org.wolfepack.formulation;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.master.Inequality;
import org.wolfepack.search.Fields;

/**
 * The stored form of cuts and branching decisions: a byte for the kind, and then the components of
 * its record.
 */
public final class RowFormat {
  /** A kind's byte is its place here, counted from 1, so a new one goes at the end. */
  public static final List<Class<? extends Record>> KINDS =
      List.of(
          CapacityCut.class,
          StrongCapacityCut.class,
          Rank1Cut.class,
          EdgeBound.class,
          LegCount.class,
          EntryBound.class,
          CombCut.class,
          PathCut.class,
          DurationCut.class,
          FlowBound.class,
          TypeBound.class,
          FixedCount.class,
          VisitBound.class,
          PenaltyCount.class);

  private RowFormat() {}

  public static void write(List<? extends Inequality> rows, DataOutput out) throws IOException {
    out.writeInt(rows.size());
    for (Inequality row : rows) {
      int kind = KINDS.indexOf(row.getClass());
      if (kind < 0) throw new IOException(row.getClass().getSimpleName() + " has no stored form");
      out.write(kind + 1);
      writeValue(row, out);
    }
  }

  public static <R extends Inequality> List<R> read(Class<R> type, DataInputStream in)
      throws IOException {
    List<R> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      int kind = in.readUnsignedByte();
      if (kind < 1 || kind > KINDS.size())
        throw new IOException("a stored node has a row of unknown kind " + kind);
      Object row = readValue(KINDS.get(kind - 1), in);
      if (!type.isInstance(row))
        throw new IOException("a stored node has a row of the other formulation");
      rows.add(type.cast(row));
    }
    return List.copyOf(rows);
  }

  private static void writeValue(Object value, DataOutput out) throws IOException {
    if (value instanceof Integer whole) out.writeInt(whole);
    else if (value instanceof Double real) out.writeDouble(real);
    else if (value instanceof Boolean flag) out.writeBoolean(flag);
    else if (value instanceof int[] values) Fields.writeInts(values, out);
    else if (value instanceof BitSet set) Fields.writeBytes(set.toByteArray(), out);
    else if (value instanceof List<?> sets)
      Fields.writeRows(sets.stream().map(int[].class::cast).toList(), out);
    else writeRecord(value, out);
  }

  private static void writeRecord(Object value, DataOutput out) throws IOException {
    try {
      for (RecordComponent part : value.getClass().getRecordComponents())
        writeValue(part.getAccessor().invoke(value), out);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object readValue(Class<?> type, DataInputStream in) throws IOException {
    if (type == int.class) return in.readInt();
    if (type == double.class) return in.readDouble();
    if (type == boolean.class) return in.readBoolean();
    if (type == int[].class) return Fields.readInts(in);
    if (type == BitSet.class) return BitSet.valueOf(Fields.readBytes(in));
    if (type == List.class) return Fields.readRows(in);
    Class<?>[] types =
        Stream.of(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    List<Object> parts = new ArrayList<>();
    for (Class<?> part : types) parts.add(readValue(part, in));
    try {
      return type.getConstructor(types).newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
