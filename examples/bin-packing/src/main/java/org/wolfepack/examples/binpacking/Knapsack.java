package org.wolfepack.examples.binpacking;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Pricing;
import org.wolfepack.plugin.PricingTask;
import org.wolfepack.plugin.RyanFoster;

/**
 * One pricing: a knapsack whose profits are the duals. Branching glues items into groups and sets
 * groups in conflict, so it is solved by a depth-first search. The search is bounded by a dynamic
 * program that ignores the conflicts, and the cuts, whose duals can only lower a profit.
 */
final class Knapsack {
  /** A larger capacity is measured in coarser units, which loosens the bound but keeps it valid. */
  private static final int MOST_UNITS = 2048;

  /** A gain below this is rounding, and following it would visit every tie. */
  private static final double TIE = 1e-10;

  /** Bins that share few items help the LP most, so a group is offered only so many times. */
  private static final int MOST_OFFERS = 3;

  /** The steps that the search for one further bin may take. */
  private static final long FURTHER_STEPS = 2000;

  private static final int CELLS_PER_STEP = 8;

  /** Its {@code cuts} name a cut once for each of its items that is in the triple. */
  private record Group(int id, long weight, double profit, BitSet conflicts, int[] cuts) {}

  private final PricingTask task;
  private final RyanFoster.Groups grouping;
  private final int capacity;
  private final int unit;

  /** Those that can add to a bin's profit, the heaviest first. */
  private final List<Group> groups = new ArrayList<>();

  /** At [g][u], no choice among the groups from g on earns more in u units of room. */
  private final double[][] ceiling;

  /** By cut, how many of its items are chosen. */
  private final int[] held;

  private final int[] offers;
  private final BitSet chosen = new BitSet();
  private BitSet best = new BitSet();
  private double bestProfit;
  private long steps;
  private long lastStep = Long.MAX_VALUE;

  Knapsack(BinPacking problem, PricingTask task) {
    this.task = task;
    capacity = problem.capacity();
    unit = capacity / MOST_UNITS + 1;
    grouping = RyanFoster.groups(problem.weights().length, task.restrictions());
    held = new int[task.extraRows().size()];
    offers = new int[grouping.members().size()];
    for (int id = 0; id < offers.length; id++) {
      int[] items = grouping.members().get(id);
      double profit = IntStream.of(items).mapToDouble(item -> task.duals()[item]).sum();
      Group group =
          new Group(id, problem.weight(items), profit, grouping.conflicts().get(id), cutsOn(items));
      if (profit > 0 && group.weight <= capacity && !group.conflicts.get(id)) groups.add(group);
    }
    groups.sort(Comparator.comparingLong(group -> -group.weight));
    ceiling = ceilings();
  }

  private int[] cutsOn(int[] items) {
    IntStream.Builder cuts = IntStream.builder();
    for (int cut = 0; cut < held.length; cut++) {
      Triple triple = (Triple) task.extraRows().get(cut).row();
      for (int left = triple.count(items); left > 0; left--) cuts.add(cut);
    }
    return cuts.build().toArray();
  }

  private double[][] ceilings() {
    double[][] table = new double[groups.size() + 1][];
    table[groups.size()] = new double[capacity / unit + 1];
    for (int at = groups.size() - 1; at >= 0; at--) {
      double[] without = table[at + 1];
      double[] with = without.clone();
      // Rounded down, so that whatever fits in a bin also fits here.
      int units = (int) (groups.get(at).weight / unit);
      double profit = groups.get(at).profit;
      for (int room = units; room < with.length; room++)
        with[room] = Math.max(without[room], without[room - units] + profit);
      table[at] = with;
    }
    return table;
  }

  /** The best bin, which gives the bound, and then a good one for each heaviest group. */
  Pricing solve() {
    double price = task.constant() + task.costWeight();
    List<Column> bins = new ArrayList<>();
    bestProfit = price;
    fill(0, capacity, 0);
    double bound = price - bestProfit - TIE;
    if (bestProfit > price) bins.add(offerBest());
    for (int first = 0; first < groups.size() && !bins.isEmpty(); first++) {
      bestProfit = price;
      lastStep = steps + FURTHER_STEPS;
      take(first, capacity, 0);
      if (bestProfit > price) bins.add(offerBest());
    }
    long cells = (long) ceiling.length * ceiling[0].length;
    return Pricing.bounded(bins, bound).withWork(steps + cells / CELLS_PER_STEP);
  }

  /** Tries every way to add groups from {@code from} on to the chosen ones. */
  private void fill(int from, long room, double profit) {
    if (profit > bestProfit) {
      bestProfit = profit;
      best = (BitSet) chosen.clone();
    }
    if (steps > lastStep || task.stopped().getAsBoolean()) return;
    for (int at = from; at < groups.size() && mayImprove(at, room, profit); at++)
      take(at, room, profit);
  }

  private void take(int at, long room, double profit) {
    steps++;
    Group group = groups.get(at);
    if (group.weight > room || !mayImprove(at + 1, room - group.weight, profit + group.profit))
      return;
    if (offers[group.id] == MOST_OFFERS || group.conflicts.intersects(chosen)) return;
    chosen.set(group.id);
    double gain = group.profit;
    for (int cut : group.cuts) {
      if (++held[cut] == 2) gain += task.extraRows().get(cut).dual();
    }
    fill(at + 1, room - group.weight, profit + gain);
    for (int cut : group.cuts) held[cut]--;
    chosen.clear(group.id);
  }

  private boolean mayImprove(int from, long room, double profit) {
    return profit + ceiling[from][(int) room / unit] > bestProfit + TIE;
  }

  private Column offerBest() {
    best.stream().forEach(id -> offers[id]++);
    return Column.of(grouping.items(best));
  }
}
