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
    if (step instanceof PathStep.Opened opened) print(opened);
    if (step instanceof PathStep.Iteration iteration) print(iteration);
    if (step instanceof PathStep.MasterSolved solved) print(solved);
    out.flush();
  }

  private void print(PathStep.Opened opened) {
    List<String> branches =
        opened.node().branches().stream()
            .map(branch -> (branch.only() ? "only " : "without ") + arc(branch.arc()))
            .toList();
    out.printf(
        "Node %d: %s%n", ++nodes, branches.isEmpty() ? "the root" : String.join(", ", branches));
    int[] fastest = opened.fastest();
    if (fastest == null) {
      out.printf("  No path is within the time: closed.%n%n");
      return;
    }
    out.println("  Fastest path " + describe(fastest));
    out.printf(ROW, "master", "time dual", "convexity", "reduced cost", "entering path");
  }

  private void print(PathStep.Iteration iteration) {
    out.printf(
        ROW,
        Numbers.cost(iteration.master()),
        Numbers.cost(iteration.timeDual()),
        Numbers.cost(iteration.convexityDual()),
        Numbers.cost(iteration.enters() ? iteration.reducedCost() : 0),
        iteration.enters() ? describe(iteration.path()) : "none");
  }

  private void print(PathStep.MasterSolved solved) {
    String mixture =
        solved.solution().stream()
            .map(share -> Numbers.cost(share.weight()) + " of " + name(problem, share.path()))
            .collect(Collectors.joining(" and "));
    out.printf(
        "  Bound %s, by %s: %s.%n%n",
        Numbers.cost(solved.bound()),
        mixture,
        solved.arc() < 0 ? "closed" : "branch on " + arc(solved.arc()));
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
