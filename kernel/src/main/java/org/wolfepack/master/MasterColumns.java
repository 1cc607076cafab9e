package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wolfepack.lp.Basis;
import org.wolfepack.lp.LinearProgram;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.plugin.Column;

/** The columns that are the last columns of a master's LP, and which of them stay there. */
final class MasterColumns {
  private final LinearProgram lp;
  private final int first;
  private final List<MasterColumn> columns = new ArrayList<>();
  private final Set<MasterColumn> known = new HashSet<>();

  /** Columns held at zero until they leave the basis. */
  private final Set<MasterColumn> retired = new HashSet<>();

  /** The columns start at column {@code first}. */
  MasterColumns(LinearProgram lp, int first) {
    this.lp = lp;
    this.first = first;
  }

  int count() {
    return columns.size();
  }

  MasterColumn at(int column) {
    return columns.get(column - first);
  }

  int columnOf(MasterColumn held) {
    return first + columns.indexOf(held);
  }

  boolean has(MasterColumn column) {
    return known.contains(column);
  }

  /** Returns whether the column is new, in which case the caller must add it to the LP. */
  boolean add(MasterColumn held) {
    return known.add(held) && columns.add(held);
  }

  /** The LP's columns that are not retired. */
  int[] inUse() {
    return IntStream.range(first, first + count())
        .filter(column -> !retired.contains(at(column)))
        .toArray();
  }

  /** Removes unwanted columns, or holds them at zero if basic; returns whether any now is held. */
  boolean retire(Predicate<MasterColumn> unwanted) {
    byte[] statuses = lp.basis().columns();
    BitSet removed = new BitSet();
    boolean anyHeld = false;
    for (int column = first; column < statuses.length; column++) {
      MasterColumn held = at(column);
      if (!retired.contains(held) && !unwanted.test(held)) continue;
      if (statuses[column] != Basis.BASIC) {
        removed.set(column);
      } else if (retired.add(held)) {
        lp.setColumnBounds(column, 0, 0);
        anyHeld = true;
      }
    }
    remove(removed);
    return anyHeld;
  }

  void trim(int keep) {
    byte[] statuses = lp.basis().columns();
    double[] costs = lp.reducedCosts();
    BitSet removed = new BitSet();
    for (int column = 0; column < costs.length; column++) {
      boolean spare = column >= first && statuses[column] != Basis.BASIC;
      removed.set(column, spare);
      if (!spare || retired.contains(at(column))) costs[column] = Double.POSITIVE_INFINITY;
    }
    for (int column : Ranking.least(costs, costs.length, keep)) {
      if (costs[column] < Double.POSITIVE_INFINITY) removed.clear(column);
    }
    remove(removed);
  }

  /** Removes all but the first so many. */
  void truncate(int count) {
    BitSet gone = new BitSet();
    gone.set(first + count, first + count());
    remove(gone);
  }

  private void remove(BitSet gone) {
    List<MasterColumn> before = List.copyOf(columns);
    columns.clear();
    for (int position = 0; position < before.size(); position++) {
      if (gone.get(first + position)) {
        known.remove(before.get(position));
        retired.remove(before.get(position));
      } else {
        columns.add(before.get(position));
      }
    }
    lp.removeColumns(gone);
  }

  FractionalSolution solution() {
    double[] values = lp.values();
    int[] used =
        IntStream.range(first, values.length)
            .filter(column -> values[column] > Roundoff.ZERO)
            .toArray();
    return new FractionalSolution(
        Arrays.stream(used).mapToObj(this::at).toList(),
        Arrays.stream(used).mapToDouble(column -> values[column]).toArray());
  }

  List<Column> cheapest(int most) {
    double[] costs = Arrays.copyOfRange(lp.reducedCosts(), first, first + count());
    return Arrays.stream(Ranking.least(costs, costs.length, Math.min(most, costs.length)))
        .mapToObj(at -> columns.get(at).column())
        .toList();
  }
}
