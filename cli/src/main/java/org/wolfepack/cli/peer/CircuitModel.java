package org.wolfepack.cli.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.MultipleCircuitConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

/**
 * The CVRP for CP-SAT: a literal per arc under a multiple-circuit constraint, and a load per
 * customer. From the loads CP-SAT derives capacity cuts of its own.
 */
final class CircuitModel {
  /** CP-SAT takes whole numbers only, so real figures are scaled to this size and rounded down. */
  private static final double RESOLUTION = 1e9;

  /** Beside a huge leg the others round to nothing; an optimum that lost more is not a proof. */
  private static final double MOST_ROUNDING = 1e-6;

  static {
    Loader.loadNativeLibraries();
  }

  /** What CP-SAT found, with a status as {@code solve} would give it. */
  record PeerAnswer(String status, @Nullable Solution solution, double lowerBound) {}

  private record ArcLiteral(int from, int to, BoolVar used) {}

  private final Instance instance;
  private final double upperBound;
  private final double costScale;
  private final CpModel model = new CpModel();
  private final List<ArcLiteral> arcs = new ArrayList<>();

  CircuitModel(Instance instance, double upperBound) {
    this.instance = instance;
    this.upperBound = upperBound;

    costScale = instance.hasIntegralCosts() ? 1 : RESOLUTION / instance.costRange().dearest();
    if (instance.customers() == 0) return;
    addCircuits();
    addLoads();
    DurationLimit limit = instance.durationLimit();
    if (limit != null) addTimes(limit);
    addObjective();
  }

  private void addCircuits() {
    MultipleCircuitConstraint circuits = model.addMultipleCircuit();
    LinearExprBuilder routes = LinearExpr.newBuilder();
    for (int from = 0; from < instance.size(); from++) {
      for (int to = 0; to < instance.size(); to++) {
        if (from == to) continue;
        BoolVar used = model.newBoolVar("");
        circuits.addArc(from, to, used);
        if (!instance.allows(from, to)) {
          // Still in the circuit constraint, which knows a vertex only by its arcs.
          model.addEquality(used, 0);
          continue;
        }
        arcs.add(new ArcLiteral(from, to, used));
        if (from == 0) routes.add(used);
        if (instance.demand(from) + instance.demand(to) > instance.capacity())
          model.addEquality(used, 0);
      }
    }
    model.addGreaterOrEqual(routes, instance.minRoutes());
    model.addLessOrEqual(routes, instance.maxRoutes());
  }

  private void addLoads() {
    IntVar[] loads = new IntVar[instance.size()];
    long capacity = instance.capacity();
    for (int customer = 1; customer < loads.length; customer++)
      loads[customer] =
          model.newIntVar(Math.min(capacity, instance.demand(customer)), capacity, "");
    for (ArcLiteral arc : arcs) {
      if (arc.from() != 0 && arc.to() != 0)
        follow(arc, loads[arc.from()], loads[arc.to()], instance.demand(arc.to()));
    }
  }

  private void addTimes(DurationLimit limit) {
    double scale = RESOLUTION / limit.tolerated();
    IntVar[] times = new IntVar[instance.size()];
    for (int customer = 1; customer < times.length; customer++)
      times[customer] = model.newIntVar(0, (long) RESOLUTION, "");
    IntVar start = model.newConstant(0);
    IntVar end = model.newConstant((long) RESOLUTION);
    for (ArcLiteral arc : arcs) {
      double time = instance.cost(arc.from(), arc.to()) + limit.serviceTimes()[arc.to()];
      follow(
          arc,
          arc.from() == 0 ? start : times[arc.from()],
          arc.to() == 0 ? end : times[arc.to()],
          (long) Math.min(2 * RESOLUTION, time * scale));
    }
  }

  private void follow(ArcLiteral arc, IntVar before, IntVar after, long rise) {
    model.addGreaterOrEqual(after, LinearExpr.affine(before, 1, rise)).onlyEnforceIf(arc.used());
  }

  private void addObjective() {
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (ArcLiteral arc : arcs)
      cost.addTerm(arc.used(), (long) (instance.cost(arc.from(), arc.to()) * costScale));
    model.minimize(cost);
    if (Double.isFinite(upperBound))
      model.addLessOrEqual(cost, (long) Math.floor(upperBound * costScale));
  }

  PeerAnswer solve(int threads, double seconds, long seed) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers(threads)
        .setMaxTimeInSeconds(seconds)
        .setRandomSeed((int) (seed & Integer.MAX_VALUE))
        // Routing cuts are made only at this level, which a few workers would not otherwise use.
        .setLinearizationLevel(2)
        .addExtraSubsolvers("max_lp");
    CpSolverStatus status = solver.solve(model);
    double bound = Math.max(0, solver.bestObjectiveBound() / costScale);
    return switch (status) {
      case OPTIMAL -> {
        Solution best = solution(solver);
        boolean proved = best.cost() - bound <= MOST_ROUNDING * best.cost();
        yield new PeerAnswer(proved ? "optimal" : "feasible", best, bound);
      }
      case FEASIBLE -> new PeerAnswer("feasible", solution(solver), bound);
      case INFEASIBLE ->
          new PeerAnswer(
              Double.isFinite(upperBound) ? "above-bound" : "infeasible", null, Double.NaN);
      case UNKNOWN -> new PeerAnswer("unknown", null, bound);
      default -> throw new IllegalStateException("CP-SAT refused the model: " + model.validate());
    };
  }

  private Solution solution(CpSolver solver) {
    List<ArcLiteral> driven = arcs.stream().filter(arc -> solver.booleanValue(arc.used())).toList();
    int[] next = new int[instance.size()];
    for (ArcLiteral arc : driven) next[arc.from()] = arc.to();
    return Solution.of(
        instance,
        driven.stream()
            .filter(arc -> arc.from() == 0)
            .map(
                arc -> IntStream.iterate(arc.to(), stop -> stop != 0, stop -> next[stop]).toArray())
            .map(Route::of)
            .toList());
  }
}
