package org.wolfepack.heuristic;

/**
 * The price per unit of breaking each limit of a route. A usual rate is learnt from how often
 * descents end within the limit; repairs and annealing depart from it for a while.
 */
final class Penalties {
  static final int LOAD = 0;
  static final int VOLUME = 1;
  static final int RANGE = 2;
  static final int TIME = 3;
  static final int SKILL = 4;
  static final int LIMITS = 5;

  /** What a typical customer's worth of excess costs, in legs: at first, and at least. */
  private static final double FIRST_LEGS = 3;

  private static final double LEAST_LEGS = 0.01;

  /** At the ceiling, the least excess outweighs this many of the dearest legs and vehicles. */
  private static final double OUTWEIGHED = 100;

  /** The least excess of a distance or a time that counts for the ceiling, in legs. */
  private static final double LEAST_EXCESS = 1e-4;

  private static final double DESCENTS_WITHIN = 0.3;
  private static final double LEARNING_STEP = 1.15;
  private static final double MOVES_WITHIN = 0.25;
  private static final int WINDOW = 100;
  private static final double STEERING_STEP = 1.2;

  private final double[] floor = new double[LIMITS];
  private final double[] ceiling = new double[LIMITS];
  private final double[] usual = new double[LIMITS];
  private final double[] rates = new double[LIMITS];
  private final int[] respected = new int[LIMITS];
  private final boolean loadOnly;
  private final double legCost;
  private final double dearest;
  private int observed;

  Penalties(SearchModel model, Scales scales) {
    loadOnly = model.loadOnly;
    // It must not pay to break a limit for the sake of a prize.
    legCost = Math.max(scales.legCost, model.prizes.typical());
    double most = Math.max(legCost, model.prizes.greatest);
    // Below these rates it pays to merge whole routes, which wrecks the solution.
    double perLoad = Double.POSITIVE_INFINITY;
    double perVolume = Double.POSITIVE_INFINITY;
    double perTime = Double.POSITIVE_INFINITY;
    for (SearchVehicle vehicle : model.vehicles) {
      most = Math.max(most, vehicle.cost(model.longestLeg));
      double trip = vehicle.cost(scales.longestTrip);
      perLoad = Math.min(perLoad, trip / (double) Math.max(1, vehicle.capacity()));
      perVolume = Math.min(perVolume, trip / (double) Math.max(1, vehicle.volume()));
      perTime = Math.min(perTime, trip / Math.max(scales.legTime, (double) vehicle.maxDuration()));
    }
    dearest = most;
    calibrate(LOAD, mean(model.demands, model.customers), 1, perLoad);
    calibrate(VOLUME, mean(model.volumes, model.customers), 1, perVolume);
    calibrate(RANGE, scales.legLength, LEAST_EXCESS * scales.legLength, 0);
    calibrate(TIME, scales.legTime, LEAST_EXCESS * scales.legTime, perTime);
    calibrate(SKILL, 1, 1, 0);
  }

  private static double mean(long[] amounts, int count) {
    double sum = 0;
    for (long amount : amounts) sum += (double) amount;
    return sum > 0 ? sum / count : 1;
  }

  private void calibrate(int limit, double typicalExcess, double leastExcess, double leastRate) {
    double typical = legCost / typicalExcess;
    floor[limit] = Math.max(leastRate, LEAST_LEGS * typical);
    usual[limit] = FIRST_LEGS * Math.max(floor[limit], typical);
    ceiling[limit] = OUTWEIGHED * Math.max(usual[limit], dearest / leastExcess);
    rates[limit] = usual[limit];
  }

  /** For an excess of each limit. */
  double of(double[] excess) {
    double penalty = rates[LOAD] * excess[LOAD];
    if (loadOnly) return penalty;
    return penalty
        + rates[VOLUME] * excess[VOLUME]
        + rates[RANGE] * excess[RANGE]
        + rates[TIME] * excess[TIME]
        + rates[SKILL] * excess[SKILL];
  }

  /** For an excess of one limit, which may be negative. */
  double of(int limit, long excess) {
    return rates[limit] * (double) RouteSegment.positive(excess);
  }

  /** Charges {@code factor} times the usual rates from now on. */
  void charge(double factor) {
    for (int limit = 0; limit < LIMITS; limit++) rates[limit] = clamp(limit, usual[limit] * factor);
  }

  /** Notes the limits, as bits, that a descent at the usual rates ended beyond. */
  void learn(int breaches) {
    for (int limit = 0; limit < LIMITS; limit++) {
      double error = DESCENTS_WITHIN - (~breaches >> limit & 1);
      usual[limit] = clamp(limit, usual[limit] * Math.pow(LEARNING_STEP, error));
    }
  }

  /** Notes the same of an annealing move, and keeps the annealing crossing each limit. */
  void steer(int breaches) {
    for (int limit = 0; limit < LIMITS; limit++) respected[limit] += ~breaches >> limit & 1;
    if (++observed < WINDOW) return;
    for (int limit = 0; limit < LIMITS; limit++) {
      double step = respected[limit] < MOVES_WITHIN * WINDOW ? STEERING_STEP : 1 / STEERING_STEP;
      rates[limit] = clamp(limit, rates[limit] * step);
      respected[limit] = 0;
    }
    observed = 0;
  }

  private double clamp(int limit, double rate) {
    return Math.max(floor[limit], Math.min(ceiling[limit], rate));
  }
}
