package org.wolfepack.pricing.labelling;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.NgSets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.settings.Settings;

/** Makes the {@link Guide}s of one labelling, as fine as the work that they may save is worth. */
final class Guides {
  /** The levels of a table's axis, and the customers that it remembers besides the last. */
  private record Fidelity(int levels, int remembered) {}

  private static final List<Fidelity> LADDER =
      List.of(
          new Fidelity(100, 3),
          new Fidelity(160, 4),
          new Fidelity(220, 5),
          new Fidelity(280, 6),
          new Fidelity(340, 7),
          new Fidelity(400, 8),
          new Fidelity(460, 9),
          new Fidelity(520, 10),
          new Fidelity(580, 11));

  /** Tolls are searched for so many rungs lower. */
  private static final int COARSER = 3;

  private static final int FIRST_RUNG = 2;

  /** One table may take this share of the work that the labelling is expected to. */
  private static final double SHARE = 0.2;

  /** A second axis is used from this rung on. */
  private static final int SECOND_AXIS = 5;

  private static final long MOST_ENTRIES = 1 << 24;

/** On larger instances a labelling must take so many times more before it gets guides. */
private static final int LARGE_WITH_SIDES = 8; private static final int LARGE_WITHOUT_SIDES = 30;


  private record Axis(Allowance along, List<Allowance> tolled, TollSearch search) {}

  private final LabellingGraph forward;
  private final LabellingGraph backward;
  private final LongConsumer account;
  private final double threshold;
  private final int rung;
  private final List<Axis> axes = new ArrayList<>();
  private double least = Double.NEGATIVE_INFINITY;

  Guides(
      LabellingGraph forward,
      LabellingGraph backward,
      double threshold,
      long expectedWork,
      LongConsumer account) {
    this.forward = forward;
    this.backward = backward;
    this.threshold = threshold;
    this.account = account;
    int affordable = FIRST_RUNG;
    while (affordable + 1 < LADDER.size() && isAffordable(LADDER.get(affordable + 1), expectedWork))
      affordable++;
    rung = affordable;
    List<Allowance> all = forward.sides.allowances();
    for (Allowance along : all) {
      if (!along.spansWaiting() && least < threshold) search(along, all);
    }
    axes.sort(Comparator.comparingDouble(axis -> -axis.search.bound()));
  }

  /** Whether the labelling is expected to take long enough to repay the coarsest guides. */
static boolean pay(LabellingGraph graph, WorkLimit effort, Settings settings) {
 double from = settings.real(RoutingTunables.GUIDES_FROM) * (double) work(graph, LADDER.get(FIRST_RUNG));
 if (graph.instance.customers() <= NgSets.SMALL_DAY) return (double) effort.expectedWork() >= from;
 // Larger tables are dear, so they wait for a labelling that has been measured.
 return effort.expectedByVertex().length > 0 && (double) effort.expectedWork() >= from * (graph.sides.fields.length > 0 ? LARGE_WITH_SIDES : LARGE_WITHOUT_SIDES);}

  private boolean isAffordable(Fidelity fidelity, long expectedWork) {
    long entries =
        (long) forward.tails.length
            * fidelity.levels
            * CoarseGraph.memories(forward, fidelity.remembered);
    return entries <= MOST_ENTRIES
        && (double) work(forward, fidelity) <= SHARE * (double) expectedWork;
  }

  /** About what a table on the main resource takes. */
  private static long work(LabellingGraph graph, Fidelity fidelity) {
    long unit = graph.main.capacity() / fidelity.levels + 1;
    int memories = CoarseGraph.memories(graph, fidelity.remembered);
    long work = 0;
    for (int vertex = 1; vertex < graph.tails.length; vertex++) {
      long rows = 1 + Math.max(0, graph.highest[vertex] - graph.lowest[vertex]) / unit;
      work += rows * (graph.tails[vertex].length + memories) / 2;
    }
    return work;
  }

  private void search(Allowance along, List<Allowance> all) {
    List<Allowance> tolled =
        all.stream()
            .filter(each -> !each.spansWaiting() || each.resource().equals(along.resource()))
            .toList();
    CompletionTable table = table(forward, along, tolled, Math.max(0, rung - COARSER));
    TollSearch search = new TollSearch(table, tolled, threshold);
    account.accept(table.takeWork());
    least = Math.max(least, search.bound());
    if (search.bound() > Double.NEGATIVE_INFINITY) axes.add(new Axis(along, tolled, search));
  }

  private CompletionTable table(
      LabellingGraph own, Allowance along, List<Allowance> tolled, int onRung) {
    Fidelity fidelity = LADDER.get(onRung);
    return new CompletionTable(
        new CoarseGraph(
            own.equals(forward) ? backward : forward,
            own.backward,
            along.resource(),
            fidelity.levels,
            fidelity.remembered),
        tolled);
  }

  /** That of the direction with this graph. */
  Guide of(LabellingGraph own) {
    List<Guide.Chart> charts = new ArrayList<>();
    for (Axis axis : axes) {
      if (least >= threshold || charts.size() == mostCharts()) break;
      CompletionTable table = table(own, axis.along, axis.tolled, rung);
      if (table.fill(axis.search.tolls(), threshold)) {
        least = Math.max(least, table.least());
        table.allowForLateStarts();
        charts.add(new Guide.Chart(table, axis.along.field()));
      }
      account.accept(table.takeWork());
    }
    return new Guide(least >= threshold ? List.of() : charts, least, threshold);
  }

  /** The terms of the tables that {@link #of} would make. */
  List<GuideHint> hints() {
    Fidelity fidelity = LADDER.get(rung);
    int remembered =
        Integer.numberOfTrailingZeros(CoarseGraph.memories(forward, fidelity.remembered));
    List<GuideHint> hints = new ArrayList<>();
    for (Axis axis : axes.subList(0, Math.min(axes.size(), mostCharts()))) {
      double[] found = axis.search.tolls();
      Map<Integer, Double> tolls = new TreeMap<>();
      double spanToll = 0;
      for (int at = 0; at < found.length; at++) {
        if (axis.tolled.get(at).spansWaiting()) spanToll = found[at];
        else if (found[at] > 0) tolls.put(axis.tolled.get(at).resource().position(), found[at]);
      }
      hints.add(
          new GuideHint(
              axis.along.resource().position(), fidelity.levels, remembered, tolls, spanToll));
    }
    return hints;
  }

  private int mostCharts() {
    return rung < SECOND_AXIS ? 1 : 2;
  }
}
