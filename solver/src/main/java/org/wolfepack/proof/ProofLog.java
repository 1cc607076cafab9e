package org.wolfepack.proof;

import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wolfepack.branching.CountBranch;
import org.wolfepack.branching.Quantity;
import org.wolfepack.cuts.DurationSeparator;
import org.wolfepack.formulation.ProofText;
import org.wolfepack.master.Inequality;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.search.ProofRecord;

/** Where one process's steps go, if the solve is certified. Threads may share it. */
public final class ProofLog {
  /**
   * From here on all numbers have one length on the wire, so a simulation does not feel the chance.
   */
  private static final long LEAST_REGION = 1L << 62;

  private final Instance instance;
  private final StepWriter writer;
  private final @Nullable Consumer<ProofRecord> sink;

  /** With no {@code sink} it does nothing. */
  public ProofLog(
      Instance instance, DurationSeparator durations, @Nullable Consumer<ProofRecord> sink) {
    this.instance = instance;
    this.sink = sink;
    writer = new StepWriter(instance, durations);
  }

  public boolean isOn() {
    return sink != null;
  }

  /** Passes on a step that another process has recorded for this one. */
  public void forward(ProofRecord step) {
    if (sink != null) sink.accept(step);
  }

  /** Returns the region of the branch's lower side; the upper side's is the next. */
  public long split(long region, CountBranch branch) {
    return record(region, 2, 0, () -> writer.branch(branch.row(false), branch.floor()));
  }

  /** The region of one side, from what {@link #split} returned. */
  public long side(long lower, boolean up) {
    return isOn() && up ? lower + 1 : lower;
  }

  /** They prove that no residual cost is negative. */
  RowPrices noPrices(List<? extends Inequality> rows) {
    return new RowPrices(
        true,
        new double[instance.size()],
        new double[0],
        rows,
        new double[rows.size()],
        new RowPrices.AllArcs());
  }

  long splitOnRoutes(long region, int floor) {
    return split(region, new CountBranch(new Quantity.Routes(instance.customers()), floor, floor));
  }

  public void close(long region, double bound, RowPrices prices) {
    record(region, 0, bound, () -> writer.close(prices));
  }

  void exhaust(long region) {
    record(region, 0, Double.POSITIVE_INFINITY, () -> new ProofText().word("exhaust").toBytes());
  }

  long narrow(long region, RowPrices prices, double cutoff, @Nullable RoutePool pool) {
    return record(
        region,
        1,
        0,
        () -> pool == null ? writer.fix(prices, cutoff) : writer.enumerate(prices, cutoff, pool));
  }

  /** Regions are numbered at random, so that no process has to ask another. */
  private long record(long region, int regionsLeft, double bound, Supplier<byte[]> text) {
    if (sink == null) return ProofRecord.WHOLE;
    long firstLeft = ThreadLocalRandom.current().nextLong(LEAST_REGION, Long.MAX_VALUE);
    sink.accept(new ProofRecord(region, regionsLeft, firstLeft, bound, text.get()));
    return firstLeft;
  }
}
