package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.HighsProgram;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.lp.SparseVector;
import org.wolfepack.lp.dense.DenseProgram;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Row;
import org.wolfepack.settings.KernelTunables;

/**
 * The restricted master LP, over {@link MasterRows}. Column r covers row r artificially, and column
 * 0 makes up for the side of every constraint, so the LP is always feasible. For a row that may
 * fall short, that column is a real one, at the cost of the shortfall. Then come the columns of the
 * {@link DualStabilisation}, and then the problem's own.
 */
public final class Master implements AutoCloseable {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** What a solve costs besides its pivots, in pivots. */
  private static final int SOLVE_OVERHEAD = 10;

  /** A pivot touches the square of the rows, so many entries to a step, until it goes sparse. */
  private static final int ENTRIES_PER_STEP = 14;

  private static final long DENSE_ROWS = 1500;

  private final Formulation formulation;
  private final Stop stop;
  private final ThreadTeam team;

  private final boolean dense;
  private final int size;
  private final int firstColumn;

  private LinearProgram lp;
  private MasterRows rows;
  private MasterColumns columns;
  private DualStabilisation stabilisation;

  private ToDoubleFunction<MasterColumn> costs;
  private boolean diving;
  private double scale;

  private double artificialCost;
  private boolean phaseOne;
  private boolean cold;
  private boolean pinned;
  private LinearProgram.Simplex next = LinearProgram.Simplex.DUAL;
  private long work;
  private @Nullable LastMaster lastSolved;

  public Master(ComputeContext compute, MasterState state) {
    formulation = Formulation.of(compute);
    stop = compute.stop();
    team = compute.team();

    size = formulation.size();
    dense = size <= compute.settings().count(KernelTunables.DENSE_VERTICES);
    firstColumn = (1 + DualStabilisation.PER_ROW) * size;
    stabilisation = new DualStabilisation(size, size);
    costs = formulation.costsUnder(state.constraints());
    rows = new MasterRows(formulation, state);
    lp = newProgram();
    columns = new MasterColumns(lp, firstColumn);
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
    costs = formulation.costsUnder(state.constraints());
    rows = new MasterRows(formulation, state);
    columns = new MasterColumns(lp, firstColumn);
    phaseOne = false;
    stabilisation = new DualStabilisation(size, size);
    load(state);
  }

  private void load(MasterState state) {

    artificialCost = state.artificialCost();
    scale = CostScale.of(formulation.costs(), artificialCost);
    cold = state.isCold();
    pinned = state.pins().length > 0;
    byte[] stored = state.basis().columns();
    byte[] statuses = new byte[firstColumn + state.columns().size()];
    if (!cold) {
      System.arraycopy(stored, 0, statuses, 0, size);
      System.arraycopy(stored, size, statuses, firstColumn, stored.length - size);
      stabilisation.pin(state.pins(), statuses);
    }

    List<LinearProgram.Row> base = new ArrayList<>();
    base.add(new LinearProgram.Row(rows.minColumns, rows.maxColumns, SparseVector.NONE));
    while (base.size() < size) {
      Row sides = formulation.row(base.size());
      base.add(new LinearProgram.Row(sides.lower(), sides.upper(), SparseVector.NONE));
    }
    lp.addRows(base);
    List<LinearProgram.Column> artificials = new ArrayList<>();
    for (int column = 0; column < firstColumn; column++) {
      boolean isArtificial = column < size;
      // Column 0 must be able to make up for the constraints even where no column may be used.
      SparseVector entry =
          column == stabilisation.capColumn() || (column == 0 && rows.maxColumns == 0)
              ? SparseVector.NONE
              : new SparseVector(
                  new int[] {column % size},
                  new double[] {
                    isArtificial && column > 0 && formulation.row(column).upper() < 0 ? -1 : 1
                  });
      artificials.add(
          new LinearProgram.Column(cost(column), 0, isArtificial ? INFINITY : 0, entry));
    }

    lp.addColumns(artificials);
    addConstraints(state.constraints());
    addColumns(state.columns());
    if (!cold) lp.setBasis(new Basis(statuses, state.basis().rows()));

    next = LinearProgram.Simplex.DUAL;
  }

  private double cost(int column) {
    if (column >= firstColumn)
      return phaseOne
          ? 0
          : Math.min(CostScale.LARGEST, costs.applyAsDouble(columns.at(column)) * scale);
    if (column >= size) return stabilisation.cost(column) * unit();
    if (rows.mayFallShort(column))
      return phaseOne ? 0 : Math.min(CostScale.LARGEST, rows.shortfallCosts[column] * scale);
    if (phaseOne) return 1;
    return artificialCost * scale * (column == 0 ? formulation.typicalColumns() + 1 : 1);
  }

