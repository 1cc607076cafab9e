package org.wolfepack.master;

import org.wolfepack.parallel.Crew;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.Duals;
import org.wolfepack.pricing.Effort;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.Priced;
import org.wolfepack.pricing.PricingJob;
import org.wolfepack.pricing.Stage;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;

/** Prices ng-routes by labelling, wherever the crew sees fit. */
public final class LabellingPricer implements Pricer {
  /** Few arcs would be quicker, but the cheapest all lie within one cluster of customers. */
  private static final int ARCS = 200;

  private static final Stage GREEDY = new Stage(ARCS, 2, true);
  private static final Stage NARROW = new Stage(ARCS, 5, false);

  /** The wide stage's beam, and the work per vertex of exact pricing beyond which it grows. */
  private static final int WIDE_BEAM = 25;

  private static final double HEAVY_EXACT = 200_000;

  /** Work per vertex up to which exact pricing costs too little more than the wide stage. */
  private static final long CHEAP_EXACT = 70_000;

  private final int size;
  private final int stages;
  private long exactWork;

  private final Settings settings;
  private final Crew crew;
  private final NgSets ng;
  private final ArcSet arcs;
  private final Effort exactEffort;

  public LabellingPricer(
      Workplace workplace, Crew crew, NgSets ng, ArcSet arcs, Effort exactEffort) {
    settings = workplace.settings();
    size = workplace.instance().size();
    exactWork = exactEffort.expectedWork();
    stages = exactWork < CHEAP_EXACT * size ? 3 : 4;

    this.crew = crew;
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
        settings.count(exact ? EngineTunables.EXACT_COLUMNS : EngineTunables.HEURISTIC_COLUMNS);
    Priced priced =
        new PricingJob(
                duals.sparse(),
                ng,
                arcs,
                stage(stage),
                columns,
                exact ? exactEffort : Effort.UNLIMITED)
            .runOn(crew);
    if (exact) exactWork = priced.work();
    return priced;
  }

  private Stage stage(int index) {
    if (index == stages - 1) return Stage.EXACT;
    if (index < thoroughStage()) return index == 0 ? GREEDY : NARROW;
    double growth = Math.pow(Math.max(1, exactWork / (HEAVY_EXACT * size)), 0.7);
    return new Stage(ARCS, (int) (WIDE_BEAM * Math.min(10, growth)), false);
  }
}
