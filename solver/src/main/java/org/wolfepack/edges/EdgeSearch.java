package org.wolfepack.edges;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.search.Subproblem;

/**
 * A best-bound search of the edge formulation that goes on piece by piece, on one thread at a time.
 */
public final class EdgeSearch {
  /** Its nodes may become children of the main search's root. */
  public static final int ROOT_DEPTH = 1;

  /** A node that stops early loses its LP's factorisation, so it gets at least this much work. */
  private static final long LEAST_PIECE = 5_000_000;

  /** A dive goes on within this share of the gap from the least bound. */
  private static final double DIVING_SHARE = 0.1;

  private final EdgeFormulation formulation;
  private final RouteIncumbent incumbent;
  private final Queue<Subproblem> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Subproblem::bound).thenComparingInt(node -> -node.depth()));

  /** The child that a dive takes next. */
  private @Nullable Subproblem next;

  private double rootBound = Double.NaN;
  private long rootWork;
  private long nodes;
  private long work;

  public EdgeSearch(EdgeFormulation formulation, EdgeNode root) {
    this.formulation = formulation;
    incumbent = formulation.incumbent();
    open.add(root);
  }

  /** Solves one node, or about {@code allowedWork} of it. */
  public void step(RoutingContext compute, long allowedWork) {
    Subproblem node = next == null ? open.element() : next;
    if (incumbent.prunes(node.bound())) {
      open.remove(node);
      next = null;
      return;
    }
    take(
        node,
        formulation.solve(
            (EdgeNode) node, compute, bound -> {}, Math.max(LEAST_PIECE, allowedWork)));
  }

  /** While it is at its root: the next step as a job. It takes no other until that has ended. */
  public EdgeJob rootJob(long allowedWork) {
    return new EdgeJob(
        (EdgeNode) open.element(),
        EdgeJob.routesOf(incumbent),
        incumbent.ofColumns().upperBound(),
        Math.max(LEAST_PIECE, allowedWork));
  }

  public void take(EdgeJob job, EdgeJob.EdgePiece piece) {
    piece.steps().forEach(formulation.log()::forward);
    incumbent.offer(piece.best());
    take(job.node(), piece.solved());
  }

  private void take(Subproblem node, EdgeFormulation.EdgeOutcome solved) {
    // Only now, since a stop leaves the node open.
    open.remove(node);
    List<Subproblem> children = solved.outcome().children();
    open.addAll(children);
    next = !children.isEmpty() && isWorthDiving(children.get(0)) ? children.get(0) : null;
    work += solved.work();
    if (children.size() != 1 && nodes++ == 0) {
      rootBound = solved.outcome().bound();
      rootWork = work;
    }
  }

  /** Among nodes of about equal bound, only depth finds the solution that closes them all. */
  private boolean isWorthDiving(Subproblem child) {
    double least = open.element().bound();
    return child.bound() - least
        <= DIVING_SHARE * (incumbent.cutoff() - least) + Tolerances.OPTIMALITY * least;
  }

  /** A lower bound on every wanted solution; infinite once there is none. */
  public double bound() {
    Subproblem best = open.peek();
    return best == null || incumbent.prunes(best.bound()) ? Double.POSITIVE_INFINITY : best.bound();
  }

  /** The nodes that hold every wanted solution. */
  public List<Subproblem> openNodes() {
    return open.stream().filter(node -> !incumbent.prunes(node.bound())).toList();
  }

  public int openCount() {
    return open.size();
  }

  /** The nodes that it has finished. */
  public long nodes() {
    return nodes;
  }

  public long work() {
    return work;
  }

  /** The share of the root's gap that branching has closed. */
  public double progress() {
    double share = (bound() - rootBound) / (incumbent.cutoff() - rootBound);
    return share > 0 ? Math.min(1, share) : 0;
  }

  /**
   * A guess at the work of the whole search: each doubling of the tree closes as much as the last.
   */
  public double forecast() {
    if (progress() == 0) return Double.POSITIVE_INFINITY;
    return rootWork + (double) (work - rootWork) / nodes * Math.pow((double) nodes, 1 / progress());
  }
}
