package org.wolfepack.master;

import java.util.List;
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
  private static final Stage GREEDY = new Stage(200, 2, true);
  private static final Stage NARROW = new Stage(200, 5, false);
  private static final Stage WIDE = new Stage(200, 25, false);

  /** Work per vertex up to which exact pricing costs too little more than the wide stage. */
  private static final long CHEAP_EXACT = 70_000;

  private final List<Stage> stages;

  private final Settings settings;
  private final Crew crew;
  private final NgSets ng;
  private final ArcSet arcs;
  private final Effort exactEffort;

  public LabellingPricer(
      Workplace workplace, Crew crew, NgSets ng, ArcSet arcs, Effort exactEffort) {
    settings = workplace.settings();
    boolean cheap = exactEffort.expectedWork() < CHEAP_EXACT * workplace.instance().size();
    stages =
        cheap ? List.of(GREEDY, NARROW, Stage.EXACT) : List.of(GREEDY, NARROW, WIDE, Stage.EXACT);
    this.crew = crew;
    this.ng = ng;
    this.arcs = arcs;
    this.exactEffort = exactEffort;
  }

  @Override
  public int stages() {
    return stages.size();
  }

  @Override
  public int thoroughStage() {
    return 2;
  }

  @Override
  public Priced price(Duals duals, int stage) {
    boolean exact = stages.get(stage).isExact();
    int columns =
        settings.count(exact ? EngineTunables.EXACT_COLUMNS : EngineTunables.HEURISTIC_COLUMNS);
    return new PricingJob(
            duals.sparse(),
            ng,
            arcs,
            stages.get(stage),
            columns,
            exact ? exactEffort : Effort.UNLIMITED)
        .runOn(crew);
  }
}
