package org.wolfepack.heuristic.fleet;

/**
 * The times of a run of visits, which join in constant time (Vidal, Crainic, Gendreau and Prins,
 * 2013). A late vehicle goes back in time, and that warp is what a penalty prices. Stored, a
 * segment is {@link #WORDS} longs in the order of the fields.
 */
final class TimeSegment {
  static final int WORDS = 4;
  static final long NEVER = Long.MAX_VALUE / 8;

  private long duration;
  private long warp;

  /** The first and the last start that give the least duration and warp. */
  private long earliest;

  private long latest;

  void load(long[] stored, int index) {
    duration = stored[WORDS * index];
    warp = stored[WORDS * index + 1];
    earliest = stored[WORDS * index + 2];
    latest = stored[WORDS * index + 3];
  }

  void store(long[] stored, int index) {
    stored[WORDS * index] = duration;
    stored[WORDS * index + 1] = warp;
    stored[WORDS * index + 2] = earliest;
    stored[WORDS * index + 3] = latest;
  }

  /** Goes on, after some travel, to a stored segment. */
  void append(long travel, long[] stored, int index) {
    int at = WORDS * index;
    long elapsed = duration - warp + travel;
    long wait = Math.max(stored[at + 2] - elapsed - latest, 0);
    long late = Math.max(earliest + elapsed - stored[at + 3], 0);
    duration += stored[at] + travel + wait;
    warp += stored[at + 1] + late;
    earliest = Math.max(stored[at + 2] - elapsed, earliest) - wait;
    latest = Math.min(stored[at + 3] - elapsed, latest) + late;
  }

  /** By how much a whole route misses its windows and its longest duration. */
  long lateness(long maxDuration) {
    return warp + Math.max(0, duration - warp - maxDuration);
  }
}
