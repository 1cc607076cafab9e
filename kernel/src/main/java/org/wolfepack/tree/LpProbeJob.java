package org.wolfepack.tree;

import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.MasterProbe;
import org.wolfepack.master.MasterState;
import org.wolfepack.master.WarmMaster;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;

/** Estimates both children of each branch by a few simplex iterations: down, up, down, up. */
public record LpProbeJob(MasterState master, List<Disjunction> branches, int iterations)
    implements Job<double[]> {
  private static final double SECONDS_PER_ENTRY = 1e-9;
  private static final int PIVOTS_TO_LOAD = 200;

  @Override
  public String kind() {
    return "probe";
  }

  @Override
  public double expectedSeconds() {
    return SECONDS_PER_ENTRY
        * (2 * iterations * branches.size() + PIVOTS_TO_LOAD)
        * Math.pow(master.basis().rows().length, 2);
  }

  @Override
  public double[] run(ComputeContext compute, Exchange exchange) {
    List<Constraint> limits =
        branches.stream()
            .flatMap(branch -> Stream.of(branch.row(false), branch.row(true)))
            .toList();
    boolean mirrored = branches.stream().allMatch(Disjunction::isMirrored);
    return WarmMaster.probe(
        compute, master, copy -> MasterProbe.objectives(copy, limits, mirrored, iterations));
  }
}
