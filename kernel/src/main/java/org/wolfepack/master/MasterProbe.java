package org.wolfepack.master;

import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.lp.LinearProgram;

/** Estimates what branching rows do to a master, by a few dual simplex iterations for each. */
public final class MasterProbe {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private MasterProbe() {}

  /**
   * The objective under each limit in turn, always from the master's present basis.
   *
   * @param limits the two sides of each branch
   * @param mirrored whether those are an upper and then a lower limit on one count
   */
  public static double[] objectives(
      Master master, List<? extends Constraint> limits, boolean mirrored, int iterations) {

    LinearProgram lp = master.program();
    int firstRow = lp.rows();
    // Of mirrored limits the lower one's row serves both, since it has the artificial entry.
    int sidesPerRow = mirrored ? 2 : 1;
    master.addConstraints(
        IntStream.range(0, limits.size() / sidesPerRow)
            .mapToObj(at -> limits.get(sidesPerRow * (at + 1) - 1))
            .toList());
    for (int row = firstRow; row < lp.rows(); row++) lp.setRowBounds(row, -INFINITY, INFINITY);
    lp.solve(LinearProgram.Simplex.DUAL, Integer.MAX_VALUE);
    Runnable rewind = lp.remember();
    double[] objectives = new double[limits.size()];
    for (int at = 0; at < objectives.length; at++) {
      lp.setRowBounds(firstRow + at / sidesPerRow, limits.get(at).lower(), limits.get(at).upper());
      rewind.run();
      boolean infeasible =
          lp.solve(LinearProgram.Simplex.DUAL, iterations) == LinearProgram.Termination.INFEASIBLE;
      objectives[at] = infeasible ? INFINITY : lp.objective() / master.unit();
      lp.setRowBounds(firstRow + at / sidesPerRow, -INFINITY, INFINITY);
    }
    return objectives;
  }
}
