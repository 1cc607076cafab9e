package org.wolfepack.formulation;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wolfepack.master.Inequality;
import org.wolfepack.search.Fields;

/** The stored form of cuts and branching decisions: a byte for the kind, and then the fields. */
public final class RowFormat {
  private static final int CAPACITY_CUT = 1;
  private static final int STRONG_CAPACITY_CUT = 2;
  private static final int RANK1_CUT = 3;
  private static final int EDGE_BOUND = 4;
  private static final int LEG_COUNT = 5;
  private static final int ENTRY_BOUND = 6;
  private static final int COMB_CUT = 7;
  private static final int PATH_CUT = 8;
  private static final int DURATION_CUT = 9;
  private static final int FLOW_BOUND = 10;
  private static final int TYPE_BOUND = 11;
  private static final int FIXED_COUNT = 12;

  private RowFormat() {}

  public static void write(List<? extends Inequality> rows, DataOutput out) throws IOException {
    out.writeInt(rows.size());
    for (Inequality row : rows) write(row, out);
  }

  public static <R extends Inequality> List<R> read(Class<R> type, DataInputStream in)
      throws IOException {
    List<R> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Inequality row = read(in);
      if (!type.isInstance(row))
        throw new IOException("a stored node has a row of the other formulation");
      rows.add(type.cast(row));
    }
    return List.copyOf(rows);
  }

  private static void write(Inequality row, DataOutput out) throws IOException {
    if (row instanceof CapacityCut cut) {
      out.write(CAPACITY_CUT);
      Fields.writeInts(cut.customers(), out);
      out.writeInt(cut.vehicles());
    } else if (row instanceof StrongCapacityCut cut) {
      out.write(STRONG_CAPACITY_CUT);
      Fields.writeInts(cut.customers(), out);
      out.writeInt(cut.vehicles());
    } else if (row instanceof Rank1Cut cut) {
      out.write(RANK1_CUT);
      Fields.writeInts(cut.customers(), out);
      Fields.writeInts(cut.weights(), out);
      out.writeInt(cut.denominator());
      out.writeBoolean(cut.memory().full());
      Fields.writeInts(cut.memory().vertices(), out);
      Fields.writeInts(cut.memory().edges(), out);
    } else if (row instanceof EdgeBound bound) {
      out.write(EDGE_BOUND);
      out.writeInt(bound.from());
      out.writeInt(bound.to());
      writeSides(bound, out);
    } else if (row instanceof LegCount count) {
      out.write(LEG_COUNT);
      out.writeDouble(count.threshold());
      writeSides(count, out);
    } else if (row instanceof EntryBound bound) {
      out.write(ENTRY_BOUND);
      Fields.writeInts(bound.customers(), out);
      writeSides(bound, out);
    } else if (row instanceof FlowBound bound) {
      out.write(FLOW_BOUND);
      Fields.writeInts(bound.one(), out);
      Fields.writeInts(bound.other(), out);
      writeSides(bound, out);
    } else if (row instanceof TypeBound bound) {
      out.write(TYPE_BOUND);
      Fields.writeBytes(bound.types().toByteArray(), out);
      out.writeInt(bound.vertex());
      writeSides(bound, out);
    } else if (row instanceof FixedCount count) {
      out.write(FIXED_COUNT);
      Fields.writeBytes(count.types().toByteArray(), out);
      out.writeDouble(count.fixedCost());
      writeSides(count, out);
    } else if (row instanceof CombCut cut) {
      out.write(COMB_CUT);
      Fields.writeRows(cut.sets(), out);
    } else if (row instanceof PathCut cut) {
      out.write(PATH_CUT);
      Fields.writeInts(cut.vertices(), out);
    } else if (row instanceof DurationCut cut) {
      out.write(DURATION_CUT);
      Fields.writeInts(cut.customers(), out);
      out.writeDouble(cut.lower());
    } else {
      throw new IOException(row.getClass().getSimpleName() + " has no stored form");
    }
  }

  private static void writeSides(Inequality row, DataOutput out) throws IOException {
    out.writeDouble(row.lower());
    out.writeDouble(row.upper());
  }

  private static Inequality read(DataInputStream in) throws IOException {
    int kind = in.readUnsignedByte();
    return switch (kind) {
      case CAPACITY_CUT -> new CapacityCut(Fields.readInts(in), in.readInt());
      case STRONG_CAPACITY_CUT -> new StrongCapacityCut(Fields.readInts(in), in.readInt());
      case RANK1_CUT ->
          new Rank1Cut(
              Fields.readInts(in),
              Fields.readInts(in),
              in.readInt(),
              new CutMemory(in.readBoolean(), Fields.readInts(in), Fields.readInts(in)));
      case EDGE_BOUND ->
          new EdgeBound(in.readInt(), in.readInt(), in.readDouble(), in.readDouble());
      case LEG_COUNT -> new LegCount(in.readDouble(), in.readDouble(), in.readDouble());
      case ENTRY_BOUND -> new EntryBound(Fields.readInts(in), in.readDouble(), in.readDouble());
      case FLOW_BOUND ->
          new FlowBound(Fields.readInts(in), Fields.readInts(in), in.readDouble(), in.readDouble());
      case TYPE_BOUND ->
          new TypeBound(
              BitSet.valueOf(Fields.readBytes(in)), in.readInt(), in.readDouble(), in.readDouble());
      case FIXED_COUNT ->
          new FixedCount(
              BitSet.valueOf(Fields.readBytes(in)),
              in.readDouble(),
              in.readDouble(),
              in.readDouble());
      case COMB_CUT -> new CombCut(Fields.readRows(in));
      case PATH_CUT -> new PathCut(Fields.readInts(in));
      case DURATION_CUT -> new DurationCut(Fields.readInts(in), in.readDouble());
      default -> throw new IOException("a stored node has a row of unknown kind " + kind);
    };
  }
}
