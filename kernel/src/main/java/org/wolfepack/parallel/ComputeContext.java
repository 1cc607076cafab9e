package org.wolfepack.parallel;

import org.wolfepack.model.SearchProblem;
import org.wolfepack.settings.Settings;

/** What a process lends to the work that runs in it. */
public interface ComputeContext {
  SearchProblem problem();

  Settings settings();

  ThreadTeam team();

  Stop stop();

  static ComputeContext of(SearchProblem problem, Settings settings, ThreadTeam team, Stop stop) {
    record Lent(SearchProblem problem, Settings settings, ThreadTeam team, Stop stop)
        implements ComputeContext {}
    return new Lent(problem, settings, team, stop);
  }

  /** The same, for work that {@code until} ends. */
  default ComputeContext until(Stop until) {
    return of(problem(), settings(), team(), until);
  }
}
