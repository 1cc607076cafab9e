package org.wolfepack.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Method;
import org.wolfepack.settings.Settings;
import org.wolfepack.thesis.ThesisScope;
import org.wolfepack.thesis.ThesisTunables;
import org.wolfepack.thesis.arcs.PlanDecomposition;
import org.wolfepack.thesis.arcs.TwoIndex;
import org.wolfepack.thesis.stochastic.StochasticDecomposition;
import picocli.CommandLine.Option;

/** The choice between the main solver and the thesis's methods. */
public final class MethodOptions {
  /** The methods that take {@code --max-subset}. */
  public static final List<String> THESIS = List.of("two-index", "plan-dw", "stochastic-dw");

  private static final String MAIN = "bcp";

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "bcp, the default, or one of the thesis's: two-index, plan-dw, stochastic-dw.")
  String name = MAIN;

  @Option(
      names = "--max-subset",
      paramLabel = "S",
      converter = Converters.Positive.class,
      description = "Give a thesis method only the customer sets of size at most S; default all.")
  @Nullable Integer maxSubset;

  /** The method that was asked for, which must not exclude {@code audited}. */
  public Method method(@Nullable Solution audited) {
    if (name.equals(MAIN)) {
      if (maxSubset == null) return new BranchCutAndPrice(audited);
      throw new UsageException(
          "--max-subset needs one of --method " + String.join(", ", THESIS) + ".");
    }
    int most = maxSubset == null ? Integer.MAX_VALUE : maxSubset;
    Method method =
        switch (name) {
          case "two-index" -> new TwoIndex(most);
          case "plan-dw" -> new PlanDecomposition(most);
          case "stochastic-dw" -> new StochasticDecomposition(most);
          default ->
              throw new UsageException(
                  "--method: \"%s\" is none of %s, %s."
                      .formatted(name, MAIN, String.join(", ", THESIS)));
        };
    if (audited != null) requireMain("--audit");
    return method;
  }

  /** Refuses an option that only the main method has, if another is chosen. */
  public void requireMain(String option) {
    if (!name.equals(MAIN)) throw new UsageException(option + " needs --method bcp.");
  }

  /** Refuses an instance that the chosen method cannot state. */
  public void checkScope(Path file, Instance instance) {
    if (THESIS.contains(name)) checkThesisScope(file, instance);
  }

  public static void checkThesisScope(Path file, Instance instance) {
    try {
      ThesisScope.require(instance);
    } catch (IllegalArgumentException outside) {
      throw new UsageException(file + ": " + outside.getMessage(), outside);
    }
  }

  /** The stochastic hybrid never runs out of nodes, so it always gets a limit on them. */
  public Limits limit(Limits asked, Settings settings) {
    if (!name.equals("stochastic-dw") || asked.nodes() != Limits.NONE.nodes()) return asked;
    return new Limits(asked.time(), asked.gapPercent(), settings.count(ThesisTunables.ROUNDS));
  }
}
