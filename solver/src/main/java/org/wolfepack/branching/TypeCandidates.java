package org.wolfepack.branching;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.numeric.Bits;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** What is fractional about the vehicle types of an LP solution, with the most promising first. */
public final class TypeCandidates {

  private final Instance instance;
  private final double[][] visits;

  public TypeCandidates(Instance instance, FractionalSolution solution) {
    this.instance = instance;
    visits =
        instance.typeCount() == 1 ? new double[0][] : RouteFlows.visitsByType(instance, solution);
  }

  /** Branches on the number of routes: of each type, and of all types from some capacity up. */
  public List<CountBranch> onCounts() {
    Set<BitSet> groups = new LinkedHashSet<>();
    for (int type = 0; visits.length > 0 && type < instance.typeCount(); type++) {
      groups.add(Bits.setOf(type));
      BitSet larger = new BitSet();
      for (int other = 0; other < instance.typeCount(); other++)
        larger.set(other, instance.ofType(other).capacity() >= instance.ofType(type).capacity());
      if (larger.cardinality() < instance.typeCount()) groups.add(larger);
    }
    return fractional(groups.stream().map(types -> new Quantity.Served(types, 0)), branch -> 1);
  }

  /** Branches on whether a customer has the type that serves it most. */
  List<CountBranch> onCustomers() {
    return fractional(
        IntStream.range(1, visits.length)
            .mapToObj(customer -> new Quantity.Served(Bits.setOf(mainType(customer)), customer)),
        served -> Math.sqrt(1 + (double) instance.demand(served.vertex())));
  }

  /** A route with the type that serves its first customer most. */
  public Route typed(Route route) {
    return visits.length == 0 ? route : new Route(mainType(route.stops()[0]), route.stops());
  }

  private int mainType(int customer) {
    return IntStream.range(0, instance.typeCount())
        .boxed()
        .max(Comparator.comparingDouble(type -> visits[customer][type]))
        .orElseThrow();
  }

  private List<CountBranch> fractional(
      Stream<Quantity.Served> quantities, ToDoubleFunction<Quantity.Served> weight) {
    return CountBranch.fractional(
        quantities.map(this::branchOn),
        branch -> weight.applyAsDouble((Quantity.Served) branch.quantity()));
  }

  private CountBranch branchOn(Quantity.Served served) {
    double[] byType = visits[served.vertex()];
    return CountBranch.at(served, served.types().stream().mapToDouble(type -> byType[type]).sum());
  }
}
