package org.wolfepack.problem;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The objectives of serving the most, in the order in which they count. Each is a problem of its
 * own, which holds solutions to what the levels before it have reached. Every stop of the
 * <em>day</em> that they start from is optional.
 */
public enum ServiceLevel {
  PRIORITY,
  STOPS,
  COST;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The day on which any stop may be left out, at no cost unless it has a penalty. */
  public static Instance day(Instance given) {
    return Instance.of(
        given.name(),
        given.model().withPenalties(site -> site.isOptional() ? site.penalty() : 0),
        given.fleet());
  }

  /**
   * This level's problem, after levels whose last plan has served so much. Before the last, a plan
   * costs what it leaves out of {@link #mostOf} the day.
   */
  public Instance of(Instance day, Coverage reached) {
    RoutingModel model = day.model();
    Set<Site> hopeless = Obstacles.unservable(day);
    Coverage most = mostOf(day);
    // A quota that leaves no choice is better said as stops that must be served, for which the
    // search has more cuts.
    boolean allPriority = this != PRIORITY && reached.priority() == most.priority();
    boolean allStops = this == COST && reached.stops() == most.stops();
    RoutingModel priced =
        model
            .withPenalties(
                site -> {
                  if (hopeless.contains(site)) return this == COST ? site.penalty() : 0;
                  return allStops || (allPriority && site.priority() > 0)
                      ? Site.COMPULSORY
                      : penalty(site);
                })
            .with(
                new Coverage(
                    this == PRIORITY || allPriority ? 0 : reached.priority(),
                    this != COST || allStops ? 0 : reached.stops()));
    return Instance.of(day.name(), this == COST ? priced : priced.withFreeRoutes(), day.fleet());
  }

  private double penalty(Site site) {
    return switch (this) {
      case PRIORITY -> site.priority();
      case STOPS -> 1;
      case COST -> site.penalty();
    };
  }

  /** What a plan of the day achieves at this level. */
  public double value(Instance day, List<Route> routes) {
    return this == COST
        ? Solution.of(day, routes).cost()
        : (double) amount(Coverage.servedBy(day.model(), routes));
  }

  /** The best that any plan can achieve, given a lower bound on this level's problem. */
  public double bound(Instance day, double lowerBound) {
    return this == COST
        ? lowerBound
        : (double) amount(mostOf(day)) - Math.ceil(Math.max(0, lowerBound));
  }

  private long amount(Coverage served) {
    return this == PRIORITY ? served.priority() : served.stops();
  }

  /** Those that need a search: without priorities, the first does not. */
  public static List<ServiceLevel> searchedFor(Instance day) {
    return mostOf(day).priority() > 0 ? List.of(values()) : List.of(STOPS, COST);
  }

  /** All but the stops that plainly no vehicle can serve. */
  private static Coverage mostOf(Instance day) {
    Set<Site> hopeless = Obstacles.unservable(day);
    List<Site> rest =
        day.model().sites().subList(1, day.size()).stream()
            .filter(site -> !hopeless.contains(site))
            .toList();
    return new Coverage(rest.stream().mapToLong(Site::priority).sum(), rest.size());
  }
}
