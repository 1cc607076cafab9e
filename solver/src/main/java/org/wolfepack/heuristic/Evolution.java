package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoundTrips;
import org.wolfepack.problem.Solution;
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

  /** Opening a route is easy and closing one hard, so few children may have an extra one. */
  private static final double EXTRA_ROUTE_RATE = 0.2;

  /** The shares of founders, and of children's donors, that are roundings of a relaxation. */
  private static final double HINTED_FOUNDERS = 0.85;

  private static final double HINTED_DONORS = 0.35;

  /** What was last started, and is over when nothing is left to advance. */
  private enum EvolutionStage {
    RANKING,
    INSERTING,
    DESCENDING,
    REPAIRING,
    ANNEALING
  }

  /** Its costs are finite. */
  final Instance instance;

  private final SplittableRandom random;
  private final Neighbours neighbours;
  private final Penalties penalties = new Penalties();
  private final Plan plan;
  private final GreedyInsertion insertion;
  private final LocalSearch descent;
  private final Annealing annealing;
  private final RouteExchange crossover;
  private final GenePool pool;
  private final double annealingShare;

  private EvolutionStage stage = EvolutionStage.RANKING;
  private Heuristic.@Nullable Hint hint;
  private double legCost;
  private long ownWork;
  private long annealingWork;

  /** The main parent of the solution being built, unless that is a founder. */
  private @Nullable Individual parent;

  Evolution(Instance instance, Settings settings, long seed) {
    this.instance = instance;
    random = new SplittableRandom(seed);
    neighbours = new Neighbours(instance);
    plan = new Plan(instance, penalties);
    insertion = new GreedyInsertion(plan, neighbours, random);
    descent =
        new LocalSearch(plan, neighbours, random, settings.count(HeuristicTunables.NEIGHBOURS));
    int removed = settings.count(HeuristicTunables.REMOVED);
    StringRemoval removal = new StringRemoval(plan, neighbours, insertion, random, removed);
    annealing = new Annealing(plan, removal, insertion, random);
    crossover = new RouteExchange(instance, random);
    pool = new GenePool(instance.customers(), penalties, settings);
    annealingShare = Math.max(0.15, Math.min(0.95, (instance.customers() - 120) / 400.0));
  }

  /** All the work so far, in units of about one insertion place tried. */
  long work() {
    return ownWork + insertion.work() + descent.work();
  }

  /** The cheapest feasible solution so far. */
  @Nullable Solution best() {
    Solution settled = pool.best();
    Solution running = annealing.best();
    return running != null && (settled == null || running.cost() < settled.cost())
        ? running
        : settled;
  }

  /** Good feasible solutions, the best first. */
  List<Solution> elite() {
    List<Solution> elite = new ArrayList<>(pool.elite());
    Solution best = best();
    if (best != null) elite.add(0, best);
    return elite;
  }

  /** Takes in a feasible solution. */
  void adopt(Solution solution) {
    admit(new Individual(solution, instance.size(), 0, 0));
  }

  void take(Heuristic.Hint latest) {
    hint = latest;
  }

  /** Does the next small piece of work. */
  void advance() {
    if (!neighbours.isComplete()) {
      ownWork += neighbours.rankNext();
    } else if (!insertion.isDone()) {
      insertion.insertNext(true);
    } else if (!descent.isDone()) {
      descent.advance();
    } else if (!annealing.isDone()) {
      long before = insertion.work();
      annealing.move();
      annealingWork += insertion.work() - before;
    } else {
      ownWork += 10L * instance.size();
      stage =
          switch (stage) {
            case RANKING -> begin();
            case INSERTING -> descend();
            case DESCENDING -> judge();
            case REPAIRING -> finishRepair();
            case ANNEALING -> finishAnnealing();
          };
    }
  }

  /** The first solution is built at the highest penalties, to be feasible if that is easy. */
  private EvolutionStage begin() {
    RoundTrips trips = new RoundTrips(instance);
    legCost = neighbours.typicalLeg(trips);
    penalties.calibrate(instance, trips, legCost);
    penalties.charge(Double.POSITIVE_INFINITY);
    return complete(Savings.routes(instance, neighbours), instance.maxRoutes());
  }

  private EvolutionStage descend() {
    plan.commit();
    Individual built = plan.snapshot();
    if (built.isFeasible() && pool.best() == null) admit(built);
    descent.start(parent == null ? customers().toArray() : built.differences(parent));
    return EvolutionStage.DESCENDING;
  }

  private EvolutionStage judge() {
    penalties.learn(plan);
    admitChild();
    if (plan.isFeasible() || (pool.best() != null && random.nextDouble() >= REPAIR_RATE)) {
      return next();
    }
    penalties.charge(REPAIR_PENALTY);
    descent.start(new int[0]);
    return EvolutionStage.REPAIRING;
  }

  private EvolutionStage finishRepair() {
    penalties.charge(1);
    if (plan.isFeasible()) admitChild();
    return next();
  }

  private EvolutionStage finishAnnealing() {
    penalties.charge(1);
    Solution found = annealing.best();
    if (found != null) adopt(found);
    return breed();
  }

  private EvolutionStage next() {
    if ((double) annealingWork >= annealingShare * (double) work()) return breed();
    plan.load(pool.leader().solution.routes());
    plan.limitRoutes(instance.maxRoutes());
    penalties.charge(ANNEALING_PENALTY);
    annealing.start(legCost);
    return EvolutionStage.ANNEALING;
  }

  private EvolutionStage breed() {
    penalties.charge(1);
    if (pool.nextIsFounder()) {
      parent = null;
      Solution best = pool.best();
      List<int[]> rounded = rounding(HINTED_FOUNDERS);
      if (best != null && !rounded.isEmpty()) return complete(rounded, best.routes().size());
      if (best == null || random.nextInt(4) == 0) return complete(List.of(), instance.maxRoutes());
      // Most founders are held to the best solution's routes, or one fewer, to pack tightly.
      return complete(List.of(), best.routes().size() - (random.nextInt(3) == 0 ? 0 : 1));
    }
    Individual receiver = pool.select(random);
    parent = receiver;
    List<int[]> rounded = rounding(HINTED_DONORS);
    Individual donor = rounded.isEmpty() ? donorFor(receiver) : null;
    int extra = random.nextDouble() < EXTRA_ROUTE_RATE ? 1 : 0;
    return complete(
        donor == null ? crossover.cross(receiver, rounded) : crossover.cross(receiver, donor),
        receiver.solution.routes().size() + extra);
  }

  private Individual donorFor(Individual receiver) {
    Individual donor = pool.select(random);
    for (int tries = 0; tries < 5 && donor == receiver; tries++) donor = pool.select(random);
    return donor;
  }

  /** With this probability, part of a solution from the hint; otherwise no routes. */
  private List<int[]> rounding(double probability) {
    Heuristic.Hint latest = hint;
    return latest != null && random.nextDouble() < probability
        ? new HintRounding(instance, random).routes(latest)
        : List.of();
  }

  /** Loads {@code routes} and queues the customers that they leave out. */
  private EvolutionStage complete(List<int[]> routes, int routeLimit) {
    plan.load(routes);
    plan.limitRoutes(routeLimit);
    int missing = (int) customers().filter(c -> plan.routeOf(c) == Plan.UNROUTED).count();
    // Each route that the fleet rule still asks for needs a customer to open it.
    for (int r = 0; plan.used() + missing < instance.minRoutes(); r++) {
      int spare = plan.route(r).size - 1;
      int taken = Math.min(spare, instance.minRoutes() - plan.used() - missing);
      if (taken > 0) plan.remove(r, 1, taken);
      missing += taken;
    }
    customers().filter(c -> plan.routeOf(c) == Plan.UNROUTED).forEach(insertion::enqueue);
    insertion.shuffle();
    return EvolutionStage.INSERTING;
  }

  private void admitChild() {
    Individual child = plan.snapshot();
    if (child.isFeasible() && parent != null && parent.isFeasible()) {
      adopt(PartitionCrossover.improve(instance, child.solution, parent.solution));
    } else {
      admit(child);
    }
  }

  private void admit(Individual individual) {
    pool.add(individual);
    ownWork += (long) pool.members() * instance.size() / 2;
  }

  private IntStream customers() {
    return IntStream.rangeClosed(1, instance.customers());
  }
}
