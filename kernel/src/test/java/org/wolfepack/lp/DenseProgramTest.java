package org.wolfepack.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wolfepack.lp.LinearProgram.Column;
import org.wolfepack.lp.LinearProgram.Row;
import org.wolfepack.lp.LinearProgram.Simplex;
import org.wolfepack.lp.LinearProgram.Termination;
import org.wolfepack.lp.dense.DenseProgram;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.parallel.ThreadTeam;

class DenseProgramTest {
  private static final int NO_LIMIT = Integer.MAX_VALUE;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private int handovers;

  private LinearProgram dense(Stop stop) {
    return new DenseProgram(
        stop,
        ThreadTeam.SOLO,
        () -> {
          handovers++;
          return new HighsProgram(stop);
        });
  }

  @Test
  void agreesWithGlopThroughRandomChangesAndHandsOverOnlyTheInfeasible() {
    int infeasible = 0;
    for (int seed = 0; seed < 40; seed++) {
      MirroredProgram mirror = new MirroredProgram(dense(Stop.NEVER), seed);
      for (int step = 0; step < 50; step++) {
        for (int k = 0; k <= seed % 3; k++) mirror.change();
        if (mirror.solveAndCompare() == Termination.INFEASIBLE) infeasible++;
      }
    }
    assertThat(infeasible).isBetween(1, 1900);
    assertThat(handovers).isEqualTo(infeasible);
  }

  /** Like a master: degenerate, with boxed columns, and cut and priced in turn. */
  @Test
  void followsHighsThroughALongRunOfCutsAndColumns() {
    int customers = 70;
    Random random = new Random(5);
    try (LinearProgram ours = dense(Stop.NEVER);
        LinearProgram theirs = new HighsProgram(Stop.NEVER)) {
      List<LinearProgram> both = List.of(ours, theirs);
      for (LinearProgram program : both) partition(program, customers);
      for (int round = 0; round < 25; round++) {
        List<Column> columns = routes(random, ours.rows(), customers);
        both.forEach(program -> program.addColumns(columns));
        assertSameOptimum(ours, theirs);
        List<Row> cuts = cuts(random, ours.values(), 2 * customers);
        both.forEach(program -> program.addRows(cuts));
        double room = random.nextInt(3) * 0.01;
        for (int boxed = customers; boxed < 2 * customers; boxed++) {
          for (LinearProgram program : both) program.setColumnBounds(boxed, -room, room);
        }
        assertSameOptimum(ours, theirs);
        BitSet slack = new BitSet();
        byte[] statuses = ours.basis().rows();
        for (int row = customers; row < statuses.length; row++)
          slack.set(row, statuses[row] == Basis.BASIC);
        both.forEach(program -> program.removeRows(slack));
      }
    }
    assertThat(handovers).isZero();
  }

  /** Large enough to share its passes, whose blocks may then run in any order. */
  @Test
  void aSharedInverseGivesTheSameDualsToTheLastBit() {
    int customers = 330;
    ThreadTeam backwards =
        new ThreadTeam() {
          @Override
          public int threads() {
            return 2;
          }

          @Override
          public void forEach(int count, IntConsumer body) {
            IntStream.range(0, count).parallel().forEach(at -> body.accept(count - 1 - at));
          }
        };
    Random random = new Random(7);
    try (LinearProgram alone = dense(Stop.NEVER);
        LinearProgram shared = new DenseProgram(Stop.NEVER, backwards, () -> dense(Stop.NEVER));
        LinearProgram theirs = new HighsProgram(Stop.NEVER)) {
      List<LinearProgram> all = List.of(alone, shared, theirs);
      for (LinearProgram program : all) partition(program, customers);
      for (int round = 0; round < 12; round++) {
        List<Column> columns = routes(random, customers, customers);
        all.forEach(program -> program.addColumns(columns));
      }
      assertSameOptimum(alone, theirs);
      assertSameOptimum(shared, theirs);
      assertThat(shared.duals()).isEqualTo(alone.duals());
    }
    assertThat(handovers).isZero();
  }

