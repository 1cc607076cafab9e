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

  void addLegs(Instance whole, int[] route) {
    Instance instance = whole.ofType(TypedRoutes.type(route));
    int last = 0;
    for (int stop : TypedRoutes.stops(route)) {
      add(instance.travel(last, stop));
      last = stop;
    }
    add(instance.travel(last, 0));
    if (last > 0) add(instance.fixedCost());
  }

  double value() {
    return Double.isFinite(sum) ? sum + error : sum;
  }
}
