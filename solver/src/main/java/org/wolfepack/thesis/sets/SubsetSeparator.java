package org.wolfepack.thesis.sets;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wolfepack.cuts.CapacitySeparator;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeFlows;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;
import org.wolfepack.thesis.ThesisTunables;
import org.wolfepack.thesis.sets.SubsetSearch.ViolatedSubset;

/** Finds violated sets of the thesis's family: by heuristics, then by the divided search. */
public final class SubsetSeparator {
  static final double MIN_VIOLATION = 0.01;

  private static final int SETS_PER_ROUND = 40;
  private static final int SETS_PER_FIRST_CUSTOMER = 3;

  /** Beyond this many sets, one that is found again is counted again. */
  private static final int MOST_REMEMBERED = 200_000;

  private final RoutingContext compute;
  private final Statistics statistics;
  private final int maxSize;
  private final CapacitySeparator heuristics;
  private final Set<BitSet> counted = ConcurrentHashMap.newKeySet();

  public SubsetSeparator(RoutingContext compute, int maxSize, Statistics statistics) {
    this.compute = compute;
    this.statistics = statistics;
    this.maxSize = Math.min(maxSize, compute.instance().customers());
    heuristics = new CapacitySeparator(compute.instance(), false);
  }

  /** How many non-empty sets have at most {@code maxSize} of the customers. */
  public static BigInteger familySize(int customers, int maxSize) {
    BigInteger total = BigInteger.ZERO;
    BigInteger binomial = BigInteger.ONE;
    for (int size = 1; size <= Math.min(maxSize, customers); size++) {
      binomial =
          binomial
              .multiply(BigInteger.valueOf(customers - size + 1L))
              .divide(BigInteger.valueOf(size));
      total = total.add(binomial);
    }
    return total;
  }

  /** Violated sets; if {@code complete}, an empty answer proves that there is none. */
  public List<CapacityCut> separate(EdgeFlows flows, boolean complete, JobRunner runner) {
    List<CapacityCut> sets = statistics.time(Phase.SEPARATION, () -> find(flows, complete, runner));
    for (CapacityCut set : sets) {
      BitSet members = Bits.setOf(set.customers());
      boolean fresh =
          counted.size() < MOST_REMEMBERED ? counted.add(members) : !counted.contains(members);
      if (fresh) statistics.record(Event.CAPACITY_CUT, 1);
    }
    return sets;
  }

  private List<CapacityCut> find(EdgeFlows flows, boolean complete, JobRunner runner) {
    List<CapacityCut> quick =
        heuristics.separate(flows, SETS_PER_ROUND, MIN_VIOLATION, compute.team()).stream()
            .filter(set -> set.customers().length <= maxSize)
            .toList();
    if (!quick.isEmpty()) return quick;
    long steps =
        complete ? SubsetSearch.COMPLETE : compute.settings().count(ThesisTunables.SEARCH_STEPS);
    return runner.divide(new SubsetSearch(flows, maxSize, steps, SETS_PER_FIRST_CUSTOMER)).stream()
        .flatMap(part -> part.sets().stream())
        .sorted(
            Comparator.comparingDouble((ViolatedSubset found) -> -found.violation())
                .thenComparing(found -> found.set().customers(), Arrays::compare))
        .limit(SETS_PER_ROUND)
        .map(ViolatedSubset::set)
        .toList();
  }
}
