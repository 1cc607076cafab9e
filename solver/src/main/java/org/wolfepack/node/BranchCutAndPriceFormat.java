package org.wolfepack.node;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wolfepack.edges.EdgeNode;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.LegCount;
import org.wolfepack.formulation.RowFormat;
import org.wolfepack.formulation.Walks;
import org.wolfepack.lp.Basis;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Inequality;
import org.wolfepack.master.MasterState;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Fingerprint;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Fields;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

/**
 * The stored form of a branch-cut-and-price node. The order of the fields here is the format:
 * whatever becomes of the records, these bytes must stay readable.
 */
public record BranchCutAndPriceFormat(Instance instance) implements NodeFormat {

  @Override
  public String name() {
    return "bcp 3";
  }

  @Override
  public @Nullable Reader reader(String stored) {
    return switch (stored) {
      case "bcp 1" -> EarlierNodes::readColumns;
      case "bcp 2" -> EarlierNodes::read;
      default -> NodeFormat.super.reader(stored);
    };
  }

  /** The SHA-256 of the instance, and the least and the most routes of its fleet rule. */
  @Override
  public void writeProblem(DataOutput out) throws IOException {
    out.write(Fingerprint.of(instance));
    out.writeInt(instance.fleet().min());
    out.writeInt(instance.fleet().max());
  }

  @Override
  public Optional<String> difference(DataInputStream in) throws IOException {
    byte[] fingerprint = Fingerprint.of(instance);
    if (!Arrays.equals(in.readNBytes(fingerprint.length), fingerprint))
      return Optional.of("is of another instance, capacity or rounding");
    Fleet fleet = new Fleet(in.readInt(), in.readInt(), "checkpoint");
    return fleet.min() == instance.fleet().min() && fleet.max() == instance.fleet().max()
        ? Optional.empty()
        : Optional.of("is of another fleet: " + fleet.rule() + ", not " + instance.fleet().rule());
  }

  @Override
  public OptionalDouble leastDiscarded(int version, @Nullable Selection best) {
    EarlierSearch earlier = new EarlierSearch(instance, version, Walks.solution(best));
    return earlier.mustRestart()
        ? OptionalDouble.empty()
        : OptionalDouble.of(earlier.leastDiscarded());
  }

  /** A leg was huge by its cost with half of the fixed cost, and now is by its travel alone. */
  @Override
  public boolean stillHolds(Subproblem earlier) {
    List<? extends Inequality> rows =
        earlier instanceof EdgeNode edges ? edges.rows() : ((Node) earlier).master().constraints();
    return instance.fixedCost() == 0 || LegCount.limits(rows).isEmpty();
  }

  @Override
  public void write(Subproblem node, DataOutput out) throws IOException {
    out.writeBoolean(node instanceof EdgeNode);
    if (node instanceof EdgeNode edges) {
      writeEdges(edges, out);
      out.writeLong(edges.region());
    } else {
      writeColumns((Node) node, out);
    }
  }

  @Override
  public Subproblem read(DataInputStream in) throws IOException {
    return in.readBoolean() ? readEdges(in, false).in(in.readLong()) : readColumns(in);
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

  static EdgeNode readEdges(DataInputStream in, boolean earlier) throws IOException {
    return new EdgeNode(
        in.readDouble(),
        in.readInt(),
        RowFormat.read(ArcRow.class, in),
        Fields.readInts(in),
        Fields.readInts(in),
        new Basis(Fields.readBytes(in), Fields.readBytes(in)),
        in.readDouble(),
        readAudited(in, earlier),
        ProofRecord.WHOLE);
  }

  private static void writeColumns(Node node, DataOutput out) throws IOException {
    out.writeDouble(node.bound());
    out.writeInt(node.depth());
    RowFormat.write(node.master().constraints(), out);
    node.master().write(out);
    writePricing(node.pricing(), out);
    out.writeDouble(node.history().fixingGap());
    out.writeLong(node.history().pricingWork());
    out.writeLong(node.history().spentWork());
    out.writeBoolean(node.history().arcMemory());
    writeAudited(node.audited(), out);
    out.writeLong(node.region());
  }

  private static Node readColumns(DataInputStream in) throws IOException {
    return new Node(
        in.readDouble(),
        in.readInt(),
        MasterState.read(RowFormat.read(Constraint.class, in), in),
        readPricing(in),
        new Node.WorkHistory(in.readDouble(), in.readLong(), in.readLong(), in.readBoolean()),
        readAudited(in, false),
        in.readLong());
  }

  private static void writePricing(PricingSubproblem pricing, DataOutput out) throws IOException {
    Fields.writeRows(List.of(pricing.ng().members()), out);
    out.writeBoolean(pricing.ng().ignoresSides());
    out.writeInt(pricing.arcs().byType().size());
    for (ArcSet arcs : pricing.arcs().byType()) {
      Fields.writeLongs(arcs.bits(), out);
      out.writeBoolean(arcs.oneWay());
    }
    RoutePool pool = pricing.pool();
    out.writeBoolean(pool != null);
    if (pool == null) return;
    Fields.writeChars(pool.stops(), out);
    Fields.writeInts(pool.starts(), out);
    Fields.writeChars(pool.types(), out);
  }

  private static PricingSubproblem readPricing(DataInputStream in) throws IOException {
    NgSets ng = new NgSets(Fields.readRows(in).toArray(int[][]::new), in.readBoolean());
    List<ArcSet> arcs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--)
      arcs.add(new ArcSet(Fields.readLongs(in), in.readBoolean()));
    RoutePool pool =
        in.readBoolean()
            ? new RoutePool(Fields.readChars(in), Fields.readInts(in), Fields.readChars(in))
            : null;
    return new PricingSubproblem(ng, new FleetArcs(List.copyOf(arcs)), pool);
  }

  private static void writeAudited(@Nullable Solution audited, DataOutput out) throws IOException {
    out.writeBoolean(audited != null);
    if (audited == null) return;
    Fields.writeColumns(Walks.columns(audited.routes()), out);
    out.writeDouble(audited.cost());
  }

  /** The {@code earlier} formats store its routes in another way. */
  static @Nullable Solution readAudited(DataInputStream in, boolean earlier) throws IOException {
    if (!in.readBoolean()) return null;
    List<Column> routes = earlier ? Fields.readEarlierColumns(in) : Fields.readColumns(in);
    return new Solution(Walks.routes(routes), in.readDouble());
  }
}
