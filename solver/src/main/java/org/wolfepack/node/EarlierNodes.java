package org.wolfepack.node;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.RowFormat;
import org.wolfepack.lp.Basis;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.MasterState;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.search.Fields;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

/** Reads the nodes of the formats "bcp 1", which has only nodes of columns, and "bcp 2". */
final class EarlierNodes {
  private static final int COLUMNS = 1;
  private static final int EDGES = 2;

  /** A node of columns, followed by what vehicle types and windows add to it. */
  private static final int RICH = 3;

  /** The number of a region in a certificate, followed by a node of another kind. */
  private static final int REGION = 4;

  private EarlierNodes() {}

  static Subproblem read(DataInputStream in) throws IOException {
    int kind = in.readUnsignedByte();
    return switch (kind) {
      case COLUMNS -> readColumns(in);
      case EDGES -> BranchCutAndPriceFormat.readEdges(in, true);
      case RICH -> readRich(in);
      case REGION -> {
        long region = in.readLong();
        Subproblem node = read(in);
        yield node instanceof EdgeNode edges ? edges.in(region) : ((Node) node).in(region);
      }
      default -> throw new IOException("a stored node is of unknown kind " + kind);
    };
  }

  static Node readColumns(DataInputStream in) throws IOException {
    return new Node(
        in.readDouble(),
        in.readInt(),
        readMaster(in),
        readPricing(in),
        new Node.WorkHistory(in.readDouble(), in.readLong(), in.readLong(), in.readBoolean()),
        BranchCutAndPriceFormat.readAudited(in, true),
        ProofRecord.WHOLE);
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

  private static PricingSubproblem readPricing(DataInputStream in) throws IOException {
    NgSets ng = new NgSets(Fields.readRows(in).toArray(int[][]::new));
    return new PricingSubproblem(
        ng,
        new FleetArcs(List.of(readArcs(in, ng))),
        in.readBoolean() ? new RoutePool(Fields.readChars(in), Fields.readInts(in)) : null);
  }

  /**
   * A byte for each arc, which is 0 if it is gone, and if arcs are one-way, the same again by head.
   * Version 1 limits each arc's load there and in a second array. Leaving those limits out only
   * relaxes.
   */
  private static ArcSet readArcs(DataInputStream in, NgSets ng) throws IOException {
    int size = ng.members().length;
    byte[] left = Fields.readBytes(in);
    var unused = Fields.readBytes(in);
    if (left.length == 0) return ArcSet.COMPLETE;
    boolean oneWay = left.length > size * size;
    IntPredicate isLeft = at -> at >= left.length || left[at] != 0;
    int byHead = oneWay ? size * size : 0;
    IntPredicate isLeftByHead = arc -> isLeft.test(byHead + arc % size * size + arc / size);
    return ArcSet.of(size, oneWay, isLeft.and(isLeftByHead));
  }

  private static MasterState readMaster(DataInputStream in) throws IOException {
    return new MasterState(
        in.readInt(),
        in.readInt(),
        RowFormat.read(Constraint.class, in),
        Fields.readEarlierColumns(in),
        new Basis(Fields.readBytes(in), Fields.readBytes(in)),
        in.readDouble(),
        new double[0]);
  }
}
