package org.wolfepack.heuristic;

/**
 * What a run of visits uses. Runs join in constant time (Vidal, Crainic, Gendreau and Prins, 2013),
 * so a move is priced from the heads and tails that routes store. A late vehicle goes back in time,
 * and that warp is what a penalty prices. Stored, a segment is {@link #WORDS} longs.
 */
final class RouteSegment {
  static final int DISTANCE = 0;
  static final int LOAD = 1;
  static final int VOLUME = 2;

  /** The customers for whom the vehicle lacks a skill. */
  static final int UNSKILLED = 3;

  static final int DURATION = 4;
  static final int WARP = 5;

  /** The first and the last start that give the least duration and warp. */
  static final int EARLIEST = 6;

  static final int LATEST = 7;
  static final int WORDS = 8;

  /** No limit, with room for sums. */
  static final long ENDLESS = Long.MAX_VALUE / 4;

  private final SearchModel model;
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
  }

  /** Becomes a stored segment, which ends at {@code site}. */
  void begin(long[] stored, int index, int site) {
    int at = WORDS * index;
    last = site;
    distance = Double.longBitsToDouble(stored[at + DISTANCE]);
    load = stored[at + LOAD];
    volume = stored[at + VOLUME];
    unskilled = stored[at + UNSKILLED];
    duration = stored[at + DURATION];
    warp = stored[at + WARP];
    earliest = stored[at + EARLIEST];
    latest = stored[at + LATEST];
  }

  void store(long[] stored, int index) {
    int at = WORDS * index;
    stored[at + DISTANCE] = Double.doubleToRawLongBits(distance);
    stored[at + LOAD] = load;
    stored[at + VOLUME] = volume;
    stored[at + UNSKILLED] = unskilled;
    stored[at + DURATION] = duration;
    stored[at + WARP] = warp;
    stored[at + EARLIEST] = earliest;
    stored[at + LATEST] = latest;
  }

  void visit(SearchVehicle vehicle, int customer) {
    join(vehicle.visits(), customer, customer);
  }

  /** Goes on to a stored segment that starts at {@code site}. Only a visit can be followed. */
  void join(long[] stored, int index, int site) {
    int at = WORDS * index;
    int leg = last * model.sites + site;
    last = site;
    distance += model.distances[leg] + Double.longBitsToDouble(stored[at + DISTANCE]);
    load += stored[at + LOAD];
    volume += stored[at + VOLUME];
    unskilled += stored[at + UNSKILLED];
    if (!model.timed) return;
    long travel = model.times[leg];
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

  double distance() {
    return distance;
  }

  /** Writes by how much a whole route breaks each limit, in the order of {@link Penalties}. */
  void measure(SearchVehicle vehicle, double[] excess) {
    excess[Penalties.LOAD] = (double) positive(load - vehicle.capacity());
    excess[Penalties.VOLUME] = (double) positive(volume - vehicle.volume());
    excess[Penalties.RANGE] =
        distance > vehicle.maxDistance() ? distance - vehicle.maxDistance() : 0;
    excess[Penalties.TIME] = (double) (warp + positive(duration - warp - vehicle.maxDuration()));
    excess[Penalties.SKILL] = (double) unskilled;
  }

  /** Without a branch, which would often be mispredicted. */
  static long positive(long value) {
    return value & ~(value >> 63);
  }
}
