package org.wolfepack.heuristic.fleet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.heuristic.Heuristic;
import org.wolfepack.heuristic.HeuristicTunables;
import org.wolfepack.heuristic.HintRounding;
import org.wolfepack.heuristic.Neighbours;
import org.wolfepack.heuristic.PartitionCrossover;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.problem.Verifier;
import org.wolfepack.settings.Settings;

/**
 * Runs of simulated annealing over ruin-and-recreate moves, in small resumable pieces. Runs start
 * short and grow, so that a large instance has a cooled solution early and better ones later.
 */
final class FleetAnnealing {
  /** Temperatures, in typical legs. */
  private static final double HOT = 0.7;

  private static final double COLD = 0.02;

  /** Runs start up to so many times hotter or colder, as instances differ. */
  private static final double SPREAD = 2;

  private static final int FIRST_MOVES_PER_CUSTOMER = 10;
  private static final int MOST_MOVES_PER_CUSTOMER = 3000;
  private static final double GROWTH = 1.25;

  /** One run in so many builds a solution from nothing; the others melt the best. */
  private static final int FRESH_ODDS = 4;

  private static final int TAIL_ODDS = 6;

  /** A run from a hint is short and cool, so as to keep its shape. */
  private static final int HINTED_MOVES_PER_CUSTOMER = 25;

  private static final double HINTED_HEAT = 0.15;

  private static final int ELITE = 30;

  private final Instance instance;
  private final SplittableRandom random;
  private final TripPlan plan;
  private final TripInsertion insertion;
  private final TripRemoval removal;
  private final Retyping retyping;
  private final TailExchange tails;
  private final double legCost;

  /** The best of each of the latest runs, the latest first. */
  private final Deque<Solution> elite = new ArrayDeque<>();

  private @Nullable Solution best;
  private @Nullable Solution bestOfRun;
  private Heuristic.@Nullable Hint hint;
  private int runs;
  private double nextRun;
  private long movesLeft;
  private double temperature;
  private double cooling;
  private int leftOut;
  private long ownWork;

  FleetAnnealing(
      Instance instance, FleetData data, Neighbours neighbours, Settings settings, long seed) {
    this.instance = instance;
    random = new SplittableRandom(seed);

    double length = typical(neighbours, data::distance);
    double rate =
        Stream.of(data.types).mapToDouble(type -> type.given().distanceCost()).average().orElse(1);
    legCost = rate > 0 ? rate * length : 1;
    double time =
        data.timed
            ? typical(
                neighbours,
                (from, to) -> (double) (data.time(from, to) + data.visits[TimeSegment.WORDS * to]))
            : 1;
    plan = new TripPlan(instance, data, new Tariff(data, legCost, length, time));
    insertion = new TripInsertion(plan, neighbours, random);
    removal =
        new TripRemoval(
            plan, neighbours, insertion, random, settings.count(HeuristicTunables.REMOVED));
    retyping = new Retyping(plan);
    tails = new TailExchange(plan, neighbours, random);
    nextRun = (double) FIRST_MOVES_PER_CUSTOMER * instance.customers();
  }

  /** The median of a measure of the legs to near neighbours, and never zero. */
  private double typical(Neighbours neighbours, ToDoubleBiFunction<Integer, Integer> measure) {
    double[] legs =
        IntStream.range(1, instance.size())
            .mapToDouble(
                customer ->
                    measure.applyAsDouble(
                            customer,
                            neighbours.of(customer)[Math.min(5, instance.customers() - 1)])
                        + 0.02 * measure.applyAsDouble(0, customer))
            .filter(leg -> leg > 0)
            .sorted()
            .toArray();
    return legs.length == 0 ? 1 : legs[legs.length / 2];
  }

  /** All the work so far, in units of about one insertion place tried. */
  long work() {
    return ownWork + insertion.work();
  }

  @Nullable Solution best() {
    return best;
  }

  /** Good solutions, the best first. */
  List<Solution> elite() {
    return Stream.concat(Stream.ofNullable(best), elite.stream()).toList();
  }

  void adopt(Solution solution) {
    if (best == null || solution.cost() < best.cost()) best = solution;
  }

  /** From now on every run starts from a rounding of the latest hint. */
  void follow(Heuristic.Hint latest) {
    hint = latest;
  }

  /** Does the next small piece of work. */
  void advance() {
    if (!insertion.isDone()) build();
    else if (movesLeft > 0) move();
    else startRun();
  }

