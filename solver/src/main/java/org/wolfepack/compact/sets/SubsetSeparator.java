package org.wolfepack.compact.sets;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wolfepack.compact.ThesisTunables;
import org.wolfepack.compact.sets.SubsetSearch.Violated;
import org.wolfepack.cuts.CapacityCut;
import org.wolfepack.cuts.CapacitySeparator;
import org.wolfepack.cuts.EdgeFlows;
import org.wolfepack.parallel.Crew;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** Finds violated sets of the thesis's family: by heuristics, then by the divided search. */
public final class SubsetSeparator {
  static final double MIN_VIOLATION = 0.01;

  private static final int SETS_PER_ROUND = 40;
  private static final int SETS_PER_FIRST_CUSTOMER = 3;

  /** Beyond this many sets, one that is found again is counted again. */
  private static final int MOST_REMEMBERED = 200_000;

  private final Workplace workplace;
  private final Statistics statistics;
  private final int maxSize;
  private final CapacitySeparator heuristics;
  private final Set<BitSet> counted = ConcurrentHashMap.newKeySet();

  public SubsetSeparator(Workplace workplace, int maxSize, Statistics statistics) {
    this.workplace = workplace;
    this.statistics = statistics;
    this.maxSize = Math.min(maxSize, workplace.instance().customers());
    heuristics = new CapacitySeparator(workplace.instance());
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
  public List<CapacityCut> separate(EdgeFlows flows, boolean complete, Crew crew) {
    List<CapacityCut> sets = statistics.time(Phase.SEPARATION, () -> find(flows, complete, crew));
    for (CapacityCut set : sets) {
      BitSet members = members(set);
      boolean fresh =
          counted.size() < MOST_REMEMBERED ? counted.add(members) : !counted.contains(members);
      if (fresh) statistics.record(Event.CAPACITY_CUT, 1);
    }
    return sets;
  }

  public static BitSet members(CapacityCut set) {
    BitSet members = new BitSet();
    for (int customer : set.customers()) members.set(customer);
    return members;
  }

  private List<CapacityCut> find(EdgeFlows flows, boolean complete, Crew crew) {
    List<CapacityCut> quick =
        heuristics.separateQuickly(flows, SETS_PER_ROUND, MIN_VIOLATION, workplace.team()).stream()
            .filter(set -> set.customers().length <= maxSize)
            .toList();
    if (!quick.isEmpty()) return quick;
    long steps =
        complete ? SubsetSearch.COMPLETE : workplace.settings().count(ThesisTunables.SEARCH_STEPS);
    return crew.divide(new SubsetSearch(flows, maxSize, steps, SETS_PER_FIRST_CUSTOMER)).stream()
        .flatMap(part -> part.sets().stream())
        .sorted(
            Comparator.comparingDouble((Violated found) -> -found.violation())
                .thenComparing(found -> found.set().customers(), Arrays::compare))
        .limit(SETS_PER_ROUND)
        .map(Violated::set)
        .toList();
  }
}
