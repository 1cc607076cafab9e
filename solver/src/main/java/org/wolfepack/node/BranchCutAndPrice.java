package org.wolfepack.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.bound.FirstBound;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.pricing.Addresses;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.Resource;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.proof.CertificateFile;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.ProofJournal;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * The main method.
 *
 * @param audited a solution that no step may wrongly exclude, if any
 */
public record BranchCutAndPrice(@Nullable Solution audited) implements RoutingMethod {
  /**
   * With more, the root gets its ng-sets only once there is a plan, since they read every matrix.
   */
  private static final int PLAN_FIRST_VERTICES = 1000;

  @Override
  public Subproblem root(Instance instance, Settings settings) {

    NgSets ng =
        instance.size() > PLAN_FIRST_VERTICES
            ? singletons(instance)
            : firstNgSets(instance, settings);
    Addresses addresses = new Addresses(instance);
    return new Node(
        // A certificate needs a reason for every bound, and none is recorded before the root
        // starts.
        settings.certifying() ? 0 : FirstBound.of(instance).value(),
        0,
        new Routing(instance).firstMaster(),
        new PricingSubproblem(ng, FleetArcs.of(instance, addresses.arcs()), null),
        Node.WorkHistory.START,
        audited == null ? null : addresses.ordered(audited),
        ProofRecord.WHOLE);
  }

  private static NgSets singletons(Instance instance) {
    return new NgSets(
        IntStream.range(0, instance.size())
            .mapToObj(at -> at == 0 ? new int[0] : new int[] {at})
            .toArray(int[][]::new));
  }

  /** A root that has not been worked on, with the ng-sets that it is to start from. */
  static Node withNgSets(Node root, Instance instance, Settings settings) {
    if (instance.size() <= PLAN_FIRST_VERTICES) return root;
    return new Node(
        root.bound(),
        0,
        root.master(),
        root.pricing().with(firstNgSets(instance, settings)),
        root.history(),
        root.audited(),
        root.region());
  }

  private static NgSets firstNgSets(Instance instance, Settings settings) {
    return NgSets.nearest(instance, NgSets.size(instance, settings.count(RoutingTunables.NG_SIZE)))
        .ignoringSides(mayIgnoreSides(instance, settings));
  }

  /**
   * Like larger ng-sets, side resources come in once {@link Cutting} finds that they are needed.
   */
  private static boolean mayIgnoreSides(Instance instance, Settings settings) {
    return settings.uses(Technique.DYNAMIC_NG)
        && !instance.dependsOnLoadAndCostAlone()
        && instance.customers() > 0
        && IntStream.range(0, instance.typeCount())
            .anyMatch(
                type ->
                    Resource.main(instance.ofType(type)).sides().stream()
                        .anyMatch(Resource::isIgnorable));
  }

  @Override
  public NodeFormat format(SearchProblem problem) {
    return new BranchCutAndPriceFormat(Routing.instanceOf(problem));
  }

  @Override
  public void certify(SearchProblem problem, Finding result, ProofJournal steps, Path file)
      throws IOException {
    CertificateFile.write(file, Routing.instanceOf(problem), result, steps);
  }

  @Override
  public Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    return new RoutingEngine(compute, incumbent, statistics, proof);
  }
}
