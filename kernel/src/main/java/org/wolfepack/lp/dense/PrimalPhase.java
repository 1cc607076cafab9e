package org.wolfepack.lp.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  void resume(boolean perturb) {
    if (perturb) {
      vertex.edges.prepare();
      for (int position = 0; position < inverse.size; position++) widen(inverse.basic[position]);
    }
    working.load(sift(vertex.movable()));
    vertex.edges.measure(working);
  }

  /** Leaves out the variables least likely to enter, which then cost nothing at a pivot. */
  private List<Variable> sift(List<Variable> movable) {
    int most = WORKING_PER_ROW * inverse.size + WORKING_SPARE;
    sifted = movable.size() > most * 5L / 4;
    if (!sifted) return movable;
    double[] slopes = new double[movable.size()];
    for (int at = 0; at < slopes.length; at++) {
      Variable variable = movable.get(at);
      double attraction = variable.attraction();
      slopes[at] = attraction > 0 ? -attraction : Math.abs(variable.reducedCost);
    }
    double[] sorted = slopes.clone();
    Arrays.sort(sorted);
    double limit = Math.max(0, sorted[most]);
    List<Variable> chosen = new ArrayList<>();
    for (int at = 0; at < slopes.length; at++) {
      if (slopes[at] <= limit) chosen.add(movable.get(at));
    }
    return chosen;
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
      resume(inverse.updates == 0);
      chosen = steepest();
    }
    if (chosen < 0) return Step.FINISHED;
    Variable entering = working.variables[chosen];
    inverse.solve(entering, column);
    double direction = working.reducedCosts[chosen] < 0 ? 1 : -1;
    int position = blocking(direction);
    double length =
        position < 0
            ? Double.POSITIVE_INFINITY
            : room(position, direction) / Math.abs(column[position]);
    double far = direction > 0 ? entering.workingUpper : entering.workingLower;
    if (Math.abs(far - entering.value) <= length) {
      if (Double.isInfinite(far)) return Step.STUCK;
      vertex.step(column, far - entering.value);
      entering.value = far;
      entering.atUpper = direction > 0;
      working.sides[chosen] = entering.side();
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
    pivot(position, chosen);
    widen(entering);
    return Step.MOVED;
  }

  /** The slot along whose edge the objective falls fastest, or -1. */
  private int steepest() {
    float[] weights = vertex.edges.weights;
    int best = -1;
    double most = 0;
    for (int slot = 0; slot < working.count; slot++) {
      double slope = working.attraction(slot);
      if (slope * slope > most * weights[slot] && slope > BasicSolution.DUAL_TOLERANCE) {
        best = slot;
        most = slope * slope / weights[slot];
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

  private void pivot(int position, int slot) {
    double element = column[position];
    double step = -working.reducedCosts[slot] / element;
    Variable leaving = inverse.basic[position];
    inverse.row(position, row);
    inverse.pivot(position, working.variables[slot], column, row);
    working.multiply(row, inverse.size);
    Kernels.addScaled(working.reducedCosts, working.entries, step, working.count);
    vertex.edges.pivot(position, slot, row, element, working);
    if (!working.exchange(slot, leaving, step)) vertex.edges.move(working.count, slot);
  }
}