  private void reprice() {
    lp.setCosts(IntStream.range(0, lp.columns()).mapToDouble(this::cost).toArray());
    next = LinearProgram.Simplex.PRIMAL;
  }

  /** Adds the columns that are new, and returns how many were. */
  public int addColumns(List<Column> found) {
    List<LinearProgram.Column> added = new ArrayList<>();
    SparseBuilder entries = new SparseBuilder(rows.count());
    for (Column each : found) {
      MasterColumn entering = formulation.prepare(each);
      if (!columns.add(entering)) continue;
      added.add(
          new LinearProgram.Column(
              cost(firstColumn + columns.count() - 1),
              0,
              INFINITY,
              rows.columnOf(entering, entries)));
    }
    lp.addColumns(added);
    return added.size();
  }

  boolean lacks(Column column) {
    return !columns.has(formulation.prepare(column));
  }

  /** The columns that a pricing found whose reduced costs are more than noise. */
  List<Column> worthAdding(Priced priced) {
    return IntStream.range(0, priced.columns().size())
        .filter(at -> priced.reducedCosts()[at] < -tolerance())
        .mapToObj(priced.columns()::get)
        .toList();
  }

  public void addConstraints(List<? extends Constraint> constraints) {
    List<LinearProgram.Row> added = new ArrayList<>();
    SparseBuilder entries = new SparseBuilder(firstColumn + columns.count());
    for (Constraint constraint : constraints) added.add(rowOf(constraint, entries));

    lp.addRows(added);
    if (!added.isEmpty()) next = LinearProgram.Simplex.DUAL;
  }

  private LinearProgram.Row rowOf(Constraint constraint, SparseBuilder entries) {
    Constraint.Coefficients coefficients = rows.add(constraint);
    entries.add(0, Math.max(0, constraint.lower()) + Math.min(0, constraint.upper()));
    if (constraint.burdensPricing()) entries.add(stabilisation.capColumn(), -constraint.upper());
    for (int column = firstColumn; column < firstColumn + columns.count(); column++)
      entries.add(column, coefficients.of(columns.at(column)));
    return new LinearProgram.Row(constraint.lower(), constraint.upper(), entries.take());
  }

  /** Removes the cuts whose slack is basic, which leaves the solution optimal. */
  public void removeIdleCuts(Predicate<Constraint> removable) {
    lp.removeRows(rows.removeIdle(lp.basis().rows(), removable));
  }

  /** Takes unwanted columns out of use, without spoiling the basis. */
  public void retire(Predicate<MasterColumn> unwanted) {
    if (columns.retire(unwanted)) next = LinearProgram.Simplex.DUAL;
  }

  /** Straight after a solve: drops all but the {@code keep} most promising non-basic columns. */
  public void trim(int keep) {
    columns.trim(keep);
  }

  /** Drops the cuts and columns that a node's children can do without. */
  public void lighten(Duals duals, int keep) {
    // A cut that is slack in this basis may still be what holds the bound up.
    Set<Constraint> priced = Set.copyOf(duals.sparse().constraints());
    removeIdleCuts(cut -> !priced.contains(cut));
    solve();
    trim(keep);
  }

  /**
   * Solves to optimality, and returns the objective. It is an estimate, never a bound. It is
   * infinite only if forced columns cannot be completed.
   */
  public double solve() {
    LinearProgram.Termination status = lp.solve(next, Integer.MAX_VALUE);
    if (diving && status == LinearProgram.Termination.INFEASIBLE) return INFINITY;
    if (status != LinearProgram.Termination.OPTIMAL)
      throw new IllegalStateException("the master LP ended as " + status);
    next = LinearProgram.Simplex.PRIMAL;

    work += ((long) lp.iterations() + SOLVE_OVERHEAD) * iterationWork();

    return lp.objective() / unit();
  }

  /** What one simplex iteration costs, in the steps that pricing counts. */
  public long iterationWork() {
    return lp.rows() * Math.min(lp.rows(), DENSE_ROWS) / ENTRIES_PER_STEP + 2L * lp.columns();
  }

  /** What a unit of cost costs in the LP. */
  double unit() {
    return phaseOne ? 1 : scale;
  }

