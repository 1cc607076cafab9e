package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.settings.Settings;

/**
 * A memetic search in small resumable pieces. An epoch founds a population by annealing greedy
 * solutions, then breeds it, annealing each child where it is new. Each epoch is larger than the
 * last, so that the search needs no time limit.
 */
final class Evolution {
  private static final int MAX_POPULATION = 32;
  private static final int CHILDREN_PER_MEMBER = 15;
  private static final double FOUNDER_HOT = 0.5;
  private static final double CHILD_HOT = 0.2;
  private static final double COLD = 0.02;
  private static final double SPACING = 0.3;
  private static final double FM = 2;
  private static final double GROW = 2;

  private final Instance instance;
  private final SplittableRandom random;
  private final Neighbours neighbours;
  private final Plan plan;
  private final GreedyInsertion insertion;
  private final Annealing annealing;
  private final RouteExchange crossover;
  private final Population population = new Population();
  private final int[] everyone;
  private final int moves;

  private int populationLimit;
  private int born;
  private long ownWork;

  /** The cost of a typical leg: the unit of temperatures and penalties. Zero until measured. */
  private double scale;

  /** The parent of the solution being built, unless that is a founder. */
  private @Nullable Individual receiver;

  private @Nullable Solution best;

  Evolution(Instance instance, Settings settings, long seed) {
    this.instance = instance;
    random = new SplittableRandom(seed);
    neighbours = new Neighbours(instance);
    plan = new Plan(instance);
    insertion = new GreedyInsertion(plan, neighbours, random);
    int removed = settings.count(HeuristicTunables.REMOVED);
    StringRemoval removal = new StringRemoval(plan, neighbours, insertion, random, removed);
    annealing = new Annealing(plan, removal, insertion, random);
    crossover = new RouteExchange(instance, random);
    everyone = IntStream.rangeClosed(1, instance.customers()).toArray();
    moves = settings.count(HeuristicTunables.MOVES);
    populationLimit = settings.count(HeuristicTunables.POPULATION);
  }

  /** All the work so far, in units of one insertion place tried. */
  long work() {
    return ownWork + insertion.work();
  }

  @Nullable Solution best() {
    return best;
  }

  /** The best solution, then the population from its cheapest on. */
  List<Solution> elite() {
    List<Solution> elite = new ArrayList<>();
    if (best != null) elite.add(best);
    for (int rank = 0; rank < population.size(); rank++) elite.add(population.get(rank).solution);
    return elite;
  }

  /** Does the next small piece of work. */
  void advance() {
    if (!neighbours.isComplete()) {
      ownWork += neighbours.rankNext();
    } else if (!insertion.isDone()) {
      insertion.insertNext(true);
      if (insertion.isDone()) startAnnealing();
    } else if (!annealing.isDone()) {
      annealing.move();
      Solution found = annealing.best();
      if (found != null) {
        record(found);
        if (annealing.isDone()) admit(found);
      }
    } else {
      conceive();
    }
  }

  /** Takes in a feasible solution found elsewhere. */
  void adopt(Solution solution) {
    record(solution);
    admit(solution);
  }

  private void record(Solution solution) {
    if (best == null || solution.cost() < best.cost()) best = solution;
  }

  private void admit(Solution solution) {
    double spacing = SPACING * instance.customers() * Math.max(0, 1 - progress());
    population.add(new Individual(solution, instance.size()), populationLimit, spacing);
    ownWork += (long) population.size() * population.size() * instance.size();
  }

  private double progress() {
    return (double) born / (CHILDREN_PER_MEMBER * populationLimit);
  }

  private void conceive() {
    if (progress() >= 1.1) {
      populationLimit = Math.min(MAX_POPULATION, (int) (GROW * populationLimit));
      population.clear();
      born = 0;
    }
    born++;
    if (scale == 0) {
      measure();
    }
    if (population.size() < populationLimit) {
      receiver = null;
      plan.load(List.of());
    } else {
      if (born == CHILDREN_PER_MEMBER * populationLimit * 3 / 4 && best != null) admit(best);
      int first = population.select(random);
      int second = (first + 1 + random.nextInt(population.size() - 1)) % population.size();
      Individual parent = population.get(first);
      Individual donor = population.get(second);
      int[] differences = IntStream.of(everyone).filter(c -> parent.differsAt(donor, c)).toArray();
      int[] centres = differences.length > 0 ? differences : everyone;
      int centre = centres[random.nextInt(centres.length)];
      plan.load(crossover.cross(parent.solution.routes(), donor.solution.routes(), centre));
      receiver = parent;
    }
    for (int customer : everyone) {
      if (plan.routeOf(customer) == Plan.UNROUTED) insertion.enqueue(customer);
    }
    insertion.shuffle();
    ownWork += 100L * instance.size();
    if (insertion.isDone()) startAnnealing();
  }

  private void measure() {
    double total = 0;
    for (int c : everyone) {
      int[] near = neighbours.of(c);
      int o = near[Math.min(near.length - 1, 5)];
      total += Math.min(instance.cost(c, o), instance.cost(o, c)) + 0.02 * instance.cost(0, c);
    }
    scale = total > 0 ? total / everyone.length : 1;
    plan.overload.reset(scale);
    plan.overtime.reset(scale);
    plan.overload.raise(1e9);
    plan.overtime.raise(1e9);
  }

  private void startAnnealing() {
    plan.commit();
    Solution built = new Solution(plan.toRoutes(), plan.cost());
    if (plan.isFeasible()) record(built);
    if (born == 1) {
      plan.overload.reset(5 * scale);
      plan.overtime.reset(5 * scale);
    }
    Individual parent = receiver;
    if (parent == null) {
      annealing.start(
          everyone, (long) (FM * moves * everyone.length), FOUNDER_HOT * scale, COLD * scale);
      return;
    }
    Individual child = new Individual(built, instance.size());
    boolean[] near = new boolean[instance.size()];
    for (int c : everyone) {
      if (!child.differsAt(parent, c)) continue;
      int[] list = neighbours.of(c);
      for (int i = 0; i < Math.min(list.length, FN); i++) near[list[i]] = true;
    }
    int[] focus = IntStream.of(everyone).filter(c -> near[c]).toArray();
    if (focus.length == 0) focus = everyone;
    annealing.start(focus, (long) moves * focus.length, CHILD_HOT * scale, COLD * scale);
  }

  static final int FN = 3;
}
