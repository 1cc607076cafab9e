package org.wolfepack.parallel;

import org.wolfepack.problem.Instance;
import org.wolfepack.settings.Settings;

/** What a process lends to the work that runs in it. */
public record ComputeContext(Instance instance, Settings settings, ThreadTeam team, Stop stop) {
  /** The same, for work that {@code until} ends. */
  public ComputeContext until(Stop until) {
    return new ComputeContext(instance, settings, team, until);
  }

  /** The same, as one vehicle type sees the problem. */
  public ComputeContext ofType(int type) {
    return new ComputeContext(instance.ofType(type), settings, team, stop);
  }
}
