package org.wolfepack.problem;

import java.util.List;
import java.util.Set;

/**
 * A customer or a depot. Loads are in whole units, and times as the input gives them. A load has
 * dimensions: 0 is the demand, 1 the volume, and any others follow.
 *
 * @param ready the earliest start of service; at a depot, the earliest departure or arrival
 * @param due the latest; may be infinite
 * @param skills what a vehicle needs to serve it
 * @param furtherDemands what is delivered in the dimensions from 2 on
 * @param pickups by dimension, what is taken on here and carried to the route's end
 * @param vehicles the names of the fleet's rows that may serve it; empty if all may
 * @param penalty the cost of leaving it out, or {@link #COMPULSORY}
 * @param priority what serving it counts for, where the most are to be served
 */
public record Site(
    String id,
    long demand,
    long volume,
    double ready,
    double due,
    double service,
    Set<String> skills,
    List<Long> furtherDemands,
    List<Long> pickups,
    Set<String> vehicles,
    double penalty,
    int priority) {
  /** The penalty of a stop that must be served. */
  public static final double COMPULSORY = Double.POSITIVE_INFINITY;

  /** Sums of larger priorities leave an LP and a certificate too few digits to tell one unit. */
  public static final int MOST_PRIORITY = 1_000_000;

  public Site {
    furtherDemands = withoutLastZeros(furtherDemands);
    pickups = withoutLastZeros(pickups);
  }

  /** A delivery that must be made. */
  public Site(
      String id,
      long demand,
      long volume,
      double ready,
      double due,
      double service,
      Set<String> skills) {
    this(
        id,
        demand,
        volume,
        ready,
        due,
        service,
        skills,
        List.of(),
        List.of(),
        Set.of(),
        COMPULSORY,
        0);
  }

  private static List<Long> withoutLastZeros(List<Long> amounts) {
    int end = amounts.size();
    while (end > 0 && amounts.get(end - 1) == 0) end--;
    return List.copyOf(amounts.subList(0, end));
  }

  public long delivery(int dimension) {
    if (dimension < 2) return dimension == 0 ? demand : volume;
    return dimension - 2 < furtherDemands.size() ? furtherDemands.get(dimension - 2) : 0;
  }

  public long pickup(int dimension) {
    return dimension < pickups.size() ? pickups.get(dimension) : 0;
  }

  public boolean collects() {
    return !pickups.isEmpty();
  }

  /** A stop with no load at all counts as a delivery. */
  public boolean delivers() {
    return demand > 0 || volume > 0 || !furtherDemands.isEmpty() || !collects();
  }

  public boolean isOptional() {
    return penalty < COMPULSORY;
  }

  public Site withDue(double other) {
    return with(other, penalty);
  }

  public Site withPenalty(double other) {
    return with(due, other);
  }

  private Site with(double otherDue, double otherPenalty) {
    return new Site(
        id,
        demand,
        volume,
        ready,
        otherDue,
        service,
        skills,
        furtherDemands,
        pickups,
        vehicles,
        otherPenalty,
        priority);
  }
}
