package org.wolfepack.node;

import org.wolfepack.edges.EdgeSearch;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingTunables;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** How much work the edge formulation gets for each step of column generation. */
final class EdgeShare {
  /** Where the edges look hopeless, and where they look best. */
  private static final double LEAST = 0.02;

  private static final double MOST = 4;

  /** Routes with up to so many stops suit columns far better. */
  private static final double SHORT_ROUTE = 11;

  /**
   * Beyond this size the edges race only on very long routes, and beyond five times it not at all.
   */
  private static final int LARGE = 300;

  /** A search that ends within this work is not worth handing to others. */
  private static final double BRIEF = 3e8;

  /** Edges that are behind, with a hundred times the columns' work still to do, have lost. */
  private static final double HOPELESS = 0.01;

  /** Up to this size columns stall without warning, so the edges keep their share. */
  private static final int SMALL = 70;

  /** The most that stalled columns give edges that are behind, and the least for edges ahead. */
  private static final double BEHIND = 0.15;

  private static final double AHEAD = 0.25;

  /** Edges that forecast more than so many times their work so far stay in the race. */
  private static final double NEAR_END = 20;

  /** On large instances a route is short if it has at most this share of the vertices. */
  private static final double SHORT_SHARE = 1 / 16.0;

  /** Columns usually take so much work times the cube of the size, and more beyond a size. */
  private static final double USUAL_WORK = 1e4;

  private static final double USUAL_SIZE = 50;

  private final Instance instance;
  private final RouteIncumbent incumbent;
  private final double effort;

  EdgeShare(Instance instance, Settings settings, RouteIncumbent incumbent) {
    this.instance = instance;
    this.incumbent = incumbent;
    effort =
        settings.uses(Technique.EDGE_FORMULATION) ? settings.real(RoutingTunables.EDGE_EFFORT) : 0;
  }

  boolean isWorthRacing() {
    return effort > 0
        && (instance.size() <= LARGE || (instance.size() <= 5 * LARGE && byRoutes() > 5 * LEAST));
  }

  /** Until the edges have solved their root. */
  double atFirst(long columnWork) {
    return effort * Math.max(byRoutes(), byStall(columnWork));
  }

  /**
   * {@code edgeWorkLeft} is a forecast, and {@code ahead} says whether the edges have the better
   * bound.
   */
  double later(long columnWork, double edgeWorkLeft, boolean ahead) {
    double affordable = (double) columnWork / edgeWorkLeft;
    if (!ahead && affordable < HOPELESS && instance.size() > SMALL) return effort * LEAST / 4;
    if (!ahead)
      return effort * Math.max(Math.min(BEHIND, byStall(columnWork)), Math.min(1, affordable));
    return effort
        * (affordable > 1
            ? MOST
            : Math.max(byRoutes(), Math.min(1, AHEAD + 2 * byStall(columnWork))));
  }

  /** Whether a search that has the better bound should have all threads and workers. */
  boolean deservesAll(EdgeSearch edges) {
    double work = (double) edges.work() * effort * effort;
    if (work < BRIEF || edges.nodes() < 2) return false;
    return (edges.progress() > 0.5 && edges.forecast() < NEAR_END * (double) edges.work())
        || (byRoutes() == MOST && work > 4 * BRIEF);
  }

  private double byRoutes() {
    Solution best = incumbent.best();
    double stops =
        (double) instance.customers()
            / (best == null ? instance.minRoutes() : best.routes().size());
    return Math.min(
        MOST, LEAST * Math.pow(stops / Math.max(SHORT_ROUTE, SHORT_SHARE * instance.size()), 4));
  }

  /** Columns that take long for the size of the instance have probably stalled. */
  private double byStall(long columnWork) {
    double usual =
        USUAL_WORK
            * Math.pow(instance.size(), 3)
            * Math.max(1, Math.pow(instance.size() / USUAL_SIZE, 3));
    return Math.min(0.5, LEAST + (double) columnWork / usual);
  }
}
