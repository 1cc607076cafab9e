package org.wolfepack.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/**
 * A seeded day as planners have them: a few vans of up to three types, long routes, windows that
 * are wide or missing, limits on duration and distance, fixed costs and open routes. Roads are
 * neither symmetric nor metric, and a few days have no plan.
 */
public final class PlannersDay {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int OPENING = 420;
  private static final int CLOSING = 1260;
  private static final int SIDE = 50;
  private static final int[] WINDOW_WIDTHS = {30, 60, 120, 240, 240, 360};
  private static final int[] FIXED_COSTS = {0, 0, 100, 100, 100, 10_000};

  private final long seed;
  private final SplittableRandom random;
  private final int customers;
  private final int vans;
  private final double[] distances;
  private final double[] times;
  private final List<Site> sites = new ArrayList<>();

  public PlannersDay(long seed, int leastCustomers, int mostCustomers) {
    this.seed = seed;
    random = new SplittableRandom(seed);
    customers = random.nextInt(leastCustomers, mostCustomers + 1);
    vans = random.nextInt(1, 6);
    distances = roads(places());
    times = chance(0.3) ? new double[0] : travelTimes();
    addSites();
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Spread evenly, in four towns, or at a few shared addresses. */
  private double[][] places() {
    int layout = random.nextInt(5);
    double[][] centres = new double[layout < 4 ? 4 : customers / 2 + 1][];
    Arrays.setAll(centres, centre -> random.doubles(2, 0, SIDE).toArray());
    double[][] places = new double[customers + 1][];
    for (int site = 0; site <= customers; site++) {
      double[] centre = centres[random.nextInt(centres.length)];
      places[site] =
          layout < 2 || site == 0
              ? random.doubles(2, 0, SIDE).toArray()
              : DoubleStream.of(centre)
                  .map(at -> layout < 4 ? at + 2 * random.nextGaussian() : at)
                  .toArray();
    }
    return places;
  }

  private double[] roads(double[][] places) {
    double detour = chance(0.5) ? 0 : 0.25;
    double perUnit = chance(0.3) ? 1 : 100;
    int size = places.length;
    double[] legs = new double[size * size];
    for (int leg = 0; leg < legs.length; leg++) {
      double[] from = places[leg / size];
      double[] to = places[leg % size];
      double length =
          Math.hypot(from[0] - to[0], from[1] - to[1]) * (1 + detour * random.nextDouble());
      legs[leg] = Math.rint(length * perUnit) / perUnit;
    }
    return legs;
  }

  private double[] travelTimes() {
    return DoubleStream.of(distances)
        .map(length -> Math.rint(10 * length * random.nextDouble(0.7, 1.2)) / 10)
        .toArray();
  }

  private void addSites() {
    double windowed = chance(0.3) ? 0 : chance(0.65) ? 0.5 : 1;
    int width =
        WINDOW_WIDTHS[random.nextInt(windowed < 1 && vans > 1 ? 0 : 2, WINDOW_WIDTHS.length)];
    boolean volumes = chance(0.2);
    sites.add(
        new Site(
            "depot",
            0,
            0,
            windowed > 0 ? OPENING : 0,
            windowed > 0 ? CLOSING : NEVER,
            0,
            Set.of()));
    for (int customer = 1; customer <= customers; customer++) {
      boolean hasWindow = chance(windowed);
      int ready = hasWindow ? random.nextInt(480, 900) : 0;
      sites.add(
          new Site(
              "c" + customer,
              random.nextInt(1, 31),
              volumes ? random.nextInt(1, 21) : 0,
              ready,
              hasWindow ? ready + width : NEVER,
              random.nextInt(5, 16),
              Set.of()));
    }
  }

  /** A vehicle that can do a little more than its share of the day. */
  private VehicleType type(int number, int count, int fixedCost, boolean hasShift) {
    double driving = SIDE * (1.2 + 0.75 * Math.sqrt(customers) / vans);
    double service = sites.stream().mapToDouble(Site::service).sum() / vans;
    return new VehicleType(
        "t" + number,
        count,
        chance(0.1) ? VehicleType.NO_LIMIT : share(Site::demand),
        sites.get(1).volume() == 0 ? VehicleType.NO_LIMIT : share(Site::volume),
        0,
        chance(0.2) ? VehicleType.OPEN : 0,
        Math.rint(fixedCost * random.nextDouble(0.6, 1.5)),
        number == 0 ? 1 : random.nextInt(8, 21) / 10.0,
        0,
        NEVER,
        hasShift
            ? Math.rint(Math.max(240, (driving + service) * random.nextDouble(0.9, 1.4)))
            : NEVER,
        chance(0.15) ? Math.rint(driving * random.nextDouble(1, 1.4)) : NEVER,
        Set.of(),
        List.of(),
        TimeCosts.FREE,
        VehicleType.UNLIMITED,
        Double.POSITIVE_INFINITY,
        0);
  }

  private long share(ToLongFunction<Site> amount) {
    return 30
        + (long)
            ((double) sites.stream().mapToLong(amount).sum() / vans * random.nextDouble(0.9, 1.5));
  }

  /** To be called once. */
  public Instance instance() {
    int types = random.nextInt(1, Math.min(3, vans) + 1);
    int fixedCost = FIXED_COSTS[random.nextInt(FIXED_COSTS.length)];
    boolean hasShift = chance(0.7);
    List<VehicleType> rows = new ArrayList<>();
    for (int type = 0; type < types; type++) {
      int count =
          chance(0.4) ? VehicleType.UNLIMITED : (vans + types - 1) / types + random.nextInt(2);
      rows.add(type(type, count, fixedCost, hasShift));
    }
    RoutingModel model =
        RoutingModel.of(
            sites, customers, distances, times, rows, new Notation(0, 0, false, new int[0], null));
    return Instance.of("day " + seed, model, Fleet.free("the day"));
  }
}
