package org.wolfepack.truth;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/**
 * A seeded problem that mixes vehicle types, depots, windows and the other limits. Its figures are
 * whole numbers of ticks, so that {@link RichOptimum} is exact without any of the solver's code.
 */
public final class RichCase {
  static final int NONE = 1_000_000;
  static final int OPEN = -1;

  /**
   * Skills are bits. The rate is in {@link #rateTicks}, and the fixed cost in {@link #costTicks}.
   */
  record Van(
      int count,
      int capacity,
      int volume,
      int start,
      int end,
      long fixed,
      int rate,
      int ready,
      int due,
      int duration,
      int range,
      int skills) {
    Van costing(long otherFixed, int otherRate, int otherRange) {
      return new Van(
          count,
          capacity,
          volume,
          start,
          end,
          otherFixed,
          otherRate,
          ready,
          due,
          duration,
          otherRange,
          skills);
    }
  }

  final int customers;
  final int sites;
  int[][] distance;
  final int[][] time;
  final int[] demand;
  final int[] volume;
  final int[] ready;
  final int[] due;
  final int[] service;
  final int[] skills;
  final List<Van> vans = new ArrayList<>();
  final int minRoutes;
  final int maxRoutes;

  /** Ticks in a unit of the model: whole numbers, decimals, or fractions that no decimal holds. */
  final int ticks;

  private int distanceTicks;
  private int rateTicks = 2;

  private final long seed;
  private final SplittableRandom random;
  private final boolean windows;
  private final int day;

  public RichCase(long seed, int leastCustomers, int mostCustomers) {
    this.seed = seed;
    random = new SplittableRandom(seed);
    customers = random.nextInt(leastCustomers, mostCustomers + 1);
    sites = customers + (chance(0.5) ? 1 : random.nextInt(2, 4));
    ticks = new int[] {1, 10, 7}[random.nextInt(3)];
    distanceTicks = ticks;
    windows = chance(0.65);
    day = random.nextInt(70, 220);
    distance = matrix();
    time = chance(0.5) ? distance : matrix();
    demand = byCustomer(1, () -> random.nextInt(0, 10));
    volume = byCustomer(0.5, () -> random.nextInt(0, 6));
    service = byCustomer(0.6, () -> random.nextInt(0, 8));
    skills = byCustomer(0.25, () -> chance(0.3) ? random.nextInt(4) : 0);
    ready = new int[sites];
    due = new int[sites];
    for (int site = 0; site < sites; site++) window(site);
    for (int left = chance(0.3) ? 1 : random.nextInt(2, 5); left > 0; left--) vans.add(van());
    minRoutes = chance(0.1) ? random.nextInt(1, 5) : 0;
    maxRoutes = minRoutes > 0 ? minRoutes : chance(0.15) ? random.nextInt(2, 5) : Integer.MAX_VALUE;
  }

