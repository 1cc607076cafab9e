package org.wolfepack.pricing.labelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.Resource;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.problem.RouteLimit;
import org.wolfepack.settings.Settings;

/** Makes the {@link Guide}s of one labelling, as fine as the work that they may save is worth. */
final class Guides {
  private static final List<Fidelity> LADDER =
      List.of(
          new Fidelity(100, 3, 3),
          new Fidelity(160, 4, 3),
          new Fidelity(220, 5, 4),
          new Fidelity(280, 6, 4),
          new Fidelity(340, 7, 5),
          new Fidelity(400, 8, 6),
          new Fidelity(460, 9, 8),
          new Fidelity(520, 10, 10),
          new Fidelity(580, 11, 12));

  private static final int FIRST_RUNG = 2;

  /** The rung of a labelling without guides. */
  static final int NONE = 0;

  private static final int CLIMB = 3;

  /** The last rung has no finer charts, but more: each toll is moved by so many times the bound. */
  private static final int SPREAD = LADDER.size();

  private static final double TOLL_STEP = 3;

  /** Tolls are searched for so many rungs lower. */
  private static final int COARSER = 3;

  /** A second axis is used from this rung on. */
  private static final int SECOND_AXIS = 4;

  /** One chart may take this share of the work that the labelling is expected to. */
  private static final double SHARE = 0.15;

  private static final long MOST_ENTRIES = 1 << 24;
  private static final int TABLES_PER_HEAP = 8;

  /** Beyond a small day, a labelling must take so many times more before it gets guides. */
  private static final int LARGE_WITH_SIDES = 8;

  private static final int LARGE_WITHOUT_SIDES = 30;

  /** Below about half a second, guides do not even repay the compiling of their code. */
  private static final double LEAST_LARGE_WORK = 50_000_000;

  private record GuidedResource(Allowance along, TollSearch search) {}

  private final LabellingGraph forward;
  private final LabellingGraph backward;
  private final LongConsumer account;
  private final double threshold;
  private final int rung;

  /** The best first. */
  private final List<GuidedResource> axes = new ArrayList<>();

  private double least = Double.NEGATIVE_INFINITY;

  /** Searches for tolls, and tells {@code account} of all work. */
  Guides(
      LabellingGraph forward,
      LabellingGraph backward,
      double threshold,
      int rung,
      LongConsumer account) {
    this.forward = forward;
    this.backward = backward;
    this.threshold = threshold;
    this.account = account;
    this.rung = rung;
    List<Allowance> all = new ArrayList<>(forward.sides.allowances());
    // Shifts are dear, and not needed if another axis already shows that no route is wanted.
    all.sort(Comparator.comparing(along -> along.resource().windows() != null));
    for (Allowance along : all) {
      if (least < threshold) search(along);
    }
    axes.sort(Comparator.comparingDouble(axis -> -axis.search.bound()));
  }

  /** Whether the labelling is expected to take long enough to repay the coarsest guides. */
  static boolean pay(LabellingGraph graph, WorkLimit effort, Settings settings) {
    double from =
        settings.real(RoutingTunables.GUIDES_FROM) * (double) work(graph, LADDER.get(FIRST_RUNG));
    if (NgSets.isSmallDay(graph.instance)) return (double) effort.expectedWork() >= from;
    // Larger tables are dear, so they wait for a labelling that has been measured.
    return effort.expectedByVertex().length > 0
        && (double) effort.expectedWork()
            >= settings.real(RoutingTunables.GUIDES_FROM) * LEAST_LARGE_WORK
        && (double) effort.expectedWork()
            >= from * (graph.sides.fields.length > 0 ? LARGE_WITH_SIDES : LARGE_WITHOUT_SIDES)
        && fit(graph);
  }

  /** The finest that a labelling of so much work pays for, or else the first. */
  static int rungFor(LabellingGraph graph, long expectedWork) {
    int rung = FIRST_RUNG;
    while (exists(graph, rung + 1)
        && (double) work(graph, LADDER.get(rung + 1)) <= SHARE * (double) expectedWork) rung++;
    return rung;
  }

  /** The rung to try once this one has proved too coarse; the same if there is none. */
  static int finer(LabellingGraph graph, int rung) {
    int finer = rung == NONE ? FIRST_RUNG : rung;
    while (finer < rung + CLIMB && exists(graph, finer + 1)) finer++;
    return finer == SPREAD - 1 && rung == finer ? SPREAD : finer;
  }

  /** About what the guides of both directions take. */
  static long work(LabellingGraph graph, int rung) {
    int charts = rung < SECOND_AXIS ? 3 : rung < SPREAD ? 5 : 4 * graph.sides.allowances().size();
    return charts * work(graph, fidelity(rung));
  }

  private static boolean exists(LabellingGraph forward, int rung) {
    return rung < LADDER.size() && entries(forward, LADDER.get(rung)) <= MOST_ENTRIES;
  }

  /**
   * Whether the heap has room for even the coarsest guides, which grow with the size and the
   * shifts.
   */
  static boolean fit(LabellingGraph forward) {
    return Integer.BYTES * entries(forward, LADDER.get(FIRST_RUNG))
        <= Runtime.getRuntime().maxMemory() / TABLES_PER_HEAP;
  }

