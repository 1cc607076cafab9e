package org.wolfepack.coordinator.store;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.wolfepack.cuts.CapacityCut;
import org.wolfepack.cuts.Constraint;
import org.wolfepack.cuts.CutMemory;
import org.wolfepack.cuts.EdgeBound;
import org.wolfepack.cuts.Rank1Cut;
import org.wolfepack.cuts.StrongCapacityCut;
import org.wolfepack.lp.Basis;
import org.wolfepack.master.MasterState;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.node.Node;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Method;
import org.wolfepack.search.Subproblem;

/**
 * The stored form of a branch-cut-and-price node. The order of the fields here is the format:
 * whatever becomes of the records, these bytes must stay readable.
 */
public final class BranchCutAndPriceFormat implements NodeFormat {
  private static final int CAPACITY_CUT = 1;
  private static final int STRONG_CAPACITY_CUT = 2;
  private static final int RANK1_CUT = 3;
  private static final int EDGE_BOUND = 4;

  @Override
  public String name() {
    return "bcp 1";
  }

  @Override
  public boolean covers(Method method) {
    return method instanceof BranchCutAndPrice;
  }

  @Override
  public void write(Subproblem subproblem, DataOutput out) throws IOException {
    Node node = (Node) subproblem;
    out.writeDouble(node.bound());
    out.writeInt(node.depth());
    writeMaster(node.master(), out);
    Fields.writeRows(List.of(node.ng().members()), out);
    Fields.writeBytes(node.arcs().limits(), out);
    Fields.writeBytes(node.arcs().halfLimits(), out);
    RoutePool pool = node.pool();
    out.writeBoolean(pool != null);
    if (pool != null) {
      Fields.writeChars(pool.stops(), out);
      Fields.writeInts(pool.starts(), out);
    }
    out.writeDouble(node.pace().fixingGap());
    out.writeLong(node.pace().pricingWork());
    out.writeLong(node.pace().spentWork());
    out.writeBoolean(node.pace().arcMemory());
    Solution audited = node.audited();
    out.writeBoolean(audited != null);
    if (audited != null) {
      Fields.writeRows(audited.routes(), out);
      out.writeDouble(audited.cost());
    }
  }

  @Override
  public Subproblem read(DataInputStream in) throws IOException {
    return new Node(
        in.readDouble(),
        in.readInt(),
        readMaster(in),
        new NgSets(Fields.readRows(in).toArray(int[][]::new)),
        new ArcSet(Fields.readBytes(in), Fields.readBytes(in)),
        in.readBoolean() ? new RoutePool(Fields.readChars(in), Fields.readInts(in)) : null,
        new Node.Pace(in.readDouble(), in.readLong(), in.readLong(), in.readBoolean()),
        in.readBoolean() ? new Solution(Fields.readRows(in), in.readDouble()) : null);
  }

  private static void writeMaster(MasterState master, DataOutput out) throws IOException {
    out.writeInt(master.minRoutes());
    out.writeInt(master.maxRoutes());
    out.writeInt(master.constraints().size());
    for (Constraint constraint : master.constraints()) writeConstraint(constraint, out);
    Fields.writeRows(master.routes(), out);
    Fields.writeBytes(master.basis().columns(), out);
    Fields.writeBytes(master.basis().rows(), out);
    out.writeDouble(master.artificialCost());
  }

  private static MasterState readMaster(DataInputStream in) throws IOException {
    int minRoutes = in.readInt();
    int maxRoutes = in.readInt();
    List<Constraint> constraints = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) constraints.add(readConstraint(in));
    return new MasterState(
        minRoutes,
        maxRoutes,
        List.copyOf(constraints),
        Fields.readRows(in),
        new Basis(Fields.readBytes(in), Fields.readBytes(in)),
        in.readDouble(),
        // The pins only save pivots, so they are not stored.
        new double[0]);
  }

  private static void writeConstraint(Constraint constraint, DataOutput out) throws IOException {
    if (constraint instanceof CapacityCut cut) {
      out.write(CAPACITY_CUT);
      Fields.writeInts(cut.customers(), out);
      out.writeInt(cut.vehicles());
    } else if (constraint instanceof StrongCapacityCut cut) {
      out.write(STRONG_CAPACITY_CUT);
      Fields.writeInts(cut.customers(), out);
      out.writeInt(cut.vehicles());
    } else if (constraint instanceof Rank1Cut cut) {
      out.write(RANK1_CUT);
      Fields.writeInts(cut.customers(), out);
      Fields.writeInts(cut.weights(), out);
      out.writeInt(cut.denominator());
      out.writeBoolean(cut.memory().full());
      Fields.writeInts(cut.memory().vertices(), out);
      Fields.writeInts(cut.memory().edges(), out);
    } else if (constraint instanceof EdgeBound bound) {
      out.write(EDGE_BOUND);
      out.writeInt(bound.from());
      out.writeInt(bound.to());
      out.writeDouble(bound.lower());
      out.writeDouble(bound.upper());
    } else {
      throw new IOException(constraint.getClass().getSimpleName() + " has no stored form");
    }
  }

  private static Constraint readConstraint(DataInputStream in) throws IOException {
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
      default -> throw new IOException("a stored node has a constraint of unknown kind " + kind);
    };
  }
}
