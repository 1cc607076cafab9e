package org.wolfepack.heuristic;

import org.wolfepack.problem.Site;

/**
 * What a run of visits uses. Runs join in constant time (Vidal, Crainic, Gendreau and Prins, 2013),
 * so a move is priced from the heads and tails that routes store. A late vehicle goes back in time,
 * and that warp is what a penalty prices. Stored, a segment is {@link #words} longs.
 */
final class RouteSegment {
  static final int DISTANCE = 0;
  static final int LOAD = 1;
  static final int VOLUME = 2;

  /** The customers whom the vehicle may not serve. */
  static final int UNSKILLED = 3;

  static final int DURATION = 4;
  static final int WARP = 5;

  /** The first and the last start that give the least duration and warp. */
  static final int EARLIEST = 6;

  static final int LATEST = 7;
  private static final int PLAIN_WORDS = 8;

  /**
   * Only where the model is {@link SearchModel#detailed}: sums, and then three words for each
   * dimension of load.
   */
  static final int DRIVING = 8;

  static final int SERVICE = 9;
  static final int STOPS = 10;
  private static final int LOADS = 11;

  /** Within a dimension, after the deliveries: the pickups, and the most on board. */
  private static final int COLLECTED = 1;

  private static final int PEAK = 2;
  private static final int PER_DIMENSION = 3;

  /** No limit, with room for sums. */
  static final long ENDLESS = Long.MAX_VALUE / 4;

  private final SearchModel model;
  private final int words;

  /** By word; those before {@link #DRIVING} have fields of their own. */
  private final long[] details;

  /** Those of the vehicle at hand. */
  private double[] distances;

  private long[] times;
  private int last;
  private double distance;
  private long load;
  private long volume;
  private long unskilled;
  private long duration;
  private long warp;
  private long earliest;
  private long latest;

  RouteSegment(SearchModel model) {
    this.model = model;
    words = model.words;
    details = new long[words];
    distances = model.distances;
    times = model.times;
  }

  static int words(boolean detailed, int dimensions) {
    return detailed ? LOADS + PER_DIMENSION * dimensions : PLAIN_WORDS;
  }

  /** Writes the details of one visit into its stored segment, which has its duration. */
  static void describe(Site site, long[] visit) {
    visit[SERVICE] = visit[DURATION];
    visit[STOPS] = 1;
    for (int at = LOADS, dimension = 0; at < visit.length; at += PER_DIMENSION, dimension++) {
      visit[at] = site.delivery(dimension);
      visit[at + COLLECTED] = site.pickup(dimension);
      visit[at + PEAK] = Math.max(visit[at], visit[at + COLLECTED]);
    }
  }

  /** Joins from now on are on this vehicle's legs. */
  void driveAs(SearchVehicle vehicle) {
    if (!model.detailed) return;
    distances = vehicle.terms().distances();
    times = vehicle.terms().times();
  }

  /** Becomes a stored segment, which ends at {@code site}. */
  void begin(long[] stored, int index, int site) {
    int at = words * index;
    last = site;
    distance = Double.longBitsToDouble(stored[at + DISTANCE]);
    load = stored[at + LOAD];
    volume = stored[at + VOLUME];
    unskilled = stored[at + UNSKILLED];
    duration = stored[at + DURATION];
    warp = stored[at + WARP];
    earliest = stored[at + EARLIEST];
    latest = stored[at + LATEST];
    if (model.detailed) System.arraycopy(stored, at, details, 0, words);
  }

  void store(long[] stored, int index) {
    int at = words * index;
    stored[at + DISTANCE] = Double.doubleToRawLongBits(distance);
    stored[at + LOAD] = load;
    stored[at + VOLUME] = volume;
    stored[at + UNSKILLED] = unskilled;
    stored[at + DURATION] = duration;
    stored[at + WARP] = warp;
    stored[at + EARLIEST] = earliest;
    stored[at + LATEST] = latest;
    if (model.detailed) System.arraycopy(details, DRIVING, stored, at + DRIVING, words - DRIVING);
  }

