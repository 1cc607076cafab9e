package org.wolfepack.examples.colouring;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.wolfepack.plugin.Column;

/**
 * Hertz and de Werra's Tabucol (1987), with the tenure of Galinier and Hao (1999). It gives up one
 * colour, and then recolours one vertex at a time until no edge joins two of the same colour.
 */
final class TabuSearch {
  /** The effort for one number of colours: so many steps for each pair of vertices, to a limit. */
  private static final long STEPS_PER_PAIR = 3000;

  private static final long MOST_STEPS = 30_000_000;

  /** A move may not be undone for up to so many moves, and for more while many vertices clash. */
  private static final int RANDOM_TENURE = 10;

  private static final double TENURE_PER_CLASH = 1.2;

  private final List<BitSet> neighbours;
  private final int colours;
  private final int[] colourOf;
  private final SplittableRandom random = new SplittableRandom(0);

  /** By vertex and colour, the neighbours that have it, and the move until which it is barred. */
  private final int[][] seen;

  private final int[][] barredUntil;
  private int clashes;
  private long steps;

  /** Starts with the last set's vertices scattered over the other sets. */
  private TabuSearch(List<BitSet> neighbours, List<Column> sets) {
    this.neighbours = neighbours;
    colours = sets.size() - 1;
    colourOf = new int[neighbours.size()];
    seen = new int[colourOf.length][colours];
    barredUntil = new int[colourOf.length][colours];
    for (int set = 0; set < sets.size(); set++) {
      for (int vertex : sets.get(set).items()) {
        colourOf[vertex] = set < colours ? set : random.nextInt(colours);
        clashes += seen[vertex][colourOf[vertex]];
        show(vertex, 1);
      }
    }
  }

  /** A colouring with no more colours than this one, whose sets must be disjoint. */
  static List<Column> improve(List<BitSet> neighbours, List<Column> sets) {
    List<Column> best = sets;
    while (best.size() > 2) {
      TabuSearch search = new TabuSearch(neighbours, best);
      if (!search.removeClashes()) break;
      best = search.sets();
    }
    return best;
  }

  private boolean removeClashes() {
    long effort = Math.min(MOST_STEPS, STEPS_PER_PAIR * colourOf.length * colourOf.length / 2);
    for (int move = 1; clashes > 0 && steps < effort; move++) makeBestMove(move);
    return clashes == 0;
  }

  private void makeBestMove(int move) {
    int bestVertex = -1;
    int bestColour = -1;
    int bestChange = Integer.MAX_VALUE;
    int ties = 0;
    for (int vertex = 0; vertex < colourOf.length; vertex++) {
      int own = seen[vertex][colourOf[vertex]];
      steps += own > 0 ? colours : 1;
      for (int colour = 0; own > 0 && colour < colours; colour++) {
        int change = seen[vertex][colour] - own;
        boolean barred = barredUntil[vertex][colour] > move && clashes + change > 0;
        if (change > bestChange || colour == colourOf[vertex] || barred) continue;
        ties = change < bestChange ? 1 : ties + 1;
        if (random.nextInt(ties) > 0) continue;
        bestVertex = vertex;
        bestColour = colour;
        bestChange = change;
      }
    }
    if (bestVertex < 0) return;
    clashes += bestChange;
    barredUntil[bestVertex][colourOf[bestVertex]] =
        move + 1 + random.nextInt(RANDOM_TENURE) + (int) (TENURE_PER_CLASH * clashes);
    show(bestVertex, -1);
    colourOf[bestVertex] = bestColour;
    show(bestVertex, 1);
  }

  /** Adds a vertex's colour to what its neighbours see, or with -1 takes it away. */
  private void show(int vertex, int times) {
    BitSet others = neighbours.get(vertex);
    for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
      seen[other][colourOf[vertex]] += times;
      steps++;
    }
  }

  private List<Column> sets() {
    return IntStream.range(0, colours)
        .mapToObj(colour -> IntStream.range(0, colourOf.length).filter(v -> colourOf[v] == colour))
        .map(vertices -> Column.of(vertices.toArray()))
        .filter(set -> set.items().length > 0)
        .toList();
  }
}
