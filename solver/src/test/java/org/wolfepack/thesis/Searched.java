package org.wolfepack.thesis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.wolfepack.formulation.Routing;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** A method's whole search, run on the calling thread without the coordinator. */
record Searched(Incumbent incumbent, double rootBound, int nodes) {
  static final Settings NO_HEURISTIC = Settings.DEFAULTS.switchingOff(List.of(Technique.HEURISTIC));

  static Searched run(Method method, Instance instance, int nodeLimit) {
    return run(method, new Routing(instance), nodeLimit);
  }

  static Searched run(Method method, SearchProblem problem, int nodeLimit) {
    Incumbent incumbent =
        new Incumbent(
            problem.costs(), method.admission(problem), Double.POSITIVE_INFINITY, found -> {});
    ComputeContext compute = ComputeContext.of(problem, NO_HEURISTIC, ThreadTeam.SOLO, Stop.NEVER);
    Engine engine = method.open(compute, incumbent, new Statistics(), step -> {});
    NodeContext context = new NodeContext(new LocalJobRunner(compute), Stop.NEVER, bound -> {});
    PriorityQueue<Subproblem> open =
        new PriorityQueue<>(Comparator.comparingDouble(Subproblem::bound));
    open.add(method.root(problem, NO_HEURISTIC));
    double rootBound = 0;
    int nodes = 0;
    while (!open.isEmpty() && nodes < nodeLimit && !incumbent.prunes(open.element().bound())) {
      NodeOutcome outcome = engine.solve(open.remove(), context);
      if (nodes++ == 0) rootBound = outcome.bound();
      open.addAll(outcome.children());
    }
    return new Searched(incumbent, rootBound, nodes);
  }

  static Searched run(Method method, Instance instance) {
    return run(method, instance, Integer.MAX_VALUE);
  }

  /** Infinite if nothing was found. */
  double cost() {
    return incumbent.best() == null ? Double.POSITIVE_INFINITY : incumbent.best().cost();
  }

  boolean isRelaxed() {
    return !Objects.equals(incumbent.best(), incumbent.answer());
  }
}
