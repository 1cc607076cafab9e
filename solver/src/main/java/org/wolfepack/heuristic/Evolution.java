package org.wolfepack.heuristic;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.wolfepack.settings.Settings;

/**
 * A hybrid genetic search after Vidal (2022), in small resumable pieces, which takes turns with
 * annealing its leader. Breeding is the stronger on small instances and annealing on large ones, so
 * the size sets their shares of the work.
 */
final class Evolution {
  private static final double REPAIR_RATE = 0.5;
  private static final double REPAIR_PENALTY = 10;
  private static final double ANNEALING_PENALTY = 2;

  /** Annealing's share of the work grows with the customers beyond so many, over this span. */
  private static final int ANNEALING_FROM = 120;

  private static final double ANNEALING_SPAN = 400;
  private static final double LEAST_ANNEALING = 0.15;
  private static final double MOST_ANNEALING = 0.95;

  /** A descent never takes in a customer who is left out. */
  private static final double LEAST_ANNEALING_WITH_PRIZES = 0.7;

  /** Opening a route is easy and closing one hard, so few children may have an extra one. */
  private static final double EXTRA_ROUTE_RATE = 0.2;

  /** The share of founders that may have any number of routes, and of the rest, one fewer. */
  private static final double FREE_FOUNDERS = 0.25;

  private static final double TIGHTER_FOUNDERS = 0.67;
  private static final int DONOR_TRIES = 5;

  /** The shares of founders, and of children's donors, that are roundings of a relaxation. */
  private static final double HINTED_FOUNDERS = 0.85;

  private static final double HINTED_DONORS = 0.35;

  /** What was last started, and is over when nothing is left to advance. */
  private enum EvolutionStage {
    NONE,
    INSERTING,
    DESCENDING,
    REPAIRING,
    ANNEALING
  }

  final SearchModel model;

  private final SplittableRandom random;
  private final Neighbours neighbours;
  private final Penalties penalties;
  private final Plan plan;
  private final InsertionQueue queue;
  private final GreedyInsertion insertion;
  private final LocalSearch descent;
  private final Annealing annealing;
  private final RouteExchange crossover;
  private final GenePool pool;
  private final double legCost;
  private final double annealingShare;

  private EvolutionStage stage = EvolutionStage.NONE;
  private long annealingWork;

  /** The main parent of the solution being built, unless that is a founder. */
  private @Nullable Individual parent;

  /** All neighbours are ranked. */
  Evolution(Neighbours neighbours, Settings settings, long seed) {
    this.neighbours = neighbours;
    model = neighbours.model;
    random = new SplittableRandom(seed);
    Scales scales = new Scales(model, neighbours);
    legCost = scales.legCost;
    penalties = new Penalties(model, scales);
    plan = new Plan(model, penalties);
    queue = new InsertionQueue(model, scales, random);
    insertion = new GreedyInsertion(plan, neighbours, queue, random);
    descent =
        new LocalSearch(plan, neighbours, random, settings.count(HeuristicTunables.NEIGHBOURS));
    int removed = settings.count(HeuristicTunables.REMOVED);
    StringRemoval removal = new StringRemoval(plan, neighbours, queue, random, removed);
    annealing = new Annealing(plan, removal, insertion, random);
    crossover = new RouteExchange(model, random);
    pool = new GenePool(model, penalties, settings);
    double share = (model.customers - ANNEALING_FROM) / ANNEALING_SPAN;
    annealingShare =
        Math.max(
            model.prizes.any ? LEAST_ANNEALING_WITH_PRIZES : LEAST_ANNEALING,
            Math.min(MOST_ANNEALING, share));
  }

  /** All the {@link Work} so far. */
  long work() {
    return plan.work;
  }

  /** The cheapest feasible solution so far. */
  @Nullable Individual best() {
    Individual running = annealing.best();
    if (running != null) pool.consider(running);
    return pool.best();
  }

  /** Good feasible solutions, the best first. */
  List<Individual> elite() {
    return pool.elite();
  }

  void admit(Individual individual) {
    pool.add(individual);
    plan.work += (long) pool.members() * model.customers / 2;
  }

  /** Does the next small piece of work. New solutions may start from the {@code hint}. */
  void advance(PrimalSearch.@Nullable Hint hint) {
    if (queue.size() > 0) {
      insertion.build();
    } else if (!descent.isDone()) {
      descent.advance();
    } else if (!annealing.isDone()) {
      long before = plan.work;
      annealing.move();
      annealingWork += plan.work - before;
    } else {
      plan.work += (long) Work.SOLUTION * model.customers;
      stage =
          switch (stage) {
            case NONE -> begin();
            case INSERTING -> descend();
            case DESCENDING -> judge() ? next(hint) : repair();
            case REPAIRING -> {
              penalties.charge(1);
              if (plan.breaches == 0) admitChild(plan.snapshot());
              yield next(hint);
            }
            case ANNEALING -> {
              penalties.charge(1);
              Individual found = annealing.best();
              if (found != null) admitChild(found);
              yield breed(hint);
            }
          };
    }
  }

