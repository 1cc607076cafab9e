package org.wolfepack.pricing.labelling;

import org.wolfepack.numeric.Bits;
import org.wolfepack.numeric.Ranking;

/**
 * One vertex's completions by cost alone, in blocks of 64. With side resources most of the cheap
 * ones do not fit, and a few words of a block tell which.
 */
final class JoinIndex {
  /** The entries of a {@link Completions.AtVertex}, cheapest first. */
  final int[] entries;

  /** By block, at most the cost of any entry in it or after it. */
  final double[] least;

  final GradeIndex sides;
  final GradeIndex loads;
  final Grades loadGrades;

  JoinIndex(Labels labels, int[] positions, double[] costs, long capacity) {
    int count = positions.length;
    entries = Ranking.least(costs, count, count);
    least = new double[Bits.words(count)];
    loadGrades = new Grades(new int[] {Labels.LOAD}, new long[] {capacity}, Labels.LOAD);
    long[] sideWords = new long[count];
    long[] loadWords = new long[count];
    double cheapest = Double.POSITIVE_INFINITY;
    for (int rank = count - 1; rank >= 0; rank--) {
      int at = positions[entries[rank]] * labels.stride;
      cheapest = Math.min(cheapest, costs[entries[rank]]);
      least[rank / Long.SIZE] = cheapest;
      sideWords[rank] = labels.grades.read(labels.data, at);
      loadWords[rank] = loadGrades.grade(0, labels.data[at + Labels.LOAD]);
    }
    sides = new GradeIndex(labels.grades);
    sides.index(sideWords, count);
    loads = new GradeIndex(loadGrades);
    loads.index(loadWords, count);
  }
}
