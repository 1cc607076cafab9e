package org.wolfepack.problem;

/** A sum that carries its rounding errors along, so that the order of the terms does not show. */
final class CompensatedSum {
  private double sum;
  private double error;

  /** Knuth's two-sum. */
  void add(double term) {
    double next = sum + term;
    double taken = next - sum;
    error += (sum - (next - taken)) + (term - taken);
    sum = next;
  }

  double value() {
    return Double.isFinite(sum) ? sum + error : sum;
  }
}
