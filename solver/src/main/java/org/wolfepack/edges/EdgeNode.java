package org.wolfepack.edges;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.LimitWords;
import org.wolfepack.formulation.PaidCount;
import org.wolfepack.formulation.Routing;
import org.wolfepack.lp.Basis;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

/**
 * An open node of branch-and-cut on the edge formulation. An arc is from * size + to; with
 * symmetric costs it stands for both directions, and from is the lesser.
 *
 * @param live the arcs that a wanted solution may drive, ascending
 * @param columns the arcs that the LP starts with
 * @param basis over the artificial column and {@code columns}, and over the degree rows and {@code
 *     rows}; empty for a cold start
 * @param artificialCost what it costs to leave a customer unserved
 * @param audited the audited solution, if this node should hold it
 * @param region its number in a certificate
 */
public record EdgeNode(
    double bound,
    int depth,
    List<ArcRow> rows,
    int[] live,
    int[] columns,
    Basis basis,
    double artificialCost,
    @Nullable Solution audited,
    long region)
    implements Subproblem {
  private static final Basis COLD = new Basis(new byte[0], new byte[0]);

  /** A node with no LP yet. {@code rows} must limit the number of routes. */
  public static EdgeNode of(
      Instance instance,
      double bound,
      int depth,
      List<ArcRow> rows,
      IntPredicate isLeft,
      @Nullable Solution audited) {
    int size = instance.size();
    IntPredicate fits =
        arc -> instance.demand(arc / size) + instance.demand(arc % size) <= instance.capacity();
    return among(instance, bound, depth, rows, fits.and(isLeft), audited);
  }

  /** The same, but with the arcs between customers that overload a vehicle, if they are left. */
  public static EdgeNode among(
      Instance instance,
      double bound,
      int depth,
      List<ArcRow> rows,
      IntPredicate isLeft,
      @Nullable Solution audited) {
    int size = instance.size();
    int[] live =
        IntStream.range(0, size * size)
            .filter(
                arc -> instance.isSymmetric() ? arc / size < arc % size : arc / size != arc % size)
            .filter(arc -> instance.allows(arc / size, arc % size) && isLeft.test(arc))
            .toArray();
    double artificialCost = new Routing(instance).artificialCost(rows);
    return new EdgeNode(
        bound, depth, rows, live, new int[0], COLD, artificialCost, audited, ProofRecord.WHOLE);
  }

  public EdgeNode in(long other) {
    return new EdgeNode(bound, depth, rows, live, columns, basis, artificialCost, audited, other);
  }

  /** The child with one more row, whose slack is basic. */
  public EdgeNode branched(Instance instance, ArcRow row) {
    List<ArcRow> more = Stream.concat(rows.stream(), Stream.of(row)).toList();
    byte[] statuses = Arrays.copyOf(basis.rows(), basis.rows().length + 1);
    statuses[statuses.length - 1] = Basis.BASIC;
    // A settled count of huge costs changes the scale of costs.
    double cost =
        row instanceof PaidCount ? new Routing(instance).artificialCost(more) : artificialCost;
    Solution held = audited != null && row.holdsFor(instance, audited.routes()) ? audited : null;
    Basis start = new Basis(basis.columns(), statuses);
    return new EdgeNode(bound, depth + 1, more, live, columns, start, cost, held, region);
  }

  @Override
  public List<String> limits(SearchProblem problem) {
    return Stream.concat(
            Stream.of("in the edge formulation"),
            new LimitWords(Routing.instanceOf(problem)).of(rows.stream()).stream())
        .toList();
  }

  @Override
  public long bytes() {
    return 200L * rows.size() + 4L * live.length + 5L * columns.length;
  }
}
