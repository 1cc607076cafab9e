package org.wolfepack.coordinator.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.plugin.Branch;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Decision;
import org.wolfepack.plugin.Entries;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.plugin.Fractional;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.plugin.Pricer;
import org.wolfepack.plugin.Pricing;
import org.wolfepack.plugin.PricingTask;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.plugin.Row;

/**
 * An integer program whose columns are all listed, with every feature that a model may have. Items
 * are places in the list, so a pricer and brute force both only have to read it.
 *
 * @param adds by listed column, its entry in each row
 */
public record Catalogue(
    List<Row> rows,
    List<Integer> mostColumns,
    boolean hasWholeCosts,
    int[] types,
    double[] costs,
    int[][] adds,
    Fault fault)
    implements Model {
  public static final Plugin PLUGIN = () -> "catalogue";

  /** What the plug-in does wrong. */
  public enum Fault {
    NONE,
    THROWS,
    OVERSTATES_BOUND,
    STATES_NO_BOUND,
    IGNORES_RESTRICTIONS,
    NEVER_BRANCHES,
    CHARGES_IN_PHASE_ONE,
    REFUSES_ALL
  }

  /** A solution has a listed column so many times. */
  public record Times(int listed, Row sides) implements ExtraRow {
    @Override
    public double coefficient(Column column) {
      return column.contains(listed) ? 1 : 0;
    }
  }

  /** A solution lacks a listed column. */
  public record Without(int listed) implements Restriction {
    @Override
    public boolean allows(Column column) {
      return !column.contains(listed);
    }
  }

  /** Half of a row with an upper side, rounded down. */
  public record Halved(int[] coefficients, Row sides) implements ExtraRow {
    @Override
    public double coefficient(Column column) {
      return coefficients[column.items()[0]];
    }
  }

  /** Mostly feasible, as its rows are drawn around a solution. */
  public static Catalogue random(long seed) {
    Random random = new Random(seed);
    int typeCount = 1 + random.nextInt(3);
    List<Integer> most = random.ints(typeCount, 1, 7 - typeCount - typeCount / 2).boxed().toList();
    int listed = 8 + random.nextInt(8);
    int rowCount = 2 + random.nextInt(4);
    int[] types = random.ints(listed, 0, typeCount).toArray();
    boolean whole = random.nextBoolean();
    double scale = Math.pow(100, random.nextInt(4) - (whole ? 0 : 1));
    double least = random.nextBoolean() ? 0 : -20;
    double[] costs =
        random
            .doubles(listed, least, 30)
            .map(c -> whole ? Math.rint(c * scale) : c * scale)
            .toArray();
    int[][] adds = new int[listed][];
    int leastEntry = -random.nextInt(2);
    Arrays.setAll(adds, at -> random.ints(rowCount, leastEntry, 4).toArray());
    int[] sums = random.ints(rowCount, 0, 2).map(any -> seed % 5 == 0 ? any : 0).toArray();
    int[] used = new int[typeCount];
    for (int at : random.ints(5, 0, listed).toArray()) {
      if (used[types[at]]++ < most.get(types[at]))
        Arrays.setAll(sums, row -> sums[row] + adds[at][row]);
    }
    List<Row> rows = new ArrayList<>();
    for (int sum : sums) {
      List<Row> kinds =
          List.of(Row.exactly(sum), Row.atLeast(sum), Row.atMost(sum), new Row(sum - 1, sum + 1));
      rows.add(kinds.get(random.nextInt(kinds.size())));
    }
    return new Catalogue(List.copyOf(rows), most, whole, types, costs, adds, Fault.NONE);
  }

  public Catalogue with(Fault other) {
    return new Catalogue(rows, mostColumns, hasWholeCosts, types, costs, adds, other);
  }

  /** By brute force; infinite if there is no solution. */
  public double optimum() {
    return leastWith(new ArrayList<>(), 0);
  }

  private double leastWith(List<Column> chosen, int from) {
    double least = verify(chosen).orElse(Double.POSITIVE_INFINITY);
    for (int at = from; at < types.length; at++) {
      if (count(chosen, types[at]) == mostColumns.get(types[at])) continue;
      chosen.add(column(at));
      least = Math.min(least, leastWith(chosen, at));
      chosen.remove(chosen.size() - 1);
    }
    return least;
  }

  private static long count(List<Column> columns, int type) {
    return columns.stream().filter(column -> column.type() == type).count();
  }

  private Column column(int listed) {
    return new Column(types[listed], new int[] {listed});
  }

  @Override
  public double cost(Column column) {
    return costs[column.items()[0]];
  }

  @Override
  public Entries entries(Column column) {
    return new Entries(
        IntStream.range(0, rows.size()).toArray(),
        IntStream.of(adds[column.items()[0]]).asDoubleStream().toArray());
  }

  @Override
  public Pricer pricer() {
    return new Pricer() {
      @Override
      public Pricing price(PricingTask task) {
        return cheapest(task, task.stage() == stages() - 1);
      }

      @Override
      public int stages() {
        return 1 + types.length % 3;
      }

      @Override
      public int mostParts(int stage) {
        return 1 + stage;
      }
    };
  }

  private Pricing cheapest(PricingTask task, boolean exact) {
    if (fault == Fault.CHARGES_IN_PHASE_ONE && task.costWeight() == 0)
      return Pricing.bounded(List.of(), DoubleStream.of(costs).map(Math::abs).max().orElseThrow());
    if (fault == Fault.THROWS) throw new ArithmeticException("out of ink");
    List<Column> cheapest =
        IntStream.range(0, exact ? types.length : types.length / 2)
            .filter(at -> types[at] == task.type() && at % task.parts() == task.part())
            .mapToObj(this::column)
            .filter(column -> fault == Fault.IGNORES_RESTRICTIONS || task.allows(column))
            .min(Comparator.comparingDouble(column -> task.reducedCost(this, column)))
            .stream()
            .toList();
    if (!exact || fault == Fault.STATES_NO_BOUND) return Pricing.heuristic(cheapest);
    if (cheapest.isEmpty()) return Pricing.bounded(cheapest, Double.POSITIVE_INFINITY);
    double least = task.reducedCost(this, cheapest.get(0));
    return Pricing.bounded(cheapest, fault == Fault.OVERSTATES_BOUND ? 0 : least);
  }

  @Override
  public List<Branch> branches(Fractional solution, List<Decision> decisions) {
    List<Branch> branches = new ArrayList<>();
    for (int listed = 0; listed < types.length && fault != Fault.NEVER_BRANCHES; listed++) {
      double times = solution.sum(new Times(listed, Row.atLeast(0))::coefficient);
      if (!Fractional.isFractional(times)) continue;
      Decision fewer =
          times < 1 ? new Without(listed) : new Times(listed, Row.atMost(Math.floor(times)));
      branches.add(new Branch(fewer, new Times(listed, Row.atLeast(Math.ceil(times)))));
    }
    return branches;
  }

  @Override
  public List<ExtraRow> cuts(Fractional solution) {
    List<ExtraRow> cuts = new ArrayList<>();
    for (int row : IntStream.range(0, rows.size()).toArray()) {
      int[] halves = Stream.of(adds).mapToInt(own -> Math.floorDiv(own[row], 2)).toArray();
      cuts.add(new Halved(halves, Row.atMost(Math.floor(rows.get(row).upper() / 2))));
    }
    return cuts;
  }

  @Override
  public OptionalDouble verify(List<Column> solution) {
    boolean valid = fault != Fault.REFUSES_ALL;
    for (int type = 0; type < mostColumns.size(); type++)
      valid &= count(solution, type) <= mostColumns.get(type);
    for (int row = 0; row < rows.size(); row++) {
      int sum = 0;
      for (Column column : solution) sum += adds[column.items()[0]][row];
      valid &= rows.get(row).lower() <= sum && sum <= rows.get(row).upper();
    }
    return valid
        ? OptionalDouble.of(solution.stream().mapToDouble(this::cost).sum())
        : OptionalDouble.empty();
  }
}
