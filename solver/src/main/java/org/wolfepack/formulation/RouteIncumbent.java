package org.wolfepack.formulation;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.model.Selection;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Incumbent;

/** An {@link Incumbent} whose solutions are routes. Thread-safe. */
public final class RouteIncumbent {
  private record Seen(@Nullable Selection selected, @Nullable Solution routes) {}

  private final Incumbent incumbent;
  private volatile Seen seen = new Seen(null, null);

  public RouteIncumbent(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  /** One of its own, which admits the instance's solutions up to an upper bound. */
  public RouteIncumbent(Instance instance, double upperBound, Consumer<Solution> onImprovement) {
    Routing problem = new Routing(instance);
    incumbent =
        new Incumbent(
            problem.costs(),
            problem,
            upperBound,
            found ->
                onImprovement.accept(new Solution(Walks.routes(found.columns()), found.cost())));
  }

  public Incumbent ofColumns() {
    return incumbent;
  }

  /** Keeps {@code routes} if they are admitted, are wanted and are the best so far. */
  public boolean offer(List<Route> routes) {
    return incumbent.offer(Walks.columns(routes));
  }

  /** The same object for as long as it stays the best. */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Solution best() {
    Seen last = seen;
    Selection selected = incumbent.best();
    if (selected != last.selected) seen = last = new Seen(selected, Walks.solution(selected));
    return last.routes;
  }

  /** The most that a solution may cost and still be wanted; it may be infinite. */
  public double cutoff() {
    return incumbent.cutoff().value();
  }

  public boolean prunes(double bound) {
    return incumbent.prunes(bound);
  }
}
