package org.wolfepack.lp.dense;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A wrong product only slows the simplex, or sends the LP to HiGHS, so no solve would show it. */
class WorkingSetTest {
  private static final double[] COEFFICIENTS = {1, 1, 1, 1, 1, 1, 1, 1, 1, 2, -1, -3, 0.5, 40};

  @Test
  void multipliesAsEachColumnDoesWhileVariablesComeAndGo() {
    WorkingSet working = new WorkingSet();
    for (int seed = 0; seed < 50; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      // The last has more rows than an entry can name.
      int rows = seed == 49 ? 40_000 : random.nextInt(1, 300);
      List<Variable> variables = Stream.generate(() -> variable(random, rows)).limit(60).toList();
      working.load(variables);
      assertThat(working.variables).containsAll(variables);
      for (int pivot = 0; pivot < 30; pivot++) {
        double[] byRow = random.ints(rows, -9, 10).asDoubleStream().toArray();
        working.multiply(byRow, rows);
        for (int slot = 0; slot < working.count; slot++)
          assertThat(working.entries[slot] - working.variables[slot].dot(byRow)).isZero();
        working.exchange(random.nextInt(working.count), variable(random, rows), 0);
      }
    }
  }

  private static Variable variable(SplittableRandom random, int rows) {
    Variable variable = new Variable(0, 0, random.nextInt(4));
    int[] indices = random.ints(random.nextInt(20), 0, rows).distinct().toArray();
    double[] values =
        random
            .ints(indices.length, 0, COEFFICIENTS.length)
            .mapToDouble(at -> COEFFICIENTS[at])
            .toArray();
    variable.append(indices, values, indices.length);
    return variable;
  }
}
