package org.wolfepack.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.wolfepack.lp.LinearProgram.Column;
import org.wolfepack.lp.LinearProgram.Row;
import org.wolfepack.lp.LinearProgram.Simplex;
import org.wolfepack.lp.LinearProgram.Termination;
import org.wolfepack.parallel.ComputePool;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;

class HighsProgramTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;

  @Test
  void agreesWithGlopThroughRandomChangesOnSeveralThreads() {
    Set<Termination> seen = ConcurrentHashMap.newKeySet();
    try (ComputePool pool = new ComputePool(3)) {
      pool.forEach(
          40,
          seed -> {
            try (HighsProgram program = new HighsProgram(Stop.NEVER)) {
              MirroredProgram mirror = new MirroredProgram(program, seed);
              for (int step = 0; step < 50; step++) {
                for (int k = 0; k <= seed % 3; k++) mirror.change();
                seen.add(mirror.solveAndCompare());
              }
            }
          });
    }
    assertThat(seen).containsExactlyInAnyOrder(Termination.OPTIMAL, Termination.INFEASIBLE);
  }

  @Test
  void aProbeStopsAtItsLimitAndTheSavedBasisUndoesIt() {
    try (HighsProgram program = partitioning(Stop.NEVER, 60, randomColumns(60, 600, 1))) {
      program.solve(Simplex.DUAL, NO_LIMIT);
      double optimum = program.objective();
      Basis basis = program.basis();
      for (int row = 0; row < 10; row++) program.setRowBounds(row, 3, 3);
      assertThat(program.solve(Simplex.DUAL, 3)).isEqualTo(Termination.LIMIT);
      assertThat(program.iterations()).isEqualTo(3);
      double estimate = program.objective();
      assertThat(program.solve(Simplex.DUAL, NO_LIMIT)).isEqualTo(Termination.OPTIMAL);
      assertThat(estimate).isBetween(optimum, program.objective());

      for (int row = 0; row < 10; row++) program.setRowBounds(row, 1, 1);
      program.setBasis(basis);
      assertThat(program.solve(Simplex.DUAL, NO_LIMIT)).isEqualTo(Termination.OPTIMAL);
      assertThat(program.iterations()).isZero();
      assertThat(program.objective()).isCloseTo(optimum, within(1e-7));
    }
  }

  @Test
  void integerSolvesMatchASubsetRecursionAndKeepASolutionAtTheCutoff() {
    int rows = 12;
    for (int seed = 0; seed < 15; seed++) {
      List<Column> columns = randomColumns(rows, 70, seed);
      double[] best = new double[1 << rows];
      for (int set = 1; set < best.length; set++) {
        best[set] = Double.POSITIVE_INFINITY;
        for (Column column : columns) {
          int mask = 0;
          for (int row : column.entries().indices()) mask |= 1 << row;
          if ((mask & ~set) == 0) best[set] = Math.min(best[set], best[set ^ mask] + column.cost());
        }
      }
      double optimum = best[best.length - 1];
      try (HighsProgram program = partitioning(Stop.NEVER, rows, columns)) {
        for (double cutoff : new double[] {optimum, Double.POSITIVE_INFINITY}) {
          double[] values = program.solveInteger(cutoff, NO_LIMIT);
          double cost = 0;
          for (int k = 0; k < columns.size(); k++) cost += columns.get(k).cost() * values[k];
          assertThat(cost).isEqualTo(optimum);
        }
        assertThat(program.solveInteger(optimum - 1, NO_LIMIT)).isNull();
      }
    }
  }

  @Test
  void aNodeLimitEndsTheSearch() {
    try (HighsProgram program = partitioning(Stop.NEVER, 50, randomColumns(50, 400, 2))) {
      assertThat(program.solveInteger(Double.POSITIVE_INFINITY, 0)).isNull();
    }
  }

  @Test
  void aStopInterruptsSolvesThatHaveBegun() {
    AtomicInteger polls = new AtomicInteger();
    Stop stop = () -> polls.incrementAndGet() > 4;
    try (HighsProgram program = partitioning(stop, 1500, randomColumns(1500, 20_000, 3))) {
      assertThatThrownBy(() -> program.solve(Simplex.PRIMAL, NO_LIMIT)).isInstanceOf(Stopped.class);
      assertThat(polls.get()).isLessThan(20);
    }
    polls.set(0);
    try (HighsProgram program = partitioning(stop, 100, randomColumns(100, 1000, 3))) {
      assertThatThrownBy(() -> program.solveInteger(1e9, NO_LIMIT)).isInstanceOf(Stopped.class);
      assertThat(polls.get()).isLessThan(100);
    }
  }

  @Test
  void aClosedProgramRefusesWork() {
    HighsProgram program = new HighsProgram(Stop.NEVER);
    program.close();
    assertThatThrownBy(program::basis).hasMessageContaining("closed");
  }

  private static HighsProgram partitioning(Stop stop, int rows, List<Column> columns) {
    HighsProgram program = new HighsProgram(stop);
    program.addRows(
        Collections.nCopies(rows, new Row(1, 1, MirroredProgram.sparse(new double[0]))));
    program.addColumns(columns);
    return program;
  }

  /** A singleton for every row, then sets of up to six rows. */
  private static List<Column> randomColumns(int rows, int count, long seed) {
    Random random = new Random(seed);
    List<Column> columns = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      int[] set = k < rows ? new int[] {k} : random.ints(6, 0, rows).distinct().toArray();
      double[] ones = Arrays.stream(set).mapToDouble(row -> 1).toArray();
      SparseVector entries = new SparseVector(set, ones);
      columns.add(new Column(50 + random.nextInt(50), 0, Double.POSITIVE_INFINITY, entries));
    }
    return columns;
  }
}
