package org.wolfepack.formulation;

import java.util.ArrayList;
import java.util.List;
import org.wolfepack.settings.Tunable;

/** The tunables of branch-cut-and-price. Work is counted in steps of about ten nanoseconds. */
public final class RoutingTunables {
  private static final int MANY = Integer.MAX_VALUE;
  private static final List<Tunable> DECLARED = new ArrayList<>();

  public static final Tunable NG_SIZE =
      count("ng.size", 8, 1, 32, "customers in each initial ng-set, itself included");
  public static final Tunable NG_MAX_SIZE =
      count("ng.max-size", 16, 1, 32, "size to which ng-sets may grow");
  public static final Tunable LEVELS =
      count("pricing.levels", 25, 1, 1000, "load levels per half capacity");
  public static final Tunable REMOTE_LEVELS =
      count(
          "pricing.remote-levels",
          4,
          1,
          1000,
          "fewest exchanges of labels per half capacity when processes share a labelling");
  public static final Tunable EXCHANGE_WORK =
      real(
          "pricing.exchange-work",
          0.2,
          0,
          1e12,
          "millions of steps between two exchanges of labels below which every process makes all");
  public static final Tunable GUIDES_FROM =
      real(
          "pricing.guides-from",
          1,
          0,
          1e12,
          "a labelling gets completion bounds if it takes so many times their work");
  public static final Tunable DEAR_WORK =
      real(
          "pricing.dear-work",
          3,
          0,
          1e12,
          "millions of steps in one pricing from which a node with windows or types tries to do without it");
  public static final Tunable REPAIR_FROM =
      real(
          "pricing.repair-from",
          100,
          0,
          1e12,
          "millions of steps after which a root with windows proves a bound from duals that have not converged");

  public static final Tunable RESERVE_FROM =
      real(
          "pricing.reserve-from",
          5,
          0,
          1e12,
          "millions of steps in one pricing from which a node keeps the routes that were nearly negative");
  public static final Tunable HEURISTIC_COLUMNS =
      count("pricing.heuristic-columns", 200, 1, 10_000, "columns from one heuristic pricing");
  public static final Tunable EXACT_COLUMNS =
      count("pricing.exact-columns", 300, 1, 10_000, "columns from one exact pricing");
  public static final Tunable MAX_LABELS =
      count(
          "pricing.max-labels",
          20_000_000,
          1,
          MANY,
          "most labels in one labelling; the heap may allow fewer");
  public static final Tunable SOFT_WORK =
      real(
          "pricing.soft-work",
          300,
          0,
          1e12,
          "millions of steps in one pricing beyond which a node adds no rank-1 cuts");
  public static final Tunable ROLLBACK_WORK =
      real(
          "pricing.rollback-work",
          2000,
          0,
          1e12,
          "millions of steps in one pricing at which the last cuts are taken back");
  public static final Tunable MAX_WORK =
      real(
          "pricing.max-work",
          2000,
          0,
          1e12,
          "millions of steps in one pricing of 100 vertices at which a weaker relaxation takes over");
  public static final Tunable ASCENT_VERTICES =
      count(
          "ascent.vertices",
          250,
          0,
          MANY,
          "vertices from which the root starts with a Lagrangian bound");
  public static final Tunable EDGE_EFFORT =
      real("edges.effort", 1, 0, 1e6, "scales the edge formulation's share of the work");
  public static final Tunable CAPACITY_CUTS =
      count("cuts.capacity-per-round", 100, 1, 10_000, "capacity cuts added in one round");
  public static final Tunable RANK1_CUTS =
      count("cuts.rank1-per-round", 100, 1, 10_000, "rank-1 cuts added in one round");
  public static final Tunable RANK1_PER_CUSTOMER =
      count(
          "cuts.rank1-per-customer",
          10,
          1,
          10_000,
          "rank-1 cuts of one round that may share a customer");
  public static final Tunable RANK1_ROWS =
      count("cuts.rank1-rows", 5, 1, 5, "most rows in a rank-1 cut");
  public static final Tunable RANK1_RESTARTS =
      count(
          "cuts.rank1-restarts", 3, 1, 1000, "local searches per customer and kind of rank-1 cut");
  public static final Tunable ARC_MEMORY_WORK =
      real(
          "cuts.arc-memory-work",
          15,
          0,
          1e12,
          "millions of steps in one pricing beyond which new cuts get arc memory");
  public static final Tunable ARC_MEMORY_STOPS =
      count(
          "cuts.arc-memory-stops",
          13,
          0,
          MANY,
          "mean customers per route from which cuts get arc memory at once");
  public static final Tunable TAILING_SHARE =
      real(
          "cuts.tailing-share",
          0.02,
          0,
          1,
          "a round that closes less of the gap than this is weak");
  public static final Tunable POOL_TAILING_SHARE =
      real("cuts.pool-tailing-share", 0.08, 0, 1, "the same after enumeration");
  public static final Tunable TAILING_ROUNDS =
      count("cuts.tailing-rounds", 3, 1, 1000, "weak rounds after which a node branches");
  public static final Tunable FIXING_DROP =
      real(
          "fixing.gap-drop",
          0.15,
          0,
          1,
          "share by which the gap must fall before arcs are fixed again");
  public static final Tunable ENUMERATION_LABELS =
      count(
          "enumeration.max-labels",
          8_000_000,
          1,
          MANY,
          "most paths in one enumeration; the heap may allow fewer");
  public static final Tunable ENUMERATION_ROUTES =
      count(
          "enumeration.max-routes",
          10_000_000,
          1,
          50_000_000,
          "most routes in a pool; the heap may allow fewer");