  /** The first solution is built at the highest penalties, to be feasible if that is easy. */
  private EvolutionStage begin() {
    penalties.charge(Double.POSITIVE_INFINITY);
    boolean bySavings = model.vehicles.length == 1 && !model.prizes.any;
    return complete(bySavings ? new Savings(model).trips(neighbours) : List.of(), model.maxRoutes);
  }

  private EvolutionStage descend() {
    plan.commit();
    Individual built = plan.snapshot();
    if (built.isFeasible() && pool.best() == null) admit(built);
    Individual before = parent;
    descent.start(customer -> before == null || built.differsAt(before, customer));
    return EvolutionStage.DESCENDING;
  }

  /** Admits the child, and says whether to leave it at that. */
  private boolean judge() {
    penalties.learn(plan.breaches);
    admitChild(plan.snapshot());
    return plan.breaches == 0 || (pool.best() != null && random.nextDouble() >= REPAIR_RATE);
  }

  private EvolutionStage repair() {
    penalties.charge(REPAIR_PENALTY);
    descent.start(customer -> false);
    return EvolutionStage.REPAIRING;
  }

  private EvolutionStage next(PrimalSearch.@Nullable Hint hint) {
    if ((double) annealingWork >= annealingShare * (double) work()) return breed(hint);
    Individual leader = pool.leader();
    parent = leader;
    plan.load(leader.trips, model.maxRoutes);
    penalties.charge(ANNEALING_PENALTY);
    annealing.start(legCost);
    return EvolutionStage.ANNEALING;
  }

  private EvolutionStage breed(PrimalSearch.@Nullable Hint hint) {
    penalties.charge(1);
    if (pool.nextIsFounder()) return found(rounding(hint, HINTED_FOUNDERS));
    Individual receiver = pool.select(random);
    parent = receiver;
    List<Trip> rounded = rounding(hint, HINTED_DONORS);
    int extra = random.nextDouble() < EXTRA_ROUTE_RATE ? 1 : 0;
    return complete(
        rounded.isEmpty()
            ? crossover.cross(receiver, donorFor(receiver))
            : crossover.cross(receiver, rounded),
        receiver.trips.size() + extra);
  }

  /** Most founders are held to the best solution's number of routes, or one fewer, to pack well. */
  private EvolutionStage found(List<Trip> rounded) {
    parent = null;
    Individual best = pool.best();
    if (best != null && !rounded.isEmpty()) return complete(rounded, best.trips.size());
    if (best == null || random.nextDouble() < FREE_FOUNDERS) {
      return complete(rounded, model.maxRoutes);
    }
    return complete(rounded, best.trips.size() - (random.nextDouble() < TIGHTER_FOUNDERS ? 1 : 0));
  }

  private Individual donorFor(Individual receiver) {
    Individual donor = pool.select(random);
    for (int tries = 0; tries < DONOR_TRIES && donor == receiver; tries++) {
      donor = pool.select(random);
    }
    return donor;
  }

  /** With this probability, part of a solution from the hint; otherwise no routes. */
  private List<Trip> rounding(PrimalSearch.@Nullable Hint hint, double probability) {
    return hint != null && random.nextDouble() < probability
        ? new HintRounding(model, random).trips(hint)
        : List.of();
  }

  /** Loads {@code trips} and queues the customers that they leave out. */
  private EvolutionStage complete(List<Trip> trips, int routeLimit) {
    plan.load(trips, model.prizes.any ? model.maxRoutes : routeLimit);
    for (int c = 1; c <= model.customers; c++) if (plan.routeOf[c] == Plan.UNROUTED) queue.add(c);
    // Each route that the fleet rule still asks for needs a customer to open it.
    for (int r = 0; plan.used + queue.size() < model.minRoutes; ) {
      if (plan.routes[r].size == 1) {
        r++;
      } else {
        queue.add(plan.routes[r].stops[1]);
        plan.remove(r, 1, 1);
      }
    }
    insertion.start();
    return EvolutionStage.INSERTING;
  }

  private void admitChild(Individual child) {
    if (parent != null && parent.isFeasible() && child.isFeasible()) {
      admit(PartitionCrossover.improve(model, child, parent));
    } else {
      admit(child);
    }
  }
}