  /**
   * The same day with fixed costs from 1 to 10^10, and distances and rates of two decimals. Some
   * rates are 0, and many costs nearly tie.
   */
  public RichCase withFixedCostsOfAnyScale() {
    distanceTicks = 100;
    rateTicks = 100;
    int noise = chance(0.5) ? 3 : 100;
    int coarseness = chance(0.3) ? 10 : 1;
    int[][] fine = new int[sites][sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < sites; to++) {
        int base = distance[from][to];
        fine[from][to] = base == NONE ? NONE : base / coarseness * 100 + random.nextInt(noise);
        if (to < from && base == distance[to][from]) fine[from][to] = fine[to][from];
      }
    }
    distance = fine;
    long shared = power();
    vans.replaceAll(
        van -> {
          long whole =
              chance(0.7) ? shared : chance(0.5) ? power() : shared / 10 * random.nextInt(11);
          long fixed = whole * costTicks() + (chance(0.5) ? 0 : 100L * random.nextInt(noise));
          int rate =
              chance(0.2) ? 0 : chance(0.5) ? 100 + random.nextInt(2) : random.nextInt(1, 300);
          return van.costing(fixed, rate, van.range == NONE ? NONE : 100 * van.range);
        });
    return this;
  }

  /** With a last van that is like the first, but dearer by one tick of cost. */
  public RichCase withDearerTwin() {
    Van first = vans.get(0);
    vans.add(first.costing(first.fixed + 1, first.rate, first.range));
    return this;
  }

  private long power() {
    return (long) Math.pow(10, chance(0.5) ? random.nextInt(7, 11) : random.nextInt(11));
  }

  long costTicks() {
    return (long) distanceTicks * rateTicks;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private int[][] matrix() {
    int kind = random.nextInt(4);
    boolean gaps = chance(0.15);
    int[] x = random.ints(sites, 0, 25).toArray();
    int[] y = random.ints(sites, 0, 25).toArray();
    int[][] legs = new int[sites][sites];
    for (int from = 0; from < sites; from++) {
      for (int to = 0; to < from; to++) {
        int length =
            kind < 2
                ? (int) Math.round(Math.hypot(x[from] - x[to], y[from] - y[to]))
                : random.nextInt(0, 30);
        legs[from][to] = gaps && chance(0.15) ? NONE : length;
        legs[to][from] = kind == 3 ? random.nextInt(0, 30) : legs[from][to];
      }
    }
    return legs;
  }

  private int[] byCustomer(double used, IntSupplier value) {
    boolean isUsed = chance(used);
    return IntStream.range(0, sites)
        .map(site -> isUsed && site >= 1 && site <= customers ? value.getAsInt() : 0)
        .toArray();
  }

  private void window(int site) {
    due[site] = NONE;
    if (site == 0 || site > customers) {
      if (windows && chance(0.6)) due[site] = day + random.nextInt(0, 50);
      if (windows && chance(0.2)) ready[site] = random.nextInt(0, chance(0.3) ? day : 15);
    } else if (windows && chance(0.7)) {
      ready[site] = random.nextInt(0, day);
      if (chance(0.1)) due[site] = ready[site] = Math.max(30, ready[site]);
      else if (chance(0.9)) due[site] = Math.max(30, ready[site] + random.nextInt(1, day));
    }
  }

  private Van van() {
    int start = depot();
    return new Van(
        limit(0.5, 0, 5),
        limit(0.85, 9, 30),
        limit(0.3, 5, 14),
        start,
        chance(0.7) ? start : chance(0.5) ? OPEN : depot(),
        chance(0.5) ? 2L * random.nextInt(0, 40) : 0,
        chance(0.5) ? random.nextInt(0, 6) : 2,
        chance(0.2) ? random.nextInt(0, 30) : 0,
        limit(0.2, day, day + 60),
        limit(0.45, 45, 130),
        limit(0.25, 40, 90),
        chance(0.6) ? 3 : random.nextInt(4));
  }

  private int depot() {
    int depot = random.nextInt(sites - customers);
    return depot == 0 ? 0 : customers + depot;
  }

  private int limit(double probability, int least, int beyond) {
    return chance(probability) ? random.nextInt(least, beyond) : NONE;
  }

  public Instance instance() {
    List<Site> all =
        IntStream.range(0, sites)
            .mapToObj(
                at ->
                    new Site(
                        "s" + at,
                        demand[at],
                        volume[at],
                        real(ready[at]),
                        real(due[at]),
                        real(service[at]),
                        words(skills[at])))
            .toList();
    List<VehicleType> rows = new ArrayList<>();
    for (Van van : vans) {
      rows.add(
          new VehicleType(
              "v" + rows.size(),
              van.count == NONE ? VehicleType.UNLIMITED : van.count,
              van.capacity == NONE ? VehicleType.NO_LIMIT : van.capacity,
              van.volume == NONE ? VehicleType.NO_LIMIT : van.volume,
              van.start,
              van.end,
              (double) van.fixed / costTicks(),
              (double) van.rate / rateTicks,
              real(van.ready),
              real(van.due),
              real(van.duration),
              real(van.range, distanceTicks),
              words(van.skills)));
    }
    @SuppressWarnings("ReferenceEquality")
    double[] times = time == distance ? new double[0] : flat(time, ticks);
    RoutingModel model =
        RoutingModel.of(
            all,
            customers,
            flat(distance, distanceTicks),
            times,
            rows,
            new Notation(0, 0, false, new int[0], null));
    return Instance.of("rich case " + seed, model, new Fleet(minRoutes, maxRoutes, "the case"));
  }

  private double real(int figure) {
    return real(figure, ticks);
  }

  private static double real(int figure, int perUnit) {
    return figure == NONE ? Double.POSITIVE_INFINITY : (double) figure / perUnit;
  }

  private static double[] flat(int[][] legs, int perUnit) {
    return Stream.of(legs)
        .flatMapToInt(IntStream::of)
        .mapToDouble(leg -> real(leg, perUnit))
        .toArray();
  }

  private static Set<String> words(int bits) {
    return IntStream.range(0, 2)
        .filter(bit -> (bits >> bit & 1) == 1)
        .mapToObj(bit -> "skill" + bit)
        .collect(Collectors.toSet());
  }
}
