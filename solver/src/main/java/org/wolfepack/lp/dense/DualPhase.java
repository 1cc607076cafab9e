package org.wolfepack.lp.dense;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The dual simplex with exact steepest edges (Forrest and Goldfarb, 1992), and a ratio test that
 * flips boxed variables for as long as that pays.
 */
final class DualPhase extends SimplexPhase {
  private static final double PERTURBATION = 2e-6;

  private static final double LEAST_WEIGHT = 1e-4;

  /** By movable variable, its entry in the leaving row. */
  private double[] entries = {};

  /** The movable variables that can bring the leaving one nearer to its bound. */
  private int[] candidates = {};

  private int candidateCount;
  private final double[] flipped = new double[inverse.room()];
  private boolean anyFlipped;

  /** By position, the squared length of the inverse's row. */
  private final double[] weights = new double[inverse.room()];

  private final double[] product = new double[inverse.room()];

  DualPhase(BasicSolution vertex, SplittableRandom random, double scale) {
    super(vertex, random, scale * PERTURBATION);
  }

  @Override
  void perturb() {
    entries = new double[vertex.movableCount];
    candidates = new int[vertex.movableCount];
    for (int at = 0; at < vertex.movableCount; at++) {
      Variable variable = vertex.movable[at];
      if (variable.isBoxed() && variable.attraction() > BasicSolution.DUAL_TOLERANCE)
        flip(variable);
      separate(variable);
    }
    settleFlips();
    refreshed();
  }

  @Override
  void refreshed() {
    inverse.squaredLengths(weights);
  }

  /** Shifts a cost until the reduced cost is clearly of the sign that the variable's bound asks. */
  private void separate(Variable variable) {
    double sign = variable.atUpper ? -1 : variable.value == variable.workingLower ? 1 : 0;
    double room = nudge();
    if (sign * variable.reducedCost < room) shift(variable, sign * room);
  }

  private static void shift(Variable variable, double reducedCost) {
    variable.workingCost += reducedCost - variable.reducedCost;
    variable.reducedCost = reducedCost;
  }

  private void flip(Variable variable) {
    variable.atUpper = !variable.atUpper;
    double far = variable.atUpper ? variable.workingUpper : variable.workingLower;
    variable.addTo(flipped, far - variable.value);
    variable.value = far;
    anyFlipped = true;
  }

  private void settleFlips() {
    if (!anyFlipped) return;
    anyFlipped = false;
    vertex.moveBasics(flipped);
    Arrays.fill(flipped, 0);
  }

  @Override
  Step iterate() {
    int position = steepest();
    if (position < 0) return Step.FINISHED;
    Variable leaving = inverse.basic[position];
    boolean above = leaving.value > leaving.workingUpper;
    double sign = above ? 1 : -1;
    inverse.row(position, row);
    findCandidates(sign);
    int chosen = entering(leaving.violation(), sign);
    if (chosen < 0) return Step.STUCK;
    Variable entering = vertex.movable[chosen];
    if (slack(chosen, sign) == 0) shift(entering, 0);
    double ratio = entering.reducedCost / entries[chosen];
    for (int at = 0; at < vertex.movableCount; at++)
      vertex.movable[at].reducedCost -= ratio * entries[at];
    inverse.solve(entering, column);
    double bound = above ? leaving.workingUpper : leaving.workingLower;
    double length = (leaving.value - bound) / column[position];
    vertex.step(column, length);
    entering.value += length;
    entering.reducedCost = 0;
    leaving.value = bound;
    leaving.atUpper = above;
    leaving.reducedCost = -ratio;

    pivot(position, entering);
    vertex.exchange(chosen, leaving);
    if (!leaving.isFixed()) separate(leaving);
    vertex.edges.forget();
    return Step.MOVED;
  }

  private void pivot(int position, Variable entering) {
    double weight = Kernels.dot(row, row, inverse.size);
    double reciprocal = 1 / column[position];
    inverse.pivot(position, entering, column, row, product);

    for (int at = 0; at < inverse.size; at++) {
      double ratio = column[at] * reciprocal;
      double updated = weights[at] + ratio * (ratio * weight - 2 * product[at]);
      weights[at] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
    }
    weights[position] = weight * reciprocal * reciprocal;
  }

  /** The position whose violation is greatest for the length of its row, or -1. */
  private int steepest() {
    int best = -1;
    double most = 0;
    for (int position = 0; position < inverse.size; position++) {
      double violation = inverse.basic[position].violation();
      if (violation <= BasicSolution.PRIMAL_TOLERANCE) continue;
      double score = violation * violation / weights[position];
      if (score > most) {
        best = position;
        most = score;
      }
    }
    return best;
  }

  private void findCandidates(double sign) {

    candidateCount = 0;
    for (int at = 0; at < vertex.movableCount; at++) {
      Variable variable = vertex.movable[at];

      entries[at] = variable.dot(row);
      double rate = sign * entries[at];
      if (rate > BasicSolution.LEAST_PIVOT
          ? variable.value < variable.workingUpper
          : rate < -BasicSolution.LEAST_PIVOT && variable.value > variable.workingLower)
        candidates[candidateCount++] = at;
    }
  }

  /** How far a candidate's reduced cost is from changing sign. */
  private double slack(int candidate, double sign) {
    double reducedCost = vertex.movable[candidate].reducedCost;
    double slack = sign * entries[candidate] > 0 ? reducedCost : -reducedCost;
    return slack > 0 ? slack : 0;
  }

  /** Passes over the candidates that would not remove the violation even at their far bound. */
  private int entering(double violation, double sign) {
    double left = violation;
    int chosen = -1;
    while (candidateCount > 0) {
      int best = nearest(sign);
      chosen = candidates[best];
      Variable variable = vertex.movable[chosen];
      left -= Math.abs(entries[chosen]) * (variable.workingUpper - variable.workingLower);
      if (left <= BasicSolution.PRIMAL_TOLERANCE || candidateCount == 1) break;
      flip(variable);
      candidates[best] = candidates[--candidateCount];
    }
    settleFlips();
    return chosen;
  }

  /** Harris's test: of the candidates that change sign first, that with the largest pivot. */
  private int nearest(double sign) {
    double limit = Double.POSITIVE_INFINITY;
    for (int at = 0; at < candidateCount; at++) {
      double room = slack(candidates[at], sign) + BasicSolution.DUAL_TOLERANCE;
      double rate = Math.abs(entries[candidates[at]]);
      if (room < limit * rate) limit = room / rate;
    }
    // With huge reduced costs the tolerance is lost in rounding.
    limit *= 1 + 1e-14;
    int best = 0;
    double largest = 0;
    for (int at = 0; at < candidateCount; at++) {
      double rate = Math.abs(entries[candidates[at]]);
      if (rate > largest && slack(candidates[at], sign) <= limit * rate) {
        best = at;
        largest = rate;
      }
    }
    return best;
  }
}