  /** Reduced costs above minus this are noise. */
  public double tolerance() {
    return Roundoff.REDUCED_COST / unit();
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

  /**
   * Any prices, moved onto the present rows and made fit to prove a bound as {@link #duals} are.
   */
  Duals admissible(Duals guess) {
    double[] prices = guess.onRows(constraints()).prices();
    return rows.duals(
        DoubleStream.concat(Arrays.stream(guess.base()), Arrays.stream(prices)).toArray(), 1, 1);
  }

  /** A column's reduced cost under duals over the present rows. */
  public double reducedCost(Column column, Duals duals) {
    return rows.reducedCost(formulation.prepare(column), duals, costs);
  }

  /** Straight after a solve: at most so many columns, those of least reduced cost. */
  public List<Column> cheapest(int most) {
    return columns.cheapest(most);
  }

  /** Straight after a solve: the columns in use. */
  public FractionalSolution solution() {
    return columns.solution();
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
    double[] values = lp.values();
    return IntStream.range(0, size)
            .filter(row -> !rows.mayFallShort(row))
            .mapToDouble(row -> values[row])
            .sum()
        > Roundoff.INTEGRALITY;
  }

  void raiseArtificialCost(double factor) {
    artificialCost *= factor;
    scale = CostScale.of(formulation.costs(), artificialCost);
    reprice();
  }

  /** What it costs to leave one unit of a row uncovered. */
  double artificialCost() {
    return artificialCost;
  }

  /** Demands at least this many columns from now on. */
  public void raiseMinColumns(int least) {
    rows.minColumns = least;
    lp.setRowBounds(0, least, rows.maxColumns);
    next = LinearProgram.Simplex.DUAL;
  }

  public int minColumns() {
    return rows.minColumns;
  }

  /** In phase one columns are free, and the LP minimises its artificial columns. */
  public void setPhaseOne(boolean on) {
    phaseOne = on;
    reprice();
  }

  /**
   * For a master that is not stabilised: returns what takes it back to this moment, after rows and
   * columns have been added and it has been stabilised.
   */
  Runnable mark() {
    int rowCount = rows.count();
    int columnCount = columns.count();
    DualStabilisation before = stabilisation.copy();
    Duals duals = duals();
    Runnable rewind = lp.remember();
    return () -> {
      columns.truncate(columnCount);
      lp.removeRows(rows.removeFrom(rowCount));
      stabilisation.move(lp, duals, 0, 0);
      stabilisation = before.copy();
      reprice();
      rewind.run();
      next = LinearProgram.Simplex.DUAL;
    };
  }

  /** Whether it holds nothing but Java objects, and so need not be closed. */
  boolean isDense() {
    return dense;
  }

  /** The LP itself, for a {@link MasterProbe}. */
  LinearProgram program() {
    return lp;
  }

  /**
   * Makes the solution use a column so often, for diving. Bounds from this master mean nothing
   * afterwards.
   */
  public void force(MasterColumn entering, int times) {
    diving = true;
    lp.setColumnBounds(columns.columnOf(entering), times, INFINITY);
    next = LinearProgram.Simplex.DUAL;
  }

  /** The rows, basis and columns in use, as a value. */
  public MasterState state() {
    Basis basis = lp.basis();
    int[] inUse = columns.inUse();
    byte[] statuses = Arrays.copyOf(basis.columns(), size + inUse.length);
    for (int at = 0; at < inUse.length; at++) statuses[size + at] = basis.columns()[inUse[at]];
    return new MasterState(
        rows.minColumns,
        rows.maxColumns,
        constraints(),
        columnsInUse(),
        new Basis(statuses, basis.rows()),
        artificialCost,
        stabilisation.pins(basis.columns(), lp.duals(), unit()));
  }

  /**
   * Straight after a solve of the true master. One that proved a bound gives way only to another
   * such.
   */
  void keepAsLast(double objective, double bound) {
    boolean saysLess = bound == Priced.NO_BOUND && lastSolved != null && lastSolved.bound() > bound;
    if (!saysLess && !phaseOne && !usesArtificials()) lastSolved = outline(objective, bound);
  }

  /** As it stood when column generation last ended, or as it stands if that has never ended. */
  public LastMaster last() {
    return lastSolved != null ? lastSolved : outline(Double.NaN, Priced.NO_BOUND);
  }

  private LastMaster outline(double objective, double bound) {
    return new LastMaster(
        rows.minColumns, rows.maxColumns, constraints(), columnsInUse(), objective, bound);
  }

  private List<Column> columnsInUse() {
    return Arrays.stream(columns.inUse()).mapToObj(column -> columns.at(column).column()).toList();
  }

  public List<Constraint> constraints() {
    return rows.constraints();
  }

  public int maxColumns() {
    return rows.maxColumns;
  }

  /** About how many columns are not basic. */
  public int spareColumns() {
    return columns.count() - lp.rows();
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
