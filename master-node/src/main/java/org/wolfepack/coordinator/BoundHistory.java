package org.wolfepack.coordinator;

import java.util.ArrayList;
import java.util.List;
import org.wolfepack.coordinator.request.SolveResult;

/** Both bounds over time. When full it keeps every other point, and adds points less often. */
final class BoundHistory {
  private static final int MAX_POINTS = 1000;

  private List<SolveResult.Bounds> points = new ArrayList<>();
  private double leastGapSeconds;

  void record(double now, double lowerBound, double cost) {
    int size = points.size();
    if (size > 0
        && points.get(size - 1).lowerBound() == lowerBound
        && points.get(size - 1).cost() == cost) return;
    if (size > 1
        && points.get(size - 1).seconds() - points.get(size - 2).seconds() < leastGapSeconds)
      points.remove(size - 1);
    points.add(new SolveResult.Bounds(now, lowerBound, cost));
    if (points.size() <= MAX_POINTS) return;
    List<SolveResult.Bounds> thinned = new ArrayList<>();
    for (int index = 0; index < points.size(); index += 2) thinned.add(points.get(index));
    points = thinned;
    leastGapSeconds = now / MAX_POINTS;
  }

  List<SolveResult.Bounds> points() {
    return List.copyOf(points);
  }
}
