package org.wolfepack.examples.colouring;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.wolfepack.plugin.Pricing;

/** The heaviest stable set, by OR-Tools' CP-SAT. It is the only stage that states a bound. */
final class ExactSearch {
  /** CP-SAT takes whole numbers, so the heaviest vertex is scaled to about 2 to this power. */
  private static final int WEIGHT_BITS = 30;

  /** The share of all pairs that are edges in a dense graph. */
  private static final double DENSE = 0.45;

  private static final int NO_LP = 0;
  private static final int FULL_LP = 2;
  private static final int SEED = 1;
  private static final long POLL_MILLIS = 20;

  /** In the steps that pricing counts: any call, and a second of CP-SAT's deterministic time. */
  private static final long STEPS_PER_CALL = 200_000;

  private static final double STEPS_PER_SECOND = 2e8;

  /** CP-SAT does not ask whether to stop, so another thread has to tell it. */
  private static final ScheduledExecutorService WATCHER =
      Executors.newSingleThreadScheduledExecutor(ExactSearch::daemon);

  static {
    Loader.loadNativeLibraries();
  }

  private final PricingGraph graph;
  private final BitSet vertices;
  private final CpModel model = new CpModel();
  private final BoolVar[] taken;

  /** A power of two, so that scaling itself rounds nothing. */
  private final double scale;

  ExactSearch(PricingGraph graph) {
    this.graph = graph;
    vertices = graph.profitable();
    double heaviest = vertices.stream().mapToDouble(v -> graph.weights()[v]).reduce(1, Math::max);
    scale = Math.scalb(1.0, WEIGHT_BITS - Math.getExponent(heaviest));
    taken = new BoolVar[graph.size()];
    LinearExprBuilder weight = LinearExpr.newBuilder();
    for (int vertex : vertices.stream().toArray()) {
      taken[vertex] = model.newBoolVar("");
      // Rounded up, so that a bound on these weights is also a bound on the true ones.
      weight.addTerm(taken[vertex], (long) Math.ceil(graph.weights()[vertex] * scale));
    }
    model.maximize(weight);
    for (BitSet clique : cliquesOverAllEdges())
      model.addAtMostOne(clique.stream().mapToObj(v -> taken[v]).toArray(Literal[]::new));
  }

  /** One constraint for a clique is both smaller and tighter than one for each of its edges. */
  private List<BitSet> cliquesOverAllEdges() {
    List<BitSet> cliques = new ArrayList<>();
    List<BitSet> uncovered = graph.neighbours().stream().map(this::amongVertices).toList();
    for (int vertex : vertices.stream().toArray()) {
      while (!uncovered.get(vertex).isEmpty()) {
        BitSet clique = maximalClique(vertex, uncovered.get(vertex).nextSetBit(0));
        clique.stream().forEach(member -> uncovered.get(member).andNot(clique));
        cliques.add(clique);
      }
    }
    return cliques;
  }

  private BitSet maximalClique(int one, int other) {
    BitSet clique = new BitSet();
    clique.set(one);
    BitSet common = amongVertices(graph.neighbours().get(one));
    for (int next = other; next >= 0; next = common.nextSetBit(0)) {
      clique.set(next);
      common.and(graph.neighbours().get(next));
    }
    return clique;
  }

  private BitSet amongVertices(BitSet some) {
    BitSet among = (BitSet) some.clone();
    among.and(vertices);
    return among;
  }

  Pricing heaviest(double price, BooleanSupplier stopped) {
    CpSolver solver = newSolver();
    CpSolverStatus status = solve(solver, stopped);
    if (stopped.getAsBoolean()) return Pricing.heuristic(List.of());
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE)
      throw new IllegalStateException("CP-SAT ended as " + status);
    BitSet set = new BitSet();
    vertices.stream().filter(vertex -> solver.booleanValue(taken[vertex])).forEach(set::set);
    double seconds = solver.response().getDeterministicTime();
    return Pricing.bounded(List.of(graph.column(set)), price - solver.bestObjectiveBound() / scale)
        .withWork(STEPS_PER_CALL + (long) (STEPS_PER_SECOND * seconds));
  }

  private CpSolver newSolver() {
    CpSolver solver = new CpSolver();
    // Wolfepack runs the threads and answers Ctrl-C, and a solve must be repeatable.
    solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false).setRandomSeed(SEED);
    // On so small a model, preparing and cutting take longer than they save.
    solver
        .getParameters()
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setCutLevel(0)
        .setAddLpConstraintsLazily(false)
        .setLinearizationLevel(isDense() ? NO_LP : FULL_LP);
    return solver;
  }

  /** Stable sets are then so small that trying them is quicker than bounding them by an LP. */
  private boolean isDense() {
    double ends =
        vertices.stream().map(v -> amongVertices(graph.neighbours().get(v)).cardinality()).sum();
    return ends > DENSE * vertices.cardinality() * vertices.cardinality();
  }

  private CpSolverStatus solve(CpSolver solver, BooleanSupplier stopped) {
    Future<?> watch =
        WATCHER.scheduleWithFixedDelay(
            () -> {
              if (stopped.getAsBoolean()) solver.stopSearch();
            },
            POLL_MILLIS,
            POLL_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      return solver.solve(model);
    } finally {
      watch.cancel(false);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "colouring-watcher");
    thread.setDaemon(true);
    return thread;
  }
}
