package org.wolfepack.thesis.sets;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.problem.Instance;

/**
 * Searches the family of customer sets of at most {@code maxSize} for violated rows, without ever
 * holding it. The family divides by a set's first customer: parts take first customers in turn, and
 * a part's threads share them out again. The result is the same however it is divided.
 *
 * @param steps sets tried per first customer; {@link #COMPLETE} for all
 * @param keep the most violated sets to return per first customer
 */
public record SubsetSearch(EdgeFlows flows, int maxSize, long steps, int keep)
    implements RoutingJob<SubsetSearch.Findings> {
  public static final long COMPLETE = Long.MAX_VALUE;

  /** One part's violated sets. */
  public record Findings(List<ViolatedSubset> sets) {}

  /** A set whose row is exceeded by {@code violation}. */
  public record ViolatedSubset(CapacityCut set, double violation) {}

  @Override
  public String kind() {
    return "subsets";
  }

  @Override
  public boolean divisible() {
    return true;
  }

  @Override
  public double expectedSeconds() {
    // Only integer points are searched completely, and their connected sets are few.
    double sets = steps == COMPLETE ? maxSize : Math.min((double) steps, Math.pow(2, maxSize));
    return 5e-8 * flows.flow().length * sets;
  }

  @Override
  public Findings run(RoutingContext compute, Exchange exchange) {
    Instance instance = compute.instance();
    int[] share =
        IntStream.range(1, instance.size())
            .filter(first -> first % exchange.parts() == exchange.part())
            .toArray();
    ConnectedSets.Graph graph = ConnectedSets.Graph.of(instance, flows);
    IntFunction<List<ViolatedSubset>> search =
        k -> new ConnectedSets(graph, this, compute.stop()).startingAt(share[k]);
    List<List<ViolatedSubset>> found = compute.team().map(share.length, search);
    return new Findings(found.stream().flatMap(List::stream).toList());
  }
}
