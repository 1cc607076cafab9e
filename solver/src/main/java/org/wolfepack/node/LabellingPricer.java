package org.wolfepack.node;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.master.Duals;
import org.wolfepack.master.Priced;
import org.wolfepack.master.StagedPricer;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.parallel.Offer;
import org.wolfepack.plugin.Column;
import org.wolfepack.pricing.FleetArcs;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.WorkLimit;
import org.wolfepack.pricing.labelling.LabellingStage;
import org.wolfepack.pricing.labelling.PricingJob;
import org.wolfepack.settings.Settings;

/** Prices ng-routes by labelling, wherever the runner sees fit. */
public final class LabellingPricer implements StagedPricer {
  /** Few arcs would be quicker, but the cheapest all lie within one cluster of customers. */
  private static final int ARCS = 200;

  private static final LabellingStage GREEDY = new LabellingStage(ARCS, 2, true);
  private static final LabellingStage NARROW = new LabellingStage(ARCS, 5, false);

  /** The wide stage's beam, and the work per vertex of exact pricing beyond which it grows. */
  private static final int WIDE_BEAM = 25;

  private static final double HEAVY_EXACT = 200_000;
  private static final double BEAM_POWER = 0.7;
  private static final double MOST_BEAM_GROWTH = 10;

  /** Work per vertex up to which exact pricing costs too little more than the wide stage. */
  private static final long CHEAP_EXACT = 70_000;

  /** Broadcast duals that may be out at once. One free thread is left for the exact steps. */
  private static final int MOST_OFFERS = 3;

  private final int size;
  private final int stages;
  private final List<Offer<Priced>> offers = new ArrayList<>();
  private boolean broadcasts;
  private int offered;
  private long exactWork;

  private final Settings settings;
  private final JobRunner runner;
  private final NgSets ng;
  private final FleetArcs arcs;
  private final WorkLimit exactEffort;

  public LabellingPricer(
      RoutingContext compute, JobRunner runner, NgSets ng, FleetArcs arcs, WorkLimit exactEffort) {
    settings = compute.settings();
    size = compute.instance().size();
    exactWork = exactEffort.expectedWork();
    stages = exactWork < CHEAP_EXACT * size * arcs.byType().size() ? 3 : 4;

    this.runner = runner;
    this.ng = ng;
    this.arcs = arcs;
    this.exactEffort = exactEffort;
  }

  @Override
  public int stages() {
    return stages;
  }

  @Override
  public int thoroughStage() {
    return 2;
  }

  @Override
  public Priced price(Duals duals, int stage) {
    boolean exact = stage == stages - 1;
    int columns =
        settings.count(exact ? RoutingTunables.EXACT_COLUMNS : RoutingTunables.HEURISTIC_COLUMNS);
    int types = arcs.byType().size();
    Duals sparse = duals.sparse();
    WorkLimit effort = exact ? exactEffort : WorkLimit.UNLIMITED;
    List<PricingJob> jobs =
        IntStream.range(0, types)
            .mapToObj(type -> job(type, sparse, stage, columns, effort))
            .toList();
    Priced priced =
        types == 1 ? jobs.get(0).runOn(runner) : Priced.merge(runner.each(jobs), columns);
    if (exact) exactWork = priced.work();
    // Routes from the other types would only lead to another overflow.
    return exact && !priced.hasBound() ? Priced.unfinished(priced.work()) : priced;
  }

  /** Others take the thorough stage, which this thread then seldom needs. */
  @Override
  public List<Column> broadcast(Duals duals) {
    List<Column> found = new ArrayList<>();
    for (Offer<Priced> offer : List.copyOf(offers)) {
      if (!offer.hasEnded()) continue;
      offers.remove(offer);
      offer.await().ifPresent(priced -> found.addAll(priced.columns()));
    }
    if (broadcasts && offers.size() < MOST_OFFERS && runner.help().freeThreads() > 1) {
      int columns = settings.count(RoutingTunables.HEURISTIC_COLUMNS);
      offers.add(
          runner.offer(
              job(
                  offered++ % arcs.byType().size(),
                  duals.sparse(),
                  thoroughStage(),
                  columns,
                  exactEffort)));
    }
    return found;
  }

  @Override
  public void withdraw() {
    offers.forEach(Offer::withdraw);
    offers.clear();
  }

  /** From now on {@link #broadcast} makes offers. */
  public LabellingPricer broadcasting(boolean on) {
    broadcasts = on;
    return this;
  }

  private PricingJob job(int type, Duals duals, int stage, int columns, WorkLimit effort) {
    int types = arcs.byType().size();
    return new PricingJob(
        type,
        duals,
        ng,
        arcs.ofType(type),
        stage(stage),
        (int) Math.ceil(columns / Math.sqrt(types)),
        effort.sharedBy(types));
  }

  private LabellingStage stage(int index) {
    if (index == stages - 1) return LabellingStage.EXACT;
    if (index < thoroughStage()) return index == 0 ? GREEDY : NARROW;
    double growth =
        Math.pow(Math.max(1, exactWork / (HEAVY_EXACT * size * arcs.byType().size())), BEAM_POWER);
    return new LabellingStage(ARCS, (int) (WIDE_BEAM * Math.min(MOST_BEAM_GROWTH, growth)), false);
  }
}
