package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.formulation.Duals;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.RouteColumn;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.lp.dense.DenseProgram;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.pricing.Priced;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.settings.EngineTunables;

/**
 * The restricted master LP, over {@link MasterRows}. Column v covers customer v artificially,
 * column 0 makes up for every other row's lower side, so the LP is always feasible. Then come a
 * column per vertex for {@link #stabilise}, and the routes.
 */
public final class Master implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Instance instance;
  private final Stop stop;
  private final ThreadTeam team;

  private final boolean dense;
  private final int size;
  private final int firstRoute;

  private LinearProgram lp;
  private MasterRows rows;
  private MasterColumns routes;
  private DualStabilisation stabilisation;

  private ResidualCosts costs;
  private double scale;

  private double artificialCost;
  private boolean phaseOne;
  private boolean cold;
  private boolean pinned;
  private LinearProgram.Simplex next = LinearProgram.Simplex.DUAL;
  private long work;

  public Master(ComputeContext compute, MasterState state) {
    instance = compute.instance();
    stop = compute.stop();
    team = compute.team();

    size = instance.size();
    dense = size <= compute.settings().count(EngineTunables.DENSE_VERTICES);
    firstRoute = (1 + DualStabilisation.PER_VERTEX) * size;
    stabilisation = new DualStabilisation(size, size);
    costs = new ResidualCosts(instance, state.constraints());
    rows = new MasterRows(instance, state.minRoutes(), state.maxRoutes());
    lp = newProgram();
    routes = new MasterColumns(lp, firstRoute);
    try {
      load(state);
    } catch (RuntimeException | Error e) {
      lp.close();
      throw e;
    }
  }

  private LinearProgram newProgram() {
    Supplier<LinearProgram> highs = () -> new HighsProgram(stop);
    return dense ? new DenseProgram(stop, team, highs) : highs.get();
  }

  /** Replaces everything by {@code state}. */
  public void restore(MasterState state) {
    LinearProgram fresh = newProgram();
    lp.close();
    lp = fresh;
    costs = new ResidualCosts(instance, state.constraints());
    rows = new MasterRows(instance, state.minRoutes(), state.maxRoutes());
    routes = new MasterColumns(lp, firstRoute);
    phaseOne = false;
    stabilisation = new DualStabilisation(size, size);
    load(state);
  }

  private void load(MasterState state) {

    artificialCost = state.artificialCost();
    scale = CostScale.of(instance, artificialCost);
    cold = state.isCold();
    pinned = state.pins().length > 0;
    byte[] stored = state.basis().columns();
    byte[] statuses = new byte[firstRoute + state.routes().size()];
    if (!cold) {
      System.arraycopy(stored, 0, statuses, 0, size);
      System.arraycopy(stored, size, statuses, firstRoute, stored.length - size);
      stabilisation.pin(state.pins(), statuses);
    }

    SparseVector none = new SparseVector(new int[0], new double[0]);
    List<LinearProgram.Row> base = new ArrayList<>();
    base.add(new LinearProgram.Row(rows.minRoutes, rows.maxRoutes, none));
    while (base.size() < size) base.add(new LinearProgram.Row(1, 1, none));
    lp.addRows(base);
    List<LinearProgram.Column> artificials = new ArrayList<>();
    for (int column = 0; column < firstRoute; column++) {
      SparseVector entry =
          column == stabilisation.capColumn()
              ? none
              : new SparseVector(new int[] {column % size}, new double[] {1});
      artificials.add(
          new LinearProgram.Column(cost(column), 0, column < size ? INFINITY : 0, entry));
    }

    lp.addColumns(artificials);
    addConstraints(state.constraints());
    addRoutes(state.routes());
    if (!cold) lp.setBasis(new Basis(statuses, state.basis().rows()));

    next = LinearProgram.Simplex.DUAL;
  }

  private double cost(int column) {
    if (column >= firstRoute)
      return phaseOne ? 0 : Math.min(CostScale.LARGEST, costs.of(routes.route(column)) * scale);
    if (column >= size) return stabilisation.cost(column) * unit();
    if (phaseOne) return 1;
    return artificialCost
        * scale
        * (column == 0 ? instance.vehiclesFor(instance.totalDemand()) + 1 : 1);
  }

  private void reprice() {
    lp.setCosts(IntStream.range(0, lp.columns()).mapToDouble(this::cost).toArray());
    next = LinearProgram.Simplex.PRIMAL;
  }

  /** Adds the routes that are new, and returns how many were. */
  public int addRoutes(List<int[]> walks) {
    List<LinearProgram.Column> columns = new ArrayList<>();
    SparseBuilder entries = new SparseBuilder(rows.count());
    for (int[] walk : walks) {
      RouteColumn route = new RouteColumn(instance, walk);
      if (!routes.add(route)) continue;
      columns.add(
          new LinearProgram.Column(
              cost(firstRoute + routes.count() - 1), 0, INFINITY, rows.columnOf(route, entries)));
    }
    lp.addColumns(columns);
    return columns.size();
  }

  /** The routes that a pricing found whose reduced costs are more than noise. */
  List<int[]> worthAdding(Priced priced) {
    return IntStream.range(0, priced.routes().size())
        .filter(at -> priced.reducedCosts()[at] < -tolerance())
        .mapToObj(priced.routes()::get)
        .toList();
  }

  public void addConstraints(List<? extends Constraint> constraints) {
    List<LinearProgram.Row> added = new ArrayList<>();
    SparseBuilder entries = new SparseBuilder(routes.count() + 1);
    for (Constraint constraint : constraints) added.add(rowOf(constraint, entries));

    lp.addRows(added);
    if (!added.isEmpty()) next = LinearProgram.Simplex.DUAL;
  }

  private LinearProgram.Row rowOf(Constraint constraint, SparseBuilder entries) {
    Constraint.Coefficients coefficients = rows.add(constraint);
    entries.add(0, Math.max(0, constraint.lower()));
    if (constraint instanceof Rank1Cut) entries.add(stabilisation.capColumn(), -constraint.upper());
    for (int column = firstRoute; column < firstRoute + routes.count(); column++)
      entries.add(column, coefficients.of(routes.route(column)));
    return new LinearProgram.Row(constraint.lower(), constraint.upper(), entries.take());
  }

  /** Removes the cuts whose slack is basic, which leaves the solution optimal. */
  public void removeIdleCuts(Predicate<Constraint> removable) {
    lp.removeRows(rows.removeIdle(lp.basis().rows(), removable));
  }

  /** Takes unwanted routes out of use, without spoiling the basis. */
  public void retire(Predicate<RouteColumn> unwanted) {
    if (routes.retire(unwanted)) next = LinearProgram.Simplex.DUAL;
  }

  /** Straight after a solve: drops all but the {@code keep} most promising non-basic routes. */
  public void trim(int keep) {
    routes.trim(keep);
  }

  /** Solves to optimality, and returns the objective. It is an estimate, never a bound. */
  public double solve() {
    LinearProgram.Termination status = lp.solve(next, Integer.MAX_VALUE);
    if (status != LinearProgram.Termination.OPTIMAL)
      throw new IllegalStateException("the master LP ended as " + status);
    next = LinearProgram.Simplex.PRIMAL;

    work += (lp.iterations() + 10L) * iterationWork();

    return lp.objective() / unit();
  }

  /** What one simplex iteration costs, in the steps that pricing counts. */
  public long iterationWork() {
    return lp.rows() * Math.min(lp.rows(), 1500L) / 14 + 2L * lp.columns();
  }

  /** What a unit of travel costs in the LP. */
  double unit() {
    return phaseOne ? 1 : scale;
  }

  /** Reduced costs above minus this are noise. */
  public double tolerance() {
    return Tolerances.REDUCED_COST / unit();
  }

  /** Whether it was loaded without a basis. */
  boolean isCold() {
    return cold;
  }

  /** Before the first solve: the duals of the basis that it was loaded with, if that was whole. */
  Optional<Duals> inheritedDuals() {
    if (cold || !pinned) return Optional.empty();
    lp.solve(LinearProgram.Simplex.DUAL, 0);
    return Optional.of(duals());
  }

  /** The last solve's duals, with wrong signs cleared and the objective computed afresh. */
  public Duals duals() {
    return rows.duals(lp.duals(), unit(), phaseOne ? 0 : 1);
  }

  /** A route's reduced cost under duals over the present rows. */
  public double reducedCost(int[] walk, Duals duals) {
    return rows.reducedCost(walk, duals, costs);
  }

  /** Straight after a solve: the routes in use. */
  public FractionalSolution solution() {
    return routes.solution();
  }

  /**
   * Holds the duals near these prices, as {@link DualStabilisation} says. With no perturbation and
   * no box it is the true master again.
   */
  void stabilise(Duals centre, double perturbation, double box) {
    LinearProgram.Simplex simplex =
        stabilisation.differ(perturbation, box) ? LinearProgram.Simplex.DUAL : next;
    if (stabilisation.move(lp, centre, perturbation, box)) reprice();
    next = simplex;
  }

  boolean boxBinds() {
    return stabilisation.bind(lp.values());
  }

  public boolean usesArtificials() {
    return Arrays.stream(lp.values(), 0, size).sum() > Tolerances.INTEGRALITY;
  }

  void raiseArtificialCost(double factor) {
    artificialCost *= factor;
    scale = CostScale.of(instance, artificialCost);
    reprice();
  }

  /** What it costs to leave a customer unserved. */
  double artificialCost() {
    return artificialCost;
  }

  /** Demands at least this many routes from now on. */
  public void raiseMinRoutes(int least) {
    rows.minRoutes = least;
    lp.setRowBounds(0, least, rows.maxRoutes);
    next = LinearProgram.Simplex.DUAL;
  }

  public int minRoutes() {
    return rows.minRoutes;
  }

  /** In phase one routes are free, and the LP minimises its artificial columns. */
  public void setPhaseOne(boolean on) {
    phaseOne = on;
    reprice();
  }

  /** The LP itself, for a {@link MasterProbe}. */
  LinearProgram program() {
    return lp;
  }

  /**
   * Makes the solution use a route, for diving. Bounds from this master mean nothing afterwards.
   */
  public void force(RouteColumn route) {
    lp.setColumnBounds(routes.columnOf(route), 1, INFINITY);
    next = LinearProgram.Simplex.DUAL;
  }

  /** The rows, basis and routes in use, as a value. */
  public MasterState state() {
    Basis basis = lp.basis();
    int[] inUse = routes.inUse();
    byte[] columns = Arrays.copyOf(basis.columns(), size + inUse.length);
    for (int at = 0; at < inUse.length; at++) columns[size + at] = basis.columns()[inUse[at]];
    return new MasterState(
        rows.minRoutes,
        rows.maxRoutes,
        constraints(),
        Arrays.stream(inUse).mapToObj(column -> routes.route(column).route()).toList(),
        new Basis(columns, basis.rows()),
        artificialCost,
        stabilisation.pins(basis.columns(), lp.duals(), unit()));
  }

  public List<Constraint> constraints() {
    return rows.constraints();
  }

  public int maxRoutes() {
    return rows.maxRoutes;
  }

  /** About how many routes are not basic. */
  public int spareRoutes() {
    return routes.count() - lp.rows();
  }

  /** The simplex work so far, in the steps that pricing counts. */
  public long work() {
    return work;
  }

  @Override
  public void close() {
    lp.close();
  }
}
