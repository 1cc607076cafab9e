package org.wolfepack.cli.thesis;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.thesis.path.PathGraph;
import org.wolfepack.thesis.path.PathProblem;
import org.wolfepack.thesis.path.PathStep;

/** Prints the path search's iterations and branches. */
final class PathTable implements Consumer<PathStep> {
  private static final String ROW = "  %10s %10s %10s %13s  %s%n";

  private final PathProblem problem;
  private final PrintWriter out;
  private int nodes;

  PathTable(PathProblem problem, PrintWriter out) {
    this.problem = problem;
    this.out = out;
  }

  static String name(PathProblem problem, int[] path) {
    return String.join("-", problem.network().ids(problem.source(), path));
  }

  @Override
  public void accept(PathStep step) {
    List<String> branches =
        step.node().branches().stream()
            .map(branch -> (branch.only() ? "only " : "without ") + arc(branch.arc()))
            .toList();
    out.printf(
        "Node %d: %s%n", ++nodes, branches.isEmpty() ? "the root" : String.join(", ", branches));
    int[] fastest = step.fastest();
    if (fastest == null) {
      out.printf("  No path is within the time: closed.%n%n").flush();
      return;
    }
    out.println("  Fastest path " + describe(fastest));
    out.printf(ROW, "master", "time dual", "convexity", "reduced cost", "entering path");
    step.iterations().forEach(this::print);
    String mixture =
        step.solution().stream()
            .map(mixed -> Numbers.cost(mixed.weight()) + " of " + name(problem, mixed.column()))
            .collect(Collectors.joining(" and "));
    String end = step.arc() < 0 ? "closed" : "branch on " + arc(step.arc());
    out.printf("  Bound %s, by %s: %s.%n%n", Numbers.cost(step.bound()), mixture, end).flush();
  }

  private void print(PathStep.Iteration iteration) {
    int[] entering = iteration.entering();
    out.printf(
        ROW,
        Numbers.cost(iteration.master().cost()),
        Numbers.cost(iteration.master().price()),
        Numbers.cost(iteration.master().convexity()),
        Numbers.cost(iteration.reducedCost()),
        entering == null ? "none" : describe(entering));
  }

  private String describe(int[] path) {
    PathGraph network = problem.network();
    return "%s (cost %s, time %s)"
        .formatted(
            name(problem, path),
            Numbers.cost(network.cost(path)),
            Numbers.cost(network.time(path)));
  }

  private String arc(int number) {
    PathGraph network = problem.network();
    return String.join("-", network.ids(network.arcs().get(number).from(), new int[] {number}));
  }
}