  private void startRun() {
    if (bestOfRun != null) recombine(bestOfRun);
    if (elite.size() > ELITE) elite.removeLast();
    bestOfRun = null;
    Solution start = best;
    if (hint != null) {
      heat(
          HINTED_HEAT,
          HINTED_MOVES_PER_CUSTOMER * instance.customers() * (0.5 + random.nextDouble()));
      plan.load(new HintRounding(instance, random).routes(hint));
    } else {
      // A longer run can afford to melt more of the solution.
      heat(
          HOT * Math.pow(nextRun / (FIRST_MOVES_PER_CUSTOMER * instance.customers()), 0.2),
          nextRun);
      nextRun = Math.min((double) MOST_MOVES_PER_CUSTOMER * instance.customers(), GROWTH * nextRun);
      // Until there is a solution, penalties that have grown are what brings one nearer.
      if (start == null && runs++ > 0) return;
      plan.load(start == null || ++runs % FRESH_ODDS == 0 ? List.of() : start.routes());
    }
    plan.tariff.charge(start == null ? 100 : 1);
    leftOut = 0;
    enqueueUnrouted();
    insertion.shuffle();
    ownWork += 10L * instance.size();
  }

  private void heat(double usual, double moves) {
    double hot = usual * Math.pow(SPREAD, 2 * random.nextDouble() - 1);
    movesLeft = (long) moves;
    temperature = hot * legCost;
    cooling = Math.pow(COLD / hot, 1 / moves);
  }

  /** A run may gain in one region and lose in another, so the best takes what it gained. */
  private void recombine(Solution found) {
    elite.addFirst(found);
    for (Solution other : elite) {
      Solution mixed = PartitionCrossover.improve(instance, Objects.requireNonNull(best), other);
      if (Verifier.faults(instance, mixed.routes()).isEmpty()) adopt(mixed);
    }
  }

  private void enqueueUnrouted() {
    for (int customer = 1; customer < instance.size(); customer++) {
      if (plan.tripOf[customer] == TripPlan.UNROUTED) insertion.enqueue(customer);
    }
  }

  private void build() {
    if (insertion.insertNext() == Double.POSITIVE_INFINITY) leftOut++;
    plan.commit();
    if (insertion.isDone() && leftOut == 0) record();
  }

  private void move() {
    // Drawing the threshold first lets a hopeless move be dropped half-way.
    double threshold = -temperature * Math.log(1 - random.nextDouble());
    if (leftOut > 0) enqueueUnrouted();
    int centre = 1 + random.nextInt(instance.customers());
    if (random.nextInt(TAIL_ODDS) == 0) tails.at(centre);
    removal.ruin(centre);
    if (random.nextInt(3) == 0) ownWork += retyping.improve();
    insertion.shuffle();
    // A change of vehicle may yet make up for dear insertions.
    double allowance =
        leftOut > 0
            ? Double.POSITIVE_INFINITY
            : threshold - plan.change() + (instance.typeCount() > 1 ? slackOfTypes() : 0);
    int unplaced = 0;
    while (!insertion.isDone() && allowance > 0 && unplaced <= leftOut) {
      double price = insertion.insertNext();
      if (price == Double.POSITIVE_INFINITY) unplaced++;
      else allowance -= price;
    }
    boolean whole =
        insertion.isDone() && unplaced <= leftOut && (leftOut > 0 || plan.used >= plan.minRoutes);
    insertion.clear();
    if (whole) ownWork += retyping.improve();
    if (whole && unplaced == 0) record();
    if (whole && (unplaced < leftOut || plan.change() < threshold)) {
      plan.commit();
      leftOut = unplaced;
    } else {
      plan.rollBack();
    }
    plan.tariff.steer(plan.breaches());
    ownWork += 200 + 2L * plan.slots;
    temperature *= cooling;
    movesLeft--;
  }

  private double slackOfTypes() {
    double most = 0;
    for (int at = 0; at < plan.editedCount; at++)
      most = Math.max(most, plan.tariff.value(plan.trip(plan.edited[at])));
    return most / 2;
  }

  /** Keeps the plan, tentative edits included, if it is a solution and the best of its run. */
  private void record() {
    if (plan.breaches() != 0 || plan.used < plan.minRoutes) return;
    double cost = plan.cost();
    if (bestOfRun != null && cost >= bestOfRun.cost() * (1 - Tolerances.SUM)) return;
    List<int[]> routes = plan.routes();
    ownWork += 5L * instance.size();
    if (!routes.stream().allMatch(instance::fits)) return;
    bestOfRun = new Solution(routes, cost);
    adopt(bestOfRun);
  }
}
