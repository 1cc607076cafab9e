package org.wolfepack.search;

import java.math.BigDecimal;
import java.util.function.DoubleConsumer;
import org.wolfepack.numeric.Roundoff;

/**
 * What is proved of a node. Its LPs leave out an amount that all its solutions pay, so they prove
 * residual bounds, which are held against the residual cutoff with no loss of digits.
 */
public final class NodeBound {
  /** Progress is measured against the gap, but at most this share of the bound. */
  private static final double WIDEST_GAP = 0.006;

  private final Incumbent incumbent;
  private final BigDecimal paid;
  private final DoubleConsumer onRise;
  private double total;
  private double residual = Double.NEGATIVE_INFINITY;

  /** {@code onRise} is told each better finite {@link #value}. */
  public NodeBound(Incumbent incumbent, BigDecimal paid, double inherited, DoubleConsumer onRise) {
    this.incumbent = incumbent;
    this.paid = paid;
    this.onRise = onRise;
    total = inherited;
  }

  /** The most that a wanted solution costs beyond what is paid. */
  public Cutoff cutoff() {
    return incumbent.cutoff().less(paid);
  }

  /** Takes a bound on what wanted solutions cost beyond what is paid. */
  public void proveResidual(double proved) {
    residual = Math.max(residual, proved);
    prove(whole(proved));
  }

  /** A residual cost with what is paid, rounded down. */
  public double whole(double beyondPaid) {
    boolean plain = paid.signum() == 0 || Double.isInfinite(beyondPaid);
    return plain ? beyondPaid : Math.nextDown(Math.nextDown(paid.doubleValue()) + beyondPaid);
  }

  /** Takes a bound on the whole cost of wanted solutions. */
  public void prove(double proved) {
    if (proved <= total || Double.isNaN(proved)) return;
    total = proved;
    if (proved < Double.POSITIVE_INFINITY) onRise.accept(value());
  }

  /** Reductions discard solutions above the cutoff, so the bound says nothing about those. */
  public double value() {
    Cutoff cutoff = incumbent.cutoff();
    return Math.min(total, cutoff.value() + (cutoff.costs().isWhole() ? 1 : 0));
  }

  /** How far a residual objective is from pruning the node; without a good incumbent, a guess. */
  public double gap(double objective) {
    Cutoff cutoff = cutoff();
    // A whole objective that is just at the cutoff prunes nothing.
    double pruning = cutoff.value() + (cutoff.costs().isWhole() ? Roundoff.INTEGRALITY / 2 : 0);
    return Math.max(0, Math.min(pruning - objective, WIDEST_GAP * Math.abs(objective)));
  }

  public boolean isClosed() {
    return incumbent.prunes(total) || cutoff().prunes(residual);
  }

  /**
   * Whether the bounds say that no wanted solution has this cost, which is how audits catch them.
   */
  public boolean excludes(BigDecimal cost) {
    Cutoff cutoff = incumbent.cutoff();
    return Cutoff.at(cost, cutoff.costs()).prunes(total)
        || Cutoff.at(cost, cutoff.costs()).less(paid).prunes(residual);
  }
}
