package org.wolfepack.thesis.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.LinearProgram.Column;
import org.wolfepack.lp.LinearProgram.Row;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.Stop;
import org.wolfepack.thesis.Numerics;

/** The master over paths: the time limit and convexity. */
final class PathMaster implements AutoCloseable {
  private final PathGraph network;
  private final double costUnit;
  private final double timeUnit;
  private final LinearProgram program;
  private final List<int[]> paths = new ArrayList<>();

  PathMaster(PathProblem problem, double costUnit, Stop stop) {
    network = problem.network();
    this.costUnit = costUnit;
    timeUnit = Numerics.unit(new double[] {problem.maxTime()});
    program = new HighsProgram(stop);
    program.addRows(
        List.of(
            new Row(Double.NEGATIVE_INFINITY, problem.maxTime() / timeUnit, Numerics.sparse()),
            new Row(1, 1, Numerics.sparse())));
  }

  /** Adds the path if it is new, and says whether it was. */
  boolean add(int[] path) {
    if (paths.stream().anyMatch(known -> Arrays.equals(known, path))) return false;
    paths.add(path);
    SparseVector entries = Numerics.sparse(network.time(path) / timeUnit, 1);
    double cost = Numerics.capped(network.cost(path) / costUnit);
    program.addColumns(List.of(new Column(cost, 0, Double.POSITIVE_INFINITY, entries)));
    return true;
  }

  List<int[]> paths() {
    return List.copyOf(paths);
  }

  /** Solves a master that holds a path within the limit, and returns its value. */
  double solve() {
    if (program.solve(LinearProgram.Simplex.PRIMAL, Integer.MAX_VALUE)
        != LinearProgram.Termination.OPTIMAL) {
      throw new IllegalStateException("the path master has a timely path but no solution");
    }
    return program.objective() * costUnit;
  }

  /** Never positive, which keeps the pricing weights non-negative and the bound valid. */
  double timeDual() {
    return Math.min(0, program.duals()[0] * costUnit / timeUnit);
  }

  double convexityDual() {
    return program.duals()[1] * costUnit;
  }

  /** The paths in use, the heaviest first. */
  List<PathStep.PathWeight> solution() {
    double[] weights = program.values();
    return IntStream.range(0, weights.length)
        .filter(k -> weights[k] > Roundoff.ZERO)
        .mapToObj(k -> new PathStep.PathWeight(paths.get(k), weights[k]))
        .sorted(Comparator.comparingDouble(share -> -share.weight()))
        .toList();
  }

  @Override
  public void close() {
    program.close();
  }
}
