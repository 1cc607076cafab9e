package org.wolfepack.pricing.labelling;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The {@link CompletionTable}s on one axis. There is one, unless the axis is the time of a day that
 * is longer than a route may take. Departures are then split into equal <em>shifts</em>, each with
 * a table that ends one duration after its last departure.
 */
final class Chart {
  private final Allowance axis;
  private final SideResources sides;
  private final long longest;

  /** The width of a shift. The last also has all later departures, since it ends with the day. */
  private final long width;

  private final CompletionTable[] tables;
  private CompletionTable cheapest;

  /** For the labels of {@code own}. */
  Chart(LabellingGraph own, LabellingGraph opposite, Allowance axis, Fidelity fidelity) {
    this.axis = axis;
    sides = own.sides;
    longest = sides.longestSpan(axis.resource());
    tables = new CompletionTable[fidelity.shifts(axis.capacity(), longest)];
    width = (axis.capacity() - longest) / tables.length + 1;
    List<Allowance> tolled = sides.allowances();
    for (int shift = 0; shift < tables.length; shift++) {
      CoarseGraph.AxisRange span =
          new CoarseGraph.AxisRange(
              shift * width, Math.min(axis.capacity(), (shift + 1) * width - 1 + longest));
      if (span.first() > span.last()) span = new CoarseGraph.AxisRange(span.last(), span.last());
      tables[shift] =
          new CompletionTable(
              new CoarseGraph(
                  opposite,
                  own.backward,
                  axis.resource(),
                  span,
                  fidelity.levelsOf(tables.length),
                  fidelity.remembered()),
              tolled);
    }
    cheapest = tables[0];
  }

  /** See {@link CompletionTable#fill}. */
  boolean fill(double[] tolls, double threshold) {
    for (CompletionTable table : tables) {
      if (!table.fill(tolls, threshold)) return false;
    }
    cheapest = Collections.min(List.of(tables), Comparator.comparingDouble(CompletionTable::least));
    return true;
  }

  /** The table that has the cheapest walk. */
  CompletionTable cheapest() {
    return cheapest;
  }

  long takeWork() {
    return Stream.of(tables).mapToLong(CompletionTable::takeWork).sum();
  }

  /** A lower bound on what the rest of a route adds to a label. */
  double rest(int vertex, long[] label, int at) {
    long amount = label[at + axis.field()];
    if (tables.length == 1) return tables[0].rest(vertex, label, at, amount);
    // To leave earlier than this would only add waiting, and to leave later would miss a window or
    // save none.
    long duration = label[at + sides.durationField()];
    int first = shiftOf(amount - duration);
    int last = Math.max(first, shiftOf(axis.capacity() - label[at + sides.leadField()]));
    double rest = Double.POSITIVE_INFINITY;
    for (int shift = first; shift <= last; shift++)
      rest =
          Math.min(
              rest,
              tables[shift].rest(vertex, label, at, Math.max(amount, shift * width + duration)));
    return rest;
  }

  private int shiftOf(long departure) {
    return (int) Math.min(tables.length - 1, Math.max(0, departure) / width);
  }
}
