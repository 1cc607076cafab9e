package org.wolfepack.heuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Good solutions, kept apart by a least distance that the search lowers as it converges. */
final class Population {
  private final Penalties penalties;
  private final List<RankedMember> members = new ArrayList<>();

  /** By seat. */
  private final int[][] distances;

  private int freeSeat;

  private record RankedMember(Individual individual, int seat) {}

  /** For up to {@code limit} members, ranked by their cost with the penalties of the moment. */
  Population(int limit, Penalties penalties) {
    this.penalties = penalties;
    distances = new int[limit + 1][limit + 1];
  }

  int size() {
    return members.size();
  }

  /** By rank, the best first. */
  Individual get(int rank) {
    return members.get(rank).individual();
  }

  /**
   * Admits {@code child}. Over the limit, the worse of the closest pair leaves if they are within
   * {@code spacing}, and otherwise the worst of all.
   */
  void add(Individual child, double spacing) {
    for (RankedMember member : members) {
      int distance = child.distance(member.individual());
      distances[freeSeat][member.seat()] = distance;
      distances[member.seat()][freeSeat] = distance;
    }
    members.add(0, new RankedMember(child, freeSeat));
    members.sort((one, other) -> Double.compare(value(one), value(other)));
    freeSeat = size() < distances.length ? size() : members.remove(mostDispensable(spacing)).seat();
  }

  /** The winner of a binary tournament. */
  Individual select(SplittableRandom random) {
    return get(Math.min(random.nextInt(size()), random.nextInt(size())));
  }

  private double value(RankedMember member) {
    return member.individual().cost + penalties.of(member.individual().excess);
  }

  private int mostDispensable(double spacing) {
    int leaving = size() - 1;
    double closest = Math.max(1, spacing);
    for (int rank = size() - 1; rank > 0; rank--) {
      int[] row = distances[members.get(rank).seat()];
      for (int better = 0; better < rank; better++) {
        int distance = row[members.get(better).seat()];
        if (distance < closest) {
          closest = distance;
          leaving = rank;
        }
      }
    }
    return leaving;
  }
}
