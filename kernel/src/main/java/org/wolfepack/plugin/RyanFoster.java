package org.wolfepack.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ryan and Foster's branching (1981): two items are in one column, or in different ones. It is for
 * models in which every item is in exactly one column of a solution. With one pricing problem, and
 * items in ascending order, every fractional solution has such a pair.
 *
 * <p>The rows may also ask for each item at least once, if columns cost more than nothing, and
 * taking items out of a column leaves a column that costs no more. {@link #partition} then removes
 * the repeats from a solution.
 */
public final class RyanFoster {
  private RyanFoster() {}

  /** A column has both items or neither. */
  public record Together(int one, int other) implements Restriction {
    @Override
    public boolean allows(Column column) {
      return column.contains(one) == column.contains(other);
    }
  }

  /** No column has both items. */
  public record Apart(int one, int other) implements Restriction {
    @Override
    public boolean allows(Column column) {
      return !(column.contains(one) && column.contains(other));
    }
  }

  /** Two items, {@code one < other}, and the value of the columns that have both. */
  public record Pair(int one, int other, double together) {
    public Branch branch() {
      return new Branch(new Together(one, other), new Apart(one, other));
    }
  }

  /**
   * The items as a pricer has to see them. It takes a whole group or none of it.
   *
   * @param members by group, its items in ascending order
   * @param conflicts by group, the groups that no column may have with it; that may be itself
   */
  public record Groups(List<int[]> members, List<BitSet> conflicts) {
    /** The items of some groups, in ascending order. */
    public int[] items(BitSet groups) {
      return groups.stream().flatMap(group -> IntStream.of(members.get(group))).sorted().toArray();
    }
  }

  /** A branch on each fractional pair, those nearest to a half first. */
  public static List<Branch> branches(Fractional solution) {
    return pairs(solution).stream()
        .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.together - 0.5)))
        .map(Pair::branch)
        .toList();
  }

  /** The pairs that are together only in part, for a choice of your own. */
  public static List<Pair> pairs(Fractional solution) {
    Map<Long, Double> together = new TreeMap<>();
    Map<Integer, Double> cover = new HashMap<>();
    for (int at = 0; at < solution.values().length; at++) {
      int[] items = solution.columns().get(at).items();
      for (int one : items) {
        cover.merge(one, solution.values()[at], Double::sum);
        for (int other : items) {
          if (one < other)
            together.merge((long) one << Integer.SIZE | other, solution.values()[at], Double::sum);
        }
      }
    }
    List<Pair> pairs = new ArrayList<>();
    together.forEach(
        (key, value) -> {
          Pair pair = new Pair((int) (key >> Integer.SIZE), key.intValue(), value);
          // Items that are covered more than once can be wholly together, and yet also apart.
          double most =
              Math.max(cover.getOrDefault(pair.one, 0.0), cover.getOrDefault(pair.other, 0.0));
          if (Fractional.isFractional(value) || Fractional.isFractional(value / most))
            pairs.add(pair);
        });
    return pairs;
  }

  /** The same columns, with each item left only in the first that has it. */
  public static List<Column> partition(List<Column> cover) {
    Set<Integer> seen = new HashSet<>();
    List<Column> columns = new ArrayList<>();
    for (Column column : cover)
      columns.add(
          new Column(column.type(), IntStream.of(column.items()).filter(seen::add).toArray()));
    return columns;
  }

  /**
   * Groups the items from 0 to {@code items - 1} by this rule's restrictions, and ignores others.
   */
  public static Groups groups(int items, List<Restriction> restrictions) {
    int[] least = IntStream.range(0, items).toArray();
    for (Restriction restriction : restrictions) {
      if (!(restriction instanceof Together pair)) continue;
      int kept = Math.min(least[pair.one], least[pair.other]);
      int merged = Math.max(least[pair.one], least[pair.other]);
      Arrays.setAll(least, item -> least[item] == merged ? kept : least[item]);
    }
    int[] group = new int[items];
    List<IntStream.Builder> members = new ArrayList<>();
    for (int item = 0; item < items; item++) {
      group[item] = least[item] == item ? members.size() : group[least[item]];
      if (least[item] == item) members.add(IntStream.builder());
      members.get(group[item]).add(item);
    }
    List<BitSet> conflicts = Stream.generate(BitSet::new).limit(members.size()).toList();
    for (Restriction restriction : restrictions) {
      if (!(restriction instanceof Apart pair)) continue;
      conflicts.get(group[pair.one]).set(group[pair.other]);
      conflicts.get(group[pair.other]).set(group[pair.one]);
    }
    return new Groups(members.stream().map(each -> each.build().toArray()).toList(), conflicts);
  }
}
