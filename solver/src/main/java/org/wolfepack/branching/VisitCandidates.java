package org.wolfepack.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.problem.Instance;

/**
 * What is fractional about the optional stops that an LP solution serves, the most promising first.
 */
final class VisitCandidates {
  /** A count must be this far from whole, so that no error of the LP repeats a branch. */
  private static final double CLEARLY = 1e-3;

  private final Instance instance;

  /** By vertex. */
  private final double[] visits;

  VisitCandidates(Instance instance, FractionalSolution solution) {
    this.instance = instance;
    visits = RouteFlows.visits(instance, solution);
  }

  List<CountBranch> onTotal() {
    return fractional(
        Stream.of(
            CountBranch.at(
                new Quantity.Stops(instance.customers()), Arrays.stream(visits).skip(1).sum())));
  }

  /** Branches on whether a customer is served, by any type. */
  List<CountBranch> onCustomers() {
    BitSet types = new BitSet();
    types.set(0, instance.typeCount());
    return fractional(
        IntStream.range(1, visits.length)
            .filter(instance::isOptional)
            .mapToObj(
                customer ->
                    CountBranch.at(new Quantity.Served(types, customer), visits[customer])));
  }

  private static List<CountBranch> fractional(Stream<CountBranch> branches) {
    return branches
        .filter(branch -> Math.min(branch.distance(false), branch.distance(true)) > CLEARLY)
        .sorted(
            Comparator.comparingDouble(branch -> -branch.distance(false) * branch.distance(true)))
        .toList();
  }
}
