package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Good solutions, kept apart by a least distance that the search lowers as it converges. */
final class Population {
  private final List<Individual> members = new ArrayList<>();

  int size() {
    return members.size();
  }

  /** By rank, the cheapest first. */
  Individual get(int rank) {
    return members.get(rank);
  }

  void clear() {
    members.clear();
  }

  /**
   * Admits {@code child}. Over {@code limit}, the dearer of the closest pair leaves if they are
   * within {@code spacing}, and otherwise the dearest of all.
   */
  void add(Individual child, int limit, double spacing) {
    members.add(0, child);
    members.sort(Comparator.comparingDouble(Individual::cost));
    if (members.size() <= limit) return;
    int leaving = members.size() - 1;
    double closest = Math.max(1, spacing);
    for (int i = members.size() - 1; i > 0; i--) {
      for (int j = 0; j < i; j++) {
        int distance = members.get(i).distance(members.get(j));
        if (distance < closest) {
          closest = distance;
          leaving = i;
        }
      }
    }
    members.remove(leaving);
  }

  /** The rank of the winner of a binary tournament. */
  int select(SplittableRandom random) {
    return Math.min(random.nextInt(size()), random.nextInt(size()));
  }
}