  private static long entries(LabellingGraph forward, Fidelity fidelity) {
    long levels =
        forward.sides.allowances().stream()
            .mapToLong(along -> levels(forward, along, fidelity))
            .max()
            .orElseThrow();
    return levels * forward.tails.length * mostMemories(forward, fidelity);
  }

  /** A checker's tables have so many at every vertex. */
  private static int mostMemories(LabellingGraph graph, Fidelity fidelity) {
    return IntStream.of(CoarseGraph.memories(graph, fidelity.remembered())).max().orElseThrow();
  }

  /** Those of all shifts together. */
  private static long levels(LabellingGraph graph, Allowance along, Fidelity fidelity) {
    int shifts = fidelity.shifts(along.capacity(), graph.sides.longestSpan(along.resource()));
    return Math.min(along.capacity() + 1, fidelity.levelsOf(shifts)) * shifts;
  }

  /** About what the dearest chart takes. */
  private static long work(LabellingGraph graph, Fidelity fidelity) {
    int[] memories = CoarseGraph.memories(graph, fidelity.remembered());
    double most = 0;
    for (Allowance along : graph.sides.allowances()) {
      RouteLimit.Usable usable = along.resource().usable(graph.backward);
      double perLevel = 0;
      for (int vertex = 1; vertex < graph.tails.length; vertex++) {
        double open =
            (1.0 + (double) Math.max(0, usable.highest()[vertex] - usable.lowest()[vertex]))
                / (1.0 + (double) along.capacity());
        perLevel += open * (graph.tails[vertex].length + memories[vertex]) / 2;
      }
      most = Math.max(most, perLevel * (double) levels(graph, along, fidelity));
    }
    return (long) most;
  }

  private void search(Allowance along) {
    Chart chart =
        new Chart(
            forward,
            backward,
            along,
            LADDER.get(Math.max(0, Math.min(rung, SPREAD - 1) - COARSER)));
    TollSearch search = new TollSearch(chart, forward.sides.allowances(), threshold);
    account.accept(chart.takeWork());
    least = Math.max(least, search.bound());
    if (search.bound() > Double.NEGATIVE_INFINITY) axes.add(new GuidedResource(along, search));
  }

  private List<GuidedResource> chosen() {
    return axes.subList(0, Math.min(axes.size(), rung < SECOND_AXIS ? 1 : 2));
  }

  /** That of the direction with this graph. */
  Guide of(LabellingGraph own) {
    List<Chart> charts = new ArrayList<>();
    for (GuidedResource axis : chosen()) addChart(own, axis.along, axis.search.tolls(), charts);
    if (rung == SPREAD && !charts.isEmpty()) {
      for (double[] tolls : around(axes.get(0))) addChart(own, axes.get(0).along, tolls, charts);
    }
    return new Guide(least >= threshold ? List.of() : charts, least, threshold);
  }

  private void addChart(LabellingGraph own, Allowance axis, double[] tolls, List<Chart> charts) {
    if (least >= threshold) return;
    Chart chart = new Chart(own, own.equals(forward) ? backward : forward, axis, fidelity(rung));
    if (chart.fill(tolls, threshold)) {
      least = Math.max(least, chart.cheapest().least());
      charts.add(chart);
    }
    account.accept(chart.takeWork());
  }

  /**
   * The best tolls suit a path that uses its resources evenly. These suit those that have used more
   * or less of one.
   */
  private List<double[]> around(GuidedResource axis) {
    List<double[]> others = new ArrayList<>();
    double[] best = axis.search.tolls();
    List<Allowance> tolled = forward.sides.allowances();
    for (int at = 0; at < best.length; at++) {
      if (tolled.get(at).equals(axis.along) || tolled.get(at).resource().windows() != null)
        continue;
      double step =
          TOLL_STEP * Math.max(0, -least) / (double) Math.max(1, tolled.get(at).capacity());
      for (double toll : new double[] {best[at] + step, Math.max(0, best[at] - step)}) {
        if (toll == best[at]) continue;
        double[] tolls = best.clone();
        tolls[at] = toll;
        others.add(tolls);
      }
    }
    return others;
  }

  private static Fidelity fidelity(int rung) {
    return LADDER.get(Math.min(rung, LADDER.size() - 1));
  }

  /** The terms of the charts that {@link #of} would make. */
  List<GuideHint> hints() {
    return chosen().stream().map(this::hint).toList();
  }

  private GuideHint hint(GuidedResource axis) {
    Fidelity fidelity = LADDER.get(rung);
    double[] found = axis.search.tolls();
    List<Allowance> tolled = forward.sides.allowances();
    Map<Integer, Double> tolls = new TreeMap<>();
    for (int at = 0; at < found.length; at++) {
      if (found[at] > 0) tolls.put(tolled.get(at).resource().position(), found[at]);
    }
    Resource resource = axis.along.resource();
    int shifts = fidelity.shifts(resource.capacity(), forward.sides.longestSpan(resource));
    int remembered = Integer.numberOfTrailingZeros(mostMemories(forward, fidelity));
    return new GuideHint(resource.position(), shifts, fidelity.levelsOf(shifts), remembered, tolls);
  }
}
