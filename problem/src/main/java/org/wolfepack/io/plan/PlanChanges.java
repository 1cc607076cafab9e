package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;

/**
 * How a plan differs from the one that it replaces. Routes are given by their numbers.
 *
 * @param kept the routes that were held; a proof is only for the rest of the day
 * @param unchanged the other routes that have the same stops in the same order
 * @param cancelled the earlier plan's stops that are no longer ordered
 * @param moves the stops that are on another route than they were
 */
public record PlanChanges(
    List<Integer> kept, List<Integer> unchanged, List<String> cancelled, List<Move> moves) {
  private static final int MOST_NAMED = 12;

  /**
   * {@code from} is null for a stop that was added, and {@code to} for one that is now left out.
   */
  public record Move(String id, @Nullable Integer from, @Nullable Integer to) {
    private String inWords() {
      if (from == null) return id + " (route " + to + ")";
      return id + (to == null ? " (was on route " + from : " (route " + from + " to " + to) + ")";
    }
  }

  public static PlanChanges between(
      List<WrittenRoute> earlier, List<Itinerary> now, List<Integer> kept, RoutingModel model) {
    int[] numbers = WrittenRoute.numbers(earlier);
    Map<Integer, Integer> before = new HashMap<>();
    Map<Integer, Route> intact = new HashMap<>();
    for (int at = 0; at < numbers.length; at++) {
      WrittenRoute route = earlier.get(at);
      for (int stop : route.route().stops()) before.putIfAbsent(stop, numbers[at]);
      if (route.unknown().isEmpty()) intact.put(numbers[at], route.route());
    }
    Map<Integer, Integer> after = new HashMap<>();
    List<Integer> unchanged = new ArrayList<>();
    for (Itinerary route : now) {
      for (int stop : route.stops()) after.put(stop, route.number());
      if (!kept.contains(route.number()) && route.route().equals(intact.get(route.number())))
        unchanged.add(route.number());
    }
    List<Move> moves =
        IntStream.rangeClosed(1, model.customers())
            .mapToObj(stop -> new Move(model.id(stop), before.get(stop), after.get(stop)))
            .filter(move -> !Objects.equals(move.from, move.to))
            .toList();
    List<String> cancelled = earlier.stream().flatMap(route -> route.unknown().stream()).toList();
    return new PlanChanges(kept, unchanged, cancelled, moves);
  }

  /** By kind of change, such as "Added", what there is of it. Long lists are cut short. */
  public Map<String, String> inWords() {
    Map<String, String> lines = new LinkedHashMap<>();
    if (!kept.isEmpty())
      lines.put("Kept", routes(kept) + "; the status and the bound are for the rest of the day");
    if (!unchanged.isEmpty()) lines.put("Unchanged", routes(unchanged));
    if (!cancelled.isEmpty()) lines.put("Cancelled", listed(cancelled));
    describe(lines, "Added", move -> move.from == null);
    describe(lines, "Moved", move -> move.from != null && move.to != null);
    describe(lines, "Dropped", move -> move.to == null);
    return lines;
  }

  private void describe(Map<String, String> lines, String kind, Predicate<Move> test) {
    List<String> stops = moves.stream().filter(test).map(Move::inWords).toList();
    if (!stops.isEmpty()) lines.put(kind, listed(stops));
  }

  private static String routes(List<Integer> numbers) {
    return (numbers.size() == 1 ? "route " : "routes ") + listed(numbers);
  }

  private static String listed(List<?> items) {
    return Figures.firstOf(items, MOST_NAMED);
  }
}
