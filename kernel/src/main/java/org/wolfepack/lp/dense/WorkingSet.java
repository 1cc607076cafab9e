package org.wolfepack.lp.dense;

import java.util.Arrays;
import java.util.List;

/**
 * The non-basic variables that may enter, each in a slot. What every iteration reads of them is
 * kept here by slot, and is newer than what the variables say.
 */
final class WorkingSet {
  Variable[] variables = {};
  int count;
  double[] reducedCosts = {};

  /** 1 for a variable that may only rise, -1 for one that may only fall, 0 for a free one. */
  double[] sides = {};

  /** The result of {@link #multiply}. */
  double[] entries = {};

  private final PackedColumns matrix = new PackedColumns();

  /** The slots whose present variable is not in the matrix. A slot may be listed twice. */
  private int[] unpacked = new int[16];

  private int unpackedCount;

  /** The slots that the matrix was loaded with. */
  private int loaded;

  void load(List<Variable> chosen) {
    count = chosen.size();
    loaded = count;
    if (variables.length < count) {
      variables = new Variable[2 * count];
      reducedCosts = new double[2 * count];
      sides = new double[2 * count];
      entries = new double[2 * count];
    }
    arrangeLongestFirst(chosen);
    matrix.load(variables, count);
    unpackedCount = 0;
    for (int slot = 0; slot < count; slot++) {
      reducedCosts[slot] = variables[slot].reducedCost;
      sides[slot] = variables[slot].side();
      if (variables[slot].packed().length == 0) markUnpacked(slot);
    }
  }

  private void arrangeLongestFirst(List<Variable> chosen) {
    int longest = 0;
    for (Variable variable : chosen) longest = Math.max(longest, variable.packed().length);
    int[] starts = new int[longest + 2];
    for (Variable variable : chosen) starts[longest - variable.packed().length + 1]++;
    for (int rank = 0; rank < longest; rank++) starts[rank + 1] += starts[rank];
    for (Variable variable : chosen)
      variables[starts[longest - variable.packed().length]++] = variable;
  }

  private void markUnpacked(int slot) {
    if (unpackedCount == unpacked.length) unpacked = Arrays.copyOf(unpacked, 2 * unpackedCount);
    unpacked[unpackedCount++] = slot;
  }

  /** Sets {@link #entries} to each variable's column times a vector by row. */
  void multiply(double[] byRow, int rows) {
    matrix.multiply(byRow, rows, entries, loaded);
    for (int at = 0; at < unpackedCount; at++)
      entries[unpacked[at]] = variables[unpacked[at]].dot(byRow);
  }

  /** How fast the objective falls as a slot's variable moves the better way that it may. */
  double attraction(int slot) {
    return descent(reducedCosts[slot], sides[slot]);
  }

  /** How fast something with this slope falls as a variable on this side moves; no branches. */
  static double descent(double slope, double side) {
    return Math.abs(slope) * (1 - 0.5 * Math.abs(side)) - 0.5 * side * slope;
  }

  /**
   * After a pivot: the variable that left takes the slot of the one that entered. If it is fixed,
   * the last slot's does, and false is returned.
   */
  boolean exchange(int slot, Variable left, double reducedCost) {
    variables[slot].reducedCost = 0;
    left.reducedCost = reducedCost;
    markUnpacked(slot);
    boolean stays = !left.isFixed();
    if (!stays) count--;
    variables[slot] = stays ? left : variables[count];
    reducedCosts[slot] = stays ? reducedCost : reducedCosts[count];
    sides[slot] = variables[slot].side();
    return stays;
  }

  /** Tells the variables their reduced costs. */
  void store() {
    for (int slot = 0; slot < count; slot++) variables[slot].reducedCost = reducedCosts[slot];
  }
}