  void visit(SearchVehicle vehicle, int customer) {
    join(vehicle.visits(), customer, customer);
  }

  /** Goes on to a stored segment that starts at {@code site}. Only a visit can be followed. */
  void join(long[] stored, int index, int site) {
    int at = words * index;
    int leg = last * model.sites + site;
    last = site;
    distance += distances[leg] + Double.longBitsToDouble(stored[at + DISTANCE]);
    load += stored[at + LOAD];
    volume += stored[at + VOLUME];
    unskilled += stored[at + UNSKILLED];
    if (model.detailed) joinDetails(stored, at, model.timed ? times[leg] : 0);
    if (!model.timed) return;
    long travel = times[leg];
    long elapsed = duration - warp + travel;
    long opens = stored[at + EARLIEST] - elapsed;
    long closes = stored[at + LATEST] - elapsed;
    long wait = positive(opens - latest);
    long late = positive(earliest - closes);
    duration += stored[at + DURATION] + travel + wait;
    warp += stored[at + WARP] + late;
    earliest += positive(opens - earliest) - wait;
    latest += late - positive(latest - closes);
  }

  private void joinDetails(long[] stored, int at, long travel) {
    details[DRIVING] += travel + stored[at + DRIVING];
    details[SERVICE] += stored[at + SERVICE];
    details[STOPS] += stored[at + STOPS];
    for (int word = LOADS; word < words; word += PER_DIMENSION) {
      details[word + PEAK] =
          Math.max(
              details[word + PEAK] + stored[at + word],
              details[word + COLLECTED] + stored[at + word + PEAK]);
      details[word] += stored[at + word];
      details[word + COLLECTED] += stored[at + word + COLLECTED];
    }
  }

  /** That of a whole route, without its waiting. */
  double cost(SearchVehicle vehicle) {
    if (!model.detailed) return vehicle.cost(distance);
    SearchTerms terms = vehicle.terms();
    return vehicle.fixedCost()
        + terms.distanceCost() * distance
        + terms.timeCosts().driving() * (double) details[DRIVING]
        + terms.timeCosts().service() * (double) details[SERVICE];
  }

  double waitingCost(SearchVehicle vehicle) {
    if (!model.detailed || !model.timed) return 0;
    return vehicle.terms().timeCosts().waiting()
        * (double) (duration - details[DRIVING] - details[SERVICE]);
  }

  /** Writes by how much a whole route breaks each limit, in the order of {@link Penalties}. */
  void measure(SearchVehicle vehicle, double[] excess) {
    excess[Penalties.LOAD] = (double) positive(load - vehicle.capacity());
    excess[Penalties.VOLUME] = (double) positive(volume - vehicle.volume());
    excess[Penalties.RANGE] =
        distance > vehicle.maxDistance() ? distance - vehicle.maxDistance() : 0;
    excess[Penalties.TIME] = (double) (warp + positive(duration - warp - vehicle.maxDuration()));
    excess[Penalties.SKILL] = (double) unskilled;
    if (model.detailed) measureDetails(vehicle.terms(), excess);
  }

  /** Each further limit shares the penalty of the one that it is most like. */
  private void measureDetails(SearchTerms terms, double[] excess) {
    excess[Penalties.TIME] += (double) positive(details[DRIVING] - terms.maxDriving());
    excess[Penalties.SKILL] += (double) positive(details[STOPS] - terms.maxStops());
    for (int word = LOADS, dimension = 0; word < words; word += PER_DIMENSION, dimension++) {
      double over = (double) positive(details[word + PEAK] - terms.capacities()[dimension]);
      if (dimension < 2) excess[dimension == 0 ? Penalties.LOAD : Penalties.VOLUME] = over;
      else excess[Penalties.VOLUME] += over;
    }
  }

  /** Without a branch, which would often be mispredicted. */
  static long positive(long value) {
    return value & ~(value >> 63);
  }
}