  /** Far more columns than the primal simplex keeps in its working set. */
  @Test
  void findsTheColumnsThatSiftingSetAside() {
    int customers = 40;
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      try (LinearProgram ours = dense(Stop.NEVER);
          LinearProgram theirs = new HighsProgram(Stop.NEVER)) {
        List<LinearProgram> both = List.of(ours, theirs);
        for (LinearProgram program : both) partition(program, customers);
        for (int batch = 1; batch <= 60; batch++) {
          List<Column> columns = routes(random, customers, customers);
          both.forEach(program -> program.addColumns(columns));
          if (batch % 15 != 0) continue;
          for (LinearProgram program : both)
            assertThat(program.solve(Simplex.PRIMAL, NO_LIMIT)).isEqualTo(Termination.OPTIMAL);
          assertThat(ours.objective()).isCloseTo(theirs.objective(), within(1e-5));
        }
      }
    }
    assertThat(handovers).isZero();
  }

  @Test
  void aProbeStopsAtItsLimitAndIsUndone() {
    LinearProgram program = dense(Stop.NEVER);
    partition(program, 60);
    for (int batch = 0; batch < 10; batch++) program.addColumns(routes(new Random(batch), 60, 60));
    program.solve(Simplex.DUAL, NO_LIMIT);
    double optimum = program.objective();
    Runnable rewind = program.remember();
    for (int row = 0; row < 10; row++) program.setRowBounds(row, 3, 3);
    assertThat(program.solve(Simplex.DUAL, 3)).isEqualTo(Termination.LIMIT);
    assertThat(program.iterations()).isEqualTo(3);
    double estimate = program.objective();
    assertThat(program.solve(Simplex.DUAL, NO_LIMIT)).isEqualTo(Termination.OPTIMAL);
    assertThat(estimate).isBetween(optimum - 1e-4, program.objective());

    for (int row = 0; row < 10; row++) program.setRowBounds(row, 1, 1);
    rewind.run();
    assertThat(program.solve(Simplex.DUAL, NO_LIMIT)).isEqualTo(Termination.OPTIMAL);
    assertThat(program.iterations()).isZero();
    assertThat(program.objective()).isCloseTo(optimum, within(1e-7));
  }

  @Test
  void aStopInterruptsASolveThatHasBegun() {
    AtomicInteger polls = new AtomicInteger();
    LinearProgram program = dense(() -> polls.incrementAndGet() > 1);
    partition(program, 300);
    assertThatThrownBy(() -> program.solve(Simplex.DUAL, NO_LIMIT)).isInstanceOf(Stopped.class);
  }

  private static void assertSameOptimum(LinearProgram ours, LinearProgram theirs) {
    assertThat(ours.solve(Simplex.DUAL, NO_LIMIT)).isEqualTo(Termination.OPTIMAL);
    assertThat(theirs.solve(Simplex.DUAL, NO_LIMIT)).isEqualTo(Termination.OPTIMAL);
    assertThat(ours.objective()).isCloseTo(theirs.objective(), within(1e-5));
  }

  /** Rows to cover once, each with a dear column and with one that is held at zero. */
  private static void partition(LinearProgram program, int rows) {
    program.addRows(
        Collections.nCopies(rows, new Row(1, 1, MirroredProgram.sparse(new double[0]))));
    for (int column = 0; column < 2 * rows; column++) {
      SparseVector entry = new SparseVector(new int[] {column % rows}, new double[] {1});
      program.addColumns(
          List.of(
              column < rows ? new Column(200, 0, INFINITY, entry) : new Column(12, 0, 0, entry)));
    }
  }

  private static List<Column> routes(Random random, int rows, int customers) {
    List<Column> columns = new ArrayList<>();
    while (columns.size() < 50) {
      double[] entries = new double[rows];
      int first = random.nextInt(customers);
      for (int stop = 0; stop < 6; stop++) entries[(first + random.nextInt(15)) % customers]++;
      for (int row = customers; row < rows; row++) entries[row] = random.nextInt(6) == 5 ? 1 : 0;
      columns.add(new Column(60 + random.nextInt(5), 0, INFINITY, MirroredProgram.sparse(entries)));
    }
    return columns;
  }

  /** Rows over random routes, each of which the present solution breaks. */
  private static List<Row> cuts(Random random, double[] values, int firstRoute) {
    List<Row> cuts = new ArrayList<>();
    while (cuts.size() < 8) {
      double[] entries = new double[values.length];
      double activity = 0;
      for (int column = firstRoute; column < values.length; column++) {
        entries[column] = random.nextInt(6) == 5 ? 1 : 0;
        activity += entries[column] * values[column];
      }
      cuts.add(new Row(-INFINITY, Math.floor(activity + 1e-6), MirroredProgram.sparse(entries)));
    }
    return cuts;
  }
}
