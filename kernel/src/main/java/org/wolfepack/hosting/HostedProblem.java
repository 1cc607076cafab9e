package org.wolfepack.hosting;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Formulation;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.model.CostGrid;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Entries;
import org.wolfepack.plugin.Model;
import org.wolfepack.plugin.Plugin;
import org.wolfepack.plugin.Pricer;
import org.wolfepack.plugin.Row;
import org.wolfepack.search.FatalFailure;

/**
 * A plug-in's model as the kernel's formulation, in which the model's row r is row r + 1. Every
 * call of the plug-in goes through {@link #ask}.
 */
public final class HostedProblem implements Formulation {
  /**
   * A model on its way to a worker.
   *
   * @param home the package of its plug-in
   */
  record PackedModel(String name, String plugin, String home, Model model) implements Packed {
    @Override
    public SearchProblem unpack() {
      return new HostedProblem(this);
    }
  }

  private final PackedModel packed;
  final Model model;
  final List<Integer> mostColumns;
  private final List<Row> rows;
  private final HostedCosts costs;
  private @Nullable Pricer pricer;

  /**
   * One instance of a plug-in's problem.
   *
   * @throws FatalFailure if the model breaks its contract
   */
  public HostedProblem(String name, Plugin plugin, Model model) {
    this(new PackedModel(name, plugin.name(), plugin.getClass().getPackageName(), model));
  }

  private HostedProblem(PackedModel packed) {
    this.packed = packed;
    model = travelling(packed.model);
    rows = ask("model", () -> List.copyOf(model.rows()));
    mostColumns = ask("model", () -> List.copyOf(model.mostColumns()));
    costs = new HostedCosts(ask("model", model::hasWholeCosts));
    if (mostColumns.isEmpty() || mostColumns.stream().anyMatch(most -> most < 0))
      throw fault(
          "model", "allows " + mostColumns + " columns, not a count for each pricing problem");
  }

  /** Calls a part of the plug-in, and turns whatever goes wrong there into a failure by name. */
  <T> T ask(String part, Supplier<T> call) {
    try {
      return Objects.requireNonNull(call.get(), "it returned null");
    } catch (Stopped | FatalFailure ours) {
      throw ours;
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
      String place = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      throw new FatalFailure(blame(part, "threw " + e + place), e);
    }
  }

  FatalFailure fault(String part, String what) {
    return new FatalFailure(blame(part, what));
  }

  private String blame(String part, String what) {
    return "The " + part + " of plug-in " + packed.plugin + " " + what + ".";
  }

  /** Fails at once for a value that would otherwise fail only on a cluster or in a checkpoint. */
  <T> T travelling(T value) {
    String from = value.getClass().getPackageName() + ".";
    boolean known =
        packed.home.isEmpty()
            || from.startsWith(packed.home + ".")
            || from.equals(Model.class.getPackageName() + ".");
    if (known && value.getClass().isRecord()) return value;
    throw fault(
        "class " + value.getClass().getName(), "must be a record in the package " + packed.home);
  }

  synchronized Pricer pricer() {
    if (pricer == null) pricer = ask("model", model::pricer);
    return pricer;
  }

  String plugin() {
    return packed.plugin;
  }

  String home() {
    return packed.home;
  }

  int maxColumns() {
    return (int) Math.min(Integer.MAX_VALUE, mostColumns.stream().mapToLong(most -> most).sum());
  }

  /** A solution in the plug-in's own words. */
  public Object describe(Selection solution) {
    return ask("model", () -> model.describe(solution.columns()));
  }

  @Override
  public String name() {
    return packed.name;
  }

  @Override
  public CostGrid costs() {
    return costs;
  }

  @Override
  public Packed packed() {
    return packed;
  }

  @Override
  public @Nullable Selection admit(List<Column> candidate) {
    List<Column> columns = List.copyOf(candidate);
    OptionalDouble cost = ask("verifier", () -> model.verify(columns));
    return cost.isEmpty() ? null : new Selection(columns, checked("verifier", cost.getAsDouble()));
  }

  private double checked(String part, double cost) {
    if (!Double.isFinite(cost)) throw fault(part, "gave a cost of " + cost);
    if (costs.isWhole() && cost != Math.rint(cost))
      throw fault(part, "gave a cost of " + cost + ", though its costs are said to be whole");
    return cost;
  }

  @Override
  public int size() {
    return rows.size() + 1;
  }

  @Override
  public Row row(int row) {
    return rows.get(row - 1);
  }

  @Override
  public MasterColumn prepare(Column column) {
    Entries entries = ask("model", () -> model.entries(column));
    int[] shifted = new int[entries.rows().length];
    for (int at = 0; at < shifted.length; at++) {
      int row = entries.rows()[at];
      if (row < 0 || row >= rows.size() || !Double.isFinite(entries.values()[at]))
        throw fault(
            "model",
            "gives the column %s an entry of %s in row %s, of %s rows"
                .formatted(column, entries.values()[at], row, rows.size()));
      shifted[at] = row + 1;
    }
    double cost = checked("model", ask("model", () -> model.cost(column)));
    return new MasterColumn(column, cost, shifted, entries.values(), size());
  }

  @Override
  public ToDoubleFunction<MasterColumn> costsUnder(List<Constraint> constraints) {
    return MasterColumn::cost;
  }

  @Override
  public int typicalColumns() {
    return Math.min(maxColumns(), rows.size());
  }
}
