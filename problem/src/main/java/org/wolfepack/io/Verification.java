package org.wolfepack.io;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/**
 * The verdict on a solution file: the logic of the verify command.
 *
 * @param cost recomputed; empty if a route names an unknown customer or drives a forbidden leg
 * @param faults every reason why the solution is invalid, a wrong stated cost included
 */
public record Verification(
    LoadedInstance loaded, OptionalDouble cost, List<String> faults, SolutionFile solution) {

  /** Reads both files, or throws {@link InputException}. */
  public static Verification of(Path instanceFile, ReadOptions options, Path solutionFile) {
    LoadedInstance loaded = InstanceReader.read(instanceFile, options);
    Instance instance = loaded.instance();
    SolutionFile solution = SolutionFile.read(solutionFile, instance);
    List<Route> routes = solution.routes();
    List<String> faults = new ArrayList<>(solution.faultsAgainst(instance));
    if (!routes.stream().allMatch(route -> hasCost(instance, route)))
      return new Verification(loaded, OptionalDouble.empty(), List.copyOf(faults), solution);
    double cost = Solution.of(instance, routes).cost();
    BigDecimal stated = solution.statedCost();
    if (stated != null
        && !SolutionFile.agrees(stated, cost)
        && !agreesInPublishedUnits(stated, cost, instance.model(), routes)) {
      String actual =
          distinguished(cost, stated) + otherRounding(instanceFile, options, routes, stated);
      faults.add("the file states cost " + stated + ", but the routes cost " + actual);
    }
    return new Verification(loaded, OptionalDouble.of(cost), List.copyOf(faults), solution);
  }

  private static boolean hasCost(Instance instance, Route route) {
    return Verifier.namesOnlyCustomers(instance, route)
        && instance.routeCost(route) < Instance.FORBIDDEN;
  }

  /** The plan, valid or not; empty if it has no cost. */
  public Optional<DayPlan> plan() {
    return cost.isEmpty()
        ? Optional.empty()
        : Optional.of(solution.plan(loaded.instance(), loaded.details()));
  }

  public boolean isValid() {
    return faults.isEmpty();
  }

  /** The verdict for the user: a headline, the faults, then how the instance was read. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    String verdict =
        (isValid() ? "valid, " : "invalid, ") + Figures.count(solution.routes().size(), "route");
    String total = cost.isPresent() ? ", cost " + Figures.plain(cost.getAsDouble()) : "";
    lines.add(loaded.instance().name() + ": " + verdict + total);
    faults.forEach(fault -> lines.add("  - " + fault));
    if (isValid())
      plan()
          .orElseThrow()
          .unserved()
          .forEach(stop -> lines.add("Left out: " + stop.id() + "; " + stop.reason()));
    lines.addAll(loaded.notes());
    loaded.warnings().forEach(warning -> lines.add("Warning: " + warning));
    return lines;
  }

  /** The cost as usual, or in full where that would look like the stated one. */
  private static String distinguished(double cost, BigDecimal stated) {
    String usual = Figures.plain(cost);
    return new BigDecimal(usual).compareTo(stated) == 0
        ? BigDecimal.valueOf(cost).toPlainString()
        : usual;
  }

  /**
   * Published mixed fleets have their costs scaled by 100 and their solutions not. Published
   * solutions for several depots with windows add up each leg in whole thousandths, and those with
   * prizes and windows are in tenths.
   */
  private static boolean agreesInPublishedUnits(
      BigDecimal stated, double cost, RoutingModel model, List<Route> routes) {
    if (model.sites().stream().anyMatch(Site::isOptional))
      return model.isTimed()
          && !model.notation().clock()
          && stated.scale() == 0
          && SolutionFile.agrees(stated, 10 * cost);
    if (model.types().size() == 1) return false;
    if (model.depots().length == 1)
      return model.types().stream().allMatch(type -> type.distanceCost() >= 10)
          && SolutionFile.agrees(stated, cost / 100);
    long thousandths = 0;
    for (Route route : routes) {
      int[] walk = model.walk(route);
      for (int at = 1; at < walk.length; at++)
        thousandths += Math.round(1000 * model.distance(walk[at - 1], walk[at]));
    }
    return model.isTimed() && stated.compareTo(BigDecimal.valueOf(thousandths)) == 0;
  }

  private static String otherRounding(
      Path file, ReadOptions options, List<Route> routes, BigDecimal stated) {
    if (!Files.isRegularFile(file) || !options.canReadAgain()) return "";
    // Null is the file's own rule.
    for (Rounding rule : Arrays.copyOf(Rounding.values(), Rounding.values().length + 1)) {
      if (rule == options.rounding()) continue;
      Instance other = InstanceReader.read(file, options.withRounding(rule)).instance();
      if (!SolutionFile.agrees(stated, Solution.of(other, routes).cost())) continue;
      if (rule == null)
        return "; the stated cost matches the file's own rounding rule, without --rounding";
      return "; the stated cost matches the other rounding rule, --rounding "
          + rule.name().toLowerCase(Locale.ROOT);
    }
    return "";
  }
}
