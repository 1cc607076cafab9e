package org.wolfepack.master;

import java.util.List;
import org.wolfepack.parallel.Crew;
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
  private static final List<Stage> STAGES =
      List.of(new Stage(12, 2, true), new Stage(20, 5, false), Stage.EXACT);

  private final Settings settings;
  private final Crew crew;
  private final NgSets ng;
  private final ArcSet arcs;
  private final Effort exactEffort;

  public LabellingPricer(Settings settings, Crew crew, NgSets ng, ArcSet arcs, Effort exactEffort) {
    this.settings = settings;
    this.crew = crew;
    this.ng = ng;
    this.arcs = arcs;
    this.exactEffort = exactEffort;
  }

  @Override
  public int stages() {
    return STAGES.size();
  }

  @Override
  public Priced price(Duals duals, int stage) {
    boolean exact = STAGES.get(stage).isExact();
    int columns =
        settings.count(exact ? EngineTunables.EXACT_COLUMNS : EngineTunables.HEURISTIC_COLUMNS);
    return new PricingJob(
            duals.sparse(),
            ng,
            arcs,
            STAGES.get(stage),
            columns,
            exact ? exactEffort : Effort.UNLIMITED)
        .runOn(crew);
  }
}
