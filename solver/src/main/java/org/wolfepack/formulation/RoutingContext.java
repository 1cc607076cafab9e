package org.wolfepack.formulation;

import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;

/** What a process lends to the work that runs in it, for an instance of routing. */
public record RoutingContext(Instance instance, Settings settings, ThreadTeam team, Stop stop)
    implements ComputeContext {
  public static RoutingContext of(ComputeContext compute) {
    return new RoutingContext(
        Routing.instanceOf(compute.problem()), compute.settings(), compute.team(), compute.stop());
  }

  @Override
  public Routing problem() {
    return new Routing(instance);
  }

  @Override
  public RoutingContext until(Stop until) {
    return new RoutingContext(instance, settings, team, until);
  }

  /** The same, as one vehicle type sees the problem. */
  public RoutingContext ofType(int type) {
    return new RoutingContext(instance.ofType(type), settings, team, stop);
  }
}
