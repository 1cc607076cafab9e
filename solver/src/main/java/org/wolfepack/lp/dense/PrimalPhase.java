package org.wolfepack.lp.dense;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The primal simplex with estimated steepest edges, Harris's test and sifting. */
final class PrimalPhase extends SimplexPhase {
  private static final double PERTURBATION = 2e-7;

  /** The size of the working set: so many variables for each row, and some to spare. */
  private static final int WORKING_PER_ROW = 2;

  private static final int WORKING_SPARE = 200;

  private boolean sifted;

  PrimalPhase(BasicSolution vertex, SplittableRandom random, double scale) {
    super(vertex, random, scale * PERTURBATION);
  }

  @Override
  void perturb() {
    vertex.edges.prepare();
    for (int position = 0; position < inverse.size; position++) widen(inverse.basic[position]);
    refreshed();
  }

  /** Sets aside the variables least likely to enter, which then cost nothing at a pivot. */
  @Override
  void refreshed() {
    int most = WORKING_PER_ROW * inverse.size + WORKING_SPARE;
    sifted = vertex.movableCount > most * 5L / 4;
    if (!sifted) return;
    double[] slopes = new double[vertex.movableCount];
    for (int at = 0; at < slopes.length; at++) {
      Variable variable = vertex.movable[at];
      double attraction = variable.attraction();
      slopes[at] = attraction > 0 ? -attraction : Math.abs(variable.reducedCost);
    }
    double[] sorted = slopes.clone();
    Arrays.sort(sorted);
    double limit = Math.max(0, sorted[most]);
    vertex.movableCount = 0;
    for (int at = 0; at < slopes.length; at++) {
      if (slopes[at] <= limit) {
        vertex.movable[vertex.movableCount++] = vertex.movable[at];
      } else {
        vertex.edges.forget(vertex.movable[at]);
      }
    }
  }

  private void widen(Variable variable) {
    double room = nudge();
    if (variable.value - variable.workingLower < room)
      variable.workingLower = variable.value - room;
    if (variable.workingUpper - variable.value < room)
      variable.workingUpper = variable.value + room;
  }

  @Override
  Step iterate() {
    int chosen = steepest();
    if (chosen < 0 && sifted) {
      vertex.refresh();
      // A fresh inverse has no edges yet, and its values may have left their bounds.
      if (inverse.updates == 0) {
        perturb();
      } else {
        refreshed();
      }
      chosen = steepest();
    }
    if (chosen < 0) return Step.FINISHED;
    Variable entering = vertex.movable[chosen];
    inverse.solve(entering, column);
    double direction = entering.reducedCost < 0 ? 1 : -1;
    int position = blocking(direction);
    double length = position < 0 ? Double.POSITIVE_INFINITY : reach(position, direction);
    double far = direction > 0 ? entering.workingUpper : entering.workingLower;
    if (Math.abs(far - entering.value) <= length) {
      if (Double.isInfinite(far)) return Step.STUCK;
      vertex.step(column, far - entering.value);
      entering.value = far;
      entering.atUpper = direction > 0;
      return Step.MOVED;
    }
    vertex.step(column, direction * length);
    entering.value += direction * length;
    Variable leaving = inverse.basic[position];
    leaving.atUpper = direction * column[position] < 0;
    if (leaving.atUpper) {
      leaving.workingUpper = leaving.value;
    } else {
      leaving.workingLower = leaving.value;
    }
    pivot(position, entering);
    vertex.exchange(chosen, leaving);
    widen(entering);
    return Step.MOVED;
  }

  /** The movable variable along whose edge the objective falls fastest, or -1. */
  private int steepest() {
    int best = -1;
    double most = 0;
    for (int at = 0; at < vertex.movableCount; at++) {
      Variable variable = vertex.movable[at];
      double slope = variable.attraction();
      if (slope <= BasicSolution.DUAL_TOLERANCE) continue;
      double weight = vertex.edges.weight(variable);
      if (slope * slope > most * weight) {
        best = at;
        most = slope * slope / weight;
      }
    }
    return best;
  }

  /** Of the positions that reach a bound first, within tolerance, that with the largest pivot. */
  private int blocking(double direction) {
    double limit = Double.POSITIVE_INFINITY;
    for (int position = 0; position < inverse.size; position++) {
      double rate = Math.abs(column[position]);
      if (rate < BasicSolution.LEAST_PIVOT) continue;
      double room = room(position, direction) + BasicSolution.PRIMAL_TOLERANCE;
      if (room < limit * rate) limit = room / rate;
    }
    int best = -1;
    double largest = BasicSolution.LEAST_PIVOT;
    for (int position = 0; position < inverse.size; position++) {
      double rate = Math.abs(column[position]);
      if (rate >= largest && room(position, direction) < limit * rate) {
        best = position;
        largest = rate;
      }
    }
    return best;
  }

  private double room(int position, double direction) {
    Variable variable = inverse.basic[position];
    double room =
        direction * column[position] > 0
            ? variable.value - variable.workingLower
            : variable.workingUpper - variable.value;
    return room > 0 ? room : 0;
  }

  private double reach(int position, double direction) {
    return room(position, direction) / Math.abs(column[position]);
  }

  private void pivot(int position, Variable entering) {
    double element = column[position];
    double reducedCost = entering.reducedCost;
    inverse.basic[position].reducedCost = -reducedCost / element;
    inverse.row(position, row);
    inverse.pivot(position, entering, column, row, null);
    vertex.edges.pivot(position, entering, row, element);
    update(1 / element, reducedCost);
    entering.reducedCost = 0;
  }

  private void update(double reciprocal, double enteringCost) {
    for (int at = 0; at < vertex.movableCount; at++) {
      Variable variable = vertex.movable[at];
      double ratio = variable.dot(row) * reciprocal;
      variable.reducedCost -= ratio * enteringCost;
      if (Math.abs(ratio) > BasicSolution.PRIMAL_TOLERANCE) vertex.edges.update(variable, ratio);
    }
  }
}
