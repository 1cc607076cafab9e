package org.wolfepack.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.master.Inequality;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;

/**
 * A node's branching rows in the words of routing, with the stops and vehicles as the user names
 * them.
 */
public record LimitWords(Instance instance) {
  /** One phrase for each finite side of each branching row, such as "edge 3-7 <= 0". */
  public List<String> of(Stream<? extends Inequality> rows) {
    List<String> words = new ArrayList<>();
    rows.filter(Inequality::isBranch)
        .forEach(
            row -> {
              if (Double.isFinite(row.lower()))
                words.add(counted(row) + " >= " + Figures.plain(row.lower()));
              if (Double.isFinite(row.upper()))
                words.add(counted(row) + " <= " + Figures.plain(row.upper()));
            });
    return words;
  }

  private String counted(Inequality row) {
    if (row instanceof EdgeBound edge)
      return instance.isSymmetric()
          ? "edge " + id(edge.from()) + " - " + id(edge.to())
          : "arc " + id(edge.from()) + " to " + id(edge.to());
    if (row instanceof FlowBound flow)
      return "legs between " + ids(flow.one()) + " and " + ids(flow.other());
    if (row instanceof EntryBound set)
      return set.customers().length == instance.customers()
          ? "routes"
          : "entries into " + ids(set.customers());
    if (row instanceof FixedCount fleet)
      return "routes with fixed cost " + Figures.plain(fleet.fixedCost());
    if (row instanceof LegCount legs)
      return "legs that cost at least " + Figures.plain(legs.threshold());
    if (row instanceof PenaltyCount stops)
      return "served stops with penalty " + Figures.plain(stops.penalty());
    if (row instanceof TypeBound typed)
      return (typed.vertex() == 0 ? "routes of " : "visits to " + id(typed.vertex()) + " by ")
          + typed.types().stream()
              .mapToObj(type -> instance.model().types().get(type).name())
              .collect(Collectors.joining(" or "));
    if (row instanceof VisitBound visits) return served(visits.worth());
    return row.toString();
  }

  private String served(int[] worth) {
    if (IntStream.of(worth).anyMatch(each -> each > 1)) return "served priorities";
    int[] counted = IntStream.range(0, worth.length).filter(stop -> worth[stop] > 0).toArray();
    return counted.length == instance.customers()
        ? "served stops"
        : "served stops of " + ids(counted);
  }

  private String id(int vertex) {
    return instance.ids().get(vertex);
  }

  private String ids(int[] vertices) {
    return IntStream.of(vertices).mapToObj(this::id).collect(Collectors.joining(", ", "{", "}"));
  }
}
