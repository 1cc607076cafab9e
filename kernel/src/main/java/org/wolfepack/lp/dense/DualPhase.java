package org.wolfepack.lp.dense;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The dual simplex with estimated steepest edges (Forrest and Goldfarb, 1992), and a ratio test
 * that flips boxed variables for as long as that pays.
 */
final class DualPhase extends SimplexPhase {
  private static final double PERTURBATION = 2e-6;

  private static final double LEAST_WEIGHT = 1e-3;
  private static final double MOST_WEIGHT = 1e30;

  /** The slots that can bring the leaving variable nearer to its bound. */
  private int[] candidates = {};

  /** By candidate, the size of its entry, and how far its reduced cost is from changing sign. */
  private double[] rates = {};

  private double[] slacks = {};

  private int candidateCount;
  private final double[] flipped = new double[inverse.room()];
  private boolean anyFlipped;

  DualPhase(BasicSolution vertex, SplittableRandom random, double scale) {
    super(vertex, random, scale * PERTURBATION);
  }

  @Override
  void resume(boolean perturb) {
    working.load(vertex.movable());
    if (candidates.length <= working.count) {
      candidates = new int[working.count + 1];
      rates = new double[candidates.length];
      slacks = new double[candidates.length];
    }
    for (int slot = 0; perturb && slot < working.count; slot++) {
      if (working.variables[slot].isBoxed()
          && working.attraction(slot) > BasicSolution.DUAL_TOLERANCE) flip(slot);
      separate(slot);
    }
    settleFlips();
  }

  /** Shifts a cost until the reduced cost is clearly of the sign that the variable's bound asks. */
  private void separate(int slot) {
    double side = working.sides[slot];
    double room = nudge();
    if (side * working.reducedCosts[slot] < room) shift(slot, side * room);
  }

  private void shift(int slot, double reducedCost) {
    working.variables[slot].workingCost += reducedCost - working.reducedCosts[slot];
    working.reducedCosts[slot] = reducedCost;
  }

  private void flip(int slot) {
    Variable variable = working.variables[slot];
    variable.atUpper = !variable.atUpper;
    double far = variable.atUpper ? variable.workingUpper : variable.workingLower;
    variable.addTo(flipped, far - variable.value);
    variable.value = far;
    working.sides[slot] = variable.side();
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
    int chosen = entering(leaving.violation());
    if (chosen < 0) return Step.STUCK;
    Variable entering = working.variables[chosen];
    if (sign * working.entries[chosen] * working.reducedCosts[chosen] <= 0) shift(chosen, 0);
    double ratio = working.reducedCosts[chosen] / working.entries[chosen];
    Kernels.addScaled(working.reducedCosts, working.entries, -ratio, working.count);
    inverse.solve(entering, column);
    double bound = above ? leaving.workingUpper : leaving.workingLower;
    double length = (leaving.value - bound) / column[position];
    vertex.step(column, length);
    entering.value += length;

    leaving.value = bound;
    leaving.atUpper = above;
    inverse.pivot(position, entering, column, row);
    if (working.exchange(chosen, leaving, -ratio)) separate(chosen);
    vertex.edges.forget();
    return Step.MOVED;
  }

  /** The position whose violation is greatest for the length of its row, or -1. */
  private int steepest() {
    float[] weights = inverse.sketch.weights;
    int best = -1;
    double most = 0;
    for (int position = 0; position < inverse.size; position++) {
      double violation = inverse.basic[position].violation();
      if (violation <= BasicSolution.PRIMAL_TOLERANCE) continue;
      // Written so that an estimate that has overflowed still lets the position be chosen.
      double weight = weights[position] < MOST_WEIGHT ? weights[position] : MOST_WEIGHT;
      double score = violation * violation / (weight + LEAST_WEIGHT);
      if (score > most) {
        best = position;
        most = score;
      }
    }
    return best;
  }

  /** Half of the slots qualify, so a branch on each would often be mispredicted. */
  private void findCandidates(double sign) {
    working.multiply(row, inverse.size);
    int count = 0;
    for (int slot = 0; slot < working.count; slot++) {
      double rate = WorkingSet.descent(-sign * working.entries[slot], working.sides[slot]);
      candidates[count] = slot;
      count += (int) (Double.doubleToRawLongBits(BasicSolution.LEAST_PIVOT - rate) >>> 63);
    }
    for (int at = 0; at < count; at++) {
      double entry = sign * working.entries[candidates[at]];
      double slack = Math.copySign(1, entry) * working.reducedCosts[candidates[at]];
      rates[at] = Math.abs(entry);
      slacks[at] = 0.5 * (slack + Math.abs(slack));
    }
    candidateCount = count;
  }

  /** Passes over the candidates that would not remove the violation even at their far bound. */
  private int entering(double violation) {
    double left = violation;
    int chosen = -1;
    while (candidateCount > 0) {
      int best = nearest();
      chosen = candidates[best];
      Variable variable = working.variables[chosen];
      left -= rates[best] * (variable.workingUpper - variable.workingLower);
      if (left <= BasicSolution.PRIMAL_TOLERANCE || candidateCount == 1) break;
      flip(chosen);
      candidates[best] = candidates[--candidateCount];
      rates[best] = rates[candidateCount];
      slacks[best] = slacks[candidateCount];
    }
    settleFlips();
    return chosen;
  }

  /** Harris's test: of the candidates that change sign first, that with the largest pivot. */
  private int nearest() {
    double limit = Double.POSITIVE_INFINITY;
    for (int at = 0; at < candidateCount; at++) {
      double room = slacks[at] + BasicSolution.DUAL_TOLERANCE;
      if (room < limit * rates[at]) limit = room / rates[at];
    }
    // With huge reduced costs the tolerance is lost in rounding.
    limit *= 1 + 1e-14;
    int best = 0;
    double largest = 0;
    for (int at = 0; at < candidateCount; at++) {
      if (slacks[at] <= limit * rates[at] && rates[at] > largest) {
        best = at;
        largest = rates[at];
      }
    }
    return best;
  }
}
