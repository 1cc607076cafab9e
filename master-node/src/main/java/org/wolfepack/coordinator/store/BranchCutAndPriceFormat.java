package org.wolfepack.coordinator.store;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.lp.Basis;
import org.wolfepack.master.MasterState;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.node.Node;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Method;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

/**
 * The stored form of a branch-cut-and-price node. The order of the fields here is the format:
 * whatever becomes of the records, these bytes must stay readable.
 */
public final class BranchCutAndPriceFormat implements NodeFormat {
  private static final int COLUMNS = 1;
  private static final int EDGES = 2;

  /** A node of columns, followed by what vehicle types and windows add to it. */
  private static final int RICH = 3;

  /** The number of a region in a certificate, followed by a node of another kind. */
  private static final int REGION = 4;

  @Override
  public String name() {
    return "bcp 2";
  }

  @Override
  public boolean covers(Method method) {
    return method instanceof BranchCutAndPrice;
  }

  /** Version 1 has only nodes of columns. */
  @Override
  public @Nullable Reader reader(String stored, Instance instance) {
    return stored.equals("bcp 1")
        ? BranchCutAndPriceFormat::readColumns
        : NodeFormat.super.reader(stored, instance);
  }

  @Override
  public void write(Subproblem node, DataOutput out) throws IOException {
    long region = node instanceof EdgeNode edges ? edges.region() : ((Node) node).region();
    if (region != ProofRecord.WHOLE) {
      out.write(REGION);
      out.writeLong(region);
    }
    if (node instanceof EdgeNode edges) {
      out.write(EDGES);
      writeEdges(edges, out);
    } else {
      PricingSubproblem pricing = ((Node) node).pricing();
      boolean rich = pricing.arcs().byType().size() > 1 || pricing.ng().ignoresSides();
      out.write(rich ? RICH : COLUMNS);
      writeColumns((Node) node, out);
      if (rich) writeRich(pricing, out);
    }
  }

  private static void writeRich(PricingSubproblem pricing, DataOutput out) throws IOException {
    out.writeBoolean(pricing.ng().ignoresSides());
    List<ArcSet> arcs = pricing.arcs().byType();
    out.writeInt(arcs.size());
    for (ArcSet own : arcs.subList(1, arcs.size())) writeArcs(own, pricing.ng(), out);
    RoutePool pool = pricing.pool();
    if (pool != null) Fields.writeChars(pool.types(), out);
  }

  private static Node readRich(DataInputStream in) throws IOException {
    Node node = readColumns(in);
    NgSets ng = node.pricing().ng().ignoringSides(in.readBoolean());
    List<ArcSet> arcs = new ArrayList<>(node.pricing().arcs().byType());
    for (int types = in.readInt(); arcs.size() < types; ) arcs.add(readArcs(in, ng));
    RoutePool pool = node.pricing().pool();
    if (pool != null) pool = new RoutePool(pool.stops(), pool.starts(), Fields.readChars(in));
    return new Node(
        node.bound(),
        node.depth(),
        node.master(),
        new PricingSubproblem(ng, new FleetArcs(List.copyOf(arcs)), pool),
        node.history(),
        node.audited(),
        node.region());
  }

  /**
   * A byte for each arc, which is 0 if it is gone, and if arcs are one-way, the same again by head.
   * Version 1 limits each arc's load there and in a second array. Leaving those limits out only
   * relaxes.
   */
  private static void writeArcs(ArcSet arcs, NgSets ng, DataOutput out) throws IOException {
    int size = ng.members().length;
    byte[] left = new byte[arcs.isComplete() ? 0 : (arcs.oneWay() ? 2 : 1) * size * size];
    for (int at = 0; at < left.length; at++)
      left[at] =
          (byte) (arcs.holds(at < size * size ? at : reverse(at - size * size, size)) ? -1 : 0);
    Fields.writeBytes(left, out);
    Fields.writeBytes(new byte[0], out);
  }

  private static ArcSet readArcs(DataInputStream in, NgSets ng) throws IOException {
    int size = ng.members().length;
    byte[] left = Fields.readBytes(in);
    var unused = Fields.readBytes(in);
    if (left.length == 0) return ArcSet.COMPLETE;
    boolean oneWay = left.length > size * size;
    IntPredicate isLeft = at -> at >= left.length || left[at] != 0;
    return ArcSet.of(
        size,
        oneWay,
        arc -> isLeft.test(arc) && isLeft.test((oneWay ? size * size : 0) + reverse(arc, size)));
  }

