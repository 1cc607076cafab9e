package org.wolfepack.branching;

import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.master.MasterProbe;
import org.wolfepack.master.MasterState;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.parallel.Job;

/** Estimates both children of each edge branch by a few simplex iterations: down, up, down, up. */
public record LpProbeJob(MasterState master, List<Branch> branches, int iterations)
    implements Job<double[]> {
  @Override
  public String kind() {
    return "probe";
  }

  @Override
  public boolean divisible() {
    return false;
  }

  @Override
  public double expectedSeconds() {
    return 1e-9
        * (2 * iterations * branches.size() + 200)
        * Math.pow(master.basis().rows().length, 2);
  }

  @Override
  public double[] run(ComputeContext compute, Exchange exchange) {
    List<Constraint> limits =
        branches.stream()
            .flatMap(branch -> Stream.of(branch.row(false), branch.row(true)))
            .toList();
    return MasterProbe.objectives(compute, master, limits, iterations);
  }
}
