package org.wolfepack.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.ArcRow;
import org.wolfepack.formulation.CapacityCut;
import org.wolfepack.formulation.EdgeBound;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.StrongCapacityCut;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.problem.Instance;

/** Duals laid onto the graph: a reduced cost per arc, and the penalties of the rank-1 cuts. */
public final class ReducedCosts {
  private final int size;
  private final double[] arcs;
  private final CutStates cutStates;
  private final double prizes;
  private final double waitingRate;

  /** A {@link StrongCapacityCut} does not reduce to arcs, and is left to the caller. */
  public ReducedCosts(Instance instance, Duals duals) {
    size = instance.size();
    arcs = new double[size * size];

    waitingRate = duals.costWeight() * instance.waitingRate();
    double[] vertices = duals.base().clone();
    List<Rank1Cut> cuts = new ArrayList<>();
    double[] penalties = new double[duals.prices().length];
    for (int row = 0; row < penalties.length; row++) {
      double price = duals.prices()[row];
      Constraint constraint = duals.constraints().get(row);
      if (price == 0 || constraint instanceof StrongCapacityCut) continue;
      if (constraint instanceof Rank1Cut cut) {
        penalties[cuts.size()] = -price;
        cuts.add(cut);
      } else if (constraint instanceof CapacityCut cut) {
        rewardEntries(cut.customers(), price, vertices);

      } else if (constraint instanceof EdgeBound edge) {
        arcs[edge.from() * size + edge.to()] -= price;
        if (instance.isSymmetric()) arcs[edge.to() * size + edge.from()] -= price;
      } else {

        reward(((ArcRow) constraint).weights(instance), price, instance.isSymmetric());
      }
    }
    ResidualCosts residual = new ResidualCosts(instance, duals.constraints());
    double largest = Double.MIN_NORMAL;
    prizes = Arrays.stream(duals.base()).map(Math::abs).sum();
    for (double price : vertices) largest = Math.max(largest, Math.abs(price));
    // Sums on a binary grid are exact, so paths of equal cost tie and one dominates the other.
    // Rounding is always down, which keeps every bound valid.
    double grid = Math.scalb(1.0, Math.max(-200, Math.getExponent(largest) - 42));
    double perGrid = 1 / grid;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        int arc = from * size + to;
        double travel = duals.costWeight() == 0 ? 0 : residual.of(instance, from, to);
        double cost = travel + arcs[arc] - (vertices[from] + vertices[to]) / 2;
        arcs[arc] = Math.floor(cost * perGrid) * grid;
      }
    }
    Arrays.setAll(penalties, cut -> Math.floor(penalties[cut] * perGrid) * grid);
    cutStates = new CutStates(size, cuts, penalties);
  }

  /** One labelling may serve both directions, so with symmetric costs they share a row's price. */
  private void reward(ArcRow.Weights weights, double price, boolean symmetric) {
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        double weight = weights.of(from, to);
        arcs[from * size + to] -=
            price * (symmetric ? (weight + weights.of(to, from)) / 2 : weight);
      }
    }
  }

  /** Entries into a set are its visits less the arcs inside it. */
  private void rewardEntries(int[] customers, double price, double[] vertices) {
    for (int from : customers) {
      vertices[from] += price;
      int row = from * size;
      for (int to : customers) arcs[row + to] += price;
    }
  }

  public double arc(int from, int to) {
    return arcs[from * size + to];
  }

  /** The size of the vertices' duals, which is about the cost of a solution. */
  public double prizes() {
    return prizes;
  }

  public CutStates cutStates() {
    return cutStates;
  }

  /** What a unit of waiting costs. */
  public double waitingRate() {
    return waitingRate;
  }
}
