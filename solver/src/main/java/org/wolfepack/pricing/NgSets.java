package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.parallel.Shared;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * The ng-neighbourhoods of Baldacci, Mingozzi and Roberti (2011). A path remembers a customer for
 * as long as it stays among vertices whose sets hold that customer, and may not return to one that
 * it remembers. Any sets give a valid relaxation; larger ones give a tighter and slower one.
 *
 * @param members by vertex, starting with the vertex itself; the depot's is empty
 * @param ignoresSides whether paths may run out of the side resources that {@link
 *     Resource#isIgnorable}. One that seldom binds only weakens dominance.
 */
public record NgSets(int[][] members, boolean ignoresSides) implements Shared {

  static final int SMALL_DAY = 70;

  private static final double SMALL_DAY_SHARE = 0.625;

  public NgSets(int[][] members) {
    this(members, false);
  }

  public NgSets ignoringSides(boolean ignores) {
    return new NgSets(members, ignores);
  }

  /** Whether a walk belongs to this relaxation. */
  public boolean allows(Instance instance, Route route) {
    return allows(route.stops()) && (ignoresSides || instance.keepsToLimits(route));
  }

  /**
   * The size that a tunable stands for. On a small instance with side resources, large sets
   * multiply labels that are many already, and cuts and a pool close the gap sooner. That is not so
   * where one route serves all, whose gap lies in its cycles.
   */
  public static int size(Instance instance, int tuned) {
    return isSmallDay(instance) && !mayTakeOneRoute(instance)
        ? (int) Math.ceil(SMALL_DAY_SHARE * tuned)
        : tuned;
  }

  private static boolean mayTakeOneRoute(Instance instance) {
    return IntStream.range(0, instance.typeCount())
        .mapToObj(instance::ofType)
        .anyMatch(
            own ->
                own.totalDemand() <= own.capacity()
                    && own.limits().stream()
                        .allMatch(
                            limit ->
                                Arrays.stream(limit.forward().leastSteps()).asDoubleStream().sum()
                                    <= (double) limit.capacity()));
  }

  /** Whether it has few customers, and a limit on routes that its costs do not show. */
  public static boolean isSmallDay(Instance instance) {
    return instance.customers() <= SMALL_DAY
        && !instance.dependsOnLoadAndCostAlone()
        && IntStream.range(0, instance.typeCount())
            .anyMatch(type -> !instance.ofType(type).limits().isEmpty());
  }

  public static NgSets nearest(Instance instance, int setSize) {
    int[][] members = new int[instance.size()][0];
    Addresses addresses = new Addresses(instance);
    for (int vertex = 1; vertex < members.length; vertex++)
      members[vertex] = nearestTo(instance, vertex, addresses, setSize);
    return new NgSets(members);
  }

  private static int[] nearestTo(Instance instance, int vertex, Addresses addresses, int setSize) {
    double[] distances = new double[instance.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[vertex] = -1;
    // The way back is in another row of each matrix, so it is read only for those near enough.
    Queue<Double> nearest = new PriorityQueue<>(Comparator.reverseOrder());
    double farthest = Double.POSITIVE_INFINITY;
    for (int other = 1; other < distances.length; other++) {
      if (other == vertex
          || instance.cost(vertex, other) > farthest
          || !addresses.isWorthRemembering(vertex, other)) continue;
      double distance =
          Math.min(
              Double.MAX_VALUE / 2, instance.cost(vertex, other) + instance.cost(other, vertex));
      if (distance > farthest
          || !(instance.dependsOnLoadAndCostAlone()
              || (instance.mayDrive(vertex, other) && instance.mayDrive(other, vertex)))) continue;
      distances[other] = distance;
      nearest.add(distance);
      if (nearest.size() > setSize) nearest.remove();
      if (nearest.size() == setSize) farthest = nearest.element();
    }
    return Ranking.least(distances, distances.length, Math.min(setSize, 1 + nearest.size()));
  }

  public boolean allows(int[] stops) {
    for (int again = 1; again < stops.length; again++) {
      for (int at = again - 1; at >= 0 && holds(stops[at], stops[again]); at--) {
        if (stops[at] == stops[again]) return false;
      }
    }
    return true;
  }

  /**
   * Sets that also forbid the cycles of {@code routes} with at most {@code maxCycle} customers
   * inside, as far as sets of {@code maxSize} can; this very object if nothing could be added.
   */
  public NgSets forbidding(List<MasterColumn> routes, int maxCycle, int maxSize) {
    NgSets grown = new NgSets(members.clone(), ignoresSides);
    boolean changed = false;
    for (int inside = 1; inside <= maxCycle; inside++) {
      for (MasterColumn route : routes) {
        int[] stops = route.items();
        for (int at = 0; !route.isElementary() && at + inside + 1 < stops.length; at++) {
          if (stops[at] == stops[at + inside + 1]) {
            changed |=
                grown.remember(
                    stops[at], Arrays.copyOfRange(stops, at + 1, at + inside + 1), maxSize);
          }
        }
      }
    }
    return changed ? grown : this;
  }

  private boolean remember(int customer, int[] cycle, int maxSize) {
    int[] lacking =
        Arrays.stream(cycle).filter(vertex -> !holds(vertex, customer)).distinct().toArray();
    if (Arrays.stream(lacking).anyMatch(vertex -> members[vertex].length >= maxSize)) return false;
    for (int vertex : lacking) {
      members[vertex] = Arrays.copyOf(members[vertex], members[vertex].length + 1);
      members[vertex][members[vertex].length - 1] = customer;
    }
    return lacking.length > 0;
  }

  public int largest() {
    return Arrays.stream(members).mapToInt(set -> set.length).max().orElse(0);
  }

  /** Each set cut down to its first {@code maxSize} members. */
  public NgSets truncated(int maxSize) {
    return new NgSets(
        Arrays.stream(members)
            .map(set -> Arrays.copyOf(set, Math.min(set.length, maxSize)))
            .toArray(int[][]::new),
        ignoresSides);
  }

  private boolean holds(int vertex, int customer) {
    for (int member : members[vertex]) {
      if (member == customer) return true;
    }
    return false;
  }
}