  private static int reverse(int arc, int size) {
    return arc % size * size + arc / size;
  }

  @Override
  public Subproblem read(DataInputStream in) throws IOException {
    int kind = in.readUnsignedByte();
    return switch (kind) {
      case COLUMNS -> readColumns(in);
      case EDGES -> readEdges(in);
      case RICH -> readRich(in);
      case REGION -> {
        long region = in.readLong();
        Subproblem node = read(in);
        yield node instanceof EdgeNode edges ? edges.in(region) : ((Node) node).in(region);
      }
      default -> throw new IOException("a stored node is of unknown kind " + kind);
    };
  }

  private static void writeEdges(EdgeNode node, DataOutput out) throws IOException {
    out.writeDouble(node.bound());
    out.writeInt(node.depth());
    RowFormat.write(node.rows(), out);
    Fields.writeInts(node.live(), out);
    Fields.writeInts(node.columns(), out);
    Fields.writeBytes(node.basis().columns(), out);
    Fields.writeBytes(node.basis().rows(), out);
    out.writeDouble(node.artificialCost());
    writeAudited(node.audited(), out);
  }

  private static EdgeNode readEdges(DataInputStream in) throws IOException {
    return new EdgeNode(
        in.readDouble(),
        in.readInt(),
        RowFormat.read(ArcRow.class, in),
        Fields.readInts(in),
        Fields.readInts(in),
        new Basis(Fields.readBytes(in), Fields.readBytes(in)),
        in.readDouble(),
        readAudited(in),
        ProofRecord.WHOLE);
  }

  private static void writeColumns(Node node, DataOutput out) throws IOException {
    out.writeDouble(node.bound());
    out.writeInt(node.depth());
    writeMaster(node.master(), out);
    Fields.writeRows(List.of(node.pricing().ng().members()), out);
    writeArcs(node.pricing().arcs().ofType(0), node.pricing().ng(), out);
    RoutePool pool = node.pricing().pool();
    out.writeBoolean(pool != null);
    if (pool != null) {
      Fields.writeChars(pool.stops(), out);
      Fields.writeInts(pool.starts(), out);
    }
    out.writeDouble(node.history().fixingGap());
    out.writeLong(node.history().pricingWork());
    out.writeLong(node.history().spentWork());
    out.writeBoolean(node.history().arcMemory());
    writeAudited(node.audited(), out);
  }

  private static void writeAudited(@Nullable Solution audited, DataOutput out) throws IOException {
    out.writeBoolean(audited != null);
    if (audited != null) {
      Fields.writeRows(audited.routes(), out);
      out.writeDouble(audited.cost());
    }
  }

  private static @Nullable Solution readAudited(DataInputStream in) throws IOException {
    return in.readBoolean() ? new Solution(Fields.readRows(in), in.readDouble()) : null;
  }

  private static Node readColumns(DataInputStream in) throws IOException {
    return new Node(
        in.readDouble(),
        in.readInt(),
        readMaster(in),
        readPricing(in),
        new Node.WorkHistory(in.readDouble(), in.readLong(), in.readLong(), in.readBoolean()),
        readAudited(in),
        ProofRecord.WHOLE);
  }

  private static PricingSubproblem readPricing(DataInputStream in) throws IOException {
    NgSets ng = new NgSets(Fields.readRows(in).toArray(int[][]::new));
    return new PricingSubproblem(
        ng,
        new FleetArcs(List.of(readArcs(in, ng))),
        in.readBoolean() ? new RoutePool(Fields.readChars(in), Fields.readInts(in)) : null);
  }

  private static void writeMaster(MasterState master, DataOutput out) throws IOException {
    out.writeInt(master.minRoutes());
    out.writeInt(master.maxRoutes());
    RowFormat.write(master.constraints(), out);
    Fields.writeRows(master.routes(), out);
    Fields.writeBytes(master.basis().columns(), out);
    Fields.writeBytes(master.basis().rows(), out);
    out.writeDouble(master.artificialCost());
  }

  private static MasterState readMaster(DataInputStream in) throws IOException {
    return new MasterState(
        in.readInt(),
        in.readInt(),
        RowFormat.read(Constraint.class, in),
        Fields.readRows(in),
        new Basis(Fields.readBytes(in), Fields.readBytes(in)),
        in.readDouble(),
        // The pins only save pivots, so they are not stored.
        new double[0]);
  }
}
