package org.wolfepack.branching;

import java.util.Arrays;
import java.util.BitSet;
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

  private final Instance instance;

  /** By vertex. */
  private final double[] visits;

  VisitCandidates(Instance instance, FractionalSolution solution) {
    this.instance = instance;
    visits = RouteFlows.visits(instance, solution);
  }

  List<CountBranch> onTotal() {
    double served = Arrays.stream(visits).skip(1).sum();
    CountBranch total = CountBranch.at(new Quantity.Stops(instance.customers()), served);
    return CountBranch.fractional(Stream.of(total), branch -> 1);
  }

  /** Branches on whether a customer is served, by any type. */
  List<CountBranch> onCustomers() {
    BitSet types = new BitSet();
    types.set(0, instance.typeCount());
    return CountBranch.fractional(
        IntStream.range(1, visits.length)
            .filter(instance::isOptional)
            .mapToObj(at -> CountBranch.at(new Quantity.Served(types, at), visits[at])),
        branch -> 1);
  }
}