  public static final Tunable LONG_ENUMERATION =
      real(
          "enumeration.long-work",
          100,
          0,
          1e12,
          "millions of steps from which an enumeration has a trial first, and is not left to a free thread");
  public static final Tunable PARTITION_EFFORT =
      real(
          "partition.effort",
          1,
          0,
          1e6,
          "scales the work of a try to finish a pool by dynamic programming; 0 makes none");
  public static final Tunable HEURISTIC_EFFORT =
      real(
          "heuristic.effort",
          1,
          0,
          1e6,
          "scales the heuristic's work before the exact search relies on it");

  public static final Tunable SPECULATION_WORK =
      real(
          "speculation.least-work",
          150,
          0,
          1e12,
          "millions of steps that a search takes before it gives free threads work that nobody waits for");
  public static final Tunable SPARE_TAILING_SHARE =
      real(
          "speculation.tailing-share",
          0.04,
          0,
          1,
          "with threads to spare, a pool branches after a round that closes less of the gap than four times this");

  public static final Tunable SHARE_LABELLING =
      on("share.labelling", "whether processes divide a pricing, a fixing or an enumeration");
  public static final Tunable SHARE_SIDE_WORK =
      on("share.side-work", "whether other processes take separation, partitioning and heuristics");
  public static final Tunable SHARE_DUALS =
      on("share.duals", "whether other processes price several dual vectors at once");
  public static final Tunable SHARE_SNAPSHOTS =
      on("share.snapshots", "whether free threads prove bounds on snapshots of a node");

  public static final List<Tunable> ALL = List.copyOf(DECLARED);

  private RoutingTunables() {}

  private static Tunable count(String key, long value, long min, long max, String meaning) {
    return declare(Tunable.count(key, value, min, max, meaning));
  }

  private static Tunable real(String key, double value, double min, double max, String meaning) {
    return declare(Tunable.real(key, value, min, max, meaning));
  }

  private static Tunable on(String key, String meaning) {
    return declare(Tunable.on(key, meaning));
  }

  private static Tunable declare(Tunable tunable) {
    DECLARED.add(tunable);
    return tunable;
  }
}
