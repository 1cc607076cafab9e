package org.wolfepack.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.problem.Backhauls;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.TravelProfile;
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

  /** What a van has besides. Its rates are ticks of cost for a tick of time. */
  record Terms(
      int driving,
      int service,
      int waiting,
      int stops,
      int wheelTime,
      int crates,
      boolean detours) {
    static final Terms PLAIN = new Terms(0, 0, 0, NONE, NONE, NONE, false);
  }

  static final long MUST = Long.MAX_VALUE / 64;

  /** By dimension and site: the demand, the volume, and crates. */
  final int[][] delivered = new int[3][];

  final int[][] collected = new int[3][];
  final List<Terms> terms = new ArrayList<>();

  /** By site: the vans that may not serve it, as bits, and its penalty in ticks of cost. */
  final int[] barred;

  final long[] penalty;
  int[] priority;

  /** The legs of the vans that make detours. */
  int[][] otherDistance = {};

  int[][] otherTime = {};

  Backhauls backhauls = Backhauls.MIXED;
  Coverage quota = Coverage.NONE;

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
    delivered[0] = demand;
    delivered[1] = volume;
    delivered[2] = new int[sites];
    Arrays.setAll(collected, dimension -> new int[sites]);
    barred = new int[sites];
    priority = new int[sites];
    penalty = new long[sites];
    Arrays.fill(penalty, MUST);
  }

  /**
   * The same day with any of: pickups, further limits, paid time, tied stops, penalties and a
   * quota.
   */
  public RichCase withWholeDay() {
    if (chance(0.5)) addPickups();
    delivered[2] = byCustomer(0.15, () -> random.nextInt(0, 6));
    boolean paid = chance(0.5);
    if (chance(0.15)) {
      otherDistance = chance(0.5) ? distance : matrix();
      otherTime = matrix();
    }
    while (terms.size() < vans.size()) terms.add(terms(paid));
    if (chance(0.25))
      Arrays.setAll(
          barred,
          site -> isCustomer(site) && chance(0.3) ? random.nextInt((1 << vans.size()) - 1) : 0);
    if (chance(0.65)) addPenalties();
    return this;
  }

  /** The same day with priorities, for serving the most. It has no quota. */
  public RichCase withPriorities() {
    priority = byCustomer(0.7, () -> chance(0.4) ? 0 : random.nextInt(1, chance(0.5) ? 4 : 100));
    quota = Coverage.NONE;
    return this;
  }

  /** The same day with one small van of each kind, and a few huge penalties that nearly tie. */
  public RichCase withHugePenalties() {
    vans.replaceAll(
        van ->
            new Van(
                1,
                Math.min(12, van.capacity),
                van.volume,
                van.start,
                van.end,
                van.fixed,
                van.rate,
                van.ready,
                van.due,
                van.duration,
                van.range,
                van.skills));
    long huge = (long) Math.pow(10, random.nextInt(6, 11)) * costTicks();
    for (int site = 1; site <= customers; site++)
      penalty[site] = huge * random.nextInt(1, 3) + (chance(0.2) ? 1 : 0);
    return this;
  }

  private boolean isCustomer(int site) {
    return site >= 1 && site <= customers;
  }

  private void addPickups() {
    collected[0] = byCustomer(1, () -> chance(0.6) ? random.nextInt(0, 10) : 0);
    collected[1] = byCustomer(0.3, () -> chance(0.5) ? random.nextInt(0, 6) : 0);
    collected[2] = byCustomer(0.15, () -> chance(0.5) ? random.nextInt(0, 6) : 0);
    backhauls =
        chance(0.6) ? Backhauls.MIXED : chance(0.5) ? Backhauls.LAST : Backhauls.AFTER_A_DELIVERY;
    if (backhauls == Backhauls.MIXED && chance(0.6)) return;
    for (int site = 1; site <= customers; site++) {
      if (collected[0][site] > 0 && chance(0.9)) demand[site] = volume[site] = 0;
    }
  }

  private Terms terms(boolean paid) {
    int rate = paid && chance(0.85) ? random.nextInt(1, 8) : 0;
    boolean hourly = rate == 0 || chance(0.7);
    return new Terms(
        rate,
        hourly ? rate : random.nextInt(4),
        hourly ? rate : random.nextInt(12),
        limit(0.2, 1, 5),
        limit(0.2, 30, 80),
        limit(0.5, 5, 14),
        otherTime.length > 0 && chance(0.5));
  }

  private void addPenalties() {
    double share = chance(0.5) ? 1 : 0.4;
    long scale = Math.max(1, costTicks() / ticks / 2);
    long huge = chance(0.25) ? power() * costTicks() : 0;
    for (int site = 1; site <= customers; site++) {
      if (!chance(share)) continue;
      penalty[site] =
          huge > 0 && chance(0.8)
              ? huge * random.nextInt(1, 3) + (chance(0.2) ? 1 : 0)
              : chance(0.1) ? 0 : scale * random.nextInt(200);
    }
    if (!chance(0.25)) return;
    withPriorities();
    quota =
        new Coverage(random.nextInt(1 + IntStream.of(priority).sum()), random.nextInt(customers));
  }

  Terms termsOf(int van) {
    return van < terms.size() ? terms.get(van) : Terms.PLAIN;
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
                        words(skills[at]),
                        List.of((long) delivered[2][at]),
                        Stream.of(collected).map(amounts -> (long) amounts[at]).toList(),
                        vansFor(at),
                        penalty[at] == MUST ? Site.COMPULSORY : (double) penalty[at] / costTicks(),
                        priority[at]))
            .toList();
    List<VehicleType> rows = new ArrayList<>();
    for (Van van : vans) {
      Terms more = termsOf(rows.size());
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
              words(van.skills),
              more.crates == NONE ? List.of() : List.of((long) more.crates),
              new TimeCosts(perTime(more.driving), perTime(more.service), perTime(more.waiting)),
              more.stops == NONE ? VehicleType.UNLIMITED : more.stops,
              real(more.wheelTime),
              more.detours ? 1 : 0));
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
                new Notation(0, 0, false, new int[0], null))
            .with(backhauls)
            .with(quota);
    if (otherTime.length > 0)
      model =
          model.withProfiles(
              List.of(
                  new TravelProfile(flat(otherDistance, distanceTicks), flat(otherTime, ticks))));
    return Instance.of("rich case " + seed, model, new Fleet(minRoutes, maxRoutes, "the case"));
  }

  private Set<String> vansFor(int site) {
    if (barred[site] == 0) return Set.of();
    return IntStream.range(0, vans.size())
        .filter(van -> (barred[site] >> van & 1) == 0)
        .mapToObj(van -> "v" + van)
        .collect(Collectors.toSet());
  }

  private double perTime(int rate) {
    return (double) rate * ticks / costTicks();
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
